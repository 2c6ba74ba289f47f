package org.goalpost.domain.treatment.dicom;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import org.goalpost.dose.Source;
import org.goalpost.dose.Vector;
import org.goalpost.model.Spelling;

/** Writes an RTPLAN's source, prescription, channels and reference points as statements. */
final class PlanText {
  private static final double IRIDIUM_HALF_LIFE = 73.83;
  private static final double USUAL_DOSE = 7;
  private static final double USUAL_LIMIT = 100;

  /** A dwell: how far it is from the tip, where it is, and its weight. */
  private record Stop(double depth, Vector place, Optional<Vector> direction, double weight) {}

  private final DataSet plan;
  private final Labels labels;
  private final BiConsumer<String, String> warnings;
  private double longest;

  PlanText(DataSet plan, Labels labels, BiConsumer<String, String> warnings) {
    this.plan = plan;
    this.labels = labels;
    this.warnings = warnings;
  }

  /** Refuses what is not a plan for high dose rate brachytherapy. */
  static void check(DataSet plan) {
    if (plan.items(Tag.APPLICATION_SETUP_SEQUENCE).isEmpty()) {
      throw new Refusal(
          "this RTPLAN has no brachytherapy setup", "External beam plans are not supported.");
    }
    String type = plan.text(Tag.BRACHY_TREATMENT_TYPE);
    if (!type.equals("HDR")) {
      String named = Set.of("PDR", "LDR", "MDR", "MANUAL").contains(type) ? type : "not HDR";
      throw new Refusal("the plan's treatment type is " + named, "Only HDR is supported.");
    }
    if (plan.items(Tag.SOURCE_SEQUENCE).size() != 1) {
      throw new Refusal(
          "the plan has " + plan.items(Tag.SOURCE_SEQUENCE).size() + " sources",
          "Only plans with one stepping source are supported.");
    }
    if (plan.items(Tag.APPLICATION_SETUP_SEQUENCE).size() > 1) {
      throw new Refusal("the plan has several application setups", "Export them one by one.");
    }
  }

  String write() {
    List<String> channels = new ArrayList<>();
    for (DataSet channel :
        plan.items(Tag.APPLICATION_SETUP_SEQUENCE).get(0).items(Tag.CHANNEL_SEQUENCE)) {
      if (!channel.items(Tag.CONTROL_POINT_SEQUENCE).isEmpty()) {
        channels.add(channel(channel, channels.size() + 1));
      }
    }
    if (channels.isEmpty()) {
      throw Refusal.damaged("the plan has no dwell positions");
    }
    return source()
        + ("prescription " + Spelling.number(prescription()) + " Gy\n")
        + ("times 0 s to "
            + Spelling.number(Math.max(USUAL_LIMIT, Math.ceil(2 * longest)))
            + " s\n\n")
        + String.join("\n", channels);
  }

  String points() {
    StringBuilder text = new StringBuilder();
    for (DataSet reference : plan.items(Tag.DOSE_REFERENCE_SEQUENCE)) {
      for (Vector place : reference.places(Tag.DOSE_REFERENCE_POINT_COORDINATES)) {
        String label = reference.text(Tag.DOSE_REFERENCE_DESCRIPTION, plan.charset());
        String name = Spelling.name(labels.name(label, "Point"));
        text.append("point " + name + " at " + coordinates(place) + " mm\n");
      }
    }
    return text.toString();
  }

  /** To a thousandth, which is finer than any afterloader. */
  static String rounded(double value) {
    return Spelling.number(Math.rint(1000 * value) / 1000);
  }

  static String coordinates(Vector at) {
    return "(" + rounded(at.x()) + ", " + rounded(at.y()) + ", " + rounded(at.z()) + ")";
  }

  private String source() {
    DataSet source = plan.items(Tag.SOURCE_SEQUENCE).get(0);
    double halfLife = source.findNumber(Tag.SOURCE_ISOTOPE_HALF_LIFE).orElse(IRIDIUM_HALF_LIFE);
    String name = source.text(Tag.SOURCE_ISOTOPE_NAME).toLowerCase(Locale.ROOT);
    boolean iridium = Math.abs(halfLife - IRIDIUM_HALF_LIFE) < 1;
    String text = "";
    if (!iridium || !name.replaceAll("\\W", "").contains("gammamedplus") || name.contains("pdr")) {
      String doubt =
          (iridium
                  ? "the source could not be identified"
                  : "the source's half-life is not Ir-192's")
              + ", so the GammaMed Plus Ir-192 source is used";
      warnings.accept(doubt, "If it is another, give its TG-43 tables in the model.");
      text = "// Check this: " + doubt + ".\n";
    }
    double strength = source.number(Tag.REFERENCE_AIR_KERMA_RATE);
    if (strength < 1) {
      throw Refusal.damaged("the source has no strength");
    }
    return text
        + "// The strength and the times are those of the source's reference date.\n"
        + ("source " + Spelling.quoted(Source.GAMMAMED_PLUS))
        + (" { strength " + rounded(strength) + " U }\n");
  }

  /** For one fraction, as the dwell times are. */
  private double prescription() {
    List<DataSet> groups = plan.items(Tag.FRACTION_GROUP_SEQUENCE);
    double fractions =
        groups.isEmpty() ? 1 : groups.get(0).findNumber(Tag.NUMBER_OF_FRACTIONS).orElse(1);
    OptionalDouble stated =
        first(plan.items(Tag.DOSE_REFERENCE_SEQUENCE), Tag.TARGET_PRESCRIPTION_DOSE);
    OptionalDouble setup =
        first(
            groups.stream().flatMap(g -> g.items(Tag.REFERENCED_SETUP_SEQUENCE).stream()).toList(),
            Tag.APPLICATION_SETUP_DOSE);
    double dose =
        stated.isPresent()
            ? stated.getAsDouble() / Math.max(1, fractions)
            : setup.orElse(USUAL_DOSE);
    dose = Math.max(0.01, Math.rint(100 * dose) / 100);
    String used = Spelling.number(dose) + " Gy is used";
    if (stated.isEmpty()) {
      String origin = setup.isPresent() ? "its setup dose of " : "";
      warnings.accept(
          "the plan states no prescription, so " + origin + used, "Check it in the model.");
    } else if (fractions > 1) {
      warnings.accept("the plan has several fractions; for one, " + used, "Check it in the model.");
    }
    return dose;
  }

  private static OptionalDouble first(List<DataSet> items, Tag tag) {
    return items.stream()
        .flatMapToDouble(i -> i.findNumber(tag).stream())
        .filter(d -> d > 0)
        .findFirst();
  }

  private String channel(DataSet channel, int number) {
    if (Set.of("OSCILLATING", "UNIDIRECTIONAL").contains(channel.text(Tag.SOURCE_MOVEMENT_TYPE))) {
      throw new Refusal(
          "the source moves continuously in channel " + number, "Only stepping is supported.");
    }
    if (!channel.items(Tag.CHANNEL_SHIELD_SEQUENCE).isEmpty()) {
      warnings.accept("channel " + number + " has shields, which TG-43 ignores", "");
    }
    List<Stop> stops = stops(channel.items(Tag.CONTROL_POINT_SEQUENCE), number);
    double total = channel.number(Tag.CHANNEL_TOTAL_TIME);
    double sum = stops.stream().mapToDouble(Stop::weight).sum();
    double weight = channel.findNumber(Tag.FINAL_CUMULATIVE_TIME_WEIGHT).orElse(sum);
    if (total < 0 || (total > 0 && !(sum > 0 && sum <= 1.01 * weight))) {
      throw Refusal.damaged("the time weights of channel " + number + " do not fit its total time");
    } else if (total > 0 && sum < 0.99 * weight) {
      warnings.accept("channel " + number + " spends time in transit, which is ignored", "");
    }
    List<String> lines = new ArrayList<>();
    for (Stop stop : stops) {
      double time = total == 0 ? 0 : total * stop.weight / weight;
      longest = Math.max(longest, time);
      lines.add(
          "  dwell "
              + coordinates(stop.place)
              + stop.direction.map(tip -> " towards " + coordinates(tip)).orElse("")
              + (" current " + rounded(time) + " s"));
    }
    String label = channel.text(Tag.SOURCE_APPLICATOR_ID, plan.charset());
    String name = Spelling.name(labels.name(label, "Channel" + number));
    return "channel " + name + " in mm {\n" + String.join(",\n", lines) + "\n}\n";
  }

  /** Control points come in pairs. Some systems restart the weight at each, so only gains count. */
  private static List<Stop> stops(List<DataSet> points, int channel) {
    List<Stop> stops = new ArrayList<>();
    for (int i = 0; i < points.size(); i += 2) {
      DataSet arrival = points.get(i);
      List<Vector> place = arrival.places(Tag.CONTROL_POINT_POSITION);
      if (place.size() != 1) {
        throw Refusal.damaged("a dwell of channel " + channel + " has no position in space");
      }
      if (i + 1 == points.size()
          || points.get(i + 1).places(Tag.CONTROL_POINT_POSITION).stream()
              .anyMatch(end -> end.minus(place.get(0)).length() > 0.01)) {
        throw Refusal.damaged("the control points of channel " + channel + " are not in pairs");
      }
      double weight =
          points.get(i + 1).number(Tag.CUMULATIVE_TIME_WEIGHT)
              - arrival.number(Tag.CUMULATIVE_TIME_WEIGHT);
      if (weight < 0) {
        throw Refusal.damaged("a dwell time of channel " + channel + " is negative");
      }
      double depth = arrival.findNumber(Tag.CONTROL_POINT_RELATIVE_POSITION).orElse(i);
      stops.add(
          new Stop(depth, place.get(0), arrival.direction(Tag.CONTROL_POINT_ORIENTATION), weight));
    }
    stops.sort(Comparator.comparingDouble(Stop::depth));
    return stops;
  }
}
