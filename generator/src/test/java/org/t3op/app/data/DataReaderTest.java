package org.t3op.app.data;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.t3op.app.terminal.Reporter;

/** Files as they are published, with made-up numbers. */
class DataReaderTest {
  private static final DataColumns COLUMNS =
      new DataColumns(
          List.of("x", "q2", "target", "offset", "derivative"), List.of(List.of("q2")), Map.of());

  private static final String Q2 = "q2=Q**2 [GEV**2]";

  private static final String NOTES =
      """
      #: name: Table 1
      #: description: Results for two targets,

      at X and Q**2 [GEV**2] of
      1|2|3

      #: data_file: Table1.yaml
      #: keyword observables: G2
      """;

  /** A bar stands for the separator. */
  private static final String TWO_TARGETS =
      NOTES
          + """
          #: RE|E P --> E X, polarized
          #: Q**2 [GEV**2]|4.0
          X|G2|stat +|stat -|sys +|sys -|sys +|sys -
          0.3|0.05|0.01|-0.01|5%|-5%|0|0
          0.5|-|-|-|-|-|-|-

          #: RE|E N --> E X, polarized
          #: Q**2 [GEV**2]|5.0
          'X'|'2.5'|'stat +'|'stat -'
          0.7|0.02|0.01|-0.01

          """;

  private static final String MEAN_Q2 = "X,Q**2 [GEV**2]\n0.3,2.5\n0.5,4.5\n\n";
  private static final String G2 = "X,G2,stat +,stat -\n0.3,0.05,1,-1\n0.5,0.02,1,-1\n\n";

  @TempDir private Path directory;

  private final StringWriter said = new StringWriter();
  private final List<String> cuts = new ArrayList<>();
  private final List<String> targets = new ArrayList<>();

  private Path write(String name, String text) {
    try {
      Files.createDirectories(directory.resolve(name).getParent());
      return Files.writeString(directory.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<DataRow> read(List<Path> files, String... columns) {
    List<Assignment> assignments = Stream.of(columns).map(c -> Assignment.column(c, 0)).toList();
    return new DataReader(files, assignments, cuts, targets)
        .read(COLUMNS, new Reporter(new PrintWriter(said), false));
  }

  private List<DataRow> read(String text, String... columns) {
    return read(List.of(write("data.csv", text)), columns);
  }

  /** The cells of a row are parted by a slash, and the rows by a space. */
  private static String cells(List<DataRow> rows, String... columns) {
    return rows.stream()
        .map(row -> Stream.of(columns).map(row::text).collect(joining("/")))
        .collect(joining(" "));
  }

  private static String separated(String bars, String separator) {
    return separator.equals("quoted")
        ? bars.replace("'", "").replaceAll("(?m)^.*$", "\"$0\"").replace("|", "\",\"")
        : bars.replace("|", separator);
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ";", "\t", "quoted"})
  void hepDataIsReadWithAnySeparator(String separator) {
    String text = separated(TWO_TARGETS, separator);

    assertThat(cells(read(text, Q2), "block", "x", "q2"))
        .isEqualTo("1/0.3/4.0 1/0.5/4.0 2/0.7/5.0");
    cuts.add("RE=E N --> E X, polarized");
    assertThat(cells(read(text, Q2), "x")).isEqualTo("0.7");
  }

  @Test
  void hepDataSurvivesASpreadsheet() {
    String text = TWO_TARGETS.replace('|', ';').replace('.', ',').replace("\n", ";;\n");

    assertThat(cells(read("sep=;\n" + text, Q2), "block", "x", "q2"))
        .isEqualTo("1/0.3/4.0 1/0.5/4.0 2/0.7/5.0");
  }

  @Test
  void anEmptyLineInADescriptionStartsNoBlock() {
    String block = "#: Q**2 [GEV**2],4\n" + G2;
    List<DataRow> rows = read("#: description: One,\n\ntwo.\nThree\n" + block + block, Q2);

    assertThat(cells(rows, "block")).isEqualTo("1 1 2 2");
    assertThat(rows.get(0).located("")).endsWith("line 7: ");
  }

  @Test
  void aQualifierMayHoldCommasAndStandAboveSeveralQuantities() {
    String packed = "#: Q2(P=1,P=3),4.0,%s\nX,G1,G2\n0.3,0.1,0.2\n";

    assertThat(read(packed.formatted("4.0"), "q2=Q2(P=1,P=3)").get(0).number("q2")).isEqualTo(4);
    assertThatThrownBy(() -> read(packed.formatted("5.0"), "q2=Q2(P=1,P=3)").get(0).number("q2"))
        .hasMessageContaining("'4.0, 5.0' is not a number");
  }

  @Test
  void aBlockOfKinematicsIsJoinedByRow() {
    String meanX = "X,<x>\n0.3,0.29\n0.5,0.48\n\n";

    assertThat(cells(read(NOTES + MEAN_Q2 + G2, Q2), "block", "x", "q2", "G2"))
        .isEqualTo("2/0.3/2.5/0.05 2/0.5/4.5/0.02");
    assertThat(said.toString()).isEmpty();
    assertThat(cells(read(NOTES + G2 + meanX + MEAN_Q2, Q2, "x=<x>"), "x", "q2", "G2"))
        .isEqualTo("0.29/2.5/0.05 0.48/4.5/0.02");
    assertThatThrownBy(() -> read(NOTES + MEAN_Q2.replace("0.5,", "0.6,") + G2, Q2))
        .hasMessageContaining("their rows differ");
    assertThatThrownBy(() -> read(NOTES + MEAN_Q2 + G2 + MEAN_Q2.replace("2.5", "3.5") + G2, Q2))
        .hasMessageContaining("several blocks give different values");
  }

  @Test
  void aBlockThatIsLeftOutGetsAWarning() {
    assertThat(cells(read(NOTES + G2 + "X,Q**2 [GEV**2],A2\n0.3,4,1\n", Q2), "block"))
        .isEqualTo("2");
    assertThat(said.toString()).contains("warning", "block 1 is left out", "Q**2 [GEV**2]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "YAML|dependent_variables:",
        "YAML|data_file: Table1.yaml",
        "JSON|{\"description\": 1}",
        "YODA|BEGIN YODA_SCATTER2D_V2 /REF"
      })
  void theOtherFormsOfHepDataAreNamed(String form, String line) {
    assertThatThrownBy(() -> read(line + "\n")).hasMessageContainingAll("is " + form, "as CSV");
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ";", "\t", "quoted"})
  void aSpareNameIsLeftOutWithAnySeparator(String separator) {
    String bars =
        "Name|toy\nProcess type|G2\nList of points\nPoint id|<Q>|<x>|Cuts|\na.0|2.0|0.3\n";
    List<DataRow> rows = read(separated(bars, separator), "q=<Q>", "x=<x>", "target=Process type");

    assertThat(cells(rows, "q2", "x", "target")).isEqualTo("4.0/0.3/G2");
  }

  @Test
  void aRepeatedNameMattersOnlyIfItIsUsed() {
    String text = "q2 g2 stat G2 stat\n4 1 2 3 5\n";

    assertThat(read(text).get(0).sheet().table().columns())
        .containsExactly("q2", "g2#1", "stat#1", "G2#2", "stat#2");
    assertThat(read(text, "factor=stat#2").get(0).factor()).isEqualTo(5);
    assertThatThrownBy(() -> read(text, "factor=stat")).hasMessageContainingAll("twice", "stat#2");
    cuts.add("g2>0");
    assertThatThrownBy(() -> read(text)).hasMessageContaining("'g2' appears twice");
  }

  @Test
  void theFaultOfAHeaderIsNotBlamedOnATitle() {
    String text = "Data at mean QQ in QQ\nWW above 4 only\n\nx x Q2\nmean QQ\n0.2 0.1 4\n";

    assertThatThrownBy(() -> read(text, "x=mean", "q2=QQ")).hasMessageContaining("line 6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          lab!='south'       | 1 4
          lab == "South"     | 2 3
          `lab`=a=b          | 4
          E(P=1) [GEV]>30    | 2 3 4
          'E(P=1) [GEV]'<=25 | 1 4
          E(P=1) [GEV]=3.5e1 | 2 3
          <x>=0.30           | 2
          <x>>=0.3           | 2 3 4
          <x><0.3            | 1
          run!=1.1           | 2 3 4
          run=1.10           | 2
          id!='1.1'          | 2 3 4
          quoted=1.1         | 1
          q2=1.0             | 1
          """)
  void aCutIsReadByTheNamesOfTheData(String cut, String kept) {
    cuts.add(cut);
    String text =
        """
        q2,lab,E(P=1) [GEV],<x>,run,id,quoted
        1,north,25,0.2,1.1,1.1,"1.1"
        2,south,35,0.3,1.10,1.10,"1.10"
        3,south,35.0,0.4,A,1.2,"1.2"
        4,a=b,-,0.5,B,1.3,"1.3"
        """;

    assertThat(cells(read(text), "q2")).isEqualTo(kept);
    assertThat(said.toString()).doesNotContain("warning");
  }

  @Test
  void numbersThatAreSpelledTwiceAreNames() {
    cuts.add("id!=1.1");
    List<DataRow> rows = read("q2,id,e\n1,1.1,5\n2,1.10,5.0\n3,1.100,5e0\n");

    assertThat(rows).map(row -> row.identity("id")).containsExactly("1.10", "1.100");
    assertThat(rows).map(row -> row.identity("e")).containsOnly("5");
    assertThat(said.toString()).contains("warning", "1.10 is not 1.1");
  }

  @Test
  void aCutThatCutsNothingGetsAWarning() {
    cuts.addAll(List.of("q2>2", "q2>1", "lab!=suoth"));
    read("q2,lab\n1,south\n4,south\n");

    assertThat(said.toString().lines().filter(line -> line.contains("warning")))
        .singleElement()
        .asString()
        .contains("suoth", "cuts nothing");
  }

  @Test
  void rowsThatAreLeftOutGetAWarning() {
    assertThat(read("id,q2\n#1,3\na,4\n#2,5\n,\n\"#3\",6\n\"\",\"\"\n")).hasSize(2);
    assertThat(said.toString())
        .contains("line 2: this row starts with #", "line 5: this row has only empty", "1 more");
  }

  @Test
  void commentsAndPaddingGetNone() {
    assertThat(read("id,q2\n# in GeV^2, from run 2\na,4\n\n# id,q2\nb,5\n,\n,\n")).hasSize(2);
    assertThat(said.toString()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"factor", "offset", "derivative"})
  void aColumnThatHasNoEffectGetsAWarning(String name) {
    DataRow row = read("q2,%s\n4,2\n".formatted(name)).get(0);

    assertThat(row.factor()).isOne();
    assertThat(row.offset()).isZero();
    assertThat(row.derivative()).isEmpty();
    assertThat(said.toString()).contains("warning", "--column " + name + "=" + name);
  }

  @Test
  void anOffsetOrADerivativeMayBeEmptyButNotBad() {
    List<DataRow> rows = read("q2,a,b\n4,0.5,X\n4,,\n4,nan,y\n", "offset=a", "derivative=b");

    assertThat(rows.subList(0, 2)).map(DataRow::offset).containsExactly(0.5, 0.0);
    assertThat(rows.subList(0, 2)).map(DataRow::derivative).containsExactly("x", "");
    assertThatThrownBy(rows.get(2)::offset).hasMessageContaining("line 4");
    assertThatThrownBy(rows.get(2)::derivative).hasMessageContaining("line 4");
  }

  @Test
  void labelsOfNumbersAreSpelledPlainlyAndTextIsKept() {
    List<DataRow> rows =
        read("q2 a b c\n4 1.2D-02 1D2 -\n4 - run -\n4 1/4 - -\n4 1.5-103 NA -\n4 0.50 1/2 -\n");

    assertThat(Stream.of("a", "b", "c"))
        .map(
            c ->
                rows.stream().map(r -> r.sheet().table().label(r.index(), c)).collect(joining("|")))
        .containsExactly("0.012||0.25|1.5E-103|0.50", "1D2|run|-|NA|1/2", "-|-|-|-|-");
  }

  @Test
  void anErrorMayBeAPercentage() {
    assertThat(read("q2;e\n4;5%\n4;2,5 %\n4;0,5\n"))
        .map(row -> row.error("e", -2))
        .containsExactly(0.1, 0.05, 0.5);
  }

  @Test
  void aCodeForATargetMayBeAFloat() {
    targets.addAll(List.of("100=p", "101.0=n"));

    assertThat(read("q2,target\n4,100.0\n4,101\n")).map(DataRow::target).containsExactly("p", "n");
  }

  @Test
  void rowsKnowTheirFile() {
    List<Path> files =
        Stream.of("a/t.csv", "b/t.csv", "b/u.csv").map(f -> write(f, "q2\n4\n")).toList();

    assertThat(read(files))
        .map(row -> row.sheet().fileName())
        .containsExactly("a/t.csv", "b/t.csv", "u.csv");
  }
}
