package org.t3op.app.command;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.t3op.app.option.GridOptions;
import org.t3op.app.option.SectorOptions;
import org.t3op.internal.hdf5.CheckedFile;
import org.t3op.internal.hdf5.Envelope;
import org.t3op.internal.mesh.LatticeMesh;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.table.FitResultFile;
import org.t3op.internal.table.FoldedFormat;
import org.t3op.internal.table.GridFormat;
import org.t3op.internal.table.InputColumns;
import org.t3op.internal.table.PackedFormat;
import org.t3op.internal.table.Sector;
import org.t3op.internal.table.SectorReport;
import org.t3op.internal.table.TableFile;
import org.t3op.internal.table.TableFormat;
import org.t3op.internal.table.TableSettings;

/** What info prints. The names are part of the command line's interface. */
final class FileFacts {
  private final Map<String, Object> facts = new LinkedHashMap<>();

  private FileFacts() {}

  static Map<String, Object> of(CheckedFile file) {
    FileFacts all = new FileFacts();
    all.facts.put("file", file.name());
    all.facts.put("bytes", file.size());
    all.facts.put(Envelope.FORMAT, file.attribute(Envelope.FORMAT, String::valueOf));
    all.facts.put(
        Envelope.FORMAT_VERSION, file.attribute(Envelope.FORMAT_VERSION, Integer::valueOf));
    all.facts.put(Envelope.CHECKSUM, file.attribute(Envelope.CHECKSUM, String::valueOf));
    switch (file.kind()) {
      case TABLE, PART -> all.addTable(new TableFile(file));
      case FOLDED -> {
        all.facts.put("predictions", file.entry(FoldedFormat.MATRIX).shape().get(0));
        all.facts.put("offsets", file.has(FoldedFormat.OFFSET));
        all.addInput(file);
      }
      case CURVES -> all.addInput(file);
      case RESULT -> {
        all.facts.put("replicas", new FitResultFile(file).size() - 1);
        all.addInput(file);
      }
    }
    return all.facts;
  }

  /** What the input is, and every attribute, since those say how the file was made. */
  private void addInput(CheckedFile file) {
    InputColumns columns = InputColumns.read(file);
    facts.put("columns", columns.places().length);
    addGrid(columns.mesh());
    file.attributes().forEach(facts::putIfAbsent);
    facts.remove(Envelope.CONTENTS);
  }

  private void addGrid(Mesh mesh) {
    GridFormat.write(mesh, facts::put);
    facts.put("nodes", mesh.nodeCount());
    facts.put("quark_unknowns", mesh.nodeCount() / 2);
    facts.put("rho_min", mesh.rhoMin());
  }

  private void addTable(TableFile table) {
    TableSettings settings = table.settings();
    for (String name : List.of(TableFormat.GENERATOR, TableFormat.PRODUCTS, TableFormat.PART)) {
      facts.computeIfAbsent(name, table.file().attributes()::get);
    }
    addGrid(settings.mesh());
    facts.put("flavours", settings.flavours());
    facts.put("sectors", table.reports().keySet().stream().map(Sector::name).toList());
    facts.put("large_nc", settings.largeNc());
    facts.put("time_span", settings.times().span());
    facts.put("stored_times", settings.times().stored());
    List<SectorReport> reports = List.copyOf(table.reports().values());
    facts.put("series_order", reports.stream().mapToInt(SectorReport::order).max().orElse(0));
    facts.put("squarings", reports.stream().mapToInt(SectorReport::squarings).max().orElse(0));
    facts.put(
        "series_error", reports.stream().mapToDouble(SectorReport::seriesError).max().orElse(0));
    facts.put("time_error", reports.stream().mapToDouble(SectorReport::timeError).max().orElse(0));
    facts.put("grid_error", settings.mesh().estimatedError());
    facts.put("packed", table.isPacked());
    facts.put("packing_loss", PackedFormat.worstLoss(table.file().attributes()));
    facts.put("estimated_error", table.estimatedError());
    facts.put("command", generateCommand(settings) + ending(table));
  }

  /** A part needs its share, and a uniform grid that lacks its inner rings comes only from cut. */
  private static String ending(TableFile table) {
    if (table.isPacked()) {
      return " --pack --loss " + PackedFormat.lossLimit(table.file());
    }
    String part = table.file().attributes().get(TableFormat.PART);
    if (part != null) {
      return " --part " + part;
    }
    return table.settings().mesh() instanceof LatticeMesh lattice && lattice.firstRing() > 1
        ? " -o uncut.h5 && t3op cut uncut.h5 --rho-min " + lattice.rhoMin()
        : "";
  }

  private static String generateCommand(TableSettings settings) {
    List<Integer> flavours = settings.flavours();
    return "t3op generate "
        + GridOptions.spell(settings.mesh())
        + " --span %s --stored-times %s"
            .formatted(settings.times().span(), settings.times().stored())
        + (flavours.isEmpty()
            ? ""
            : " --flavours " + flavours.get(0) + "-" + flavours.get(flavours.size() - 1))
        + settings.sectors().stream()
            .map(SectorOptions::groupOf)
            .distinct()
            .collect(joining(",", " --sectors ", ""))
        + (settings.largeNc() ? " --large-nc" : "")
        + (settings.order() == TableSettings.AUTOMATIC_ORDER
            ? " --tolerance " + settings.tolerance()
            : " --order " + settings.order());
  }
}
