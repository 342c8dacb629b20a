package org.t3op.internal.table;

/**
 * How a sector's series was summed, and the relative errors that the generator measured on smooth
 * functions.
 *
 * @param seriesError at the stored times, from truncation and single-precision storage
 * @param timeError half-way between them, which adds the interpolation in t
 */
public record SectorReport(int order, int squarings, double seriesError, double timeError) {
  /** Above this, the error of the series or of the times may exceed that of the grid. */
  public static final double NOTABLE_ERROR = 1e-4;
}
