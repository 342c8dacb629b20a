package org.t3op.app.terminal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.t3op.generator.parallel.Workers;

/**
 * Collects what is said about many like inputs, on any threads, and tells each kind of message
 * once: as it was said of the first of them.
 */
public final class RepeatedMessages {
  private record Said(int input, int position, List<Message> messages, int inputs) {
    Said and(Said other) {
      Said first = input < other.input ? this : other;
      return new Said(first.input, first.position, first.messages, inputs + other.inputs);
    }
  }

  private final Map<String, Said> kinds = new HashMap<>();

  private RepeatedMessages() {}

  /** Does a job for each of the inputs, whose names its messages may hold. */
  public static void forEach(
      String job,
      List<String> names,
      Workers workers,
      Reporter reporter,
      BiConsumer<Integer, Reporter> task) {
    RepeatedMessages messages = new RepeatedMessages();
    DoubleConsumer progress = reporter.progressIfLong(job);
    workers.forEach(
        names.size(),
        i -> {
          messages.about(i, names.get(i), about -> task.accept(i, about));
          progress.accept(1.0 / names.size());
        });
    messages.tell(reporter);
  }

  private void about(int input, String name, Consumer<Reporter> work) {
    Collector collector = new Collector(name);
    work.accept(new Reporter(collector));
    synchronized (kinds) {
      int position = 0;
      for (Map.Entry<String, List<Message>> kind : collector.byKind.entrySet()) {
        kinds.merge(kind.getKey(), new Said(input, position++, kind.getValue(), 1), Said::and);
      }
    }
  }

  private void tell(Reporter reporter) {
    List<Said> all = new ArrayList<>(kinds.values());
    all.sort(Comparator.comparingInt(Said::input).thenComparingInt(Said::position));
    for (Said said : all) {
      String others =
          said.inputs == 1 ? "" : " (likewise for %s more inputs)".formatted(said.inputs - 1);
      for (Message first : said.messages) {
        reporter.audience().hear(new Message(first.level(), first.code(), first.text() + others));
      }
    }
  }

  private static final class Collector extends Audience {
    private final Map<String, List<Message>> byKind = new LinkedHashMap<>();
    private final String name;

    Collector(String name) {
      this.name = name;
    }

    /** Messages are of one kind if they differ only in their input's name and in numbers. */
    @Override
    void hear(Message message) {
      String kind = message.text().replace(name, "").replaceAll("\\d[\\d.eE+-]*", "");
      byKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(message);
    }

    @Override
    void see(String job, int percentBefore, int percent) {}
  }
}
