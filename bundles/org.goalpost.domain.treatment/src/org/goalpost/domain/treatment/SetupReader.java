package org.goalpost.domain.treatment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.goalpost.dose.Dwell;
import org.goalpost.dose.Implant;
import org.goalpost.dose.Setup;
import org.goalpost.dose.Source;
import org.goalpost.dose.Structure;
import org.goalpost.dose.Vector;
import org.goalpost.model.core.Declaration;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.Statement;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.reading.Statements;
import org.goalpost.model.treatment.Channel;
import org.goalpost.model.treatment.DwellPosition;
import org.goalpost.model.treatment.Prescription;
import org.goalpost.model.treatment.ReferencePoint;
import org.goalpost.model.treatment.Region;
import org.goalpost.model.treatment.SearchTime;
import org.goalpost.model.treatment.SourceData;
import org.goalpost.model.treatment.TimeLimits;

/** Reads a treatment's own statements. */
final class SetupReader {
  /** No dwell lasts an hour. A finite limit also bounds the dose, which counting points needs. */
  private static final double LONGEST = 3600;

  private final Model model;
  private final DomainContext context;
  private final Units units;
  private final List<DwellPosition> positions = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  SetupReader(Model model, DomainContext context) {
    this.model = model;
    this.context = context;
    units = new Units(context);
  }

  Setup read() {
    List<Dwell> dwells = new ArrayList<>();
    List<Structure> structures = new ArrayList<>();
    var shapes =
        new StructureReader(
            context,
            units,
            Statements.all(model, Channel.class).stream()
                .mapToInt(channel -> channel.getDwells().size())
                .sum());
    for (Statement statement : model.getStatements()) {
      if (statement instanceof Channel channel && isNew(channel)) {
        dwells.addAll(dwells(channel));
      } else if (statement instanceof Region region && isNew(region)) {
        structures.add(shapes.read(region));
      } else if (statement instanceof ReferencePoint point && isNew(point)) {
        structures.add(shapes.read(point));
      }
    }
    if (dwells.isEmpty()) {
      missing("dwell position", "channel Needle in mm { dwell (0, 0, 5), dwell (0, 0, 0) }");
    }
    Optional<Prescription> prescription = only(Prescription.class, "prescription");
    if (prescription.isEmpty()) {
      missing("prescription", "prescription 7 Gy");
    }
    Optional<TimeLimits> limits = only(TimeLimits.class, "times");
    double least = limits.map(times -> units.time(times.getLeast())).orElse(0.0);
    double most = limits.map(times -> units.time(times.getMost())).orElse(LONGEST);
    if (least > most) {
      context.error(limits.orElseThrow(), "the least time is above the most", "Swap them.");
    }
    double dose = prescription.map(p -> units.positive(p.getDose(), Units.Kind.DOSE)).orElse(1.0);
    return new Setup(implant(dwells), List.copyOf(structures), dose, least, most);
  }

  /** The statement of each dwell that {@link #read} found. */
  List<DwellPosition> positions() {
    return positions;
  }

  /** Today's times, with 0 where none is stated; empty if none is stated at all. */
  Optional<double[]> current() {
    return positions.stream().allMatch(position -> position.getCurrent() == null)
        ? Optional.empty()
        : Optional.of(
            positions.stream()
                .mapToDouble(p -> p.getCurrent() == null ? 0 : units.time(p.getCurrent()))
                .toArray());
  }

  OptionalDouble search() {
    return only(SearchTime.class, "search").stream()
        .mapToDouble(search -> units.time(search.getTime()))
        .findFirst();
  }

  private Implant implant(List<Dwell> dwells) {
    Optional<SourceData> data = only(SourceData.class, "source");
    if (data.isEmpty()) {
      missing("source", "source \"GammaMed Plus\" { strength 40700 U }");
      return new Implant(Source.gammaMedPlus(), 1, dwells);
    }
    Source source = new SourceReader(context, units).read(data.get());
    if (data.get().getStrength() == null) {
      context.error(data.get(), "the source has no strength", "Add it, as in: strength 40700 U");
      return new Implant(source, 1, dwells);
    }
    if (source.length() > 0) {
      warnOfLoneDwells();
    }
    return new Implant(
        source, units.positive(data.get().getStrength(), Units.Kind.STRENGTH), dwells);
  }

  private void warnOfLoneDwells() {
    for (DwellPosition position : positions) {
      if (position.getDirection() == null
          && ((Channel) position.eContainer()).getDwells().size() == 1) {
        context.warn(
            position,
            "a lone dwell position gives no direction, so the source is taken to point along z",
            "State it, as in: towards (0, 0, 1)");
      }
    }
  }

  private List<Dwell> dwells(Channel channel) {
    double factor = units.factor(channel, channel.getUnit(), Units.Kind.LENGTH);
    List<Vector> places =
        channel.getDwells().stream().map(d -> units.place(d.getPosition(), factor)).toList();
    List<Dwell> dwells = new ArrayList<>();
    int last = places.size() - 1;
    for (int i = 0; i <= last; i++) {
      DwellPosition stated = channel.getDwells().get(i);
      Vector direction = new Vector(0, 0, 1);
      if (stated.getDirection() != null) {
        direction = units.place(stated.getDirection(), 1);
      } else if (last > 0) {
        direction = places.get(Math.max(0, i - 1)).minus(places.get(Math.min(last, i + 1)));
      }
      if (direction.length() < 1e-9) {
        context.error(
            stated,
            "the source has no direction here",
            "Keep the dwell positions apart, or state one, as in: towards (0, 0, 1)");
        direction = new Vector(0, 0, 1);
      }
      dwells.add(new Dwell(channel.getName(), i + 1, places.get(i), direction.unit()));
      positions.add(stated);
    }
    return dwells;
  }

  private boolean isNew(Declaration declaration) {
    boolean fresh = names.add(declaration.getName());
    if (!fresh) {
      context.error(declaration, declaration.getName() + " is declared twice", "Rename one.");
    }
    return fresh;
  }

  private <T extends Statement> Optional<T> only(Class<T> type, String word) {
    List<T> all = Statements.all(model, type);
    if (all.size() > 1) {
      context.error(all.get(1), "'" + word + "' is stated twice", "Keep one.");
    }
    return all.stream().findFirst();
  }

  private void missing(String what, String example) {
    context.error(model, "the treatment has no " + what, "Add one, as in: " + example);
  }
}
