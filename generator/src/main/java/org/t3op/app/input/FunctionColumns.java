package org.t3op.app.input;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.t3op.BadInputException;
import org.t3op.app.csv.DataTable;
import org.t3op.app.csv.Suggestions;
import org.t3op.app.csv.Typography;
import org.t3op.hexagon.Correlator;

/** Functions as users name them, in a header or an option. */
public final class FunctionColumns {
  private static final List<String> COORDINATES = List.of("x1", "x2", "x3", "rho", "q2");

  private FunctionColumns() {}

  public static Correlator function(String name) {
    return Correlator.labelled(Typography.plain(name).strip())
        .orElseThrow(
            () ->
                new BadInputException(
                    Typography.quoted(name)
                        + " is not a function's name, such as T_u, DT_d, T3F+, S-_s or E_u."
                        + Suggestions.didYouMean(
                            name,
                            Arrays.stream(Correlator.values()).map(Correlator::label).toList())));
  }

  /** The name of each function's column. Any other column but a coordinate is refused. */
  public static Map<Correlator, String> of(DataTable table) {
    Map<Correlator, String> columns = new EnumMap<>(Correlator.class);
    table.refuseRepeatedNames();
    for (String column : table.columns()) {
      if (!COORDINATES.contains(column.toLowerCase(Locale.ROOT))) {
        try {
          columns.put(function(column), column);
        } catch (BadInputException e) {
          throw table.headerRefusal("the column " + e.getMessage() + " Rename it or remove it.");
        }
      }
    }
    if (columns.isEmpty()) {
      throw table.headerRefusal("no column holds a function. Add one, such as T_u.");
    }
    return columns;
  }
}
