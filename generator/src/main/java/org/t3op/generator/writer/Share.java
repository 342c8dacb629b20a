package org.t3op.generator.writer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.t3op.BadInputException;
import org.t3op.internal.table.Sector;

/** Part index of count of a table's sectors, counted from 1. */
public record Share(int index, int count) {
  private static final Pattern FORM = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

  public Share {
    if (index < 1 || index > count) {
      throw new BadInputException(
          "There is no part %s/%s. Give I/N with I from 1 to N.".formatted(index, count));
    }
  }

  public static Share parse(String text) {
    Matcher matcher = FORM.matcher(text);
    if (!matcher.matches()) {
      throw new BadInputException("'" + text + "' is not a part. Give I/N, such as 2/3.");
    }
    return new Share(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
  }

  /** Hands out the sectors, the dearest first, each to the part that has the least work so far. */
  List<Sector> of(List<Sector> sectors) {
    if (count > sectors.size()) {
      throw new BadInputException(
          "This table has %s sectors, too few for %s parts. Use at most %s parts."
              .formatted(sectors.size(), count, sectors.size()));
    }
    double[] loads = new double[count];
    List<Sector> mine = new ArrayList<>();
    for (Sector sector : dearestFirst(sectors)) {
      int lightest = 0;
      for (int part = 1; part < count; part++) {
        lightest = loads[part] < loads[lightest] ? part : lightest;
      }
      loads[lightest] += Footprint.work(sector);
      if (lightest == index - 1) {
        mine.add(sector);
      }
    }
    return mine;
  }

  static List<Sector> dearestFirst(List<Sector> sectors) {
    return sectors.stream().sorted(Comparator.comparingDouble(Footprint::work).reversed()).toList();
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
