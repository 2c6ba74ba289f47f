package org.goalpost.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.goalpost.core.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3            | 3             | 3
          -0.0         | 0             | 0
          0.1          | 0.1           | 0.1
          1853384.5512 | 1853384.5512  | 1,853,384.55
          0.5566666667 | 0.5566666667  | 0.556667
          310218499034.4 | 310218499034.4 | 310,218,499,034
          -1.5e-9      | -1.5e-9       | -1.5e-9
          2.5e20       | 2.5e20        | 2.5e20
          999999.999   | 999999.999    | 1,000,000
          Infinity     | Infinity      | infinity
          """)
  void writesExactlyOrReadably(double value, String exact, String readable) {
    assertEquals(exact, Numbers.exact(value));
    assertEquals(readable, Numbers.readable(value));
  }

  @Test
  void exactTextReadsBackAndReadableTextKeepsSixDigits() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20));
      assertEquals(value, Double.parseDouble(Numbers.exact(value)));
      assertEquals(value, parse(Numbers.readable(value)), 5.1e-6 * Math.abs(value));
    }
  }

  @Test
  void aColumnSharesItsDecimals() {
    assertEquals(List.of("1,200.50", "3.25", "0.00"), column(1200.5, 3.25, 0));
    assertEquals(List.of("42", "7"), column(42, 7));
  }

  @Test
  void aColumnKeepsThreeDigitsOfItsSmallNumbers() {
    Random random = new Random(2);
    for (int i = 0; i < 2000; i++) {
      double[] values =
          random.doubles(3).map(v -> v * Math.pow(10, random.nextInt(-8, 14))).toArray();
      List<String> texts = column(values);
      for (int j = 0; j < values.length; j++) {
        assertTrue(Math.abs(parse(texts.get(j)) - values[j]) <= 5e-3 * values[j], texts::toString);
      }
    }
  }

  @Test
  void writesSharesDurationsAndCounts() {
    assertEquals("12.3%", Numbers.percent(0.12345));
    assertEquals("0.042 s", Numbers.seconds(0.0416));
    assertEquals("3 min 20 s", Numbers.seconds(200));
    assertEquals("1 row", Numbers.count(1, "row"));
    assertEquals("1,200 rows", Numbers.count(1200, "row"));
  }

  private static List<String> column(double... values) {
    return Arrays.stream(values).mapToObj(Numbers.column(values)).toList();
  }

  private static double parse(String text) {
    return Double.parseDouble(text.replace(",", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "-1.5e3, -1500",
    "+.5, 0.5",
    "2., 2",
    "1e999,",
    "NaN,",
    "0x10,",
    "1d,",
    "'1,5',",
    ".,",
    "'',"
  })
  void readsDecimalsAndNothingElse(String text, @Nullable Double value) {
    assertEquals(
        value == null ? OptionalDouble.empty() : OptionalDouble.of(value), Numbers.parse(text));
  }
}
