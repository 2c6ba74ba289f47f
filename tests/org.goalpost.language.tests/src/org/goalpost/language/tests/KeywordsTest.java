package org.goalpost.language.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.goalpost.language.GoalLanguage;
import org.goalpost.language.source.Finding;
import org.junit.jupiter.api.Test;

/** A new keyword must not break a saved model that uses the word as a name. */
class KeywordsTest {
  private static final List<String> USES =
      List.of(
          "model @; param @ = 2; var x_ >= @ <= @ current @; goal @: x_ * @ >= @ weight @ below priority @; "
              + "constraint c_[i_ in 1..@ if @ > 1 and @ in 1..2]: @ <= x_; minimize m_: @",
          "model M; var @; var y_; constraint @: @ <= 1; goal g_: @ == @ + y_; maximize m_: @",
          "model M; set @ = {a_}; var x_[@]; minimize m_: sum(x_[i_] for i_ in @ for j_ in @ if i_ not in @ - @)",
          "model M; set S_ = {@, b_}; param p_[S_] = [@: 1, b_: 2]; minimize @: sum(p_[@] for s_ in S_ if s_ != @)",
          "model M; var x_[@ in 1..2] <= @; let l_ = sum(x_[@] for @ in 1..2); minimize m_: l_",
          "model M; scenarios @ { @ 0.5, b_ 0.5 }; let l_ = [1, 2] by @; minimize m_: mean(l_)",
          "supply chain @; products {@}; supplier @; plant P_; customer C_ { demand [@: 1] by product }; "
              + "link @ -> P_; link P_ -> C_; minimize m_: totalCost",
          "supply chain M; param @ = 1; supplier S_ { cost @, supply @ }; plant P_ { capacity @, expansion @ at @ }; "
              + "customer @ { demand @ }; link S_ -> P_ cost @ capacity @; link P_ -> @; minimize m_: shortage_; "
              + "let shortage_ = inflow[@]");

  static List<String> keywords() {
    Grammar grammar = GoalLanguage.injector().getInstance(IGrammarAccess.class).getGrammar();
    return GrammarUtil.getAllKeywords(grammar).stream()
        .filter(word -> Character.isLetter(word.charAt(0)))
        .sorted()
        .toList();
  }

  @Test
  void everyKeywordIsAlsoAName() {
    assertTrue(keywords().containsAll(List.of("cost", "in", "model")));
    List<String> faults = new ArrayList<>();
    for (String keyword : keywords()) {
      for (String use : USES) {
        Models.parse(use.replace("@", keyword)).analyze().findings().stream()
            .filter(Finding::isError)
            .limit(1)
            .forEach(
                finding ->
                    faults.add(keyword + " in " + USES.indexOf(use) + ": " + finding.diagnostic()));
      }
    }
    assertEquals(List.of(), faults, "Is each of these words listed in the grammar's rule Keyword?");
  }
}
