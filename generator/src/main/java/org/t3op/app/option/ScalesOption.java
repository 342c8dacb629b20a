package org.t3op.app.option;

import java.util.List;
import org.t3op.BadInputException;
import org.t3op.coupling.Scale;
import org.t3op.generator.message.Spelling;
import picocli.CommandLine.Option;

/** Where an evolution ends. */
public final class ScalesOption {
  @Option(
      names = "--to-q2",
      required = true,
      split = ",",
      paramLabel = "Q2",
      description = "The results' Q^2 in GeV^2; several are separated by commas.")
  private List<Scale> scales;

  public List<Scale> scales() {
    if (scales.isEmpty()) {
      throw new BadInputException(
          "%s is empty. Give a scale, such as %s."
              .formatted(Spelling.option("--to-q2"), Spelling.option("--to-q2", 10)));
    }
    return scales;
  }
}
