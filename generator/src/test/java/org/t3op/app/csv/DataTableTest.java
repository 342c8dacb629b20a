package org.t3op.app.csv;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.t3op.BadInputException;

class DataTableTest {
  @TempDir Path directory;

  static Stream<Arguments> badTables() {
    String manyNames = IntStream.range(0, 1000).mapToObj(i -> ",c" + i).collect(joining());
    return Stream.of(
        arguments("", "has no header and no rows"),
        arguments("0.1,0.2\n0.3,0.4\n", "has no header"),
        arguments("title\nx1,y\n1,2\n", "line 2: the header 'x1,y' has no column x2"),
        arguments("x1,x2\n\n", "line 1: no rows follow"),
        arguments("x1,x2,X1\n1,2,3\n", "line 1: the column 'x1' appears twice"),
        arguments("# x1 x2\n# x2 x1\n1 2\n", "line 2: this comment and line 1 could both be"),
        arguments("# x1 x2\n1 2\n# x1 x2\n3 4\n# x2 x1\n5 6\n", "line 5: this second header"),
        arguments("1,2\nx1,x2\n3,4\n", "line 1: this row is above the header in line 2"),
        arguments("x1,x2\n1,2\n3\n", "line 3: the row has 1 cell, but the header has 2"),
        arguments("x1,x2\n0,5,0,25\n", "line 2: the row has 4 cells"),
        arguments("x1,x2\n0,5,1\n1,5,1\n", "line 2: the row has 3 cells"),
        arguments("x1 x2\n0 0.1 5\n0 0.2 6\n", "line 2: the row has 3 cells"),
        arguments("x1,,x2\n1,2,3\n", "line 2: '2' is in a column without a name"),
        arguments("x1\tx2\tf\n1\t\t3\n", "line 2: in column x2, a number is missing"),
        arguments("x1,x2\n1,2\n3,abc\n", "line 3: in column x2, 'abc' is not a number"),
        arguments("x1,x2\n1,nan\n", "line 2: in column x2, 'nan' is not finite"),
        arguments("x2,x1\n1,2\n#DIV/0!,2\n", "line 3: in column x2, '#DIV/0!' is not a number"),
        arguments("x1;x2\n1;1,234\n", "'1,234' may have a thousands separator"),
        arguments("x1,x2\n0.5,\"1,234\"\n", "'1,234' may have a thousands separator"),
        arguments("x1;x2\n0,5;1.234,5\n", "'1.234,5' may have a thousands separator"),
        arguments("x1;x2\n0,5;10.000\n", "'10.000' may have a thousands separator"),
        arguments("x1,x2\n1,\"2\n3,4\n", "line 2: a quote is not closed"),
        arguments("x1,x2\n1,\"2\"3\n", "line 2: text follows a closing quote"),
        arguments("x1,x2\n1," + "9".repeat(100_001), "more than 100000 characters"),
        arguments("x1,x2\n" + "1,".repeat(40_000), "more than 32768 cells"),
        arguments("x1,x2" + manyNames + "\n1,2\n", "more than 1000 columns"),
        arguments("title\n".repeat(1000) + "x1,x2\n1,2\n", "no header in its first 1000 lines"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("badTables")
  void refusesAndNamesTheCause(String text, String cause) {
    assertThatThrownBy(() -> read(text, "x1", "x2").numbers("x2"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("table.csv")
        .hasMessageContaining(cause);
  }

  @Test
  void keepsQuotedTextAndCountsItsLines() throws IOException {
    DataTable table = read("x,\"My\nNote\"\n1,\" a, \"\"b\"\"\n# c\"\n\n2,5\" disk\n", "x");

    assertThat(table.columns()).containsExactly("x", "My\nNote");
    assertThat(table.text(0, "my\nnote")).isEqualTo("a, \"b\"\n# c");
    assertThat(table.text(1, "my\nnote")).isEqualTo("5\" disk");
    assertThat(table.refusal(1, "why.")).hasMessageEndingWith("table.csv, line 6: why.");
  }

  @Test
  void findsAHeaderWithoutRequiredColumns() throws IOException {
    DataTable table = read("Results of the fit\nq2;Exp name\n4;JLab E06\n");

    assertThat(table.columns()).containsExactly("q2", "Exp name");
    assertThat(table.has("Q2")).isTrue();
    assertThat(table.has("x")).isFalse();
    assertThatThrownBy(() -> table.text(0, "x")).hasMessageContaining("line 2: the header has no");
  }

  @Test
  void readsASingleColumnWithDecimalCommas() throws IOException {
    assertThat(read("x\n0,5\n1,234\n", "x").numbers("x")).containsExactly(0.5, 1.234);
  }

  @Test
  void portableTextChangesOnlyDecimalCommasAndMinusSigns() throws IOException {
    DataTable table = read("x;a\n1;0,50\n1;−1,5E−3\n1;007\n1;1e5\n1;1D2\n1;a,b−c\n1;\n", "x");

    assertThat(IntStream.range(0, table.rowCount()).mapToObj(row -> table.portableText(row, "a")))
        .containsExactly("0.50", "-1.5E-3", "007", "1e5", "1D2", "a,b−c", "");
  }

  @Test
  void aLabelWithACommaIsNoDecimalInAFileWithDecimalPoints() throws IOException {
    DataTable table = read("x,runs\n0.5,\"1,2\"\n1.234,3\n", "x");

    assertThat(table.portableText(0, "runs")).isEqualTo("1,2");
    assertThat(table.numbers("x")).containsExactly(0.5, 1.234);
  }

  private DataTable read(String text, String... required) throws IOException {
    return DataTable.read(Files.writeString(directory.resolve("table.csv"), text), required);
  }
}
