package org.t3op.generator.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.t3op.app.terminal.Reporter;
import org.t3op.generator.file.Forgery;
import org.t3op.generator.job.CodeChecksum;
import org.t3op.generator.preset.Preset;
import org.t3op.generator.support.Forked;
import org.t3op.generator.support.Samples;
import org.t3op.internal.mesh.ChebyshevMesh;
import org.t3op.internal.mesh.Mesh;
import org.t3op.internal.table.Sector;

final class TableCacheTest {
  private static final String ENTRY = "small-nf3-3-" + CodeChecksum.current() + ".h5";

  @TempDir private Path cache;

  private static void fill(Map<String, String> environment, PrintWriter notices) {
    Mesh mesh = new ChebyshevMesh(2, 0.7, new double[] {0.1, 1}, new int[] {3});
    new TableCache(environment, new Reporter(notices, false))
        .get("small", Preset.COMPACT.settings(3, 3).with(mesh, Sector.all(3, 3)));
  }

  public static void main(String[] arguments) {
    fill(
        arguments.length == 0 ? Map.of() : Map.of("T3OP_CACHE", arguments[0]),
        new PrintWriter(System.err, /* autoFlush= */ true, UTF_8));
  }

  private String notices() {
    StringWriter notices = new StringWriter();
    fill(Map.of("T3OP_CACHE", cache.toString()), new PrintWriter(notices));
    return notices.toString();
  }

  @Test
  void theLongestUnusedEntriesGoBeyondTheSizeLimit() throws IOException {
    List<Path> files =
        Stream.of("a-nf3-3-CODE.h5", "b-nf3-3-CODE.h5", "mine-nf3-3.h5")
            .map(name -> cache.resolve(name.replace("CODE", CodeChecksum.current())))
            .toList();
    for (int age = 0; age < files.size(); age++) {
      FileTime used = FileTime.from(Instant.now().minusSeconds(60 + age));
      Files.getFileAttributeView(
              Files.write(files.get(age), new byte[1_000_000]), BasicFileAttributeView.class)
          .setTimes(used, used, null);
    }
    fill(
        Map.of("T3OP_CACHE", cache.toString(), "T3OP_CACHE_GB", "0.0015"),
        new PrintWriter(new StringWriter()));
    assertThat(files.stream().map(Files::exists)).containsExactly(true, false, true);
    assertThat(cache.resolve(ENTRY)).exists();
  }

  @Test
  void twoProcessesFillOneEntry() throws Exception {
    // Holding the lock makes sure that both have found the entry missing.
    try (FileChannel channel =
            FileChannel.open(
                Files.createDirectory(cache.resolve("." + ENTRY + ".work1")).resolve("lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        FileLock lock = channel.lock();
        Forked first = new Forked(TableCacheTest.class, List.of(cache));
        Forked second = new Forked(TableCacheTest.class, List.of(cache))) {
      first.awaitLine("waiting for another process");
      second.awaitLine("waiting for another process");
      lock.release();
      assertThat(Stream.concat(first.endsWith(0).stream(), second.endsWith(0).stream()))
          .filteredOn(line -> line.contains("not in the cache yet"))
          .hasSize(1);
    }
    assertThat(notices()).isEmpty();
  }

  private void leave(String name, int daysAgo) throws IOException {
    FileTime time = FileTime.from(Instant.now().minus(Duration.ofDays(daysAgo)));
    Files.getFileAttributeView(Files.createFile(cache.resolve(name)), BasicFileAttributeView.class)
        .setTimes(time, time, null);
  }

  @Test
  void servesNoTableOfOtherCode() throws IOException {
    notices();
    Path other = Files.move(cache.resolve(ENTRY), cache.resolve("small-nf3-3-0123abcd.h5"));
    assertThat(notices()).contains("making");
    assertThat(other).exists();
  }

  @Test
  void letsOldEntriesGoAndNothingElse() throws IOException {
    Map<String, Integer> stay =
        Map.of(
            "small-nf3-3-00000001.h5",
            1,
            "small-nf3-3-00000002.h5",
            2,
            "fine-nf3-5-00000003.h5",
            29,
            "fine-nf3-5-" + CodeChecksum.current() + ".h5",
            400,
            "mine-nf3-5.h5",
            400,
            "notes.txt",
            400);
    Map<String, Integer> go =
        Map.of(
            "small-nf3-3-00000003.h5", 3,
            "small-nf3-3.h5", 31,
            "fine-nf3-5-00000004.h5", 31,
            ".fine-nf3-5-00000004.h5.work1", 31);
    for (Map<String, Integer> files : List.of(stay, go)) {
      for (Map.Entry<String, Integer> file : files.entrySet()) {
        leave(file.getKey(), file.getValue());
      }
    }
    notices();
    assertThat(Samples.namesIn(cache))
        .containsAll(stay.keySet())
        .doesNotContainAnyElementsOf(go.keySet());
  }

  @Test
  void leavesNothingBehindWithoutAHome() throws Exception {
    List<String> flags = List.of("-Duser.home=?", "-Djava.io.tmpdir=" + cache);
    try (Forked process = new Forked("cd " + cache, flags, TableCacheTest.class, List.of())) {
      assertThat(process.endsWith(0)).anyMatch(line -> line.contains("T3OP_CACHE"));
    }
    assertThat(cache).isEmptyDirectory();
  }

  @Test
  void makesADamagedOrOutdatedEntryAgain() throws IOException {
    assertThat(notices()).contains(ENTRY, "not in the cache yet");
    Path entry = cache.resolve(ENTRY);
    byte[] right = Files.readAllBytes(entry);

    Samples.damage(entry, "operators/chiral_odd--/time_4");
    assertThat(notices()).contains(ENTRY, "damaged");
    assertThat(entry).hasBinaryContent(right);

    for (Map.Entry<String, String> change :
        Map.of("generator", "t3op 0.1", "time_span", "0.1").entrySet()) {
      Forgery outdated = new Forgery(entry).attribute(change.getKey(), change.getValue());
      Files.delete(entry);
      outdated.write(entry);
      assertThat(notices()).contains(ENTRY, "outdated");
      assertThat(entry).hasBinaryContent(right);
    }
  }
}
