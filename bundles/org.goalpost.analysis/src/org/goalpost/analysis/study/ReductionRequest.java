package org.goalpost.analysis.study;

import java.util.OptionalInt;
import org.goalpost.analysis.reduction.Measure;

/**
 * How to reduce the objectives of some points.
 *
 * @param size how many objectives to keep; without it, the fewest within the error
 * @param aggregate whether objectives are merged into weighted sums, rather than dropped
 */
public record ReductionRequest(
    OptionalInt size, double error, boolean aggregate, Measure measure, boolean normalize) {}
