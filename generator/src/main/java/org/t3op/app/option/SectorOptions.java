package org.t3op.app.option;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.t3op.BadInputException;
import org.t3op.app.csv.Suggestions;
import org.t3op.generator.message.Spelling;
import org.t3op.internal.FlavourCount;
import org.t3op.internal.table.Sector;
import picocli.CommandLine.Option;

/** Which sectors a table holds. */
public final class SectorOptions {
  private static final Pattern RANGE = Pattern.compile("(\\d)(?:-(\\d))?");
  private static final List<String> GROUPS =
      List.of(
          "nonsinglet",
          "nonsinglet+",
          "nonsinglet-",
          "singlet",
          "singlet+",
          "singlet-",
          "chiral-odd");

  @Option(
      names = "--flavours",
      paramLabel = "NF[-NF]",
      description =
          "The range of nf, within 2-6 (default: 3-5, or for cut, all that the table has).")
  private @Nullable String flavours;

  @Option(
      names = "--sectors",
      split = ",",
      paramLabel = "SECTOR",
      description =
          "Only these: nonsinglet, singlet, either with + or -, and chiral-odd. g2 needs nonsinglet+,singlet+.")
  private @Nullable List<String> groups;

  /** Those of the defaults that are asked for; --flavours replaces their singlets. */
  public List<Sector> select(List<Sector> defaults) {
    List<Sector> candidates =
        flavours == null
            ? defaults
            : range(flavours).stream().filter(sector -> hasGroupOf(sector, defaults)).toList();
    if (groups == null) {
      return candidates;
    }
    List<String> prefixes = groups.stream().map(group -> prefix(group, candidates)).toList();
    return candidates.stream()
        .filter(s -> prefixes.stream().anyMatch(s.name()::startsWith))
        .toList();
  }

  private static boolean hasGroupOf(Sector sector, List<Sector> sectors) {
    return sectors.stream().anyMatch(other -> groupOf(other).equals(groupOf(sector)));
  }

  /** The narrowest value of --sectors that selects a sector. */
  public static String groupOf(Sector sector) {
    return sector instanceof Sector.ChiralOdd
        ? "chiral-odd"
        : sector.name().replaceFirst("nf\\d", "");
  }

  private static List<Sector> range(String text) {
    Matcher matcher = RANGE.matcher(text);
    if (matcher.matches()) {
      int fewest = Integer.parseInt(matcher.group(1));
      int most = matcher.group(2) == null ? fewest : Integer.parseInt(matcher.group(2));
      if (FlavourCount.isValid(fewest) && FlavourCount.isValid(most) && fewest <= most) {
        return Sector.all(fewest, most);
      }
    }
    throw new BadInputException(
        Spelling.option("--flavours")
            + " can't be '"
            + text
            + "'. Give one nf or a rising range within 2-6, such as 3-5.");
  }

  private static String prefix(String group, List<Sector> candidates) {
    String name = group.toLowerCase(Locale.ROOT).replace("non-", "non").replace('_', '-');
    if (!GROUPS.contains(name)) {
      throw new BadInputException(
          "'%s' is not a sector; use %s.%s"
              .formatted(group, String.join(", ", GROUPS), Suggestions.didYouMean(name, GROUPS)));
    }
    String prefix = name.replace("chiral-odd", "chiral_odd");
    if (candidates.stream().noneMatch(sector -> sector.name().startsWith(prefix))) {
      throw new BadInputException("The table lacks the sector " + group + ". See t3op info.");
    }
    return prefix;
  }
}
