package org.goalpost.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ChartTest {
  @Property(seed = "1", tries = 500)
  void aTickLabelStatesItsValueExactly(
      @ForAll @IntRange(min = -1_000_000, max = 1_000_000) int start,
      @ForAll @IntRange(min = 0, max = 100_000) int length,
      @ForAll @IntRange(min = -15, max = 15) int power,
      @ForAll @IntRange(min = 1, max = 1500) int pixels) {
    double unit = Math.pow(10, power);
    Scale scale = Scale.of(Dimension.of("x", start * unit, (start + length) * unit), 0, pixels);

    List<Scale.Tick> ticks = scale.ticks(50);

    assertTrue(ticks.size() >= 2);
    for (Scale.Tick tick : ticks) {
      String digits =
          tick.label().replace(",", "").replace("k", "e3").replace("M", "e6").replace("B", "e9");
      assertEquals(tick.value(), new BigDecimal(digits).doubleValue(), tick.label());
      assertEquals(pixels / 2.0, scale.pixel(tick.value()), pixels / 2.0 + 1e-3);
    }
  }

  @Property(seed = "1", tries = 300)
  void aCountedLineKeepsWithinAPixelOrTwoOfTheTrueOne(
      @ForAll @IntRange(min = 0, max = 58) int from,
      @ForAll @IntRange(min = 0, max = 58) int to,
      @ForAll @IntRange(min = 6, max = 58) int right) {
    Density density = new Density(60, 60);
    density.polylines(new int[] {0}, new double[] {5, right}, new double[][] {{from}, {to}});

    byte[] opacity = density.opacity();

    int covered = 0;
    for (int i = 0; i < opacity.length; i++) {
      if (opacity[i] != 0) {
        covered++;
        assertTrue(Line2D.ptSegDist(5, from, right, to, i % 60, i / 60) < 1.5);
      }
    }
    assertTrue(covered >= Math.max(right - 5, Math.abs(to - from)));
  }

  @Example
  void everyInkForTextCanBeReadOnBothGroundsInBothThemes() {
    for (boolean dark : new boolean[] {false, true}) {
      for (Ink ground : List.of(Ink.BACKGROUND, Ink.SURFACE)) {
        for (Ink ink : List.of(Ink.TEXT, Ink.MUTED, Ink.ACCENT, Ink.GOOD, Ink.WARNING, Ink.BAD)) {
          double one = luminance(ink.rgb(dark)) + 0.05;
          double other = luminance(ground.rgb(dark)) + 0.05;
          assertTrue(
              Math.max(one / other, other / one) >= 4.5, ink + " on " + ground + ", WCAG AA");
        }
      }
    }
  }

  private static double luminance(int rgb) {
    double[] weights = {0.0722, 0.7152, 0.2126};
    double sum = 0;
    for (int k = 0; k < 3; k++) {
      double part = (rgb >> 8 * k & 0xff) / 255.0;
      sum += weights[k] * (part <= 0.04045 ? part / 12.92 : Math.pow((part + 0.055) / 1.055, 2.4));
    }
    return sum;
  }
}
