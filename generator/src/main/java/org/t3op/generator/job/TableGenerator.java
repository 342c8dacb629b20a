package org.t3op.generator.job;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.t3op.generator.file.GeneratorVersion;
import org.t3op.generator.file.OpenTables;
import org.t3op.generator.file.TablePacker;
import org.t3op.generator.file.TablePart;
import org.t3op.generator.file.TableWriter;
import org.t3op.generator.hamiltonian.Hamiltonian;
import org.t3op.generator.kernel.Colours;
import org.t3op.generator.message.Spelling;
import org.t3op.generator.parallel.Workers;
import org.t3op.generator.series.Exponential;
import org.t3op.internal.io.AtomicFile;
import org.t3op.internal.table.Sector;
import org.t3op.internal.table.SectorReport;
import org.t3op.internal.table.TableFile;
import org.t3op.internal.table.TableSettings;

/** Makes a table: for each sector, assemble H, exponentiate it and save it; then join them. */
public final class TableGenerator {
  /** A grid with a larger error does no better than a direct solver. */
  private static final double COARSE_GRID = 2e-2;

  private final TableSettings settings;
  private final @Nullable TablePart part;
  private final @Nullable TablePacker packer;
  private final int threads;
  private final JobListener listener;
  private final GeneratorVersion version = GeneratorVersion.current();
  private final List<Sector> sectors;
  private final Footprint footprint;

  /** With a part, it makes that for merging; without, the whole table. */
  public TableGenerator(
      TableSettings settings, @Nullable TablePart part, int threads, JobListener listener) {
    this(settings, part, null, threads, listener);
  }

  /** It makes the whole table, packed. */
  public static TableGenerator packing(
      TableSettings settings, TablePacker packer, int threads, JobListener listener) {
    return new TableGenerator(settings, null, packer, threads, listener);
  }

  private TableGenerator(
      TableSettings settings,
      @Nullable TablePart part,
      @Nullable TablePacker packer,
      int threads,
      JobListener listener) {
    this.packer = packer;
    this.settings = settings;
    this.part = part;
    this.threads = threads;
    this.listener = listener;
    sectors =
        part == null
            ? SectorAssignment.dearestFirst(settings.sectors())
            : SectorAssignment.of(part, settings.sectors());
    footprint = new Footprint(settings, sectors);
  }

  /** States what the job needs, and refuses it if that is not there. */
  public void dryRun(Path directory) {
    announce(directory, List.of());
  }

  private void announce(Path directory, List<Sector> finished) {
    footprint.requireRoom(threads, directory, new Footprint(settings, finished).fileBytes());
    String subject =
        part == null
            ? (packer == null ? "the table" : "before it is packed, the table")
            : "of a table of %s, part %s"
                .formatted(
                    Footprint.bytes(new Footprint(settings, settings.sectors()).fileBytes()), part);
    listener.note(subject + " " + footprint.describe(threads));
  }

  public void generate(AtomicFile target) {
    double error = generateWithoutAdvice(target);
    if (settings.mesh().estimatedError() > COARSE_GRID) {
      listener.warn(
          String.format(
              Locale.ROOT,
              "this grid is coarse: expect errors of about %.0e. For less, give it more nodes.",
              settings.mesh().estimatedError()));
    }
    if (error > SectorReport.NOTABLE_ERROR) {
      listener.warn(
          String.format(
              Locale.ROOT,
              "the series and the time grid cost an error of up to %.1e. For less, raise %s or"
                  + " %s, or shorten %s.",
              error,
              Spelling.option("--order"),
              Spelling.option("--stored-times"),
              Spelling.option("--span")));
    }
  }

  /** For a caller that judges the errors itself. Returns the worst that was measured. */
  public double generateWithoutAdvice(AtomicFile target) {
    try (Checkpoints checkpoints = new Checkpoints(target, settings, version)) {
      return generate(target, checkpoints);
    }
  }

  private double generate(AtomicFile target, Checkpoints checkpoints) {
    List<Sector> finished = sectors.stream().filter(checkpoints::has).toList();
    announce(target.directory(), finished);
    if (!finished.isEmpty()) {
      listener.note(
          "resuming: %s of %s sectors are finished".formatted(finished.size(), sectors.size()));
    }
    Path scratch = checkpoints.createDirectory();
    compute(sectors.stream().filter(sector -> !finished.contains(sector)).toList(), checkpoints);
    double error = 0;
    try (OpenTables open = new OpenTables()) {
      Map<Sector, TableFile> saved = new HashMap<>();
      for (Sector sector : sectors) {
        TableFile file = open.add(checkpoints.open(sector));
        saved.put(sector, file);
        error = Math.max(error, file.worstError());
      }
      target.write(scratch, join(sector -> Objects.requireNonNull(saved.get(sector)))::writeTo);
    }
    checkpoints.delete();
    return error;
  }

  private TableWriter join(Function<Sector, TableFile> saved) {
    if (packer != null) {
      return packer.pack(saved, listener.progress("packing"));
    }
    TableWriter writer =
        part == null
            ? TableWriter.table(settings, version)
            : TableWriter.part(settings, version, part.toString());
    sectors.forEach(sector -> writer.copy(sector, saved.apply(sector)));
    return writer;
  }

  private void compute(List<Sector> missing, Checkpoints checkpoints) {
    double total = missing.stream().mapToDouble(Footprint::work).sum();
    DoubleConsumer progress = listener.progress("generating");
    // With two sectors in hand, the serial steps of one overlap the parallel steps of the other.
    boolean overlap =
        threads > 1 && footprint.heapBytes(2, threads) < (double) Runtime.getRuntime().maxMemory();
    try (Workers workers = new Workers(threads);
        Workers foremen = new Workers(overlap ? 2 : 1)) {
      Hamiltonian hamiltonian =
          new Hamiltonian(settings.mesh(), missing, Colours.of(settings.largeNc()), workers);
      foremen.forEach(
          missing.size(),
          index -> {
            Sector sector = missing.get(index);
            DoubleConsumer advance = done -> progress.accept(done * Footprint.work(sector) / total);
            Exponential exponential =
                Exponential.of(hamiltonian.of(sector), sector, settings, workers, advance);
            checkpoints.save(sector, exponential);
          });
    }
  }
}
