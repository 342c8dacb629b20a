package org.t3op.generator.writer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.generator.series.Exponential;
import org.t3op.internal.AtomicFile;
import org.t3op.internal.hdf5.Bytes;
import org.t3op.internal.hdf5.Envelope.Kind;
import org.t3op.internal.linear.Staircase;
import org.t3op.internal.table.Sector;
import org.t3op.internal.table.TableFile;
import org.t3op.internal.table.TableSettings;

/** The finished sectors of a table, one file each, in a hidden directory beside it. */
final class Checkpoints {
  private static final String SUFFIX = ".sector";

  private final Path directory;
  private final TableSettings settings;
  private final Origin origin;

  Checkpoints(AtomicFile target, TableSettings settings, Origin origin) {
    directory = target.directory().resolve("." + target.path().getFileName() + ".unfinished");
    this.settings = settings;
    this.origin = origin;
  }

  /** Whether a sector is there, undamaged, and made by this program with these settings. */
  boolean has(Sector sector) {
    try (TableFile file = open(sector)) {
      file.file().checkAll();
      return file.settings().equals(settings)
          && Origin.of(file).equals(origin)
          && file.reports().containsKey(sector);
    } catch (BadInputException missingOrDamaged) {
      return false;
    }
  }

  TableFile open(Sector sector) {
    return TableFile.open(Bytes.open(path(sector)), Kind.PART);
  }

  void save(Sector sector, Exponential exponential) {
    TableWriter writer = TableWriter.part(settings, origin, sector.name());
    writer.add(
        sector,
        exponential.report(),
        exponential.operators().stream()
            .<Supplier<Staircase>>map(operator -> () -> operator)
            .toList());
    new AtomicFile(path(sector), /* overwrite= */ true).write(writer::writeTo);
  }

  Path createDirectory() {
    try {
      return Files.createDirectories(directory);
    } catch (IOException e) {
      throw new UncheckedIOException("Can't create " + directory + ". Check the disk.", e);
    }
  }

  void delete() {
    try (Stream<Path> files = Files.list(directory)) {
      for (Path file : files.toList()) {
        Files.deleteIfExists(file);
      }
      Files.delete(directory);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "The table is written, but " + directory + " is left over. Delete it.", e);
    }
  }

  private Path path(Sector sector) {
    return directory.resolve(sector.name() + SUFFIX);
  }
}
