package org.t3op.app.formula;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.t3op.BadInputException;
import org.t3op.app.csv.Typography;
import org.t3op.hexagon.Correlator;
import org.t3op.hexagon.HexagonFunction;
import org.t3op.hexagon.Point;

/** Reads the lines of one model, and checks that none of them is lost in silence. */
final class ModelReader {
  private final String source;
  private final Scope scope = new Scope();

  private ModelReader(String source) {
    this.source = source;
  }

  static Model read(String source, String text) {
    ModelReader reader = new ModelReader(source);
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      number++;
      try {
        reader.readLine(number, lines.next());
      } catch (BadInputException e) {
        throw Typography.refusal(source, number, String.valueOf(e.getMessage()));
      }
    }
    return reader.model();
  }

  private void readLine(int number, String line) {
    String statement = Typography.withoutComment(line).strip();
    if (statement.endsWith(";")) {
      statement = statement.substring(0, statement.length() - 1).strip();
    }
    if (statement.isEmpty()) {
      return;
    }
    int equals = statement.indexOf('=');
    if (equals < 0) {
      throw new BadInputException(
          Typography.quoted(statement)
              + " has no =. Give one whole NAME = formula a line, and start a title with #.");
    }
    String name = statement.substring(0, equals).strip();
    if (Correlator.labelled(name).isEmpty() && !Lexer.NAME.matcher(name).matches()) {
      throw new BadInputException(whyNoName(name));
    }
    scope.add(Parser.define(name, number, statement.substring(equals + 1), scope));
  }

  private static String whyNoName(String name) {
    String remedy =
        name.contains("(") || name.contains("[")
            ? "Write NAME = formula, without arguments."
            : NearMiss.of(name)
                .map(label -> "Did you mean " + label + "?")
                .orElse(
                    "Left of =, write a function such as T_u, or a helper's name: a letter, then"
                        + " letters, digits or _, up to %s in all."
                            .formatted(Lexer.MAX_NAME_LENGTH));
    return Typography.quoted(name) + " is not a name. " + remedy;
  }

  private Model model() {
    Map<Correlator, Definition> results = new EnumMap<>(Correlator.class);
    scope.definitions().forEach(d -> d.function().ifPresent(function -> results.put(function, d)));
    List<String> warnings = warnings(scope.neededFor(results.values()));
    if (results.isEmpty()) {
      throw new BadInputException(
          source + " defines no function. Add a line such as T_u = formula, or T3F+ = formula.");
    }
    Map<Correlator, HexagonFunction> functions = new EnumMap<>(Correlator.class);
    results.forEach(
        (function, result) ->
            functions.put(function, function(source, scope.neededFor(List.of(result)))));
    return new Model(source, functions, warnings);
  }

  /** A call evaluates each line once. They are in the file's order, so the last is the result. */
  private static HexagonFunction function(String source, List<Definition> lines) {
    Definition[] steps = lines.toArray(Definition[]::new);
    int resultSlot = steps[steps.length - 1].slot();
    return (x1, x2, x3) -> {
      double[] slots = BuiltIns.slotsAt(x1, x2, x3, resultSlot + 1);
      for (Definition step : steps) {
        double value = step.formula().at(slots);
        if (!Double.isFinite(value)) {
          throw Typography.refusal(
              source,
              step.line(),
              ("%s is %s at %s. Make it finite everywhere inside the hexagon, also where a step()"
                      + " beside it is 0.")
                  .formatted(
                      step.name(),
                      Double.isNaN(value) ? "undefined (NaN)" : "infinite",
                      new Point(x1, x2)));
        }
        slots[step.slot()] = value;
      }
      return slots[resultSlot];
    };
  }

  private List<String> warnings(List<Definition> needed) {
    Set<Integer> used = new HashSet<>();
    needed.forEach(definition -> used.addAll(definition.inputs()));
    List<String> warnings = new ArrayList<>();
    for (Definition definition : scope.definitions()) {
      Optional<String> label = definition.function().map(Correlator::label);
      boolean isUsed = used.contains(definition.slot());
      if (label.isEmpty() && !isUsed) {
        warnings.add(unusedHelper(definition));
      } else if (label.isPresent() && isUsed && !label.get().equals(definition.name())) {
        // e_u may well be meant as the up quark's charge.
        warnings.add(
            atLine(
                definition,
                "%s defines the function %s. If it is meant as a helper, rename it."
                    .formatted(definition.name(), label.get())));
      }
    }
    return warnings;
  }

  private String unusedHelper(Definition helper) {
    Optional<String> meant = NearMiss.of(helper.name());
    if (meant.isPresent()) {
      throw Typography.refusal(
          source,
          helper.line(),
          "%s is not a function's name, and no function uses it. Did you mean %s? %s"
              .formatted(
                  helper.name(),
                  meant.get(),
                  helper.name().endsWith("bar")
                      ? "It holds the antiquark too, at (-x1, -x2, -x3)."
                      : "If not, remove it."));
    }
    return atLine(
        helper, "no function uses the helper " + helper.name() + ", so it has no effect.");
  }

  private String atLine(Definition definition, String message) {
    return Typography.atLine(source, definition.line(), message);
  }
}
