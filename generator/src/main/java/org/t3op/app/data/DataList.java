package org.t3op.app.data;

import java.util.List;
import java.util.Set;
import org.t3op.coupling.Scale;
import org.t3op.evolution.Sum;
import org.t3op.hexagon.Correlator;

/**
 * The points of a list, and what decides the table and the memory that they need.
 *
 * @param scales the lowest and the highest of any term
 * @param functions those that the terms read at their own scales
 * @param tails the rows that a folded table needs for may_miss
 * @param hasDerivatives whether a term is a derivative in ln Q²
 */
public record DataList(
    List<Sum> points,
    List<Scale> scales,
    Set<Correlator> functions,
    long tails,
    boolean hasSums,
    boolean hasDerivatives) {}
