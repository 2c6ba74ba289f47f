package org.goalpost.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.goalpost.core.InputException;
import org.goalpost.core.method.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "Infinity", "1.5", "-0.1", "0,5", "0x1p-1", "1d"})
  void aNumberOutOfRangeOrMisspeltIsRefusedWithTheRange(String text) {
    Option<Double> share = Option.number("share", 0.5, 0, 1, "");
    InputException refusal = assertThrows(InputException.class, () -> share.parse(text));
    assertEquals(
        "option share cannot be '" + text + "'\n  Give a number from 0 up to 1.",
        refusal.getMessage());
  }

  @Test
  void anIntegerHasNoFraction() {
    Option<Integer> count = Option.integer("count", 1, 0, 5000, "");
    assertEquals(1000, count.parse("1e3"));
    assertThrows(InputException.class, () -> count.parse("2.5"));
    assertEquals(Optional.empty(), count.optional().parse(" "));
  }

  @Test
  void aCommaInBracketsBelongsToTheName() {
    assertEquals(List.of("flow[A,E]", "cost"), Option.names("n", "").parse("flow[A,E], cost"));
  }
}
