package org.t3op.internal.hdf5;

import static org.t3op.internal.hdf5.RootAttributes.text;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Group;
import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.t3op.BadInputException;
import org.t3op.internal.hdf5.Envelope.Kind;

/** The checked metadata of a file, and where its datasets lie. */
record Directory(Kind kind, SortedMap<String, String> attributes, Map<String, Location> datasets) {
  private static final URI UNUSED = URI.create("file:/table");

  static Directory read(Bytes bytes) throws IOException {
    Preamble.check(bytes);
    try (HdfFile file = open(bytes)) {
      Map<String, Attribute> stored = AttributeHeap.attributes(file);
      Kind kind = identify(bytes, stored);
      SortedMap<String, String> attributes =
          RootAttributes.checked(stored)
              .orElseThrow(() -> CheckedFile.changed(bytes, "its metadata fail their checksum"));
      Map<String, Location> datasets = new TreeMap<>();
      for (String line : attributes.getOrDefault(Envelope.CONTENTS, "").lines().toList()) {
        Entry entry = Entry.parse(line);
        datasets.put(entry.path(), Location.of(bytes, file, entry));
      }
      return new Directory(kind, Collections.unmodifiableSortedMap(attributes), datasets);
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError e) {
      // ObjectHeaders can't vouch for the older kinds of header that other programs write.
      BadInputException refusal = CheckedFile.changed(bytes, "its HDF5 structure can't be read");
      refusal.addSuppressed(e);
      throw refusal;
    }
  }

  private static Kind identify(Bytes bytes, Map<String, Attribute> stored) {
    Attribute format = stored.get(Envelope.FORMAT);
    Attribute version = stored.get(Envelope.FORMAT_VERSION);
    if (format == null || version == null || !text(format).startsWith("t3op-")) {
      throw new BadInputException(
          bytes.name() + " is an HDF5 file, but not one of t3op's. Give a file that t3op wrote.");
    }
    if (Long.parseLong(text(version)) > Envelope.OFFSETS_VERSION) {
      throw new BadInputException(
          "%s has the newer format version %s; this t3op reads up to version %s. Upgrade t3op."
              .formatted(bytes.name(), text(version), Envelope.OFFSETS_VERSION));
    }
    return Arrays.stream(Kind.values())
        .filter(kind -> kind.format.equals(text(format)) && Long.parseLong(text(version)) > 0)
        .findFirst()
        .orElseThrow(() -> CheckedFile.damaged(bytes, "its format is unknown"));
  }

  static HdfFile open(Bytes bytes) {
    return new HdfFile(new BytesChannel(bytes), UNUSED);
  }

  /** The attributes of the root, and the datasets and groups, that t3op didn't write. */
  List<String> additions(Bytes bytes) {
    try (HdfFile file = open(bytes)) {
      Stream<String> notes =
          AttributeHeap.attributes(file).keySet().stream()
              .filter(name -> !attributes.containsKey(name) && !name.equals(Envelope.LIBRARY));
      return Stream.concat(notes, additions(file, "")).sorted().toList();
    }
  }

  private Stream<String> additions(Group group, String prefix) {
    return group.getChildren().values().stream()
        .filter(node -> !datasets.containsKey(prefix + node.getName()))
        .flatMap(
            node -> {
              String path = prefix + node.getName();
              return node instanceof Group inner
                      && datasets.keySet().stream().anyMatch(ours -> ours.startsWith(path + "/"))
                  ? additions(inner, path + "/")
                  : Stream.of("/" + path);
            });
  }
}
