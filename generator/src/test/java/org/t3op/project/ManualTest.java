package org.t3op.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.t3op.app.command.Main;
import org.t3op.generator.preset.Preset;
import org.t3op.generator.support.Tables;

/** Runs the examples of the manual. The blocks marked "console" are run by the checks in .ci. */
class ManualTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final Pattern BLOCK =
      Pattern.compile("^```(sh|java)\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)(?:#([^)]*))?\\)");

  @TempDir private Path directory;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = page.resolveSibling(link.group(1));

      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(
                Files.readAllLines(target).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(ManualTest::anchor))
            .contains(link.group(2));
      }
    }
  }

  private static String anchor(String heading) {
    return heading
        .replaceFirst("#+ ", "")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N} _-]", "")
        .replace(' ', '-');
  }

  @ParameterizedTest
  @MethodSource("pages")
  @Tag("slow")
  void everyExampleRuns(Path page) throws Exception {
    run(
        BLOCK
            .matcher(Files.readString(page))
            .results()
            .filter(block -> !isImports(block))
            .map(block -> block.group(1).equals("sh") ? block.group(2) : asScript(block.group(2)))
            .collect(Collectors.joining()));
  }

  private static boolean isImports(MatchResult block) {
    return block.group(2).startsWith("import ");
  }

  /** The examples get only the imports that the manual shows. */
  private static String imports() {
    try {
      return BLOCK
          .matcher(Files.readString(ROOT.resolve("docs/fitting.md")))
          .results()
          .filter(ManualTest::isImports)
          .findFirst()
          .orElseThrow()
          .group(2);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String asScript(String statements) {
    return (statements.contains("BundledTable") ? bundle() : "")
        + """
        cat > Example.java <<'END_OF_EXAMPLE'
        %sclass Example { public static void main(String[] args) throws Exception {
        %s}}
        END_OF_EXAMPLE
        "$JAVA" -Dfile.encoding=UTF-8 -cp ".:$CLASSPATH" Example.java
        """
            .formatted(imports(), statements);
  }

  /** The tables module is built after this one, so its class is compiled here. */
  private static String bundle() {
    return """
        "$JAVA"c -encoding UTF-8 -d . "$T3OP_HOME"/tables/src/main/java/org/t3op/tables/BundledTable.java
        cp '%s' org/t3op/tables/table.h5
        cp org/t3op/tables/{table,standard}.h5
        """
        .formatted(Tables.tiny());
  }

  @Test
  @Tag("slow")
  void everyExampleOfTheHelpRuns() throws Exception {
    run(
        """
        printf 'observable,target,x,q2\\ng2,p,0.3,4\\n' > data.csv
        for i in 1 2; do t3op generate --uniform 11 --part $i/2 -o part-$i.h5; done
        t3op --help | awk '/^Commands:/ {on = 1; next} on && /^  [a-z]/ && $1 != "t3op" {print $1}' > commands
        test "$(wc -l < commands)" -ge 15
        for command in $(cat commands); do t3op "$command" --help | sed -n '/^Example/,$p' | tail -n +2; done > examples
        bash -ex examples
        """);
  }

  private void run(String script) throws Exception {
    Tables.preset(Preset.COMPACT);
    Path launcher = Files.createDirectories(directory.resolve("scripts")).resolve("t3op");
    Files.writeString(
        launcher,
        "#!/bin/sh\nexec \"$JAVA\" --add-modules=jdk.incubator.vector -XX:+UseParallelGC "
            + Main.class.getName()
            + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    Path log = directory.resolve("example.log");
    ProcessBuilder shell =
        new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    shell
        .environment()
        .putAll(
            Map.of(
                "JAVA",
                JAVA.toString(),
                "CLASSPATH",
                CLASS_PATH,
                "T3OP_CACHE",
                Tables.cache().toString(),
                "T3OP_HOME",
                ROOT.toString()));
    shell
        .environment()
        .merge(
            "PATH",
            launcher.getParent().toString(),
            (old, ours) -> ours + File.pathSeparator + old);
    Process process = shell.start();
    process.getOutputStream().close();

    assertThat(process.waitFor()).as(() -> script + "\n" + tail(log)).isZero();
  }

  private static String tail(Path log) {
    try {
      String text = Files.readString(log);
      return text.substring(Math.max(0, text.length() - 2000));
    } catch (IOException e) {
      return e.toString();
    }
  }
}
