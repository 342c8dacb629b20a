package org.t3op.app.terminal;

import static org.t3op.generator.message.Spelling.either;
import static org.t3op.generator.message.Spelling.flag;
import static org.t3op.generator.message.Spelling.option;

import java.nio.file.Path;
import org.t3op.internal.Caller;
import org.t3op.internal.Remedy;

/** Who hears what the program says. The library's advice reaches them in terms of options. */
public abstract class Audience extends Caller {
  abstract void hear(Message message);

  /** Is called whenever a job has got further. */
  abstract void see(String job, int percentBefore, int percent);

  /** A run that is interrupted leaves no half of a file behind. */
  @Override
  public final void writes(Path temporary) {
    temporary.toFile().deleteOnExit();
  }

  @Override
  protected final String wording(Remedy remedy) {
    return switch (remedy) {
      case OVERWRITE -> "replace it with " + flag("--force");
      case SYMMETRIZE -> "keep its symmetric part with " + flag("--symmetrize");
      case ABOVE_THRESHOLD -> "at its threshold, with " + flag("--above-threshold");
      case RUNNING_FLAVOURS ->
          "give %s, or choose its nf with %s"
              .formatted(option("--thresholds-q2"), option("--running-flavours"));
      case NO_THRESHOLDS ->
          "for one nf at all scales, use " + option("--running-flavours") + " in their place";
      case EXTRAPOLATE ->
          "continue the table downwards with %s. The input's scale is set by %s"
              .formatted(
                  either("--extrapolate-alpha-s", "Coupling.lhapdf(file, extrapolate=True)"),
                  option("--from-q2"));
      case DEFAULT_SERIES ->
          "use a table made without %s, %s and %s"
              .formatted(option("--order"), option("--span"), option("--stored-times"));
      case MORE_FLAVOURS -> "Generate a table with " + option("--flavours") + " that includes it";
      case SMALLER_X ->
          "extend a preset as far as 1e-5, as in "
              + either("--table standard --rho-min 1e-4", "Table(\"standard\", rho_min=1e-4)");
    };
  }
}
