package org.goalpost.domain.treatment;

import java.util.ArrayList;
import java.util.List;
import org.goalpost.dose.Sample;
import org.goalpost.dose.Slices;
import org.goalpost.dose.Solid;
import org.goalpost.dose.Structure;
import org.goalpost.dose.Vector;
import org.goalpost.model.Spelling;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.treatment.BoxPart;
import org.goalpost.model.treatment.ContourPart;
import org.goalpost.model.treatment.CylinderPart;
import org.goalpost.model.treatment.EllipsoidPart;
import org.goalpost.model.treatment.Part;
import org.goalpost.model.treatment.PointsPart;
import org.goalpost.model.treatment.ReferencePoint;
import org.goalpost.model.treatment.Region;
import org.goalpost.model.treatment.Target;

/**
 * Reads targets, organs and reference points. After an error, a single place stands in.
 *
 * @param dwells how many the treatment has: each lets an optimum fit one more sample exactly
 */
record StructureReader(DomainContext context, Units units, int dwells) {
  private static final int TARGET_SAMPLES = 1500;
  private static final int ORGAN_SAMPLES = 400;
  private static final int MOST_DWELLS = 200;
  private static final int MOST_SAMPLES = 50_000;
  private static final Sample NOWHERE = new Sample(List.of(new Vector(0, 0, 0)), 0);

  Structure read(ReferencePoint point) {
    double factor = units.factor(point, point.getUnit(), Units.Kind.LENGTH);
    Sample place = new Sample(List.of(units.place(point.getPosition(), factor)), 0);
    return new Structure(point.getName(), Structure.Role.POINT, place);
  }

  Structure read(Region region) {
    String name = region.getName();
    Structure.Role role = region instanceof Target ? Structure.Role.TARGET : Structure.Role.ORGAN;
    double factor = units.factor(region, region.getUnit(), Units.Kind.LENGTH);
    List<Vector> places = new ArrayList<>();
    List<Solid> solids = solids(region, factor, places);
    if (solids.isEmpty() == places.isEmpty()) {
      context.error(
          region,
          name + (places.isEmpty() ? " has no shape" : " mixes points with solids"),
          "Give contours, ellipsoids, cylinders and boxes; or else points.");
      return new Structure(name, role, NOWHERE);
    }
    if (solids.isEmpty()) {
      return new Structure(name, role, listed(region, places));
    }
    if (region.getVolume() != null) {
      context.error(region.getVolume(), "a solid's volume follows from its shape", "Remove it.");
    }
    Solid solid = solids.size() == 1 ? solids.get(0) : new Solid.Union(solids);
    int count = samples(region);
    Structure structure = new Structure(name, role, solid, count, region.isSurface());
    if (Sample.inside(solid, 100).volume() > 0 && structure.coarse().places().size() == count) {
      return structure;
    }
    context.error(
        region,
        name + " has next to no volume between its outermost parts",
        "Check its sizes, or make each distant part a structure of its own.");
    return new Structure(name, role, NOWHERE);
  }

  private Sample listed(Region region, List<Vector> places) {
    if (region.getSamples() != null || region.isSurface()) {
      context.error(region, "points are their own samples", "Remove 'samples' and 'surface'.");
    }
    return new Sample(
        places,
        region.getVolume() == null ? 0 : units.positive(region.getVolume(), Units.Kind.VOLUME));
  }

  private int samples(Region region) {
    if (region.getSamples() == null) {
      int fitted = Math.min(dwells, MOST_DWELLS);
      return region instanceof Target
          ? Math.max(TARGET_SAMPLES, 40 * fitted)
          : Math.max(ORGAN_SAMPLES, 10 * fitted);
    }
    double count = context.number(region.getSamples()).orElse(1);
    if (count < 1 || count > MOST_SAMPLES || count != Math.rint(count)) {
      context.error(
          region.getSamples(),
          "there cannot be " + Spelling.number(count) + " samples",
          "Give a whole number from 1 to " + MOST_SAMPLES + ".");
      return 1;
    }
    return (int) count;
  }

  private List<Solid> solids(Region region, double factor, List<Vector> places) {
    List<Solid> solids = new ArrayList<>();
    List<List<Vector>> contours = new ArrayList<>();
    for (Part part : region.getParts()) {
      if (part instanceof EllipsoidPart round) {
        var radii = round.getRadii();
        Vector sizes =
            new Vector(
                units.positive(radii.getX(), "a radius"),
                units.positive(radii.getY(), "a radius"),
                units.positive(radii.getZ(), "a radius"));
        solids.add(
            new Solid.Ellipsoid(units.place(round.getCentre(), factor), sizes.times(factor)));
      } else if (part instanceof CylinderPart tube) {
        solids.add(
            new Solid.Cylinder(
                units.place(tube.getStart(), factor),
                units.place(tube.getEnd(), factor),
                factor * units.positive(tube.getRadius(), "a radius")));
      } else if (part instanceof BoxPart box) {
        solids.add(
            Solid.Box.around(
                List.of(units.place(box.getStart(), factor), units.place(box.getEnd(), factor))));
      } else if (part instanceof ContourPart contour) {
        contours.add(corners(contour, factor));
      } else if (part instanceof PointsPart points) {
        points.getPlaces().forEach(place -> places.add(units.place(place, factor)));
      }
    }
    if (Slices.planes(contours) == 1) {
      context.error(
          region,
          "the contours of " + region.getName() + " lie on one plane, so it has no thickness",
          "Give contours at two or more values of z.");
    } else if (!contours.isEmpty()) {
      solids.add(new Slices(contours));
    }
    return solids;
  }

  private List<Vector> corners(ContourPart contour, double factor) {
    if (contour.getCorners().size() < 3) {
      context.error(contour, "a contour needs three or more corners", "");
    }
    double z = units.coordinate(contour.getZ(), factor);
    return contour.getCorners().stream()
        .map(
            c ->
                new Vector(
                    units.coordinate(c.getX(), factor), units.coordinate(c.getY(), factor), z))
        .toList();
  }
}
