package org.goalpost.domain.treatment.dicom;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.goalpost.dose.Slices;
import org.goalpost.dose.Vector;
import org.goalpost.model.Spelling;

/** Writes an RTSTRUCT's targets and organs as statements, and objectives to start from. */
final class StructureText {
  /** Outlines of the body and of equipment are large, and nothing is planned for them. */
  private static final Set<String> NOT_TISSUE =
      Set.of(
          "EXTERNAL",
          "CONTROL",
          "SUPPORT",
          "FIXATION",
          "BOLUS",
          "DOSE_REGION",
          "REGISTRATION",
          "BRACHY_CHANNEL",
          "BRACHY_ACCESSORY",
          "BRACHY_SRC_APP",
          "BRACHY_CHNL_SHLD",
          "MARKER");

  private static final Set<String> TARGET_TYPES = Set.of("PTV", "CTV", "GTV");
  private static final Pattern TARGET_NAME = Pattern.compile("(?i)[pcg]tv|target|prostat|tumou?r");

  private record Outline(String name, boolean typedTarget, List<List<Vector>> contours) {}

  private final Labels labels;
  private final BiConsumer<String, String> warnings;
  private final List<Outline> outlines = new ArrayList<>();
  private final List<String> points = new ArrayList<>();

  StructureText(Labels labels, BiConsumer<String, String> warnings) {
    this.labels = labels;
    this.warnings = warnings;
  }

  void read(DataSet set) {
    for (DataSet roi : set.items(Tag.ROI_CONTOUR_SEQUENCE)) {
      double number = roi.number(Tag.REFERENCED_ROI_NUMBER);
      String label =
          find(set, Tag.STRUCTURE_SET_ROI_SEQUENCE, Tag.ROI_NUMBER, number)
              .text(Tag.ROI_NAME, set.charset());
      String type =
          find(set, Tag.ROI_OBSERVATIONS_SEQUENCE, Tag.REFERENCED_ROI_NUMBER, number)
              .text(Tag.ROI_INTERPRETED_TYPE);
      List<List<Vector>> closed = contours(roi, "CLOSED_?PLANAR(_XOR)?", 3);
      List<List<Vector>> dots = contours(roi, "POINT", 1);
      if (!closed.isEmpty()) {
        add(labels.name(label, "Structure"), type, closed);
      } else if (dots.size() == 1) {
        String name = Spelling.name(labels.name(label, "Point"));
        points.add("point " + name + " at " + PlanText.coordinates(dots.get(0).get(0)) + " mm\n");
      }
    }
  }

  String objectives() {
    StringBuilder text = new StringBuilder();
    if (!outlines.isEmpty() && outlines.stream().noneMatch(this::isTarget)) {
      warnings.accept("no structure is marked as a target", "Change 'organ' to 'target' for it.");
    }
    for (Outline outline : outlines) {
      boolean target = isTarget(outline);
      String name = Spelling.name(outline.name);
      String aim = Spelling.name(labels.fresh(outline.name + (target ? "Coverage" : "Dose")));
      text.append(
          target
              ? "maximize " + aim + ": coverage(" + name + ")\n"
              : "minimize " + aim + ": hottest(" + name + ", 0.1)\n");
    }
    if (outlines.stream().allMatch(this::isTarget)) {
      text.append("minimize " + labels.fresh("duration") + ": totalTime\n");
    }
    if (outlines.stream().anyMatch(this::isTarget)) {
      text.append(
              "// These trade-offs reach down to no dose at all. A rule like this one prevents it:\n")
          .append("// constraint " + labels.fresh("enough"))
          .append("[t in Targets]: coldest(t, 0.1) >= 0.9 * today(coldest(t, 0.1))\n");
    }
    return text.toString();
  }

  String structures() {
    StringBuilder text = new StringBuilder(String.join("", points));
    for (Outline outline : outlines) {
      text.append(isTarget(outline) ? "\ntarget " : "\norgan ")
          .append(Spelling.name(outline.name))
          .append(" in mm {\n")
          .append(
              outline.contours.stream().map(StructureText::line).collect(Collectors.joining(",\n")))
          .append("\n}\n");
    }
    return text.toString();
  }

  private void add(String name, String type, List<List<Vector>> contours) {
    if (NOT_TISSUE.contains(type)) {
      warnings.accept("structure " + name + " is left out, since its type is " + type, "");
    } else if (contours.stream()
        .anyMatch(c -> c.stream().anyMatch(p -> Math.abs(p.z() - c.get(0).z()) > 0.05))) {
      throw new Refusal(
          "structure " + name + " has oblique contours",
          "Only planes of constant z are supported.");
    } else if (Slices.planes(contours) < 2) {
      warnings.accept("structure " + name + " is left out, since it lies on one plane", "");
    } else {
      outlines.add(new Outline(name, TARGET_TYPES.contains(type), contours));
    }
  }

  private boolean isTarget(Outline outline) {
    return outlines.stream().anyMatch(Outline::typedTarget)
        ? outline.typedTarget
        : TARGET_NAME.matcher(outline.name).find();
  }

  private static String line(List<Vector> contour) {
    return contour.stream()
        .map(p -> "(" + PlanText.rounded(p.x()) + ", " + PlanText.rounded(p.y()) + ")")
        .collect(
            Collectors.joining(
                " ", "  contour at " + PlanText.rounded(contour.get(0).z()) + ": ", ""));
  }

  private static List<List<Vector>> contours(DataSet roi, String type, int fewest) {
    return roi.items(Tag.CONTOUR_SEQUENCE).stream()
        .filter(contour -> contour.text(Tag.CONTOUR_GEOMETRIC_TYPE).matches(type))
        .map(contour -> contour.places(Tag.CONTOUR_DATA))
        .filter(corners -> corners.size() >= fewest)
        .toList();
  }

  private static DataSet find(DataSet set, Tag sequence, Tag key, double number) {
    return set.items(sequence).stream()
        .filter(item -> item.findNumber(key).orElse(Double.NaN) == number)
        .findFirst()
        .orElseGet(DataSet::new);
  }
}
