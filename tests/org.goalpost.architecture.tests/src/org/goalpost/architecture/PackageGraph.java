package org.goalpost.architecture;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Which of Goalpost's packages names which, read from Java sources. */
final class PackageGraph {
  private static final Pattern PACKAGE =
      Pattern.compile("(?m)^package org\\.goalpost\\.([\\w.]+);");
  private static final Pattern TYPE =
      Pattern.compile("\\borg\\.goalpost\\.([a-z][a-z0-9.]*)\\.[A-Z]");
  private static final Pattern NOT_CODE = Pattern.compile("(?m)^\\s*(/\\*|\\*|//).*$|\"[\\w.]+\"");

  private final Map<String, Set<String>> uses = new TreeMap<>();

  PackageGraph(List<String> sources) {
    for (String source : sources) {
      String own = PACKAGE.matcher(source).results().findFirst().orElseThrow().group(1);
      Set<String> used = uses.computeIfAbsent(own, any -> new TreeSet<>());
      TYPE.matcher(NOT_CODE.matcher(source).replaceAll(""))
          .results()
          .forEach(type -> used.add(type.group(1)));
      used.remove(own);
    }
  }

  /** Each use that lies on a cycle, as {@code a -> b}. */
  List<String> usesOnCycles() {
    List<String> found = new ArrayList<>();
    uses.forEach(
        (user, used) ->
            used.stream()
                .filter(other -> reaches(other, user, new HashSet<>()))
                .forEach(other -> found.add(user + " -> " + other)));
    return found;
  }

  private boolean reaches(String from, String to, Set<String> seen) {
    return from.equals(to)
        || (seen.add(from)
            && uses.getOrDefault(from, Set.of()).stream()
                .anyMatch(next -> reaches(next, to, seen)));
  }
}
