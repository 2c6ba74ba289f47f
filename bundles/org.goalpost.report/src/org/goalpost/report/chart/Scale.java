package org.goalpost.report.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Maps the values of a dimension to pixels.
 *
 * @param start the pixel of {@code low}
 * @param end the pixel of {@code high}
 */
record Scale(double low, double high, double start, double end) {
  /** A round value, and a label that states it exactly. */
  record Tick(double value, String label) {}

  /** Differences below this share of the values are a solver's noise, and are not spread out. */
  private static final double NOISE = 1e-12;

  private static final double MARGIN = 0.04;
  private static final List<String> THOUSANDS = List.of("", "k", "M", "B");

  /** A scale that holds every value, with a little room at each end. */
  static Scale of(Dimension dimension, double start, double end) {
    double size = Math.max(Math.abs(dimension.least()), Math.abs(dimension.most()));
    double range = dimension.most() - dimension.least();
    double room = range > NOISE * size ? MARGIN * range : size > 0 ? size / 10 : 1;
    return new Scale(dimension.least() - room, dimension.most() + room, start, end);
  }

  double pixel(double value) {
    return start + (value - low) / (high - low) * (end - start);
  }

  double value(double pixel) {
    return low + (pixel - start) / (end - start) * (high - low);
  }

  /** The pixel of every solution; not a number where the value is not finite. */
  double[] pixels(Dimension dimension) {
    double[] pixels = new double[dimension.size()];
    for (int i = 0; i < pixels.length; i++) {
      double value = dimension.value(i);
      pixels[i] = Double.isFinite(value) ? pixel(value) : Double.NaN;
    }
    return pixels;
  }

  /** The pixels of as much of a range as is on the scale. */
  Brushes.Range pixels(Brushes.Range values) {
    return Brushes.Range.between(
        pixel(Math.min(high, Math.max(low, values.low()))),
        pixel(Math.min(high, Math.max(low, values.high()))));
  }

  /** Multiples of 1, 2 or 5 times a power of ten, about this many pixels apart or more. */
  List<Tick> ticks(double spacing) {
    double intervals = Math.max(1, Math.abs(end - start) / spacing);
    List<BigDecimal> values = multiples((high - low) / intervals);
    if (values.size() < 2) {
      // Six intervals leave at least two ticks, however the step is rounded up.
      values = multiples((high - low) / 6);
      values = List.of(values.get(0), values.get(values.size() - 1));
    }
    List<String> labels = labels(values);
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      ticks.add(new Tick(values.get(i).doubleValue(), labels.get(i)));
    }
    return ticks;
  }

  private List<BigDecimal> multiples(double leastStep) {
    int power = (int) Math.floor(Math.log10(leastStep));
    double digits = leastStep / Math.pow(10, power);
    int factor = digits <= 1 ? 1 : digits <= 2 ? 2 : digits <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(factor).scaleByPowerOfTen(power);
    BigDecimal value = BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
    List<BigDecimal> values = new ArrayList<>();
    for (; value.doubleValue() <= high; value = value.add(step)) {
      values.add(value);
    }
    return values;
  }

  /** One style for the whole axis: plain if that is short, or else the shortest. */
  private static List<String> labels(List<BigDecimal> values) {
    List<String> plain = scaled(values, 0, "");
    if (longest(plain) <= 6) {
      return plain;
    }
    BigDecimal top = values.get(0).abs().max(values.get(values.size() - 1).abs());
    int power = top.precision() - top.scale() - 1;
    List<String> brief =
        power >= 3 && power / 3 < THOUSANDS.size()
            ? scaled(values, power / 3 * 3, THOUSANDS.get(power / 3))
            : scaled(values, power, "e" + power);
    return Stream.of(plain, brief).min(Comparator.comparingInt(Scale::longest)).orElseThrow();
  }

  private static List<String> scaled(List<BigDecimal> values, int power, String suffix) {
    Function<BigDecimal, BigDecimal> shift = v -> v.scaleByPowerOfTen(-power).stripTrailingZeros();
    int decimals = values.stream().map(shift).mapToInt(v -> Math.max(0, v.scale())).max().orElse(0);
    String format = "%,." + decimals + "f" + suffix;
    return values.stream()
        .map(v -> v.signum() == 0 ? "0" : String.format(Locale.ROOT, format, shift.apply(v)))
        .toList();
  }

  private static int longest(List<String> labels) {
    return labels.stream().mapToInt(String::length).max().orElse(0);
  }
}
