package org.t3op.app.command;

import static org.t3op.generator.message.Spelling.flag;
import static org.t3op.generator.message.Spelling.option;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.app.option.FileOutput;
import org.t3op.app.option.GridOptions;
import org.t3op.app.option.LossOption;
import org.t3op.app.option.SectorOptions;
import org.t3op.app.option.ThreadsOption;
import org.t3op.app.terminal.Reporter;
import org.t3op.app.terminal.Terminal;
import org.t3op.generator.file.TablePart;
import org.t3op.generator.job.TableGenerator;
import org.t3op.internal.table.Sector;
import org.t3op.internal.table.TableSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = "Computes an operator table. Run again after an interruption, it resumes.",
    footer = {"%nExample:", "  t3op generate --preset compact --flavours 3-4 -o table.h5"})
final class GenerateCommand implements T3op.Task {
  @Mixin private FileOutput output;
  @Mixin private GridOptions grid;
  @Mixin private SectorOptions sectors;

  @Option(names = "--large-nc", description = "The large-Nc limit, in place of Nc = 3.")
  private boolean largeNc;

  @Option(
      names = "--order",
      paramLabel = "N",
      description =
          "The plain series of this order, with no squaring. The table records its error.")
  private @Nullable Integer order;

  @Option(
      names = "--tolerance",
      paramLabel = "EPS",
      description = "Choose the order for this relative error (default: 1e-9).")
  private @Nullable Double tolerance;

  @Option(names = "--pack", description = "Write the table packed, as t3op pack does.")
  private boolean pack;

  @Mixin private LossOption loss;
  @Mixin private ThreadsOption threads;

  @Option(
      names = "--part",
      paramLabel = "I/N",
      description = "Only share I of N, from 1, for t3op merge.")
  private @Nullable String part;

  @Option(names = "--dry-run", description = "State the size and the memory, and stop.")
  private boolean dryRun;

  @Override
  public void run(Terminal terminal) {
    TableGenerator generator = generator(threads.count(), terminal.reporter());
    if (dryRun) {
      generator.dryRun(output.directory());
    } else {
      generator.generate(output.target());
    }
  }

  private TableGenerator generator(int threads, Reporter reporter) {
    TableSettings settings = settings();
    if (!pack) {
      if (loss.isGiven()) {
        throw new BadInputException(
            "%s is for a packed table. Add %s, or leave it out."
                .formatted(option("--loss"), flag("--pack")));
      }
      return new TableGenerator(
          settings, part == null ? null : TablePart.parse(part), threads, reporter);
    }
    if (part != null) {
      throw new BadInputException(
          "A part can't be packed. Leave %s out, and run t3op pack after t3op merge."
              .formatted(flag("--pack")));
    }
    return TableGenerator.packing(settings, loss.packer(settings, threads), threads, reporter);
  }

  private TableSettings settings() {
    if (order != null && tolerance != null) {
      throw new BadInputException(
          "Both %s and %s decide the order. Give one."
              .formatted(option("--order"), option("--tolerance")));
    }
    return new TableSettings(
        grid.mesh(),
        grid.times(),
        sectors.select(Sector.all(3, 5)),
        largeNc,
        order == null ? TableSettings.AUTOMATIC_ORDER : TableSettings.fixedOrder(order),
        Objects.requireNonNullElse(tolerance, TableSettings.DEFAULT_TOLERANCE));
  }
}
