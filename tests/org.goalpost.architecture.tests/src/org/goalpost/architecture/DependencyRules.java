package org.goalpost.architecture;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Which bundle may depend on which. Goalpost's own are written as {@code :core}. */
final class DependencyRules {
  private record Rule(String from, String to, String reason) {}

  private static final String WORKBENCH = ":(ui|sirius)\\b.*";
  private static final String TOOLKIT =
      "org\\.eclipse\\.(swt|jface|ui|e4|debug|core\\.resources)\\b.*";

  private static final List<Rule> FORBIDDEN =
      List.of(
          new Rule(":core", ":.*|org\\.eclipse\\.(emf|xtext).*", "core stands alone"),
          new Rule(":model", ":(?!core$).*", "the metamodels know only core"),
          new Rule(
              "(?!" + WORKBENCH + ").*",
              WORKBENCH + "|" + TOOLKIT,
              "nothing below the UI knows the UI"),
          new Rule(
              ".*",
              ":(solver|domain)\\..*",
              "solvers and domains are reached through their extension points"),
          new Rule(
              ":(?!cli$|ui\\b).*", ":method\\..*", "only the command and the UI may know a method"),
          new Rule(":solver\\..*", ":(?!core$).*", "a solver knows only core"),
          new Rule(":method\\..*", ":(?!core$|io$|analysis$).*", "a method works on any problem"),
          new Rule(
              ":(domain|format)\\..*",
              ":(?!core$|model$|dose$|io$|roster$).*",
              "domains and formats lie below the language"),
          new Rule(":dose", ":(?!core$).*", "the dose calculation knows only core"),
          new Rule("(?!.*\\.treatment$).*", ":dose", "only treatments need doses"),
          new Rule(".*", ":cli", "nothing depends on the command"),
          new Rule(WORKBENCH, ":engine", "the workbench runs the engine as a process of its own"),
          new Rule(
              ".*", "org\\.eclipse\\.(sirius|gmf|gef).*", "the viewpoint builds without Sirius"));

  private DependencyRules() {}

  /** Why one bundle must not depend on another; empty if it may. */
  static Optional<String> objection(String bundle, String dependency) {
    return FORBIDDEN.stream()
        .filter(rule -> matches(rule.from(), bundle) && matches(rule.to(), dependency))
        .map(rule -> bundle + " must not depend on " + dependency + ": " + rule.reason())
        .findFirst();
  }

  private static boolean matches(String pattern, String name) {
    return Pattern.matches(pattern, name.replace("org.goalpost.", ":"));
  }
}
