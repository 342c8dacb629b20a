package org.t3op.internal.table;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.t3op.coupling.Coupling;
import org.t3op.coupling.CouplingRecord;
import org.t3op.coupling.Scale;
import org.t3op.grid.Unknown;
import org.t3op.hexagon.Correlator;
import org.t3op.internal.hdf5.CheckedFile;
import org.t3op.internal.hdf5.CheckedFileWriter;
import org.t3op.internal.hdf5.Envelope;
import org.t3op.internal.mesh.Layout;
import org.t3op.internal.mesh.Mesh;

/**
 * What a folded file says of its input, and of how it was made. See docs/format.md.
 *
 * @param inputFlavours the number of flavours that are active at the input's scale
 * @param functions those whose unknowns the file multiplies, in this order
 * @param warnings what is doubtful about the table, the coupling and the scales
 */
public record FoldedHeader(
    Mesh mesh,
    int inputFlavours,
    List<Correlator> functions,
    Optional<CouplingRecord> coupling,
    Map<String, String> provenance,
    List<String> warnings) {
  private static final String INPUT_FLAVOURS = "input_flavours";
  private static final String WARNINGS = "warnings";
  private static final String FUNCTIONS = "functions";

  public static FoldedHeader of(
      TableFile table,
      Coupling coupling,
      Scale from,
      Collection<Correlator> functions,
      List<String> warnings) {
    Map<String, String> provenance = new TreeMap<>();
    table
        .file()
        .attributes()
        .forEach((name, value) -> provenance.put(FoldedFormat.SOURCE + name, value));
    provenance.remove(FoldedFormat.SOURCE + Envelope.CONTENTS);
    provenance.put(FoldedFormat.COUPLING, coupling.toString());
    provenance.put(FoldedFormat.FROM_Q2, String.valueOf(from.q2()));
    provenance.put(FoldedFormat.OPERATOR_ERROR, String.valueOf(table.operatorError()));
    return new FoldedHeader(
        table.settings().mesh(),
        coupling.flavours(from),
        Layout.FUNCTIONS.stream().filter(functions::contains).toList(),
        coupling.record(),
        provenance,
        warnings);
  }

  public void write(CheckedFileWriter writer) {
    provenance.forEach(writer::attribute);
    coupling.ifPresent(record -> CouplingFormat.write(record, writer));
    GridFormat.write(mesh, writer::attribute);
    writer.attribute(INPUT_FLAVOURS, String.valueOf(inputFlavours));
    writer.attribute(FUNCTIONS, GridFormat.join(functions.stream().map(Correlator::label)));
    if (!warnings.isEmpty()) {
      writer.attribute(WARNINGS, String.join("\n", warnings));
    }
    List<Unknown> columns =
        Arrays.stream(Folded.columns(mesh, functions)).mapToObj(mesh.unknowns()::get).toList();
    writer.dataset(
        "nodes/function", columns.stream().map(c -> c.function().label()).toArray(String[]::new));
    writer.dataset("nodes/x1", columns.stream().mapToDouble(c -> c.node().x1()).toArray());
    writer.dataset("nodes/x2", columns.stream().mapToDouble(c -> c.node().x2()).toArray());
  }

  public static FoldedHeader read(CheckedFile file) {
    Map<String, String> provenance = new TreeMap<>(file.attributes());
    provenance
        .keySet()
        .removeIf(
            name ->
                !name.startsWith(FoldedFormat.SOURCE)
                    && !name.equals(FoldedFormat.COUPLING)
                    && !name.equals(FoldedFormat.FROM_Q2)
                    && !name.equals(FoldedFormat.OPERATOR_ERROR));
    InputColumns columns = InputColumns.read(file);
    String warnings = file.attributes().get(WARNINGS);
    return new FoldedHeader(
        columns.mesh(),
        columns.flavours(),
        columns.functions(),
        CouplingFormat.read(file),
        provenance,
        // A file of the first release lists none, but it does describe its table.
        warnings == null
            ? TableWarnings.of(FoldedFormat.source(provenance))
            : warnings.lines().toList());
  }
}
