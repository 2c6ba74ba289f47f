package org.goalpost.core.result;

import org.goalpost.core.SourceLocation;

/**
 * One of the rules that cannot all be kept.
 *
 * @param name a constraint's name, or a bound such as {@code x[a] <= 1}
 */
public record ConflictMember(String name, SourceLocation location) {}
