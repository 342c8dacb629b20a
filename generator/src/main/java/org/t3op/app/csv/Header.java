package org.t3op.app.csv;

import java.util.List;

/**
 * A line that names a table's columns, and what it implies for the rows.
 *
 * @param names one for each cell, up to the last that is not empty
 * @param splitter splits the rows
 */
record Header(Line line, List<String> names, Line firstRow, Splitter splitter) {
  List<String> firstCells() {
    return splitter.cellsAt(firstRow.start());
  }

  /** How well the first row bears out that this is the header, and not a title. */
  int credibility(List<String> requiredNames) {
    List<String> cells = firstCells();
    int evidence = 0;
    for (int i = 0; i < cells.size(); i++) {
      if (DecimalMarks.isNumber(cells.get(i))) {
        boolean isRequired = i < names.size() && Columns.contains(requiredNames, names.get(i));
        evidence = Math.max(evidence, isRequired ? 2 : 1);
      }
    }
    return 2 * evidence + (cells.size() == names.size() ? 1 : 0);
  }

  /** Some programs end the header with a name and a separator that no row has a cell for. */
  Header withoutSpareName(List<String> required) {
    int cells = splitter.rowAt(firstRow.start()).starts().length;
    boolean hasSpare =
        splitter.rowAt(line.contentStart()).starts().length > names.size()
            && cells == names.size() - 1
            && !Columns.contains(required, names.get(cells));
    return hasSpare ? new Header(line, names.subList(0, cells), firstRow, splitter) : this;
  }

  /** The same header, if its tabs only align the columns as spaces would. */
  Header aligned() {
    List<String> visible = names.stream().filter(name -> !name.isEmpty()).toList();
    return new Header(line, visible, firstRow, new Splitter(line.text(), Splitter.BLANKS));
  }
}
