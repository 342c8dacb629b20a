package org.t3op.internal.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.t3op.correlators.Correlators;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.CouplingRecord;
import org.t3op.internal.hdf5.Bytes;
import org.t3op.internal.hdf5.CheckedFile;
import org.t3op.internal.hdf5.Envelope;
import org.t3op.internal.mesh.Mesh;

/** The inputs that a fit has found, as Python saves them. See docs/format-result.md. */
public final class FitResultFile implements AutoCloseable {
  private static final String INPUTS = "inputs";

  private final CheckedFile file;
  private final InputColumns columns;
  private final int size;

  /** Reads only the metadata. */
  public FitResultFile(CheckedFile file) {
    file.requireKind(Envelope.Kind.RESULT);
    this.file = file;
    columns = InputColumns.read(file);
    List<Integer> shape = file.entry(INPUTS).shape();
    size = shape.get(0);
    if (!shape.equals(List.of(size, columns.places().length))) {
      throw file.damaged(INPUTS + " doesn't have the size that the metadata imply");
    }
  }

  public static FitResultFile open(Path path) {
    return CheckedFile.open(Bytes.open(path), FitResultFile::new);
  }

  public Mesh mesh() {
    return columns.mesh();
  }

  /** The scale of the inputs, in GeV². */
  public double fromQ2() {
    return file.attribute(FoldedFormat.FROM_Q2, Double::parseDouble);
  }

  /** Empty if the fitted table didn't know its coupling, or its rows had different ones. */
  public Optional<Coupling> coupling() {
    return CouplingFormat.read(file).map(CouplingRecord::coupling);
  }

  /** The number of inputs: the best fit comes first, and then each replica. */
  public int size() {
    return size;
  }

  /** Each call passes over all the inputs for their checksum, but keeps only these. */
  public List<Correlators> inputs(int from, int to) {
    int[] places = columns.places();
    return Arrays.stream(file.rows(INPUTS, from, to)).map(row -> input(row, places)).toList();
  }

  private Correlators input(double[] row, int[] places) {
    double[] vector = new double[mesh().unknowns().size()];
    for (int j = 0; j < places.length; j++) {
      if (!Double.isFinite(row[j])) {
        throw file.damaged(INPUTS + " holds a number that is not finite");
      }
      vector[places[j]] = row[j];
    }
    return Correlators.fromVector(mesh(), vector);
  }

  /** What was doubtful about the fit, and about the table that it fitted. */
  public List<String> warnings() {
    return file.attributes().getOrDefault("warnings", "").lines().toList();
  }

  @Override
  public void close() {
    file.close();
  }
}
