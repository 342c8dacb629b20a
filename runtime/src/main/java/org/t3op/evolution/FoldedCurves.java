package org.t3op.evolution;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import org.t3op.BadInputException;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.Scale;
import org.t3op.grid.Grid;
import org.t3op.internal.Tasks;
import org.t3op.internal.curve.CurveFolder;
import org.t3op.internal.curve.CurveSet;
import org.t3op.internal.curve.CurvesFormat;
import org.t3op.internal.evolve.StepSchedule;
import org.t3op.internal.hdf5.Bytes;
import org.t3op.internal.hdf5.CheckedFile;
import org.t3op.internal.io.AtomicFile;
import org.t3op.internal.table.FoldedHeader;

/**
 * The evolution from an input straight to the curves of some observables, for all partons and over
 * a range of x and of scales. It needs no operator table, and holds no file open. Immutable and
 * safe to share between threads.
 */
public final class FoldedCurves {
  private final CurveSet curves;
  private final FoldedHeader header;

  private FoldedCurves(CurveSet curves) {
    this.curves = curves;
    header = curves.header();
  }

  /**
   * {@return the folded curves, made on this thread}
   *
   * @param table the operator
   * @param coupling αs and the thresholds
   * @param from the scale of the inputs, which need not lie in the range
   * @param request the observables and their range
   */
  public static FoldedCurves fold(
      OperatorTable table, Coupling coupling, Scale from, CurveRequest request) {
    return fold(table, coupling, from, request, Tasks.THIS_THREAD, share -> {});
  }

  /**
   * {@return the folded curves, made on the caller's threads} The result is the same on any number.
   *
   * @param table the operator
   * @param coupling αs and the thresholds
   * @param from the scale of the inputs, which need not lie in the range
   * @param request the observables and their range
   * @param executor runs the pieces of the work, while the calling thread waits
   * @param progress gets each finished piece's share of the work, on the executor's threads
   */
  public static FoldedCurves fold(
      OperatorTable table,
      Coupling coupling,
      Scale from,
      CurveRequest request,
      Executor executor,
      DoubleConsumer progress) {
    CurveFolder folder =
        new CurveFolder(
            table.file(),
            table.operators(),
            request.plan(table.file().settings().mesh(), coupling, from));
    return new FoldedCurves(folder.fold(executor, progress));
  }

  /**
   * {@return the folded curves in a file, read whole and tested against its checksums}
   *
   * @param path a file that {@link #write} or {@code t3op fold} wrote
   * @throws BadInputException if the file is damaged, or is something else
   */
  public static FoldedCurves read(Path path) {
    try (CheckedFile file = CheckedFile.open(Bytes.open(path), opened -> opened)) {
      return new FoldedCurves(CurvesFormat.read(file));
    }
  }

  /**
   * Writes an HDF5 file that stands alone. It appears whole or not at all.
   *
   * @param path where to write
   * @param overwrite whether to replace a file that exists; otherwise that is refused
   */
  public void write(Path path, boolean overwrite) {
    CurvesFormat.write(curves, new AtomicFile(path, overwrite));
  }

  /**
   * {@return the curves of one input}
   *
   * @param input the functions at the scale that the curves were folded from
   */
  public PredictedCurves predict(Correlators input) {
    return new PredictedCurves(
        curves, Inputs.vectorOn(header.mesh(), input, header.inputFlavours()));
  }

  /**
   * {@return the curves of one input}
   *
   * @param input a finite value for each of {@link Grid#unknowns()}
   */
  public PredictedCurves predict(double[] input) {
    StepSchedule.checkInput(header.mesh().layout(), input, header.inputFlavours());
    return new PredictedCurves(curves, input);
  }

  /** {@return the grid that inputs are built on} */
  public Grid grid() {
    return header.mesh();
  }

  /** {@return the names of the observables, such as sivers and d2} */
  public List<String> observables() {
    return curves.observables();
  }

  /** {@return whether those of the observables that the target's mass enters have it} */
  public boolean hasTargetMass() {
    return !curves.withMass().isEmpty();
  }

  /** {@return the x from which on every function of x has values; ρ_min if there is none} */
  public double xMin() {
    return curves.blocks().values().stream()
        .flatMap(blocks -> blocks.lowestX().stream().boxed())
        .max(Double::compare)
        .orElse(header.mesh().rhoMin());
  }

  /** {@return the lower end of the range of scales} */
  public Scale lowest() {
    return Scale.ofQ2(curves.scales().lowest());
  }

  /** {@return the upper end of the range of scales} */
  public Scale highest() {
    return Scale.ofQ2(curves.scales().highest());
  }

  /** {@return the coupling, the input's Q² in GeV², and how the operator table was made} */
  public Map<String, String> provenance() {
    return Collections.unmodifiableMap(header.provenance());
  }

  /**
   * {@return what is doubtful about the operator table, the coupling and the scales} These are
   * messages for people, and the list is empty if all is well. An input has warnings of its own.
   */
  public List<String> warnings() {
    return header.warnings();
  }
}
