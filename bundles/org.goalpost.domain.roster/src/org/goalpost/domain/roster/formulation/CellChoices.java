package org.goalpost.domain.roster.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.goalpost.core.schedule.Choices;
import org.goalpost.roster.Duties;
import org.goalpost.roster.Ward;

/**
 * The duties that a person's day can hold, each with the variables that it sets. Whether a weekend
 * is worked is settled on its last day. Rest that a shift explains counts as a free day here.
 */
public record CellChoices(Ward ward, Decisions decisions) implements Choices {
  @Override
  public int blocks() {
    return ward.people().size();
  }

  @Override
  public int steps() {
    return ward.period().length();
  }

  @Override
  public List<Choice> at(int person, int day) {
    Duties duties = ward.duties();
    OptionalInt anyShift = decisions.variable(person, day, duties.free());
    OptionalInt weekend = decisions.weekendEnding(person, day);
    List<Choice> choices = new ArrayList<>();
    for (int duty = 0; duty < duties.count(); duty++) {
      OptionalInt own =
          duty == duties.free() ? OptionalInt.empty() : decisions.variable(person, day, duty);
      if (own.isPresent() && duties.isShift(duty)) {
        choices.add(choice(duty, own, anyShift, weekend));
      } else if (own.isPresent() || duty == duties.free()) {
        choices.add(choice(duty, own));
        if (weekend.isPresent()) {
          choices.add(choice(duty, own, weekend));
        }
      }
    }
    if (anyShift.isPresent() && !duties.isShift(choices.get(0).label())) {
      // Every variable needs its cell, even one that its row holds at 0.
      choices.add(choice(0, anyShift));
    }
    return choices;
  }

  private static Choice choice(int duty, OptionalInt... variables) {
    List<Integer> present = new ArrayList<>();
    for (OptionalInt variable : variables) {
      variable.ifPresent(present::add);
    }
    return new Choice(duty, present);
  }
}
