package org.goalpost.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A fenced block of the README or the manual. A comment on the line before it may say {@code <!--
 * file: NAME -->}, {@code <!-- slow -->} or {@code <!-- not run: REASON -->}.
 *
 * @param kind the word after the opening fence
 * @param mark the text of that comment, or empty
 */
public record Snippet(Path page, int line, String kind, String mark, String text) {
  private static final Pattern BLOCK =
      Pattern.compile(
          "^(?: *<!-- ([^\n]*) -->\n)?( *)```(\\w*)\n(.*?)^ *```$",
          Pattern.DOTALL | Pattern.MULTILINE);
  private static final Pattern SECONDS = Pattern.compile("[\\d.,]+ s\\b");

  /** A command of a {@code console} or {@code sh} block, and the lines shown as its output. */
  public record Command(String line, List<String> shown) {
    /** The first shown line that is not printed in its turn. Spacing and seconds may differ. */
    public Optional<String> missingFrom(String printed) {
      Iterator<String> lines = printed.lines().map(Command::plain).iterator();
      for (String wanted : shown) {
        boolean found = wanted.isBlank() || wanted.strip().equals("...");
        while (!found && lines.hasNext()) {
          found = lines.next().equals(plain(wanted));
        }
        if (!found) {
          return Optional.of(wanted);
        }
      }
      return Optional.empty();
    }

    private static String plain(String line) {
      return SECONDS.matcher(line.strip().replaceAll(" +", " ")).replaceAll("N s");
    }
  }

  /** The README, and then the manual. */
  public static List<Path> pages() throws IOException {
    try (Stream<Path> manual = Files.list(Repository.root().resolve("docs"))) {
      return Stream.concat(
              Stream.of(Repository.root().resolve("README.md")),
              manual.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  /** The blocks of a page, in order. */
  public static List<Snippet> in(Path page) throws IOException {
    String all = Files.readString(page);
    return BLOCK
        .matcher(all)
        .results()
        .map(
            block ->
                new Snippet(
                    page,
                    (int) all.substring(0, block.start(4)).lines().count(),
                    block.group(3),
                    Objects.requireNonNullElse(block.group(1), ""),
                    block.group(4).indent(-block.group(2).length())))
        .toList();
  }

  /** Whether the page gives a reason for not running it. */
  public boolean isExcused() {
    return mark.matches("not run: .{10,}");
  }

  public boolean isSlow() {
    return mark.equals("slow");
  }

  /** The file that the reader is to add it to. */
  public Optional<String> file() {
    return mark.startsWith("file: ") ? Optional.of(mark.substring(6)) : Optional.empty();
  }

  /** In a {@code console} block the lines after a prompt, and in any other every line. */
  public List<Command> commands() {
    String joined = text.replaceAll("\\\\\n *", "");
    if (!kind.equals("console")) {
      return joined.lines().filter(l -> !l.isBlank()).map(l -> new Command(l, List.of())).toList();
    }
    return Stream.of(joined.split("(?m)^\\$ "))
        .filter(part -> !part.isEmpty())
        .map(part -> part.lines().toList())
        .map(lines -> new Command(lines.get(0), lines.subList(1, lines.size())))
        .toList();
  }

  @Override
  public String toString() {
    return page.getFileName() + ":" + line;
  }
}
