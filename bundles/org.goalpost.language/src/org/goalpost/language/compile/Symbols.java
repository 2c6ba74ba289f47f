package org.goalpost.language.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.goalpost.language.compile.Calls.Callable;
import org.goalpost.language.source.Span;
import org.goalpost.language.source.Symbol;
import org.goalpost.language.syntax.Links;
import org.goalpost.language.syntax.Spans;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Declaration;
import org.goalpost.model.core.Index;
import org.goalpost.model.core.Indexed;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.Named;
import org.goalpost.model.core.ObjectiveDeclaration;
import org.goalpost.model.core.Reference;
import org.goalpost.model.core.ScenarioFactor;
import org.goalpost.model.core.SetDeclaration;
import org.goalpost.model.core.SetLiteral;
import org.goalpost.model.core.Statement;
import org.goalpost.model.domain.IndexSet;
import org.jspecify.annotations.Nullable;

/** Notes what each name in the text stands for, and describes the names for an editor. */
final class Symbols {
  private record DomainWord(String help, Meaning meaning) {}

  private final Model model;
  private final Faults faults;
  private final Map<Object, List<Named>> uses = new IdentityHashMap<>();
  private final Map<String, List<Reference>> memberUses = new HashMap<>();
  private final Map<Index, Indexed> iterators = new LinkedHashMap<>();
  private final Map<String, DomainWord> vocabulary = new LinkedHashMap<>();

  /** Where each member that the text spells out is first named. */
  private final Map<String, Named> members = new LinkedHashMap<>();

  Symbols(Model model, Faults faults) {
    this.model = model;
    this.faults = faults;
    List<Statement> statements = model.getStatements();
    for (Statement statement : statements) {
      if (statement instanceof Declaration thing && !Definitions.isShared(thing)) {
        list(thing);
      }
    }
    for (Statement statement : statements) {
      if (statement instanceof ScenarioFactor factor) {
        factor.getOutcomes().forEach(this::list);
      } else if (statement instanceof SetDeclaration || !(statement instanceof Named)) {
        statement.eContents().forEach(this::listMembers);
      }
    }
  }

  private void listMembers(EObject value) {
    if (value instanceof SetLiteral set
        && set.getIndices().isEmpty()
        && set.getMembers().stream().allMatch(References::isWord)) {
      set.getMembers().forEach(word -> list((Named) word));
    }
  }

  private void list(Named member) {
    members.putIfAbsent(member.getName(), member);
  }

  boolean isListed(String member) {
    return members.containsKey(member);
  }

  void declareIterator(Index index, Indexed loop) {
    if (index.getName() != null) {
      iterators.put(index, loop);
    }
  }

  void declareWord(String name, String help, Meaning meaning) {
    vocabulary.put(name, new DomainWord(help, meaning));
  }

  void use(Object target, Named use) {
    uses.computeIfAbsent(target, key -> new ArrayList<>()).add(use);
  }

  void useMember(Reference use) {
    memberUses.computeIfAbsent(use.getName(), key -> new ArrayList<>()).add(use);
    if (use.eContainer() instanceof SetLiteral && EcoreUtil.isAncestor(model, use)) {
      list(use);
    }
  }

  /** For the subscripts of a reference that could not be bound. */
  void useIterators(Reference reference, Scope scope) {
    for (Reference word : EcoreUtil2.getAllContentsOfType(reference, Reference.class)) {
      Optional<Index> index = scope.find(word.getName()).map(Scope.Iterator::declaration);
      if (index.isPresent()) {
        use(index.get(), word);
      } else if (isListed(word.getName())) {
        useMember(word);
      }
    }
  }

  List<Symbol> all(Binder binder) {
    List<Symbol> all = new ArrayList<>();
    for (Statement statement : model.getStatements()) {
      if (statement instanceof Declaration next && Definitions.isShared(next)) {
        all.add(declared(next, binder.definitions.known(next)));
      }
    }
    addMembers(all);
    iterators.forEach((index, loop) -> all.add(iterator(index, loop)));
    vocabulary.forEach(
        (name, word) -> {
          Meaning meaning = word.meaning();
          Symbol.Kind kind =
              meaning instanceof Meaning.Listed ? Symbol.Kind.SET : Symbol.Kind.QUANTITY;
          String signature =
              meaning instanceof Meaning.Derived derived
                  ? signature(name, derived.quantity().sets())
                  : name;
          all.add(provided(name, kind, meaning, signature, Descriptions.of(meaning), word.help()));
        });
    for (Callable function : binder.calls.all()) {
      all.add(
          provided(
              function.name(),
              Symbol.Kind.FUNCTION,
              function,
              function.signature(),
              "",
              function.help()));
    }
    return all;
  }

  private Symbol provided(
      String name, Symbol.Kind kind, Object key, String signature, String value, String help) {
    return new Symbol(
        name,
        kind,
        Optional.empty(),
        spans(uses.get(key)),
        Optional.empty(),
        signature,
        value,
        help);
  }

  private Symbol declared(Declaration declaration, Optional<Meaning> meaning) {
    List<String> sets = new ArrayList<>();
    if (declaration instanceof Indexed indexed) {
      indexed.getIndices().forEach(index -> sets.add(setOf(index)));
    }
    return new Symbol(
        declaration.getName(),
        Descriptions.kind(declaration),
        Optional.of(Spans.ofName(declaration)),
        spans(uses.get(declaration)),
        Optional.empty(),
        Spelling.name(declaration.getName()) + (sets.isEmpty() ? "" : sets),
        declaration instanceof ObjectiveDeclaration ? "" : meaning.map(Descriptions::of).orElse(""),
        Descriptions.comment(declaration));
  }

  private Symbol iterator(Index index, Indexed loop) {
    return new Symbol(
        index.getName(),
        Symbol.Kind.ITERATOR,
        Optional.of(Spans.ofName(index)),
        spans(uses.get(index)),
        Optional.of(Spans.of(loop)),
        Spelling.name(index.getName()) + " in " + setOf(index),
        "",
        "");
  }

  private String setOf(Index index) {
    return faults.quote(index.getSet());
  }

  private void addMembers(List<Symbol> all) {
    Map<Object, List<Span>> ends = new HashMap<>();
    for (Statement statement : model.getStatements()) {
      for (EReference end : Links.of(statement)) {
        ends.computeIfAbsent(statement.eGet(end), key -> new ArrayList<>())
            .add(Spans.of(statement, end));
      }
    }
    Set<String> names = new LinkedHashSet<>(members.keySet());
    memberUses.keySet().stream().sorted().forEach(names::add);
    for (String name : names) {
      Optional<Named> first = Optional.ofNullable(members.get(name));
      Optional<Span> place = first.map(Spans::ofName);
      List<Span> spans = new ArrayList<>(spans(memberUses.get(name)));
      first.map(ends::get).ifPresent(spans::addAll);
      place.ifPresent(spans::remove);
      Optional<Named> thing = first.filter(Declaration.class::isInstance);
      all.add(
          new Symbol(
              name,
              thing.isPresent() ? Symbol.Kind.SITE : Symbol.Kind.MEMBER,
              place,
              spans,
              Optional.empty(),
              Spelling.name(name),
              first.map(member -> Descriptions.ofMember(member, faults)).orElse(""),
              thing.map(Descriptions::comment).orElse("")));
    }
  }

  private static List<Span> spans(@Nullable List<? extends Named> named) {
    return named == null
        ? List.of()
        : named.stream()
            .map(Spans::ofName)
            .distinct()
            .sorted(Comparator.comparingInt(Span::offset))
            .toList();
  }

  static String signature(String name, List<? extends IndexSet> sets) {
    return name + (sets.isEmpty() ? "" : sets.stream().map(IndexSet::name).toList());
  }
}
