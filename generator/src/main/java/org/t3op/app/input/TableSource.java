package org.t3op.app.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.t3op.BadInputException;
import org.t3op.app.csv.Suggestions;
import org.t3op.app.terminal.Terminal;
import org.t3op.evolution.OperatorTable;
import org.t3op.generator.cache.TableCache;
import org.t3op.generator.message.Spelling;
import org.t3op.generator.preset.Preset;
import org.t3op.internal.Code;
import org.t3op.internal.hdf5.Bytes;
import org.t3op.internal.hdf5.Envelope;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.table.Sector;
import org.t3op.internal.table.TableFile;
import org.t3op.internal.table.TableSettings;

/** Where a table comes from: a file, or settings from which the cache makes it on first use. */
public sealed interface TableSource {
  /** What messages call the table. */
  String name();

  /** Makes no table, so that all input can be checked before any long work. */
  TableSettings settings();

  default Mesh mesh() {
    return settings().mesh();
  }

  /** This may be long work. A table from the cache has at least these numbers of flavours. */
  Path file(int fewestFlavours, int mostFlavours, Terminal terminal);

  /** Opens the file, and passes on what is doubtful about it. */
  default OperatorTable open(int fewestFlavours, int mostFlavours, Terminal terminal) {
    OperatorTable table = OperatorTable.open(file(fewestFlavours, mostFlavours, terminal));
    table.warnings().forEach(terminal.reporter().warningsOf(Code.TABLE));
    return table;
  }

  /** A preset's name, or else a file's. */
  static TableSource named(String name) {
    Optional<Preset> preset = Preset.named(name);
    if (preset.isPresent()) {
      return of(preset.get(), preset.get().mesh().rhoMin());
    }
    if (!Files.exists(Path.of(name))) {
      List<String> presets = Arrays.stream(Preset.values()).map(Preset::toString).toList();
      throw new BadInputException(
          "The table '%s' does not exist. Give a file, or one of %s.%s"
              .formatted(name, String.join(", ", presets), Suggestions.didYouMean(name, presets)));
    }
    return new InFile(name);
  }

  /** A preset that is extended to reach ρ_min, or a file that reaches it. */
  static TableSource named(String name, double rhoMin) {
    Optional<Preset> preset = Preset.named(name);
    if (preset.isPresent()) {
      return of(preset.get(), rhoMin);
    }
    TableSource file = named(name);
    if (!(file.mesh().rhoMin() <= rhoMin)) {
      throw Code.SMALL_X.refusal(
          "%s extends a preset, but %s is a file, which ends at rho = %s. Give a preset's name."
              .formatted(Spelling.option("--rho-min"), name, file.mesh().rhoMin()));
    }
    return file;
  }

  /** The preset, extended if it doesn't reach ρ_min by itself. */
  static TableSource of(Preset preset, double rhoMin) {
    Mesh mesh = preset.mesh(rhoMin);
    TableSettings own = preset.settings(3, 5);
    String name = mesh.equals(own.mesh()) ? preset.toString() : preset + "-to-" + mesh.rhoMin();
    return new Cached(name, own.with(mesh, own.sectors()));
  }

  /** A table that is there already. */
  record InFile(String name) implements TableSource {
    @Override
    public TableSettings settings() {
      try (TableFile table = TableFile.open(Bytes.open(Path.of(name)), Envelope.Kind.TABLE)) {
        return table.settings();
      }
    }

    @Override
    public Path file(int fewestFlavours, int mostFlavours, Terminal terminal) {
      return Path.of(name);
    }
  }

  /** The flavours that are asked for take the place of those in the settings. */
  record Cached(String name, TableSettings settings) implements TableSource {
    @Override
    public Path file(int fewestFlavours, int mostFlavours, Terminal terminal) {
      return new TableCache(terminal.environment(), terminal.reporter())
          .get(name, settings.with(mesh(), Sector.all(fewestFlavours, mostFlavours)));
    }
  }
}
