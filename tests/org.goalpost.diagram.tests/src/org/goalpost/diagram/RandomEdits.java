package org.goalpost.diagram;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.goalpost.diagram.edit.AddLink;
import org.goalpost.diagram.edit.AddSite;
import org.goalpost.diagram.edit.Declare;
import org.goalpost.diagram.edit.Delete;
import org.goalpost.diagram.edit.Edit;
import org.goalpost.diagram.edit.Paste;
import org.goalpost.diagram.edit.Reconnect;
import org.goalpost.diagram.edit.Rename;
import org.goalpost.diagram.edit.SetAttribute;
import org.goalpost.diagram.edit.SetCell;
import org.goalpost.diagram.edit.SetMembers;
import org.goalpost.diagram.edit.SetMembers.Member;
import org.goalpost.diagram.edit.Vary;
import org.goalpost.diagram.source.Attribute;
import org.goalpost.diagram.source.Axis;
import org.goalpost.diagram.source.Element;
import org.goalpost.diagram.source.Kind;
import org.goalpost.diagram.source.Source;

/** Any edit that the diagram and the forms can ask for, with awkward names and values. */
record RandomEdits(Random random) {
  private static final List<String> NAMES =
      List.of(
          "cost",
          "link",
          "plant",
          "capacity",
          "by",
          "at",
          "New York",
          "Zürich",
          "東京",
          "a\"b\\",
          "// no",
          "7",
          "x,y",
          "A",
          "");
  private static final List<String> VALUES =
      List.of(
          "1",
          "0.5",
          "2",
          "1e3",
          "2 * (3 + 4)",
          "",
          "",
          "-1",
          "1,5",
          "nothing",
          "1 // x",
          "<=",
          "maximize");
  private static final List<Kind> DECLARED =
      List.of(
          Kind.FACTOR,
          Kind.PRODUCTS,
          Kind.OBJECTIVE,
          Kind.GOAL,
          Kind.CONSTRAINT,
          Kind.PARAM,
          Kind.VARIABLE);

  Edit next(Source source) {
    Optional<? extends Edit> edit =
        switch (random.nextInt(14)) {
          case 0 -> Optional.of(new AddSite(pick(Kind.SITES), pick(NAMES)));
          case 1, 2 -> site(source).flatMap(from -> site(source).map(to -> new AddLink(from, to)));
          case 3 ->
              any(source, each -> each.kind().isNamed()).map(each -> new Rename(each, pick(NAMES)));
          case 4 -> Optional.of(new Delete(some(source)));
          case 5 ->
              any(source, each -> each.kind() == Kind.LINK)
                  .flatMap(link -> reconnect(source, link));
          case 6 -> Optional.of(new Paste(Paste.copy(source, some(source))));
          case 7 -> Optional.of(Declare.numbered(source, pick(DECLARED)));
          case 8 ->
              any(source, each -> Axis.of(source, each).isPresent())
                  .map(each -> members(source, each));
          default ->
              any(source, each -> !Attribute.of(source.get(each)).isEmpty())
                  .map(each -> value(source, each));
        };
    return edit.isPresent() ? edit.get() : AddSite.numbered(source, pick(Kind.SITES));
  }

  private Optional<Edit> reconnect(Source source, Element link) {
    return site(source)
        .map(
            site ->
                random.nextBoolean()
                    ? new Reconnect(link, site, link.target())
                    : new Reconnect(link, link.name(), site));
  }

  private Edit value(Source source, Element element) {
    Attribute attribute = pick(Attribute.of(source.get(element)));
    int way = attribute.variesByScenario() ? random.nextInt(5) : 2;
    if (way == 0) {
      return new Vary(
          element,
          attribute,
          Axis.all(source).stream().filter(axis -> random.nextBoolean()).limit(2).toList());
    }
    return way == 1
        ? new SetCell(element, attribute, random.nextInt(2), pick(VALUES))
        : new SetAttribute(element, attribute, pick(VALUES));
  }

  private Edit members(Source source, Element element) {
    List<Member> members = new ArrayList<>();
    for (Member old : SetMembers.read(source.get(element))) {
      if (random.nextInt(4) > 0) {
        members.add(new Member(old.was(), random.nextInt(4) > 0 ? old.name() : pick(NAMES), ""));
      }
    }
    if (random.nextBoolean()) {
      members.add(new Member("", pick(NAMES), ""));
    }
    if (element.kind() == Kind.FACTOR && random.nextBoolean()) {
      String share = "1 / " + members.size();
      members.replaceAll(member -> new Member(member.was(), member.name(), share));
    }
    return new SetMembers(element, members);
  }

  private Set<Element> some(Source source) {
    Set<Element> elements = new HashSet<>();
    for (int i = random.nextInt(3); i >= 0; i--) {
      any(source, each -> true).ifPresent(elements::add);
    }
    return elements;
  }

  private Optional<String> site(Source source) {
    return any(source, each -> each.kind().isSite()).map(Element::name);
  }

  private Optional<Element> any(Source source, Predicate<Element> wanted) {
    List<Element> found = source.elements().stream().filter(wanted).toList();
    return found.isEmpty() ? Optional.empty() : Optional.of(pick(found));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
