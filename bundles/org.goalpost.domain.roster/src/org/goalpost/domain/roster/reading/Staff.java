package org.goalpost.domain.roster.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.goalpost.core.Diagnostic;
import org.goalpost.core.SourceLocation;
import org.goalpost.core.text.Suggestions;
import org.goalpost.model.core.Model;
import org.goalpost.model.core.Reference;
import org.goalpost.model.domain.DataFile;
import org.goalpost.model.domain.DomainContext;
import org.goalpost.model.domain.IndexSet;
import org.goalpost.model.roster.Employee;
import org.goalpost.model.roster.NameList;
import org.goalpost.model.roster.StaffTable;
import org.goalpost.roster.Duties;
import org.jspecify.annotations.Nullable;

/** The people, and the groups that their skills and contracts make. */
final class Staff {
  /** A name that a person's entry gives, in the model or in a cell of a table. */
  record Mention(int person, String name, EObject part, SourceLocation location) {
    void refuse(DomainContext context, String cause, String advice) {
      context.report(part, Diagnostic.error(location, cause, advice));
    }
  }

  private final DomainContext context;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final Map<String, BitSet> groups = new LinkedHashMap<>();
  private final List<Mention> memberships = new ArrayList<>();
  private final List<Mention> exemptions = new ArrayList<>();
  private final List<Mention> barred = new ArrayList<>();
  private final IndexSet set;

  Staff(Model model, DomainContext context) {
    this.context = context;
    for (var statement : model.getStatements()) {
      if (statement instanceof Employee employee) {
        read(employee);
      } else if (statement instanceof StaffTable table) {
        read(table);
      }
    }
    if (numbers.isEmpty()) {
      context.warn(
          model, "the roster has no staff", "Add people, as in: nurse Ada { skill senior }");
    }
    set = context.defineSet("Staff", "Everybody on the roster.", List.copyOf(numbers.keySet()));
    for (Mention member : memberships) {
      if (numbers.containsKey(member.name()) || member.name().equals("Staff")) {
        member.refuse(
            context,
            "'" + member.name() + "' already names people",
            "Give the skill or contract another name.");
      } else {
        groups.computeIfAbsent(member.name(), unused -> new BitSet()).set(member.person());
      }
    }
    groups.forEach(
        (name, members) ->
            context.defineSet(
                name,
                "Those with this skill or contract.",
                members.stream().mapToObj(this::name).toList()));
  }

  IndexSet set() {
    return set;
  }

  int size() {
    return numbers.size();
  }

  String name(int person) {
    return set.labels().get(person);
  }

  BitSet everybody() {
    BitSet all = new BitSet();
    all.set(0, size());
    return all;
  }

  /** The shifts that people never work. */
  List<Mention> barred() {
    return barred;
  }

  /** People, groups and the user's own sets of people; everybody if there is no list. */
  BitSet of(@Nullable NameList list) {
    if (list == null) {
      return everybody();
    }
    BitSet people = new BitSet();
    for (Reference word : list.getNames()) {
      Integer person = numbers.get(word.getName());
      BitSet known = person == null ? groups.get(word.getName()) : Duties.only(person);
      if (known == null) {
        context.positions(word, set).forEach(people::set);
      } else {
        people.or(known);
      }
    }
    return people;
  }

  /** One person; empty if there is none of that name, which is then reported. */
  OptionalInt one(String name, EObject part, SourceLocation location) {
    Integer person = numbers.get(name);
    if (person == null) {
      String advice = Suggestions.advice(name, numbers.keySet());
      String cause = name.isBlank() ? "the name is missing" : "'" + name + "' is not on the staff";
      context.report(part, Diagnostic.error(location, cause, advice));
      return OptionalInt.empty();
    }
    return OptionalInt.of(person);
  }

  boolean has(String name) {
    return numbers.containsKey(name);
  }

  BitSet exemptFrom(String rule) {
    BitSet exempt = new BitSet();
    exemptions.stream().filter(e -> e.name().equals(rule)).forEach(e -> exempt.set(e.person()));
    return exempt;
  }

  void checkExemptions(Set<String> rules) {
    for (Mention exemption : exemptions) {
      if (!rules.contains(exemption.name())) {
        String advice =
            rules.isEmpty()
                ? "Name it, as in: rule nights: at least 6 Night"
                : Suggestions.advice(exemption.name(), rules);
        exemption.refuse(context, "there is no rule '" + exemption.name() + "'", advice);
      }
    }
  }

  private void read(Employee employee) {
    int person = add(employee.getName(), employee, context.locate(employee));
    Stream.concat(employee.getSkills().stream(), employee.getContracts().stream())
        .forEach(word -> memberships.add(mention(person, word)));
    employee.getExemptions().forEach(word -> exemptions.add(mention(person, word)));
    employee
        .getBarred()
        .forEach(list -> list.getNames().forEach(w -> barred.add(mention(person, w))));
  }

  private Mention mention(int person, Reference word) {
    return new Mention(person, word.getName(), word, context.locate(word));
  }

  private void read(StaffTable statement) {
    DataFile table = context.table(statement.getTable());
    int names = personColumn(table);
    Map<String, List<Mention>> lists = new LinkedHashMap<>();
    List.of("skills", "skill", "contract").forEach(column -> lists.put(column, memberships));
    lists.put("exempt", exemptions);
    lists.put("never", barred);
    for (int row = 0; row < table.rowCount(); row++) {
      if (table.isEmpty(row, names)) {
        context.report(
            statement,
            Diagnostic.error(
                table.location(row, names), "the name is missing", "Give one, or delete the row."));
        continue;
      }
      int person = add(table.text(row, names), statement, table.location(row, names));
      for (var list : lists.entrySet()) {
        for (int column : table.findColumn(list.getKey()).stream().toArray()) {
          SourceLocation cell = table.location(row, column);
          Arrays.stream(table.text(row, column).split("[,;|]"))
              .filter(word -> !word.isBlank())
              .forEach(
                  word -> list.getValue().add(new Mention(person, word.strip(), statement, cell)));
        }
      }
    }
  }

  /** The column called person, nurse or name; else the first. */
  static int personColumn(DataFile table) {
    return Stream.of("person", "nurse", "name")
        .flatMapToInt(name -> table.findColumn(name).stream())
        .findFirst()
        .orElse(0);
  }

  private int add(String name, EObject part, SourceLocation location) {
    if (numbers.containsKey(name)) {
      context.report(
          part,
          Diagnostic.error(
              location,
              "'" + name + "' is on the staff twice",
              "Give each person a name of their own."));
    }
    return numbers.computeIfAbsent(name, unused -> numbers.size());
  }
}
