package org.goalpost.model.domain;

import java.util.List;

/** An ordered set, made by the {@link DomainContext}. Members are known by their positions. */
public interface IndexSet {
  /** Its name, or its text if it has none. */
  String name();

  /** The names of the members, in order. */
  List<String> labels();
}
