package org.goalpost.analysis.reduction;

/**
 * Fewer objectives, and the δ-errors that they bring.
 *
 * @param weights a row for each new objective, over the old ones; it sums to 1
 */
@SuppressWarnings("ArrayRecordComponent") // Read in hot loops, and never compared.
public record Reduction(double[][] weights, double maximumError, double averageError) {}
