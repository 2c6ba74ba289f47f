package org.goalpost.language.source;

import java.util.List;
import java.util.Set;
import org.goalpost.core.problem.Constraint;
import org.goalpost.core.problem.Problem;
import org.goalpost.io.run.Sampling;

/**
 * A problem, with what only its text tells about how it treats its scenarios. A formula is
 * <em>pooled</em> if it holds a risk function, so that it depends on all scenarios together.
 *
 * @param averages the objectives and goals, without subscripts, that are sums of multiples of
 *     {@code mean}, {@code downside}, {@code cvar} and what is certain
 * @param pooledRules such as {@code mean(shortage) <= 10}
 * @param separable whether no rule, bound or property is pooled, so that a design can be run in
 *     each scenario without regard to the others
 */
public record TwoStage(
    Problem problem,
    Sampling sampling,
    Set<String> averages,
    List<Constraint> pooledRules,
    boolean separable) {}
