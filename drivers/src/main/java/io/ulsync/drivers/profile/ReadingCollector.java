package io.ulsync.drivers.profile;

import io.ulsync.drivers.numbers.Numeral;
import io.ulsync.drivers.numbers.Rounding;
import io.ulsync.drivers.numbers.Sign;
import io.ulsync.drivers.numbers.Unit;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Trace;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Turns the records of an answer into readings. What cannot be right gives an empty result. */
record ReadingCollector(Plan plan, Unit unit, Sign sign, Rounding rounding) {
  /**
   * The ticks {@code from} up to {@code to}. Each record is placed by its own tick or counter, so a
   * lost one leaves a gap, and one from outside these ticks is left out.
   */
  Optional<Trace> rows(List<Map<String, String>> records, int from, int to) {
    Trace.Builder trace = Trace.builder(plan, from, to);
    Map<List<Long>, Long> seen = new HashMap<>();
    try {
      for (Map<String, String> record : records) {
        long tick = tick(record, from);
        if (tick < from || tick >= to) {
          continue;
        }
        for (int column = 0; column < plan.columns().size(); column++) {
          long reading = reading(record, column);
          if (reading != Trace.MISSING) {
            if (seen.computeIfAbsent(List.of(tick, (long) column), cell -> reading) != reading) {
              return Optional.empty();
            }
            trace.set((int) tick, column, reading);
          }
        }
      }
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
    return Optional.of(trace.build());
  }

  private long tick(Map<String, String> record, int from) {
    String tickText = record.get("tick");
    String counterText = record.get("counter");
    long tick = tickText == null ? from : count(tickText);
    if (counterText == null || tick == Trace.MISSING) {
      return tick;
    }
    long counter = count(counterText);
    if (counter == Trace.MISSING) {
      return Trace.MISSING;
    }
    int wrap = plan.procedure().wrap();
    int ahead = Math.floorMod(counter - plan.start() - tick, wrap);
    if (counter < 0 || counter >= wrap || (tickText != null && ahead != 0)) {
      throw new NumberFormatException();
    }
    return tick + ahead;
  }

  private long reading(Map<String, String> record, int column) {
    Quantity quantity = plan.columns().get(column);
    String text = record.getOrDefault(quantity.name().toLowerCase(Locale.ROOT), "");
    String slotText = record.get("slot");
    if (slotText != null) {
      long slot = count(slotText);
      if (slot != Trace.MISSING && (slot < 1 || slot > plan.columns().size())) {
        throw new NumberFormatException();
      }
      text = slot == column + 1 ? record.getOrDefault("time", "") : "";
    }
    long reading = value(text, quantity);
    return reading != Trace.MISSING && quantity.time() ? sign.toAdvance(reading) : reading;
  }

  /** The one record of an answer. An FDD event is a point in time, so the sign does not apply. */
  Optional<Map<String, Long>> values(
      List<Map<String, String>> records, List<Quantity> quantities, String word) {
    Map<String, Long> values = new HashMap<>();
    try {
      for (Map<String, String> record : records) {
        if (records.size() > 1 || !record.getOrDefault("name", word).equalsIgnoreCase(word)) {
          return Optional.empty();
        }
        for (Quantity quantity : quantities) {
          String field = quantity.time() ? "time" : quantity.name();
          values.put(quantity.name(), value(record.getOrDefault(field, ""), quantity));
        }
      }
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
    return Optional.of(values);
  }

  private long value(String text, Quantity quantity) {
    if (!quantity.time()) {
      return count(text);
    }
    BigDecimal number = Numeral.parse(text);
    if (number == null) {
      return Trace.MISSING;
    }
    long units = unit.convert(number, plan.procedure());
    rounding.see(text, number, units);
    return units;
  }

  private static long count(String text) {
    BigDecimal number = Numeral.parse(text);
    return number == null ? Trace.MISSING : Numeral.whole(number);
  }
}
