package org.t3op.app.terminal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.t3op.app.csv.Json;
import org.t3op.generator.message.Spelling;

/**
 * The Python package, which gets one JSON object on each line of standard error: a message, a job's
 * progress, or a file that was read.
 */
public final class PythonAudience extends Audience implements Spelling.Keywords {
  private final PrintWriter err;
  private final Map<String, String> keywords = new HashMap<>();

  /**
   * @param keywords Python's names for options, as in "--column=columns --define-target=targets";
   *     any other is the option's own name with underscores
   */
  public PythonAudience(PrintWriter err, String keywords) {
    this.err = err;
    for (String pair : keywords.split(" ", -1)) {
      int equals = pair.indexOf('=');
      if (equals > 0) {
        this.keywords.put(pair.substring(0, equals), pair.substring(equals + 1));
      }
    }
  }

  void sayGoodbye() {
    send(Map.of("kind", "end"));
  }

  @Override
  void hear(Message message) {
    String level = message.level().name().toLowerCase(Locale.ROOT);
    send(Map.of("kind", level, "code", message.code(), "text", message.text()));
  }

  @Override
  void see(String job, int percentBefore, int percent) {
    send(Map.of("kind", "progress", "job", job, "percent", percent));
  }

  @Override
  public void readText(Path file, byte[] contents) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(contents);
      opened(file.toString(), HexFormat.of().formatHex(digest));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }

  @Override
  public void opened(String file, String checksum) {
    send(Map.of("kind", "read", "path", file, "checksum", checksum));
  }

  @Override
  public String keyword(String option) {
    return keywords.getOrDefault(option, option.replaceFirst("^-+", "").replace('-', '_'));
  }

  private void send(Map<String, Object> fields) {
    err.print(String.join("", Json.write(new TreeMap<>(fields)).lines().toList()) + "\n");
    err.flush();
  }
}
