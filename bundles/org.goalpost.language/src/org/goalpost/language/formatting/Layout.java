package org.goalpost.language.formatting;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.goalpost.core.text.Lines;
import org.goalpost.language.syntax.Spans;
import org.goalpost.model.core.Model;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a model. It changes only white space and keeps the author's line breaks. It knows no
 * statement by name, so it serves every kind of model.
 */
public final class Layout {
  private static final String INDENT = "  ";
  private static final Set<String> TIGHT_BEFORE = Set.of(",", ":", ")", "]", "..", "^");
  private static final Set<String> TIGHT_AFTER = Set.of("(", "[", "..", "^");

  private final StringBuilder out = new StringBuilder();
  private final String newline;
  private final Set<Integer> statementStarts;

  /** For each open bracket, the indentation of the line that it is on. */
  private final List<Integer> open = new ArrayList<>();

  private int indent;
  private int breaks;
  private boolean afterComment;
  private @Nullable ILeafNode previous;

  private Layout(Model model, String text) {
    newline = new Lines(text).lineBreak();
    statementStarts =
        Set.copyOf(model.getStatements().stream().map(s -> Spans.of(s).offset()).toList());
  }

  /** The text of a model that was parsed without syntax errors. */
  public static String of(Model model) {
    INode root = NodeModelUtils.getNode(model).getRootNode();
    List<ILeafNode> leaves = new ArrayList<>();
    root.getLeafNodes().forEach(leaves::add);
    return new Layout(model, root.getText()).write(leaves);
  }

  private String write(List<ILeafNode> leaves) {
    int next = 0;
    for (int i = 0; i < leaves.size(); i++) {
      ILeafNode leaf = leaves.get(i);
      while (next < i || (next < leaves.size() && leaves.get(next).isHidden())) {
        next++;
      }
      if (!leaf.isHidden()) {
        token(leaf);
      } else if (leaf.getText().startsWith("/")) {
        comment(leaf, next == leaves.size() || isFlush(leaves.get(next)));
      } else {
        breaks += leaf.getText().replace("\r\n", "\n").replaceAll("[^\r\n]", "").length();
      }
    }
    return out.append(newline).toString();
  }

  private void comment(ILeafNode leaf, boolean flush) {
    separate(flush ? 0 : inner(), true);
    out.append(leaf.getText().stripTrailing());
    afterComment = true;
  }

  private void token(ILeafNode leaf) {
    String text = leaf.getText();
    int level = isFlush(leaf) ? 0 : inner();
    if (")]}".contains(text) && !open.isEmpty()) {
      level = open.remove(open.size() - 1);
    }
    separate(level, afterComment || (previous != null && isSpaced(previous, leaf)));
    if ("([{".contains(text)) {
      open.add(indent);
    }
    out.append(text);
    previous = leaf;
    afterComment = false;
  }

  private boolean isFlush(ILeafNode leaf) {
    return previous == null || statementStarts.contains(leaf.getTotalOffset());
  }

  private int inner() {
    return open.isEmpty() ? 1 : open.get(open.size() - 1) + 1;
  }

  private void separate(int level, boolean space) {
    if (!out.isEmpty() && breaks > 0) {
      indent = level;
      out.append(newline.repeat(Math.min(breaks, 2))).append(INDENT.repeat(level));
    } else if (!out.isEmpty() && space) {
      out.append(' ');
    }
    breaks = 0;
  }

  private static boolean isSpaced(ILeafNode left, ILeafNode right) {
    String before = left.getText();
    String after = right.getText();
    if (before.equals("..") && after.startsWith(".")) {
      return true;
    }
    if (TIGHT_BEFORE.contains(after) || TIGHT_AFTER.contains(before)) {
      return false;
    }
    if (before.equals("{") || after.equals("}")) {
      ILeafNode brace = before.equals("{") ? left : right;
      return !(before + after).equals("{}") && !rule(brace).equals("SetLiteral");
    }
    if (after.equals("(") || after.equals("[")) {
      boolean startsValue =
          Set.of("Group", "ListLiteral", "Coordinates", "ContourCorner").contains(rule(right));
      return startsValue && !isSign(left);
    }
    return !isSign(left) && !continuesWord(left, right);
  }

  private static boolean isSign(ILeafNode leaf) {
    return Set.of("Signed", "Exponent").contains(rule(leaf));
  }

  /** The parts of one number, date or time. */
  private static boolean continuesWord(ILeafNode left, ILeafNode right) {
    return left.getParent().equals(right.getParent())
        && GrammarUtil.isDatatypeRule(GrammarUtil.containingRule(right.getGrammarElement()));
  }

  private static String rule(ILeafNode leaf) {
    EObject element = leaf.getGrammarElement();
    return element == null || element instanceof EnumLiteralDeclaration
        ? ""
        : GrammarUtil.containingRule(element).getName();
  }
}
