package org.goalpost.language.compile;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.goalpost.model.domain.IndexSet;

/** An ordered set. A range of whole numbers takes no memory. */
final class MemberSet implements IndexSet {
  private static final int SHOWN = 12;

  private final String name;
  private final int size;
  private final double first;

  /** Empty for a range. */
  private final List<Member> members;

  private final Map<Member, Integer> positions;

  private MemberSet(
      String name, int size, double first, List<Member> members, Map<Member, Integer> positions) {
    this.name = name;
    this.size = size;
    this.first = first;
    this.members = members;
    this.positions = positions;
  }

  static MemberSet range(String name, double first, int size) {
    return new MemberSet(name, size, first, List.of(), Map.of());
  }

  /** Of equal members, the first counts. */
  static MemberSet of(String name, Collection<Member> all) {
    List<Member> members = new ArrayList<>();
    Map<Member, Integer> positions = new HashMap<>();
    for (Member member : all) {
      if (positions.putIfAbsent(member, members.size()) == null) {
        members.add(member);
      }
    }
    return new MemberSet(name, members.size(), 0, members, positions);
  }

  static MemberSet ofLabels(String name, List<String> labels) {
    return of(name, labels.stream().map(Member::of).toList());
  }

  MemberSet named(String other) {
    return new MemberSet(other, size, first, members, positions);
  }

  @Override
  public String name() {
    return name;
  }

  int size() {
    return size;
  }

  boolean isRange() {
    return members.isEmpty();
  }

  Member get(int position) {
    return isRange() ? Member.of(first + position) : members.get(position);
  }

  /** Negative if it is not a member. */
  int positionOf(Member member) {
    if (!isRange()) {
      return positions.getOrDefault(member, -1);
    }
    double offset = member.number() - first;
    return member.isNumber() && offset >= 0 && offset < size && offset == (int) offset
        ? (int) offset
        : -1;
  }

  boolean contains(Member member) {
    return positionOf(member) >= 0;
  }

  boolean containsAll(MemberSet other) {
    return other.size <= size && other.stream().allMatch(this::contains);
  }

  Stream<Member> stream() {
    return IntStream.range(0, size).mapToObj(this::get);
  }

  @Override
  public List<String> labels() {
    return new AbstractList<>() {
      @Override
      public String get(int position) {
        return MemberSet.this.get(Objects.checkIndex(position, size)).label();
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** Its first members, as they are typed. */
  @Override
  public String toString() {
    if (isRange() && size > 1) {
      return get(0) + ".." + get(size - 1);
    }
    String more = size > SHOWN ? ", ... " + size + " in all}" : "}";
    return stream().limit(SHOWN).map(Member::toString).collect(Collectors.joining(", ", "{", more));
  }
}
