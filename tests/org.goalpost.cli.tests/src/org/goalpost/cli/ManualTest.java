package org.goalpost.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import javax.xml.parsers.DocumentBuilderFactory;
import org.goalpost.diagram.layout.PositionsFile;
import org.goalpost.experiment.Plan;
import org.goalpost.io.result.ResultJson;
import org.goalpost.testing.Snippet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every fenced block of the README and the manual, page by page, and follows every link. */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    return Snippet.pages();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everySnippetWorks(Path page) throws Exception {
    follow(page, false);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("pages")
  void theSlowSnippetsWorkToo(Path page) throws Exception {
    if (Snippet.in(page).stream().anyMatch(Snippet::isSlow)) {
      follow(page, true);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertTrue(Files.exists(target), page + " links to " + link.group());
      assertTrue(
          link.group(2) == null || anchors(target).contains(link.group(2)),
          page + " links to " + link.group());
    }
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    String readme = Files.readString(pages().get(0));
    assertEquals(
        List.of(),
        pages().stream()
            .skip(1)
            .filter(page -> !readme.contains("(docs/" + page.getFileName()))
            .toList());
  }

  @Test
  void outputThatDiffersIsNoticed() {
    var command = new Snippet.Command("", List.of("took 0.2 s", "...", "a  1", "b  2"));
    assertEquals(Optional.empty(), command.missingFrom("took 31 s\nmore\n  a 1\n  b 2\n"));
    assertEquals(Optional.of("a  1"), command.missingFrom("took 1 s\na 10\nb 2\n"));
    assertEquals(Optional.of("b  2"), command.missingFrom("took 1 s\nb 2\na 1\n"));
  }

  private void follow(Path page, boolean slowToo) throws Exception {
    List<Snippet> snippets = Snippet.in(page);
    long fences = Files.readString(page).lines().filter(l -> l.strip().startsWith("```")).count();
    assertEquals(fences, 2L * snippets.size(), page + " has a block that was not understood");
    Desk desk = Desk.in(folder);
    for (Snippet snippet : snippets) {
      if (!snippet.isExcused() && (slowToo || !snippet.isSlow())) {
        run(snippet, desk);
      }
    }
  }

  private void run(Snippet snippet, Desk desk) throws Exception {
    // Unless the page names its file, it stands among the examples and can refer to them.
    String name = snippet.file().orElse("examples/line" + snippet.line() + "." + snippet.kind());
    Path file = desk.append(name, snippet.text());
    switch (snippet.kind()) {
      case "console", "sh" -> snippet.commands().forEach(command -> type(command, snippet, desk));
      case "goal", "lp", "mps" -> {
        Call call = Call.of("check", file);
        succeeds(
            call.err().contains("--method hype")
                ? Call.of("check", file, "--method", "hype")
                : call,
            snippet);
      }
      case "csv" -> assertTrue(snippet.file().isPresent(), snippet + ": name it, and read it");
      case "experiment" -> assertFalse(Plan.read(file).cases().isEmpty());
      case "session" -> {
        Call call =
            Call.of("explore", desk.folder().resolve("examples/wine.goal"), "--session", file);
        assertFalse(succeeds(call, snippet).err().contains("when it was taken"), call.err());
      }
      case "json" ->
          assertFalse(
              snippet.text().contains("\"sites\"")
                  ? new PositionsFile(file).read().isEmpty()
                  : ResultJson.read(file).result().solutions().isEmpty());
      case "xml" -> DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
      case "java" -> compile(snippet);
      default ->
          fail(snippet + ": give the block a kind, or put <!-- not run: REASON --> before it");
    }
  }

  private static void type(Snippet.Command command, Snippet snippet, Desk desk) {
    Call call = desk.type(command.line());
    // A page that shows the output may be showing a refusal.
    if (command.shown().isEmpty() || call.status() > 2) {
      succeeds(call, snippet);
    }
    assertEquals(
        Optional.empty(),
        command.missingFrom(call.out() + call.err()),
        snippet + " shows a line that is not in " + call);
  }

  private void compile(Snippet snippet) throws IOException {
    String name =
        Pattern.compile("class (\\w+)").matcher(snippet.text()).results().toList().get(0).group(1);
    Path source = Files.writeString(folder.resolve(name + ".java"), snippet.text());
    var errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, "-proc:none", "-d", folder.toString(), source.toString());
    assertEquals(0, status, snippet + ": " + errors.toString(UTF_8));
  }

  private static Call succeeds(Call call, Snippet snippet) {
    assertEquals(0, call.status(), snippet + ": " + call);
    return call;
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.replaceFirst("#+ ", "").toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-'))
        .toList();
  }
}
