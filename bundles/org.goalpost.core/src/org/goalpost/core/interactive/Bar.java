package org.goalpost.core.interactive;

import java.util.OptionalDouble;
import org.goalpost.core.problem.Sense;

/**
 * Where a proposal stands on one objective. All values are in the user's sign and units.
 *
 * @param ideal the best that any solution reaches
 * @param nadir the worst that is known among nondominated solutions
 * @param limit the bound under which the proposal was found, if there was one
 */
public record Bar(
    String name, Sense sense, double ideal, double nadir, double value, OptionalDouble limit) {}
