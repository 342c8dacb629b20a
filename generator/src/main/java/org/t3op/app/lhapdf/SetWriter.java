package org.t3op.app.lhapdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.t3op.app.terminal.Reporter;
import org.t3op.correlators.Correlators;
import org.t3op.evolution.Curve;
import org.t3op.evolution.EvolvedCorrelators;
import org.t3op.generator.parallel.Workers;
import org.t3op.observable.Combination;
import org.t3op.observable.FunctionOfX;

/**
 * Evolves each member, and writes the set.
 *
 * @param evolution takes an input over the layout's range of scales
 */
public record SetWriter(
    FunctionOfX function, SetLayout layout, Function<Correlators, EvolvedCorrelators> evolution) {

  /** The origin is a sentence for the set's description. */
  public void write(
      SetDirectory directory, Members members, String origin, Workers workers, Reporter reporter) {
    String info = SetInfo.of(function, origin, layout, members.count());
    layout.whyArtemideFails().ifPresent(reporter::warn);
    AtomicBoolean hasValues = new AtomicBoolean();
    DoubleConsumer progress = reporter.progressIfLong("exporting");
    List<Combination> targets = layout.partons().stream().map(SetLayout::target).toList();
    double share = 1.0 / (targets.size() + members.count());

    // The table keeps the weights of each parton's first curve, which are most of one member's
    // work.
    EvolvedCorrelators central = evolution.apply(members.get(0));
    workers.forEach(
        targets.size(),
        i -> {
          central.curve(function, targets.get(i));
          progress.accept(share);
        });

    directory.write(
        temporary -> {
          Files.writeString(temporary.resolve(directory.infoName()), info);
          workers.forEach(
              members.count(),
              i -> {
                EvolvedCorrelators evolved = i == 0 ? central : evolution.apply(members.get(i));
                List<Curve> curves =
                    targets.stream().map(target -> evolved.curve(function, target)).toList();
                if (write(temporary.resolve(directory.memberName(i)), i, members.name(i), curves)) {
                  hasValues.set(true);
                }
                progress.accept(share);
              });
        });
    if (!hasValues.get()) {
      reporter.warn(
          "the set is zero throughout: the input has none of the functions that %s is made of."
              .formatted(function.label()));
    }
  }

  private boolean write(Path file, int number, String name, List<Curve> curves) {
    String header =
        "PdfType: %s\nPdfDesc: %s\n"
            .formatted(number == 0 ? "central" : "replica", SetInfo.quoted(name));
    try {
      return MemberFile.write(file, header, layout, curves);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
