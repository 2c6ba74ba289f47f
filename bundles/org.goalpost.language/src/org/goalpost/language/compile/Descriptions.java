package org.goalpost.language.compile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.goalpost.core.text.Numbers;
import org.goalpost.language.source.Span;
import org.goalpost.language.source.Symbol;
import org.goalpost.language.syntax.Spans;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Declaration;
import org.goalpost.model.core.Formula;
import org.goalpost.model.core.Named;
import org.goalpost.model.core.Outcome;
import org.goalpost.model.core.SetDeclaration;

/** Short texts on what a name holds, for an editor's hover. */
final class Descriptions {
  private static final int SHOWN = 8;
  private static final int LONGEST = 300;

  private static final Map<String, Symbol.Kind> KINDS =
      Map.of(
          "SetDeclaration", Symbol.Kind.SET,
          "ParamDeclaration", Symbol.Kind.PARAM,
          "VariableDeclaration", Symbol.Kind.VARIABLE,
          "ScenarioFactor", Symbol.Kind.FACTOR,
          "ObjectiveDeclaration", Symbol.Kind.OBJECTIVE,
          "GoalDeclaration", Symbol.Kind.GOAL,
          "ConstraintDeclaration", Symbol.Kind.CONSTRAINT);

  private Descriptions() {}

  static Symbol.Kind kind(Declaration declaration) {
    return KINDS.getOrDefault(declaration.eClass().getName(), Symbol.Kind.LET);
  }

  static String of(Meaning meaning) {
    if (meaning instanceof Meaning.Listed listed) {
      return listed.set().toString();
    } else if (meaning instanceof Meaning.Factor factor) {
      return factor.outcomes().toString();
    } else if (meaning instanceof Meaning.Numbers numbers) {
      return numbers(numbers);
    } else if (meaning instanceof Meaning.Decisions decisions) {
      return Numbers.count(decisions.shape().size(), "variable")
          + (decisions.perScenario() ? " in each scenario" : "");
    }
    return ((Meaning.Derived) meaning).quantity().perScenario() ? "one value in each scenario" : "";
  }

  private static String numbers(Meaning.Numbers numbers) {
    Shape shape = numbers.shape();
    List<String> entries = new ArrayList<>();
    for (int entry = 0; entry < Math.min(SHOWN, shape.size()); entry++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (double[] scenario : numbers.values()) {
        least = Math.min(least, scenario[entry]);
        most = Math.max(most, scenario[entry]);
      }
      String members = shape.sets().isEmpty() ? "" : String.join(" ", shape.labels(entry)) + ": ";
      entries.add(members + rounded(least) + (least == most ? "" : " to " + rounded(most)));
    }
    return String.join(", ", entries)
        + (shape.size() > SHOWN ? ", ... " + shape.size() + " in all" : "")
        + (numbers.isUncertain() ? " (by scenario)" : "");
  }

  private static String rounded(double value) {
    return Spelling.number(new BigDecimal(value).round(new MathContext(15)).doubleValue());
  }

  /** The statement of a domain's thing; for other members, where they belong. */
  static String ofMember(Named member, Faults faults) {
    if (member instanceof Declaration) {
      String text = faults.text(member).replaceAll("\\s+", " ");
      return text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
    } else if (member instanceof Outcome outcome && outcome.eContainer() instanceof Named factor) {
      Formula probability = outcome.getProbability();
      return "an outcome of "
          + factor.getName()
          + (probability == null ? "" : ", with probability " + faults.quote(probability));
    }
    return member.eContainer().eContainer() instanceof SetDeclaration set
        ? "a member of " + set.getName()
        : "";
  }

  /** The comment after a statement on its last line; else those on the lines right above it. */
  static String comment(EObject statement) {
    INode node = NodeModelUtils.getNode(statement);
    String text = node.getRootNode().getText();
    Span span = Spans.of(statement);
    int lineEnd = span.end();
    while (lineEnd < text.length()
        && text.charAt(lineEnd) != '\n'
        && text.charAt(lineEnd) != '\r') {
      lineEnd++;
    }
    String after = text.substring(span.end(), lineEnd).strip();
    if (after.startsWith("/")) {
      return bare(after);
    }
    List<String> gap =
        (text.substring(Math.min(node.getTotalOffset(), span.offset()), span.offset()) + ".")
            .lines()
            .toList();
    Deque<String> above = new ArrayDeque<>();
    // The first line of the gap ends the statement before, and the last starts this one.
    for (int i = gap.size() - 2; i > 0 && !gap.get(i).isBlank(); i--) {
      above.addFirst(bare(gap.get(i)));
    }
    return String.join(" ", above).strip();
  }

  private static String bare(String line) {
    return line.strip().replaceAll("\\*/$|^(//+|/\\*+|\\*)", "").strip();
  }
}
