package org.t3op.evolution;

import org.t3op.observable.Observable;

/**
 * What {@link OperatorTable#observe} gives for one data point.
 *
 * @param value the sum of its terms and its offset
 * @param mayMiss how much its integrals may miss below ρ_min; see {@link Observable#mayMiss}
 */
public record Prediction(double value, double mayMiss) {}
