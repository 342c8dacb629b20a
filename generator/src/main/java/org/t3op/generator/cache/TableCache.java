package org.t3op.generator.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.t3op.BadInputException;
import org.t3op.generator.file.GeneratorVersion;
import org.t3op.generator.job.CodeChecksum;
import org.t3op.generator.job.JobListener;
import org.t3op.generator.job.TableGenerator;
import org.t3op.internal.FlavourCount;
import org.t3op.internal.hdf5.Bytes;
import org.t3op.internal.hdf5.Envelope.Kind;
import org.t3op.internal.io.AtomicFile;
import org.t3op.internal.table.Sector;
import org.t3op.internal.table.TableFile;
import org.t3op.internal.table.TableSettings;

/** Tables that are made on first use, and kept. Processes, users and versions may share a cache. */
public final class TableCache {
  private final Path directory;
  private final double limitInBytes;
  private final JobListener listener;

  public TableCache(Map<String, String> environment, JobListener listener) {
    this.directory = CacheDirectory.locate(environment, listener);
    this.limitInBytes = CacheDirectory.limitInBytes(environment);
    this.listener = listener;
  }

  /**
   * A sound table with these settings, and perhaps more flavours.
   *
   * @param label tells these settings from others, whatever the flavours; it starts the file's name
   */
  public Path get(String label, TableSettings settings) {
    List<Integer> flavours = settings.flavours();
    int fewest = flavours.get(0);
    int most = flavours.get(flavours.size() - 1);
    for (int low = fewest; low >= FlavourCount.MIN; low--) {
      for (int high = most; high <= FlavourCount.MAX; high++) {
        String table = label + "-nf" + low + "-" + high;
        if (Files.exists(entry(table))) {
          return ensure(table, settings.with(settings.mesh(), Sector.all(low, high)));
        }
      }
    }
    return ensure(label + "-nf" + fewest + "-" + most, settings);
  }

  /** Whether a file has a name under which a cache keeps a table. */
  public static boolean isEntry(Path file) {
    return String.valueOf(file.getFileName())
        .matches(".+-nf\\d-\\d-" + CodeChecksum.current() + "\\.h5");
  }

  private Path entry(String table) {
    return directory.resolve(table + "-" + CodeChecksum.current() + ".h5");
  }

  private Path ensure(String table, TableSettings settings) {
    Path entry = entry(table);
    if (fault(entry, settings).isPresent()) {
      try {
        Files.createDirectories(directory);
        try (WorkDirectory work = WorkDirectory.acquire(entry, listener)) {
          Optional<String> cause = fault(entry, settings);
          if (cause.isPresent()) {
            listener.note("making " + entry + ", since " + cause.get());
            OldEntries.delete(directory, CodeChecksum.current(), table);
            make(entry, settings, work.path().resolve("table.h5"));
            OldEntries.trim(directory, entry, limitInBytes);
          }
        }
      } catch (IOException e) {
        throw new BadInputException(
            "Can't write to the cache %s. Set T3OP_CACHE to a writable directory."
                .formatted(directory),
            e);
      }
    }
    OldEntries.markUsed(entry);
    return entry;
  }

  private void make(Path entry, TableSettings settings, Path draft) throws IOException {
    new TableGenerator(settings, null, Runtime.getRuntime().availableProcessors(), listener)
        .generate(new AtomicFile(draft, /* overwrite= */ true));
    try {
      Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      Files.delete(draft);
      // In a directory like /tmp, only its owner can replace a file. It may just have been made.
      if (fault(entry, settings).isPresent()) {
        throw new BadInputException(
            "Can't replace %s. Have its owner delete it, or set T3OP_CACHE to another directory."
                .formatted(entry),
            e);
      }
    }
  }

  private static Optional<String> fault(Path entry, TableSettings settings) {
    if (!Files.exists(entry)) {
      return Optional.of("it is not in the cache yet");
    }
    try (TableFile table = TableFile.open(Bytes.open(entry), Kind.TABLE)) {
      if (!table.settings().equals(settings)
          || !GeneratorVersion.of(table)
              .generator()
              .equals(GeneratorVersion.current().generator())) {
        return Optional.of("the cached copy is outdated");
      }
      table.file().checkAll();
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.of("the cached copy is damaged or from another version");
    }
  }
}
