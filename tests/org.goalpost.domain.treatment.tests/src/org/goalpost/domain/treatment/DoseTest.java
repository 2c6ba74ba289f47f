package org.goalpost.domain.treatment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.goalpost.dose.Dwell;
import org.goalpost.dose.Histogram;
import org.goalpost.dose.Implant;
import org.goalpost.dose.Sample;
import org.goalpost.dose.Slices;
import org.goalpost.dose.Solid;
import org.goalpost.dose.Source;
import org.goalpost.dose.Vector;
import org.goalpost.testing.SharedData;
import org.junit.jupiter.api.Test;

class DoseTest {
  private static final Vector ORIGIN = new Vector(0, 0, 0);
  private final Source source = Source.gammaMedPlus();

  @Test
  void theAlongAwayTableHolds() throws IOException {
    List<String> lines = Files.readAllLines(SharedData.path("brachy/gammamed-plus/along_away.csv"));
    String[] away = lines.get(0).split(",");
    int checked = 0;
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",");
      for (int c = 1; c < cells.length; c++) {
        double z = Double.parseDouble(cells[0]);
        double y = Double.parseDouble(away[c]);
        if (z != 0 || y != 0) {
          assertEquals(1, source.rate(z, y) / Double.parseDouble(cells[c]), 1e-3, z + ", " + y);
          checked++;
        }
      }
    }
    assertEquals(227, checked);
  }

  @Test
  void oneUnitGivesTheDoseRateConstantAtOneCentimetre() {
    var implant = new Implant(source, 1, List.of(new Dwell("A", 1, ORIGIN, new Vector(0, 0, 1))));
    assertEquals(0.011165, implant.dose(new Vector(6, 8, 0), new double[] {3600}), 1e-9);
  }

  @Test
  void aPointSourceIsTheSameInEveryDirectionAndALittleWeaker() {
    Source point = source.asPoint();
    assertEquals(point.rate(0, 5), point.rate(-3, 4), 1e-12);
    // The anisotropy factors of iridium sources lie near 0.97.
    assertEquals(0.97, point.rate(0, 5) / source.rate(0, 5), 0.01);
  }

  @Test
  void theFastGridAgreesWithTheFormula() {
    Random random = new Random(1);
    for (Source kind : List.of(source, source.asPoint())) {
      var implant =
          new Implant(kind, 40_700, List.of(new Dwell("A", 1, ORIGIN, new Vector(1, 2, 2).unit())));
      List<Vector> places = new ArrayList<>(List.of(ORIGIN));
      for (int i = 0; i < 30_000; i++) {
        Vector way =
            new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        places.add(way.unit().times(200 * Math.pow(random.nextDouble(), 3)));
      }
      double[] times = {10};
      double[] fast = implant.doses(places, times);
      for (int i = 0; i < fast.length; i++) {
        assertEquals(1, fast[i] / implant.dose(places.get(i), times), 1e-3, "" + places.get(i));
      }
    }
  }

  @Test
  void aTinyOrganHasItsExactFigures() {
    var histogram = new Histogram(new double[] {30, 10, 40, 20}, 0.001);
    assertEquals(10, histogram.doseTo(1));
    assertEquals(10, histogram.doseTo(0.97));
    assertEquals(30, histogram.doseTo(0.5));
    assertEquals(0.75, histogram.shareAt(20));
  }

  @Test
  void solidsHaveTheirVolumes() {
    assertVolume(4 * Math.PI * 2, new Solid.Ellipsoid(ORIGIN, new Vector(10, 20, 30)));
    assertVolume(Math.PI * 3, new Solid.Cylinder(ORIGIN, new Vector(10, 20, 20), 10));
    List<List<Vector>> rings = new ArrayList<>();
    for (int z : new int[] {0, 2, 4, 30, 32}) {
      rings.add(square(10, z));
      rings.add(square(5, z));
    }
    assertVolume(5 * 0.2 * (4 - 1), new Slices(rings));
  }

  @Test
  void aSurfaceIsSampledByArea() {
    List<Vector> places =
        Sample.surface(new Solid.Box(ORIGIN, new Vector(10, 10, 40)), 3000).places();
    double onEnds = places.stream().filter(p -> Math.abs(p.z() - 20) > 19.999).count();
    assertEquals(200.0 / 1800, onEnds / places.size(), 0.015);
  }

  private static void assertVolume(double expected, Solid solid) {
    assertEquals(expected, Sample.inside(solid, 20_000).volume(), 0.005 * expected);
  }

  private static List<Vector> square(double half, double z) {
    return List.of(
        new Vector(-half, -half, z), new Vector(half, -half, z),
        new Vector(half, half, z), new Vector(-half, half, z));
  }
}
