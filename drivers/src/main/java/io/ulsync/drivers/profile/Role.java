package io.ulsync.drivers.profile;

import io.ulsync.drivers.numbers.Sign;
import io.ulsync.drivers.numbers.Unit;
import io.ulsync.drivers.procedure.Procedures;
import io.ulsync.drivers.setup.Operation;
import io.ulsync.drivers.setup.Read;
import io.ulsync.drivers.setup.Request;
import io.ulsync.drivers.setup.Template;
import io.ulsync.drivers.toml.Section;
import io.ulsync.oracle.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What one of UE control, stimulus and measurement sends and reads, and on which link.
 *
 * @param standard whether the link speaks the test interface, wherever the role maps nothing else
 * @param reads only those that the bench file spells out
 */
record Role(
    String name,
    String link,
    boolean standard,
    Map<Operation, List<Template>> orders,
    List<Template> run,
    @Nullable Completion done,
    Map<Read, Query> reads,
    Unit unit,
    Sign sign,
    WordTable words) {
  static final String CONTROL = "control";
  static final String STIMULUS = "stimulus";
  static final String MEASUREMENT = "measurement";
  static final String UE = "ue";

  /** {@code leads}: no earlier role opens and runs a standard test on this role's link. */
  static Role read(String name, Section table, String link, boolean standard, boolean leads) {
    table.allow(keys(name));
    boolean opens = standard && leads;
    Map<Operation, List<Template>> orders = new HashMap<>();
    for (Operation operation : Procedures.OPERATIONS) {
      boolean own = operation.isStimulus() ? standard && name.equals(STIMULUS) : opens;
      orders.put(
          operation,
          own && !table.has(operation.key())
              ? List.of(operation.standard())
              : Template.read(table, operation.key(), operation.fields()));
    }
    Map<Read, Query> reads = new HashMap<>();
    for (Read read : Procedures.READS) {
      if (table.has(read.key())) {
        reads.put(read, Query.read(table, read));
      }
    }
    Completion usual = opens ? Completion.STANDARD : null;
    return new Role(
        name,
        link,
        standard,
        orders,
        opens && !table.has("run")
            ? List.of(Template.of("AT%TRUN={count}"))
            : Template.read(table, "run", Read.SPAN),
        table.has("done") ? Completion.read(table.table("done")) : usual,
        reads,
        unit(table, standard, reads.keySet()),
        table.choice("sign", Sign.ADVANCE),
        WordTable.read(table.table("words")));
  }

  private static List<String> keys(String name) {
    List<String> keys =
        new ArrayList<>(List.of("link", "standard", "run", "done", "unit", "sign", "words"));
    keys.addAll(fields().keySet());
    Procedures.READS.forEach(read -> keys.add(read.key()));
    keys.remove(name.equals(CONTROL) ? "link" : Read.IDENTIFY.key());
    return keys;
  }

  /** A wrong guess at the unit or the sign would fail a good UE, so neither has a default. */
  private static Unit unit(Section table, boolean standard, Set<Read> reads) {
    boolean rows = reads.stream().anyMatch(read -> read.kind() == Read.Kind.ROWS);
    boolean events = reads.stream().anyMatch(read -> read.kind() == Read.Kind.EVENT);
    if (!standard && !table.has("unit") && (rows || events)) {
      throw table.error(
          "unit",
          table.name("unit") + " is missing. Say whether readings are in " + Unit.NAMES + ".");
    }
    if (!standard && !table.has("sign") && rows) {
      throw table.error(
          "sign",
          table.name("sign")
              + " is missing. Give \"advance\" if a larger reading is an earlier burst, or else"
              + " \"delay\".");
    }
    return Unit.named(table.text("unit", "thousandths"))
        .orElseThrow(() -> table.wrong("unit", Unit.NAMES));
  }

  private static Map<String, List<String>> fields() {
    Map<String, List<String>> fields = new LinkedHashMap<>();
    for (Operation operation : Procedures.OPERATIONS) {
      fields.put(operation.key(), operation.fields());
    }
    for (Read read : Procedures.READS) {
      if (read.kind() == Read.Kind.EVENT) {
        fields.put(read.key(), read.asked());
      }
    }
    return fields;
  }

  /** Visits the {@code operation.field} keys of a table, each with its operation's table. */
  static void eachField(Section table, BiConsumer<Section, String> visitor) {
    table.allow(fields().keySet());
    for (Map.Entry<String, List<String>> known : fields().entrySet()) {
      Section operation = table.table(known.getKey()).allow(known.getValue());
      known.getValue().stream()
          .filter(operation::has)
          .forEach(field -> visitor.accept(operation, field));
    }
  }

  List<Template> orders(Operation operation) {
    return orders.getOrDefault(operation, List.of());
  }

  List<String> commands(Request request) {
    Map<String, String> values = new HashMap<>();
    List<String> fields = request.operation().fields();
    for (int i = 0; i < fields.size(); i++) {
      String value = request.values().get(i);
      values.put(
          fields.get(i), words.word(request.operation().key(), fields.get(i), value).orElse(value));
    }
    return orders(request.operation()).stream().map(template -> template.fill(values)).toList();
  }

  static Map<String, String> span(Plan plan, int from, int to) {
    return Map.of(
        "tick", Integer.toString(from),
        "counter", Integer.toString(plan.counterAt(from)),
        "count", Integer.toString(to - from),
        "end", Integer.toString(to));
  }
}
