package io.ulsync.cli.diagnose.condition;

import java.util.List;
import java.util.Locale;

/** Lists and counts as a sentence has them. */
public final class Prose {
  private Prose() {}

  /** Such as "3, 5 or 7". */
  public static String series(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  public static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Such as "1 update" and "1,200 updates". */
  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
