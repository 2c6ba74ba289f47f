package org.goalpost.benchmarks;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.goalpost.core.result.Result;
import org.goalpost.report.HtmlReport;
import org.goalpost.report.Samples;
import org.goalpost.report.chart.Brushes;
import org.goalpost.report.chart.Cloud;
import org.goalpost.report.chart.Density;
import org.goalpost.report.sheet.Sheet;
import org.goalpost.report.sheet.Sheets;

/**
 * What the result views compute for one frame of 20,000 solutions, against drawing each mark with
 * Java 2D. The copy of the finished picture to the screen is left out on both sides.
 */
final class ViewsBenchmark implements Benchmark {
  private static final int WIDTH = 440;
  private static final int HEIGHT = 360;
  private static final int AXES = 4;

  @Override
  public void run(Bench bench) throws Exception {
    int size = bench.quick() ? 2000 : 20_000;
    Result result = Samples.sphere(size, AXES);
    Cloud cloud = bench.time("taking in a result", 9, () -> Cloud.of(result)).value();
    int[] all = IntStream.range(0, size).toArray();
    double[] xs = IntStream.range(0, AXES).mapToDouble(k -> 10 + k * 140).toArray();
    double[][] ys =
        cloud.dimensions().stream()
            .map(axis -> IntStream.of(all).mapToDouble(i -> 10 + 340 * axis.value(i)).toArray())
            .toArray(double[][]::new);

    compare(
        bench,
        "parallel coordinates",
        density -> density.polylines(all, xs, ys),
        graphics -> {
          for (int i : all) {
            for (int k = 1; k < AXES; k++) {
              graphics.draw(new Line2D.Double(xs[k - 1], ys[k - 1][i], xs[k], ys[k][i]));
            }
          }
        });
    compare(
        bench,
        "scatter plot",
        density -> density.dots(all, ys[0], ys[1], 1.5),
        graphics ->
            IntStream.of(all)
                .forEach(
                    i ->
                        graphics.fill(new Ellipse2D.Double(ys[0][i] - 1.5, ys[1][i] - 1.5, 3, 3))));

    Brushes half = Brushes.NONE.with(0, Optional.of(new Brushes.Range(0.5, 1)));
    int kept =
        bench.time("brushing", 9, () -> half.keep(cloud.dimensions(), size)).value().cardinality();
    bench.check(
        kept == result.solutions().stream().filter(s -> s.objectives().get("f0") >= 0.5).count(),
        "the brush");
    Sheet.Column column = Sheets.solutions(result, cloud.dimensions()).columns().get(1);
    bench.time(
        "sorting the table", 9, () -> IntStream.of(all).boxed().sorted(column.order()).toList());
    bench.time("the HTML report", 3, () -> HtmlReport.of(result, Optional.empty()));
  }

  private static void compare(
      Bench bench, String chart, Consumer<Density> count, Consumer<Graphics2D> draw)
      throws Exception {
    Bench.Timed<byte[]> counted =
        bench.time(
            chart,
            21,
            () -> {
              Density density = new Density(WIDTH, HEIGHT);
              count.accept(density);
              return density.opacity();
            });
    Bench.Timed<BufferedImage> drawn = bench.time("Java 2D", 3, () -> picture(draw));
    bench.speedUp(counted, drawn);
    long differing =
        IntStream.range(0, WIDTH * HEIGHT)
            .filter(
                i -> (counted.value()[i] != 0) != (drawn.value().getRGB(i % WIDTH, i / WIDTH) != 0))
            .count();
    bench.check(differing < 0.05 * WIDTH * HEIGHT, "both cover the same part of the " + chart);
  }

  private static BufferedImage picture(Consumer<Graphics2D> draw) {
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(new Color(0x461f6fc4, true));
    draw.accept(graphics);
    graphics.dispose();
    return image;
  }
}
