package org.t3op.app.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.t3op.generator.support.Csv;
import org.t3op.generator.support.Tables;

/**
 * Files in the layouts of others give the results of a clean list. All their numbers are made up.
 */
class DataFilesTest {
  private static final String FACTS =
      "Name,toy\nComment,The x bins are rough, as is Q\nProcess type,%s\nNumber of points,2\nList of points \n";

  private static final String LIBRARY =
      "--column;observable=Process type;--column;target=process id;--column;q=<Q>[GeV];--column;x=<x>;"
          + "--column;factor=Th.Factor;--define-target;100=p;--define-target;2=up-down";

  @TempDir private Path directory;

  @BeforeEach
  void writeFiles() throws IOException {
    write(
        "g2.csv",
        FACTS.formatted("G2")
            + """
            Point id,process id,<Q>[GeV],<x>,xSec,Th.Factor,FiducialCuts,
            a.0,100,0.1,0.001,0.2,1.0
            a.1,100,1.4,0.3,0.1,0.3
            """);
    write(
        "d2.csv",
        FACTS.formatted("D2")
            + "Point id,process id,<Q>[GeV],xSec,Th.Factor,FiducialCuts,\nb.0,2,2.0,0.01,-2.0\n");
    write(
        "hep.csv",
        """
        #: name: Table 1
        #: description: g2 against x, and Q**2, for two targets.
        #: RE,,,E P --> E X
        #: Q**2 [GEV**2],,,4.0
        X,X LOW,X HIGH,G2,stat +,stat -,"sys,norm +","sys,norm -"
        0.3,0.2,0.4,0.05,0.01,-0.01,3%,-3%
        0.5,0.4,0.6,-,-,-,-,-

        #: RE,,,E N --> E X
        #: Q**2 [GEV**2],,,5.0
        'X','X LOW','X HIGH','G2','stat,all +','stat,all -'
        0.3,0.2,0.4,0.02,0.01,-0.01

        """);
    write("x.csv", "x,q2,factor,q,target\n0.3,4,7,3,n\n");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(directory.resolve(name), text);
  }

  /** The arguments are separated by semicolons, and those that end in .csv are our files. */
  private Cli run(String command, String arguments) {
    return Cli.run(
        Stream.concat(
                Stream.of(command, "--table", Tables.tiny()),
                Stream.of(arguments.split(";", -1))
                    .map(
                        word ->
                            word.matches("\\w+\\.(csv|h5|png)") ? directory.resolve(word) : word))
            .toArray());
  }

  private Cli observe(String arguments) {
    return run("observe", "--model;benchmark;--observables;" + arguments);
  }

  private double[] clean(String... rows) throws IOException {
    write("clean.csv", "observable,target,x,x_min,x_max,q2\n" + String.join("\n", rows));
    return observe("clean.csv").csv().column("value");
  }

  @Test
  void aLibraryOfFilesIsOneList() throws IOException {
    double[] plain = clean("g2,p,0.3,,,1.96", "d2,up,,,,4", "d2,down,,,,4");
    double[] expected = {0.3 * plain[0], -2 * (plain[1] - plain[2])};
    String files = "g2.csv;d2.csv;--where;q2>=1.96;" + LIBRARY;
    Cli direct = observe(files).succeeds();
    run("fold", "-o;f.h5;--observables;" + files).succeeds();
    Csv folded = Cli.run("predict", directory.resolve("f.h5"), "--model", "benchmark").csv();

    assertThat(direct.csv().column("value")).containsExactly(expected, within(1e-12));
    assertThat(folded.column("value")).containsExactly(expected, within(1e-11));
    assertThat(direct.out())
        .startsWith(
            "Point id,process id,<Q>[GeV],<x>,xSec,Th.Factor,observable,target,q2,x,factor,value\n")
        .contains(
            "\na.1,100,1.4,0.3,0.1,0.3,G2,p,1.96,0.3,0.3,",
            "\nb.0,2,2.0,,0.01,-2.0,D2,up-down,4.0,,-2.0,");
    assertThat(direct.err()).contains("keeps 2 of 3 rows");
  }

  @Test
  void eachBlockOfHepDataHasItsOwnHeaderAndQualifiers() throws IOException {
    String options =
        "hep.csv;--column;q2=Q**2 [GEV**2];--column;x_min=X LOW;--column;x_max=X HIGH;--set;observable=g2bin;";
    double[] expected = clean("g2bin,p,,0.2,0.4,4", "g2bin,p,,0.4,0.6,4", "g2bin,n,,0.2,0.4,5");
    Cli all =
        observe(
            options
                + "--column;target=RE;--define-target;E P --> E X=p;--define-target;E N --> E X=n");

    assertThat(values(all)).containsExactly(expected);
    assertThat(all.err()).contains("has 2 blocks");
    assertThat(values(observe(options + "--set;target=n;--where;block=2")))
        .containsExactly(expected[2]);
    assertThat(values(observe(options + "--set;target=n;--where;RE=E N --> E X")))
        .containsExactly(expected[2]);
  }

  /** For a result that has quoted cells. */
  private static double[] values(Cli run) {
    return run.succeeds()
        .out()
        .lines()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
        .toArray();
  }

  @Test
  void aColumnNamedFactorOrQHasNoEffectByItself() throws IOException {
    double[] plain = clean("g2,n,0.3,,,4", "g2,n,0.3,,,9");
    Cli unnamed = observe("x.csv;--set;observable=g2");
    Csv named = observe("x.csv;--set;observable=g2;--column;factor=factor;--column;q=q").csv();

    assertThat(unnamed.csv().column("value")).containsExactly(plain[0]);
    assertThat(unnamed.err()).contains("factor is only a label");
    assertThat(named.number(0, "value")).isCloseTo(7 * plain[1], within(1e-12));
    assertThat(named.number(0, "data_q2")).isEqualTo(4);
    assertThat(named.number(0, "q2")).isEqualTo(9);
  }

  @Test
  void aRepeatedOptionHoldsForTheFilesBeforeIt() throws IOException {
    Csv result =
        observe(
                "x.csv;x.csv;--set;target=p;--observables;x.csv;--set;target=up;--set;observable=g2")
            .csv();

    assertThat(result.column("value"))
        .containsExactly(clean("g2,p,0.3,,,4", "g2,p,0.3,,,4", "g2,up,0.3,,,4"));
    assertThat(result.text(0, "data_target")).isEqualTo("n");
    assertThat(observe("x.csv;--set;observable=g2;--observables;x.csv").succeeds().err())
        .contains("holds for the files after it too");
  }

  @Test
  void targetsThatDifferInTheirLastDigitsShareNothing() throws IOException {
    double[] values = clean("g2,p,0.3,,,4", "g2,0.50000001*p,0.3,,,4", "g2,0.50000002*p,0.3,,,4");

    assertThat((values[2] - values[1]) / values[0]).isCloseTo(1e-8, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          g2.csv                                     | line 6: the header 'Point id,process id,<Q>[GeV],<x>,xSec,Th.Factor,FiducialCuts' has no columns observable, target and q2
          hep.csv                                    | line 5: the header 'X,X LOW
          g2.csv;--column;x=<y>;--column;q=Q         | has no columns <y> and Q. So --column 'x=<y>' names nothing
          x.csv;--set;observable=g2;--column;factor=f | --column factor=f names nothing
          x.csv;--column;y=x                         | y is none of observable, target, q2,
          x.csv;--column;x                           | needs a word on each side
          x.csv;--set;q=2;--column;q2=q2             | q2 is given more than once
          x.csv;--set;observable=g2;--set;factor=two | 'two' is not a number
          x.csv;--set;observable=g2;--set;q=-2       | Q is -2.0 GeV
          x.csv;--set;observable=g2bin               | line 2: g2bin needs a column x_min and a column x_max
          x.csv;--set;observable=sivers              | line 2: sivers has no value for the target neutron
          x.csv;--set;observable=g2;--set;target=anti-up | g2 has no value for the antiquark anti-up
          x.csv;--set;observable=g2;--set;target=p*n | line 2: The target 'p*n' is not linear
          x.csv;--set;observable=d2bin;--set;x_min=0.3;--set;x_max=0.3  | is empty
          x.csv;--set;observable=d2bin;--set;x_min=0.01;--set;x_max=0.3 | below the table's rho_min
          x.csv;--set;observable=g2;--where;q3>2     | names no column
          x.csv;--set;observable=g2;--where;q2>4     | leaves no row
          x.csv;--set;observable=g2;--where;q2>=two  | is not a condition
          """)
  void badInputIsRefusedByName(String arguments, String message) {
    observe(arguments).isRefused(message);
  }

  @Test
  void onlyAHeaderThatEndsInASeparatorMayHaveASpareName() throws IOException {
    write("short.csv", "observable,target,q2,x,note\ng2,p,4,0.3\n");
    write("uneven.csv", "observable,target,q2,x,note,\ng2,p,4,0.3\ng2,p,4,1,0.3\n");

    write("needed.csv", "observable,target,x,q2,\nd2,p,4\n");

    observe("needed.csv").isRefused("line 2: the row has 3 cells");
    observe("short.csv").isRefused("line 2: the row has 4 cells");
    observe("uneven.csv").isRefused("line 3: the row has 5 cells");
  }

  @Test
  void aRowOfUnitsIsNotTakenForTheHeader() throws IOException {
    write("units.csv", "target,X,Q\n-,-,GeV\np,0.3,2\n");

    observe("units.csv;--set;observable=g2;--column;q=Q")
        .isRefused("line 2: in column Q, 'GeV' is not a number");
  }

  private Cli plot(String arguments) {
    return run(
        "plot", "--model;benchmark;--to-q2;4;--kind;g2;--force;-o;a.png;--data;" + arguments);
  }

  private byte[] picture(String arguments) throws IOException {
    plot(arguments).succeeds();
    return Files.readAllBytes(directory.resolve("a.png"));
  }

  @Test
  void aPlotDrawsTheSamePointsFromAnyLayout() throws IOException {
    write("clean.csv", "x,g2,error,q2\n0.3,0.05,0.01,4\n");
    write("export.csv", "#: name: toy\n\nQ**2 [GEV**2],X,V,E,F\n4,0.3,-0.1,0.02,-2\n");
    byte[] expected = picture("clean.csv");

    assertThat(picture("hep.csv;--where;block=1;--column;error=stat +;--set;q2=4"))
        .isEqualTo(expected);
    assertThat(picture("export.csv;--column;g2=V;--column;error=E;--column;factor=F"))
        .isEqualTo(expected);
    assertThat(picture("export.csv;--column;g2=V")).isNotEqualTo(expected);
  }

  @Test
  void aPlotNamesTheColumnsThatItSkips() throws IOException {
    write("typo.csv", "x,g2,eror,stat -\n0.3,0.05,0.01,-0.01\n");

    assertThat(plot("typo.csv").succeeds().err())
        .contains("not used: 'eror', 'stat -'. Did you mean error?");
  }

  @Test
  void aPlotDrawsOnlyTheRowsOfItsObservable() throws IOException {
    write("own.csv", "x,g2\n0.3,0.01\n");
    write("mixed.csv", "observable,x,g2\nG2,0.3,0.01\nd2,,0.005\nsivers,0.4,0.02\n");
    write("times_x.csv", "observable,x,g2\ng2,0.3,0.01\nxg2,0.5,0.002\n");
    write("none.csv", "observable,x,g2\nd2,0.3,0.01\n");
    byte[] own = picture("own.csv");

    assertThat(picture("mixed.csv")).isEqualTo(own);
    assertThat(plot("mixed.csv").err()).contains("other observables are not drawn (2 of 3)");
    plot("times_x.csv").isRefused("line 3", "--where observable=g2");
    assertThat(picture("times_x.csv;--where;observable=g2")).isEqualTo(own);
    plot("none.csv").isRefused("no row is of the observable g2");
  }

  @ParameterizedTest
  @CsvSource({"Q,Q2", "<Q>[GeV],Q**2 [GEV**2]", "Q (GeV/c),Q² (GeV²)", "$Q$ [GEV],Qsq"})
  void qAndItsSquareAreNotSwappedInSilence(String q, String square) throws IOException {
    write("q.csv", "observable,target,x,%s,%s,mu\ng2,p,0.3,2,4,2\n".formatted(q, square));
    write("only_q.csv", "observable,target,x,%s\ng2,p,0.3,2\n".formatted(q));

    observe("only_q.csv").isRefused("--column ", "q=" + q);
    assertThat(observe("q.csv;--column;q2=" + q).err()).contains("warning", "q=" + q);
    assertThat(observe("q.csv;--column;q=" + square).err()).contains("warning", "squares");
    for (String right : List.of("q=" + q, "q2=" + square, "q=mu")) {
      assertThat(observe("q.csv;--column;" + right).succeeds().err()).doesNotContain("warning");
    }
  }

  @Test
  void proseIsNotTakenForTheHeader() throws IOException {
    write("prose.csv", "Note,the x and g2 bins\nPoints,2\nid,<Q>,<x>,value\na,1.5,0.2,0.05\n");

    plot("prose.csv").isRefused("line 3: the header 'id,<Q>,<x>,value' has no columns x and g2");
  }
}
