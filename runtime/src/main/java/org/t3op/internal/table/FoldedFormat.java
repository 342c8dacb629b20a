package org.t3op.internal.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.t3op.internal.hdf5.Bytes;
import org.t3op.internal.hdf5.CheckedFile;
import org.t3op.internal.hdf5.CheckedFileWriter;
import org.t3op.internal.hdf5.Envelope;
import org.t3op.internal.io.AtomicFile;
import org.t3op.internal.mesh.Mesh;

/** Reads and writes folded tables. See docs/format.md. */
public final class FoldedFormat {
  public static final String COUPLING = "coupling";
  public static final String FROM_Q2 = "from_q2";
  public static final String OPERATOR_ERROR = "operator_error";

  /** Comes before the name of each attribute that is copied from the operator table. */
  public static final String SOURCE = "table:";

  public static final String MATRIX = "matrix";
  public static final String OFFSET = "offset";
  private static final String Q2 = "q2";
  private static final String COLUMN_X1 = "nodes/x1";
  private static final String LABEL_NAMES = "labels/names";
  private static final String LABEL_VALUES = "labels/values";
  private static final String FILES = "labels/file";
  private static final String TAILS = "tails/matrix";
  private static final String TAIL_OWNERS = "tails/row";

  private FoldedFormat() {}

  /** The attributes of the operator table that was folded, under their own names. */
  public static Map<String, String> source(Map<String, String> provenance) {
    Map<String, String> source = new TreeMap<>();
    provenance.forEach(
        (name, value) -> {
          if (name.startsWith(SOURCE)) {
            source.put(name.substring(SOURCE.length()), value);
          }
        });
    return source;
  }

  public static void write(Folded folded, AtomicFile target) {
    CheckedFileWriter writer =
        new CheckedFileWriter(
            Envelope.Kind.FOLDED,
            folded.hasOffsets() ? Envelope.OFFSETS_VERSION : Envelope.FIRST_VERSION);
    folded.header().write(writer);
    writer.dataset(MATRIX, folded.matrix());
    if (folded.hasOffsets()) {
      writer.dataset(OFFSET, folded.offsets());
    }
    writer.dataset(Q2, folded.q2());
    if (!folded.labelNames().isEmpty()) {
      writer.dataset(LABEL_NAMES, folded.labelNames().toArray(String[]::new));
      writer.dataset(LABEL_VALUES, folded.labels());
    }
    if (!Arrays.stream(folded.files()).allMatch(String::isEmpty)) {
      writer.dataset(FILES, folded.files());
    }
    if (folded.tails().length > 0) {
      writer.dataset(TAILS, folded.tails());
      writer.dataset(TAIL_OWNERS, folded.tailOwners());
    }
    target.write(writer::writeTo);
  }

  /** Reads and checks the whole file, and closes it. */
  public static Folded read(Bytes bytes) {
    try (CheckedFile file = CheckedFile.open(bytes, opened -> opened)) {
      file.requireKind(Envelope.Kind.FOLDED);
      file.checkAll();
      return read(file);
    }
  }

  /** The grid, from the metadata alone. */
  public static Mesh readMesh(CheckedFile file) {
    Mesh mesh = GridFormat.read(file);
    if (mesh.nodeCount() > 8 * file.entry(COLUMN_X1).count()) {
      throw file.damaged("it claims an absurd grid of " + mesh.nodeCount() + " nodes");
    }
    return mesh;
  }

  public static Folded read(CheckedFile file) {
    FoldedHeader header = FoldedHeader.read(file);
    int width = Folded.columns(header.mesh(), header.functions()).length;
    double[] q2 = file.doubles(Q2);
    int[] owners = file.has(TAILS) ? file.ints(TAIL_OWNERS) : new int[0];
    if (Arrays.stream(owners).anyMatch(row -> row < 0 || row >= q2.length)) {
      throw file.damaged(TAIL_OWNERS + " names a row that doesn't exist");
    }
    List<String> names = file.has(LABEL_NAMES) ? List.of(file.strings(LABEL_NAMES)) : List.of();
    return new Folded(
        header,
        numbers(file, MATRIX, q2.length, width),
        offsets(file, q2.length),
        owners.length == 0 ? new double[0][] : numbers(file, TAILS, owners.length, width),
        owners,
        q2,
        names,
        names.isEmpty() ? new String[q2.length][0] : texts(file, q2.length, names.size()),
        files(file, q2.length));
  }

  /** The version decides, since that is what keeps an older reader from leaving them out. */
  private static double[] offsets(CheckedFile file, int rows) {
    if (file.version() < Envelope.OFFSETS_VERSION) {
      if (file.has(OFFSET)) {
        throw file.damaged("it has offsets, but not the format version for them");
      }
      return new double[rows];
    }
    requireShape(file, OFFSET, rows);
    return file.doubles(OFFSET);
  }

  private static String[] files(CheckedFile file, int rows) {
    if (!file.has(FILES)) {
      return Collections.nCopies(rows, "").toArray(String[]::new);
    }
    requireShape(file, FILES, rows);
    return file.strings(FILES);
  }

  private static double[][] numbers(CheckedFile file, String path, int rows, int width) {
    requireShape(file, path, rows, width);
    return file.rows(path, 0, rows);
  }

  private static String[][] texts(CheckedFile file, int rows, int width) {
    requireShape(file, LABEL_VALUES, rows, width);
    String[] flat = file.strings(LABEL_VALUES);
    String[][] labels = new String[rows][];
    Arrays.setAll(labels, row -> Arrays.copyOfRange(flat, row * width, (row + 1) * width));
    return labels;
  }

  private static void requireShape(CheckedFile file, String path, Integer... shape) {
    if (!file.entry(path).shape().equals(List.of(shape))) {
      throw file.damaged(path + " doesn't have the size that the metadata imply");
    }
  }
}
