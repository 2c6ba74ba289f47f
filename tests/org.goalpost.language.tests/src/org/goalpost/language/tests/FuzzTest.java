package org.goalpost.language.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.goalpost.language.Analysis;
import org.goalpost.language.GoalLanguage;
import org.goalpost.language.ParsedModel;
import org.goalpost.language.source.Finding;
import org.goalpost.language.source.ModelText;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Whatever is typed, the answer is a problem or errors with a place in the text. */
class FuzzTest {
  private static final Pattern TOKEN =
      Pattern.compile("\\w+|\\s+|\"[^\"\n]*\"|//.*|[<>=!]=|->|\\.\\.|.");
  private static final int LARGEST_SAMPLE = 6000;
  private static final List<String> ODD =
      List.of(
          "0",
          "-1",
          "1e308",
          "1e999",
          ".5",
          "\"\"",
          "\"",
          "/*",
          "\n",
          "\r",
          "\u0000",
          "\uD83D",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "[]",
          "{}",
          ",",
          ":",
          "..",
          "^",
          "/",
          "*",
          "<",
          "==",
          "sum(",
          "mean(",
          "variance(",
          "abs(",
          "product");

  private static final String EVERYTHING =
      """
      model All
      set S = {a, b} + {c}
      set T = {t for t in 1..6 if mod(t, 2) == 0}
      scenarios e { up 0.4, down 0.6 }
      param p[s in S, T] = [a: [1, 2, 3]] default position(s, S)
      param d = [1, 2] by e
      param f[S] from "f.csv" column f keys S default 0
      var x[s in S, t in T if t > 2] integer >= 0 <= p current 1
      var y per scenario >= -d
      let z[t in T] = max(x[s, t] for s in S) + if(t in {2}, count(S), sqrt(t)^2)
      constraint c[t in T]: z[t] <= y * d + 1 / t
      constraint r: 1 <= mean(y) <= 2
      goal g[s in S]: x[s, 4] == [1, 2, 3] weight 1 below, 2 above tolerance 3 priority 2
      minimize m: cvar(y, 0.9) + downside(y, 1) + stdev(y) - min(1, x[a, 6])
      """;

  @Test
  void damagedModelsNeverCrash() {
    fuzz(0, 400);
  }

  @Test
  @Tag("slow")
  void manyMoreDamagedModelsNeverCrash() {
    fuzz(400, 20_000);
  }

  private static void fuzz(int firstSeed, int lastSeed) {
    List<ModelText> samples = new ArrayList<>(Models.samples());
    samples.removeIf(sample -> sample.text().length() > LARGEST_SAMPLE);
    samples.addAll(Collections.nCopies(4, ModelText.of(EVERYTHING)));
    samples.addAll(Collections.nCopies(2, ModelText.of(EVERYTHING.replaceAll("param f.*", ""))));
    List<String> keywords = KeywordsTest.keywords();
    int compiled = 0;
    for (int seed = firstSeed; seed < lastSeed; seed++) {
      Random random = new Random(seed * 7919L);
      ModelText sample = samples.get(random.nextInt(samples.size()));
      String text = damaged(sample.text(), random, keywords);
      var source = new ModelText("model.goal", sample.folder(), text);
      compiled += assertDoesNotThrow(() -> check(source), "seed " + seed + "\n" + text) ? 1 : 0;
    }
    assertTrue(compiled > 0, "some damage should be harmless");
  }

  private static String damaged(String text, Random random, List<String> keywords) {
    List<String> tokens =
        new ArrayList<>(TOKEN.matcher(text).results().map(MatchResult::group).toList());
    for (int slips = 1 + random.nextInt(3); slips > 0 && !tokens.isEmpty(); slips--) {
      int at = random.nextInt(tokens.size());
      String other = tokens.get(random.nextInt(tokens.size()));
      switch (random.nextInt(9)) {
        case 0 -> tokens.remove(at);
        case 1 -> tokens.add(at, other);
        case 2 -> tokens.set(at, ODD.get(random.nextInt(ODD.size())));
        case 3 -> tokens.set(at, keywords.get(random.nextInt(keywords.size())));
        case 4 ->
            tokens
                .subList(at, random.nextBoolean() ? tokens.size() : Math.min(tokens.size(), at + 6))
                .clear();
        default -> swapWords(tokens, random);
      }
    }
    return String.join("", tokens);
  }

  /** Leaves the syntax whole more often than not, and so reaches the compiler. */
  private static void swapWords(List<String> tokens, Random random) {
    int[] words =
        IntStream.range(0, tokens.size()).filter(i -> tokens.get(i).matches("\\w+")).toArray();
    if (words.length > 0) {
      tokens.set(
          words[random.nextInt(words.length)], tokens.get(words[random.nextInt(words.length)]));
    }
  }

  private static boolean check(ModelText source) {
    String text = source.text();
    ParsedModel model = ParsedModel.of(source);
    Analysis analysis = model.analyze();
    for (Finding finding : analysis.findings()) {
      assertTrue(finding.diagnostic().location().line() > 0, finding::toString);
      assertTrue(finding.span().end() <= text.length(), finding::toString);
      assertFalse(
          finding.diagnostic().cause().matches("(?s).*(\\bnull\\b|RULE_|viable|Exception).*"),
          finding::toString);
    }
    assertEquals(
        analysis.problem().isEmpty(), analysis.findings().stream().anyMatch(Finding::isError));

    String formatted = GoalLanguage.format(text);
    assertEquals(text.replaceAll("\\s", ""), formatted.replaceAll("\\s", ""));
    if (!model.hasSyntaxErrors()) {
      assertFalse(ParsedModel.of(ModelText.of(formatted)).hasSyntaxErrors(), formatted);
      assertEquals(formatted, GoalLanguage.format(formatted));
    }
    return analysis.problem().isPresent();
  }
}
