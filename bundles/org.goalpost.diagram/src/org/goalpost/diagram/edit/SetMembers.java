package org.goalpost.diagram.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.InputException;
import org.goalpost.diagram.source.Attribute;
import org.goalpost.diagram.source.Axis;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Source;
import org.goalpost.diagram.source.Tokens;
import org.goalpost.diagram.source.Uses;
import org.goalpost.diagram.source.ValueGrid;
import org.goalpost.language.source.Span;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Entry;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.Indexed;
import org.goalpost.model.core.ListLiteral;
import org.goalpost.model.core.Named;
import org.goalpost.model.core.Outcome;
import org.goalpost.model.core.Reference;

/**
 * Gives a factor its outcomes, or a network its products. Every list over them follows: it loses
 * the value of a member that goes, and repeats its last value for a new one.
 *
 * @param members those that stay in their old order, then the new ones
 */
public record SetMembers(Element element, List<Member> members) implements Edit {
  /**
   * One row of the form.
   *
   * @param was the name so far; empty for a new member
   * @param probability empty for a product, or if all outcomes are equally likely
   */
  public record Member(String was, String name, String probability) {}

  /** The members as the text has them now. */
  public static List<Member> read(EObject statement) {
    List<Member> members = new ArrayList<>();
    for (Named member : Axis.members(statement)) {
      Formula probability = member instanceof Outcome outcome ? outcome.getProbability() : null;
      String text = probability == null ? "" : Tokens.text(probability);
      members.add(new Member(member.getName(), member.getName(), text));
    }
    return members;
  }

  @Override
  public TextChange plan(Source source) {
    if (members.isEmpty()) {
      Checks.refuse("at least one has to stay", "Delete the " + element + " as a whole instead.");
    }
    List<Edit> steps = new ArrayList<>();
    Set<String> taken = Uses.names(source);
    List<String> gone = new ArrayList<>(axis(source).members());
    for (Member member : members) {
      gone.remove(member.was());
      if (!member.name().equals(member.was()) || member.was().isEmpty()) {
        String name = Checks.newName(member.name(), taken);
        taken.add(name);
        steps.add(at -> member.was().isEmpty() ? add(at, name) : rename(at, member.was(), name));
      }
    }
    gone.forEach(name -> steps.add(at -> remove(at, name)));
    steps.add(this::setProbabilities);
    return Edit.all(steps).plan(source);
  }

  private Axis axis(Source source) {
    return Axis.of(source, element)
        .orElseThrow(
            () -> new InputException("the text does not list these one by one", "Edit the text."));
  }

  private TextChange add(Source source, String name) {
    List<? extends Named> old = Axis.members(source.get(element));
    var rewrite = new Rewrite(source);
    rewrite.appendItem(Tokens.span(old.get(old.size() - 1)), Spelling.name(name));
    for (ListLiteral list : listsOver(source)) {
      Formula last = list.getItems().get(list.getItems().size() - 1);
      String key = last instanceof Entry ? Spelling.name(name) + ": " : "";
      rewrite.appendItem(Tokens.span(last), key + Tokens.text(ValueGrid.valueOf(last)));
    }
    return rewrite.done();
  }

  private TextChange rename(Source source, String was, String name) {
    Set<Span> spans = new HashSet<>();
    spans.add(Tokens.nameSpan(member(source, was)));
    // Two factors may share an outcome's name; then only the keys of its own lists surely mean it.
    boolean shared = Axis.all(source).stream().filter(a -> a.members().contains(was)).count() > 1;
    List<ListLiteral> lists = listsOver(source);
    for (Reference use : Uses.of(source, was)) {
      if (!shared || (use.eContainer() instanceof Entry key && lists.contains(key.eContainer()))) {
        spans.add(Tokens.nameSpan(use));
      }
    }
    var rewrite = new Rewrite(source);
    spans.forEach(span -> rewrite.replace(span, Spelling.name(name)));
    return rewrite.done();
  }

  private TextChange remove(Source source, String name) {
    int place = axis(source).members().indexOf(name);
    var rewrite = new Rewrite(source);
    rewrite.removeItem(Tokens.span(member(source, name)), Tokens.of(source.get(element)));
    for (ListLiteral list : listsOver(source)) {
      ValueGrid.item(list, place, name)
          .ifPresent(item -> rewrite.removeItem(Tokens.span(item), Tokens.of(list)));
    }
    return rewrite.done();
  }

  private TextChange setProbabilities(Source source) {
    var rewrite = new Rewrite(source);
    for (Member member : members) {
      if (member(source, Checks.newName(member.name(), Set.of())) instanceof Outcome outcome) {
        Formula old = outcome.getProbability();
        String typed = member.probability();
        if (old == null && !typed.isBlank()) {
          rewrite.insert(Tokens.span(outcome).end(), " " + probability(typed));
        } else if (old != null && typed.isBlank()) {
          rewrite.remove(Tokens.span(old).offset(), Tokens.span(old).end());
        } else if (old != null && !typed.equals(Tokens.text(old))) {
          rewrite.replace(Tokens.span(old), probability(typed));
        }
      }
    }
    return rewrite.done();
  }

  private static String probability(String typed) {
    return Checks.value(Attribute.EXPRESSION, typed);
  }

  private Named member(Source source, String name) {
    return Axis.members(source.get(element)).stream()
        .filter(member -> member.getName().equals(name))
        .findFirst()
        .orElseThrow(() -> new InputException(element + " has no " + name, ""));
  }

  /** The lists, at any depth, that have one item for each member. */
  private List<ListLiteral> listsOver(Source source) {
    Axis axis = axis(source);
    List<ListLiteral> lists = new ArrayList<>();
    for (ListLiteral list : Uses.inside(source.get(Element.MODEL), ListLiteral.class)) {
      if (!list.getItems().isEmpty() && axis.isCalled(axisOf(list))) {
        lists.add(list);
      }
    }
    return lists;
  }

  /** What a list runs over: the word after {@code by}, or the set of a parameter's index. */
  private static String axisOf(ListLiteral list) {
    int depth = 0;
    EObject at = list;
    while (at instanceof ListLiteral || at instanceof Entry) {
      if (at instanceof ListLiteral outer && !outer.getAxes().isEmpty()) {
        return depth < outer.getAxes().size() ? outer.getAxes().get(depth).getName() : "";
      }
      at = at.eContainer();
      depth += at instanceof ListLiteral ? 1 : 0;
    }
    return at instanceof Indexed owner
            && depth < owner.getIndices().size()
            && owner.getIndices().get(depth).getSet() instanceof Reference set
        ? set.getName()
        : "";
  }
}
