package org.goalpost.language.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.goalpost.language.source.Span;
import org.goalpost.language.source.Symbol;
import org.goalpost.language.syntax.Spans;
import org.goalpost.model.core.CorePackage;
import org.goalpost.model.core.Named;
import org.goalpost.model.core.Statement;

/**
 * One entry of a model's outline: a statement, or a run of nameless ones such as links.
 *
 * @param detail the statement's keyword, or the size of a run
 * @param kind what the statement declares, if anything
 * @param span all of its text
 * @param nameSpan the part to select
 */
public record Outline(
    String label,
    String detail,
    Optional<Symbol.Kind> kind,
    Span span,
    Span nameSpan,
    List<Outline> children) {

  /** The statements that parse, in the order of the text. */
  public static List<Outline> of(Snapshot snapshot) {
    List<Outline> entries = new ArrayList<>();
    List<Outline> run = new ArrayList<>();
    List<Statement> statements =
        snapshot
            .mending()
            .parsed()
            .model()
            .map(m -> List.copyOf(m.getStatements()))
            .orElse(List.of());
    for (Statement statement : statements) {
      Optional<Outline> entry = of(snapshot, statement);
      if (entry.isPresent()) {
        boolean named = statement instanceof Named;
        if (!run.isEmpty() && (named || !run.get(0).detail.equals(entry.get().detail))) {
          close(run, entries);
        }
        (named ? entries : run).add(entry.get());
      }
    }
    close(run, entries);
    return entries;
  }

  private static String plural(String word) {
    if (word.equals("criterion")) {
      return "criteria";
    }
    return word.endsWith("s") ? word : word + "s";
  }

  private static void close(List<Outline> run, List<Outline> entries) {
    if (run.size() > 1) {
      Outline first = run.get(0);
      Span all = Span.between(first.span.offset(), run.get(run.size() - 1).span.end());
      entries.add(
          new Outline(
              plural(first.detail),
              Integer.toString(run.size()),
              Optional.empty(),
              all,
              first.nameSpan,
              List.copyOf(run)));
    } else {
      entries.addAll(run);
    }
    run.clear();
  }

  private static Optional<Outline> of(Snapshot snapshot, EObject statement) {
    ICompositeNode node = NodeModelUtils.getNode(statement);
    if (node == null) {
      return Optional.empty();
    }
    List<ILeafNode> leaves = new ArrayList<>();
    int naming = 0;
    for (ILeafNode leaf : node.getLeafNodes()) {
      if (!leaf.isHidden()) {
        leaves.add(leaf);
        naming = isReference(leaf, node) ? leaves.size() : naming;
      }
    }
    if (leaves.isEmpty()) {
      return Optional.empty();
    }
    String keyword = leaves.get(0).getText();
    Span all =
        Span.between(leaves.get(0).getOffset(), leaves.get(leaves.size() - 1).getEndOffset());
    if (statement instanceof Named named) {
      return NodeModelUtils.findNodesForFeature(named, CorePackage.Literals.NAMED__NAME).stream()
          .filter(name -> named.getName() != null && !named.getName().isBlank())
          .findFirst()
          .map(Spans::of)
          .map(
              name ->
                  new Outline(
                      named.getName(), keyword, kindAt(snapshot, name), all, name, List.of()));
    }
    if (naming < 2) {
      Span word = Spans.of(leaves.get(0));
      return Optional.of(new Outline(keyword, keyword, Optional.empty(), all, word, List.of()));
    }
    // A nameless statement goes by what it refers to, as in "A -> B".
    Span ends = Span.between(leaves.get(1).getOffset(), leaves.get(naming - 1).getEndOffset());
    String label =
        String.join(" ", leaves.subList(1, naming).stream().map(INode::getText).toList());
    return Optional.of(new Outline(label, keyword, Optional.empty(), all, ends, List.of()));
  }

  private static Optional<Symbol.Kind> kindAt(Snapshot snapshot, Span name) {
    return snapshot.mentionAt(name.offset()).map(mention -> mention.symbol().kind());
  }

  private static boolean isReference(INode leaf, INode statement) {
    for (INode node = leaf; node != null && node != statement; node = node.getParent()) {
      EObject element = node.getGrammarElement();
      if (element != null && GrammarUtil.containingCrossReference(element) != null) {
        return true;
      }
    }
    return false;
  }

  /** The innermost entry that holds a caret. */
  public static Optional<Outline> at(List<Outline> entries, int offset) {
    return entries.stream()
        .filter(entry -> entry.span.touches(offset))
        .findFirst()
        .map(entry -> at(entry.children, offset).orElse(entry));
  }
}
