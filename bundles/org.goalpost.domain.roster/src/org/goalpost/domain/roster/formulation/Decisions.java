package org.goalpost.domain.roster.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.neighbourhood.Partition;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Linear;
import org.goalpost.core.problem.Variable;
import org.goalpost.domain.roster.reading.Reading;
import org.goalpost.model.Spelling;
import org.goalpost.model.core.Model;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.roster.Duties;
import org.goalpost.roster.Grid;
import org.goalpost.roster.Rule;
import org.goalpost.roster.Ward;

/**
 * The variables, and the rows that make them a roster. Rest and free days need none of their own.
 */
public final class Decisions {
  private static final int NONE = -1;

  /** From so many shifts on, one variable for "any shift" keeps the rows short. */
  private static final int MANY_SHIFTS = 5;

  /** In a smaller problem what is barred stays a row, so that a conflict can name it. */
  private static final int MANY_CELLS = 20_000;

  private final Ward ward;
  private final Duties duties;
  private final DomainContext context;
  private final SourceLocation location;
  private final int days;

  /** By person, day and duty. In the place of a free day stands the variable for any shift. */
  private final int[][][] cells;

  private final Map<Integer, List<Linear>> weekends = new HashMap<>();
  private final List<Constraint> structure = new ArrayList<>();
  private int[] personOf = new int[0];
  private int[] dayOf = new int[0];
  private int placed;

  public Decisions(Model model, Reading reading, DomainContext context) {
    this.context = context;
    ward = reading.ward();
    duties = ward.duties();
    days = ward.period().length();
    location = context.locate(model);
    double size = (double) ward.people().size() * days * duties.shifts().size();
    boolean room = context.hasRoomFor(model, size);
    cells = new int[room ? ward.people().size() : 0][days][duties.count()];
    for (int p = 0; p < cells.length; p++) {
      BitSet[] barred = barred(p, size > MANY_CELLS);
      for (int d = 0; d < days; d++) {
        barred[d].set(
            duties.leave(), !reading.grantsLeave() && !ward.people().get(p).leave().get(d));
        barred[d].set(duties.rest(), !ward.mayRestUnexplained(p, d));
        addCell(p, d, barred[d]);
      }
    }
  }

  /** The rows that no roster can do without, and that are therefore never to blame. */
  public List<Constraint> structure() {
    return structure;
  }

  public Partition partition() {
    return new Partition(Arrays.copyOf(personOf, placed), Arrays.copyOf(dayOf, placed));
  }

  /** The roster at a point. */
  public Grid grid(double[] point) {
    return Grid.of(
        ward,
        (p, d) ->
            IntStream.range(0, duties.count())
                .filter(
                    k ->
                        k != duties.free() && cells[p][d][k] != NONE && point[cells[p][d][k]] > 0.5)
                .findFirst()
                .orElse(duties.free()));
  }

  /** 1 if a person has one of some duties on a day, which may be a known one before the period. */
  Linear has(int person, int day, BitSet some) {
    Linear.Builder sum = new Linear.Builder();
    add(sum, person, day, some, 1);
    return sum.build();
  }

  void add(Linear.Builder sum, int person, int day, BitSet some, double factor) {
    if (person >= cells.length) {
      return;
    } else if (day < 0) {
      sum.addConstant(some.get(ward.people().get(person).before(day)) ? factor : 0);
      return;
    } else if (some.get(duties.free())) {
      add(sum.addConstant(factor), person, day, duties.others(some), -factor);
      return;
    }
    int[] cell = cells[person][day];
    int any = cell[duties.free()];
    boolean all = any != NONE && some.nextClearBit(0) >= duties.free();
    if (all) {
      sum.add(any, factor);
    }
    for (int k = some.nextSetBit(all ? duties.free() : 0); k >= 0; k = some.nextSetBit(k + 1)) {
      if (cell[k] != NONE) {
        sum.add(cell[k], factor);
      }
    }
    if (some.get(duties.rest())) {
      addRest(sum, person, day, factor);
    }
  }

  /** 1 for each weekend that a person works, else 0. Only the domain's own rules may ask. */
  List<Linear> weekends(int person) {
    return weekends.computeIfAbsent(
        person, p -> ward.period().weekends().stream().map(w -> weekend(p, w)).toList());
  }

  /** The variable of a duty, if it has one. That of a free day stands for any shift. */
  OptionalInt variable(int person, int day, int duty) {
    int variable = cells[person][day][duty];
    return variable == NONE ? OptionalInt.empty() : OptionalInt.of(variable);
  }

  /** The variable for the weekend that ends on a day, if a rule has asked for one. */
  OptionalInt weekendEnding(int person, int day) {
    BitSet days = ward.period().weekend();
    if (!weekends.containsKey(person) || !days.get(day) || days.get(day + 1)) {
      return OptionalInt.empty();
    }
    long earlier = days.stream().filter(d -> d < day && !days.get(d + 1)).count();
    return OptionalInt.of(weekends(person).get((int) earlier).variable(0));
  }

  String name(String stem, int person, int day) {
    return Spelling.indexed(
        stem, List.of(ward.people().get(person).name(), Integer.toString(day + 1)));
  }

  private Linear weekend(int person, BitSet weekend) {
    boolean worked =
        ward.plan()
            .filter(g -> weekend.stream().anyMatch(d -> duties.isShift(g.at(person, d))))
            .isPresent();
    String name = name("weekend", person, weekend.nextSetBit(0));
    int variable = variable(name, NONE, NONE, worked);
    Linear.Builder any = new Linear.Builder().add(variable, 1);
    for (int day : weekend.stream().toArray()) {
      Linear works = has(person, day, duties.work());
      require(
          name("weekend worked", person, day),
          new Linear.Builder().add(works, 1).add(variable, -1).build(),
          false,
          0);
      any.add(works, -1);
    }
    require(name, any.build(), false, 0);
    return Linear.of(variable);
  }

  private void addRest(Linear.Builder sum, int person, int day, double factor) {
    Ward.Person who = ward.people().get(person);
    boolean owed = false;
    for (int s = 0; s < duties.shifts().size(); s++) {
      int first = Math.max(who.earliest(), day - duties.shifts().get(s).restDays());
      for (int earlier = first; earlier < day; earlier++) {
        if (earlier < 0) {
          owed |= who.before(earlier) == s;
        } else if (cells[person][earlier][s] != NONE) {
          sum.add(cells[person][earlier][s], factor);
        }
      }
    }
    sum.addConstant(owed ? factor : 0);
  }

  private BitSet[] barred(int person, boolean prune) {
    BitSet[] barred = new BitSet[days];
    Arrays.setAll(barred, d -> new BitSet());
    for (Rule rule : prune ? ward.rules() : List.<Rule>of()) {
      if (rule.isHard()
          && rule.people().get(person)
          && rule.measure() instanceof Rule.Exceptions only) {
        BitSet others = duties.others(only.allowed());
        only.days().stream().forEach(d -> barred[d].or(others));
      }
    }
    return barred;
  }

  private void addCell(int p, int d, BitSet barred) {
    int[] cell = cells[p][d];
    Arrays.fill(cell, NONE);
    int planned = ward.plan().map(grid -> grid.at(p, d)).orElse(NONE);
    if (planned == duties.rest() && isRestExplained(p, d)) {
      planned = duties.free();
    }
    for (int k = 0; k < cell.length; k++) {
      if (k != duties.free() && (!barred.get(k) || k == planned)) {
        var at = List.of(ward.people().get(p).name(), Integer.toString(d + 1), duties.name(k));
        cell[k] = variable(Spelling.indexed("has", at), p, d, k == planned);
      }
    }
    if (duties.shifts().size() >= MANY_SHIFTS) {
      Linear shifts = has(p, d, duties.work());
      int any = variable(name("works", p, d), p, d, planned != NONE && duties.isShift(planned));
      require(
          name("one shift a day", p, d),
          new Linear.Builder().add(shifts, 1).add(any, -1).build(),
          true,
          0);
      cell[duties.free()] = any;
    }
    Linear taken = has(p, d, duties.others(Duties.only(duties.free())));
    if (taken.size() + taken.offset() > 1) {
      require(name("one duty a day", p, d), taken.plus(-taken.offset()), false, 1 - taken.offset());
    }
  }

  private boolean isRestExplained(int person, int day) {
    Ward.Person who = ward.people().get(person);
    Grid plan = ward.plan().orElseThrow();
    return IntStream.range(Math.max(who.earliest(), day - duties.longestRest()), day)
        .anyMatch(
            d -> {
              int duty = d < 0 ? who.before(d) : plan.at(person, d);
              return duties.isShift(duty) && d + duties.shifts().get(duty).restDays() >= day;
            });
  }

  private void require(String name, Linear row, boolean exactly, double most) {
    var constraint =
        new Constraint(name, row, exactly ? most : Double.NEGATIVE_INFINITY, most, location);
    structure.add(constraint);
    context.addConstraint(constraint);
  }

  private int variable(String name, int person, int day, boolean planned) {
    int index = context.addVariable(new Variable(name, true, 0, 1, location));
    if (ward.plan().isPresent()) {
      context.setCurrent(index, planned ? 1 : 0);
    }
    if (person != NONE) {
      if (index >= personOf.length) {
        int old = personOf.length;
        personOf = Arrays.copyOf(personOf, 2 * index + 1);
        dayOf = Arrays.copyOf(dayOf, personOf.length);
        Arrays.fill(personOf, old, personOf.length, NONE);
        Arrays.fill(dayOf, old, dayOf.length, NONE);
      }
      personOf[index] = person;
      dayOf[index] = day;
      placed = index + 1;
    }
    return index;
  }
}
