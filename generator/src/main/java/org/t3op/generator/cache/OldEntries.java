package org.t3op.generator.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Deletes what other code has left in the cache, and what exceeds its size. Entries that were used
 * lately stay, so that two versions of t3op can share a cache without making their tables by turns.
 */
final class OldEntries {
  private static final Duration KEPT_UNUSED = Duration.ofDays(30);
  private static final int KEPT_OF_EACH_TABLE = 2;

  /** An entry or its work directory. The first release put no checksum in the name. */
  private static final Pattern NAME =
      Pattern.compile(
          "\\.?(?<table>.+-nf\\d-\\d)(-(?<code>[0-9a-f]{8}))?\\.h5(?<work>\\.work\\d+)?");

  private OldEntries() {}

  /** Many file systems don't record a read by themselves. */
  static void markUsed(Path entry) {
    try {
      Files.getFileAttributeView(entry, BasicFileAttributeView.class)
          .setTimes(null, FileTime.from(Instant.now()), null);
    } catch (IOException readOnlyOrAnotherUsers) {
      // At worst, another version deletes it and it is made again.
    }
  }

  /** A file without a checksum in its name may be the user's own, unless the cache replaces it. */
  static void delete(Path directory, String currentCode, String replacedTable) throws IOException {
    Map<String, Integer> copies = new HashMap<>();
    for (Map.Entry<Path, Instant> use : latestFirst(directory)) {
      Path file = use.getKey();
      Matcher name = NAME.matcher(file.getFileName().toString());
      if (!name.matches() || currentCode.equals(name.group("code"))) {
        continue;
      }
      String table = name.group("table");
      boolean ours = name.group("code") != null || table.equals(replacedTable);
      boolean surplus =
          name.group("work") == null && copies.merge(table, 1, Integer::sum) > KEPT_OF_EACH_TABLE;
      if (ours && (surplus || use.getValue().plus(KEPT_UNUSED).isBefore(Instant.now()))) {
        CacheDirectory.delete(file);
      }
    }
  }

  /** Deletes the entries that don't fit in so many bytes, the longest unused first. */
  static void trim(Path directory, Path newest, double bytes) throws IOException {
    double room = bytes - newest.toFile().length();
    for (Map.Entry<Path, Instant> use : latestFirst(directory)) {
      Path file = use.getKey();
      Matcher name = NAME.matcher(file.getFileName().toString());
      if (name.matches()
          && name.group("code") != null
          && name.group("work") == null
          && !file.equals(newest)) {
        room -= file.toFile().length();
        if (room < 0) {
          CacheDirectory.delete(file);
        }
      }
    }
  }

  private static List<Map.Entry<Path, Instant>> latestFirst(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .map(file -> Map.entry(file, lastUse(file)))
          .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
          .toList();
    }
  }

  private static Instant lastUse(Path file) {
    try {
      BasicFileAttributes times = Files.readAttributes(file, BasicFileAttributes.class);
      return Collections.max(List.of(times.lastAccessTime(), times.lastModifiedTime())).toInstant();
    } catch (IOException gone) {
      return Instant.now();
    }
  }
}
