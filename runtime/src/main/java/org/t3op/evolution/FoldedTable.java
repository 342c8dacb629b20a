package org.t3op.evolution;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.CouplingRecord;
import org.t3op.grid.Grid;
import org.t3op.grid.Unknown;
import org.t3op.internal.evolve.StepSchedule;
import org.t3op.internal.flaw.Contradictions;
import org.t3op.internal.hdf5.Bytes;
import org.t3op.internal.io.AtomicFile;
import org.t3op.internal.linear.Vectors;
import org.t3op.internal.table.Folded;
import org.t3op.internal.table.FoldedFormat;
import org.t3op.internal.table.FoldedHeader;
import org.t3op.observable.Observable;

/**
 * The observables of a data set times the evolution: one matrix from the input's node values to the
 * predictions. It needs no operator table, and holds no file open. Immutable and safe to share
 * between threads.
 *
 * <p>The predictions are that matrix times the input, plus the {@link #offsets()}. So the
 * derivative of a prediction with respect to a parameter is the prediction for the derivative of
 * the input, less the offset.
 */
public final class FoldedTable {
  private final Folded folded;
  private final FoldedHeader header;
  private final FoldedProduct product;

  FoldedTable(Folded folded) {
    this.folded = folded;
    header = folded.header();
    product = new FoldedProduct(folded);
  }

  /**
   * {@return the folded table in a file, read whole and tested against its checksums}
   *
   * @param path a file that {@link #write} or {@code t3op fold} wrote
   * @throws BadInputException if the file is damaged, or is something else
   */
  public static FoldedTable read(Path path) {
    return new FoldedTable(FoldedFormat.read(Bytes.open(path)));
  }

  /**
   * Writes an HDF5 file that stands alone. It appears whole or not at all.
   *
   * @param path where to write
   * @param overwrite whether to replace a file that exists; otherwise that is refused
   */
  public void write(Path path, boolean overwrite) {
    FoldedFormat.write(folded, new AtomicFile(path, overwrite));
  }

  /** {@return the grid that inputs are built on} */
  public Grid grid() {
    return header.mesh();
  }

  /** {@return the scale of the inputs, in GeV²} */
  public double fromQ2() {
    return Double.parseDouble(
        Objects.requireNonNull(header.provenance().get(FoldedFormat.FROM_Q2)));
  }

  /** {@return the coupling that it was folded with} It is empty if the file doesn't record one. */
  public Optional<Coupling> coupling() {
    return header.coupling().map(CouplingRecord::coupling);
  }

  /** {@return the number of predictions} */
  public int size() {
    return folded.matrix().length;
  }

  /**
   * {@return the predictions, in the order of the data points}
   *
   * @param input the functions at the scale that the table was folded from
   */
  public double[] predict(Correlators input) {
    double[] predictions = new double[size()];
    product.predict(vectorOf(input), predictions);
    return predictions;
  }

  /**
   * Predicts from node values into the caller's array. After a thread's first call, nothing is
   * allocated.
   *
   * @param input a finite value for each of {@link Grid#unknowns()}
   * @param predictions of length {@link #size()}; it is overwritten
   */
  public void predict(double[] input, double[] predictions) {
    check(input, predictions);
    product.predict(input, predictions);
  }

  /**
   * Predicts for a batch, such as replicas or the steps of a Jacobian by differences, as one
   * matrix-matrix product.
   *
   * @param inputs the functions at the scale that the table was folded from
   * @return the predictions of each input, in the same order
   */
  public double[][] predict(List<Correlators> inputs) {
    double[][] predictions = new double[inputs.size()][size()];
    product.predict(i -> vectorOf(inputs.get(i)), predictions);
    return predictions;
  }

  /**
   * Predicts for a batch of node values into the caller's arrays, which spares the copies of a
   * list.
   *
   * @param inputs each with a finite value for each of {@link Grid#unknowns()}
   * @param predictions as many distinct arrays of length {@link #size()}; they are overwritten
   */
  public void predict(double[][] inputs, double[][] predictions) {
    Inputs.requireOwnOutputs(inputs, predictions);
    product.predict(
        i -> {
          check(inputs[i], predictions[i]);
          return inputs[i];
        },
        predictions);
  }

  /**
   * {@return for each prediction, how much it may miss below ρ_min} See {@link Observable#mayMiss}.
   *
   * @param input the functions at the scale that the table was folded from
   */
  public double[] mayMiss(Correlators input) {
    double[] values = product.select(vectorOf(input));
    double[] missed = new double[size()];
    for (int i = 0; i < folded.tails().length; i++) {
      missed[folded.tailOwners()[i]] += Math.abs(Vectors.dot(folded.tails()[i], values));
    }
    return missed;
  }

  /** {@return a copy of the constants in the predictions, which are those of a zero input} */
  public double[] offsets() {
    return folded.offsets().clone();
  }

  /** {@return a copy of the matrix: entry [i][j] is ∂ prediction i / ∂ value j of columns()} */
  public double[][] jacobian() {
    return Arrays.stream(folded.matrix()).map(double[]::clone).toArray(double[][]::new);
  }

  /** {@return the node value that each column multiplies} Functions of no effect are left out. */
  public List<Unknown> columns() {
    return Arrays.stream(Folded.columns(header.mesh(), header.functions()))
        .mapToObj(header.mesh().unknowns()::get)
        .toList();
  }

  /**
   * {@return a data point's labels by column name, in their original order}
   *
   * @param row from 0 to size() − 1
   */
  public Map<String, String> labels(int row) {
    Map<String, String> labels = new LinkedHashMap<>();
    for (int i = 0; i < folded.labelNames().size(); i++) {
      labels.put(folded.labelNames().get(i), folded.labels()[row][i]);
    }
    return Collections.unmodifiableMap(labels);
  }

  /** {@return the coupling, the input's Q² in GeV², and how the operator table was made} */
  public Map<String, String> provenance() {
    return Collections.unmodifiableMap(header.provenance());
  }

  /**
   * {@return what is doubtful about the operator table, the coupling and the scales that it was
   * folded with} These are messages for people, and the list is empty if all is well. For those
   * about an input too, see {@link #warnings(Correlators)}.
   */
  public List<String> warnings() {
    return header.warnings();
  }

  /**
   * {@return every warning that the command line would give for a prediction} They are the table's
   * own, the input's, and one for an evolved input that knows another scale or coupling.
   *
   * @param input the functions at the scale that the table was folded from
   */
  public List<String> warnings(Correlators input) {
    return Stream.of(
            warnings(),
            input.warnings(),
            Contradictions.of(input.scale(), input.coupling(), fromQ2(), coupling()))
        .flatMap(List::stream)
        .toList();
  }

  private double[] vectorOf(Correlators input) {
    return Inputs.vectorOn(header.mesh(), input, header.inputFlavours());
  }

  private void check(double[] input, double[] predictions) {
    StepSchedule.checkInput(header.mesh().layout(), input, header.inputFlavours());
    if (predictions.length != size()) {
      throw new BadInputException(
          "The array for the predictions has %s entries, but the table has %s rows. Make it as long as size()."
              .formatted(predictions.length, size()));
    }
  }
}
