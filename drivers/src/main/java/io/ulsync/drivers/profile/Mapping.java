package io.ulsync.drivers.profile;

import io.ulsync.drivers.setup.Operation;
import io.ulsync.drivers.setup.Request;
import io.ulsync.drivers.setup.SetUp;
import io.ulsync.drivers.toml.Section;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The three roles together, and what they cannot express.
 *
 * @param roles control, stimulus and measurement
 * @param only the only values that a field may have, by {@code operation.field}
 * @param recorded whether the bench records, so that SS needs no readings
 */
record Mapping(List<Role> roles, Map<String, Set<String>> only, boolean recorded) {
  /** A read, with the role that performs it. */
  record Source(Role role, Query query) {}

  /** A read that is spelt out wins over a standard role's. */
  Optional<Source> source(Read read) {
    Role usual = roles.get(read == Read.USTS_VALUES ? 0 : 2);
    return roles.stream()
        .flatMap(
            role -> Stream.ofNullable(role.reads().get(read)).map(query -> new Source(role, query)))
        .findFirst()
        .or(
            () ->
                usual.standard() && read != Read.IDENTIFY
                    ? Optional.of(new Source(usual, read.standard()))
                    : Optional.empty());
  }

  /** Whether an instrument, and not the UE, gives the SS readings. */
  boolean measuredByInstrument() {
    return source(Read.SS_ROWS).filter(from -> !from.role().link().equals(Role.UE)).isPresent();
  }

  List<Template> templates(Operation operation) {
    return roles.stream().flatMap(role -> role.orders(operation).stream()).toList();
  }

  boolean reads(Procedure procedure) {
    return fromAir(procedure)
        || Read.of(procedure).stream().allMatch(read -> source(read).isPresent());
  }

  private boolean fromAir(Procedure procedure) {
    return recorded && procedure == Procedure.SS;
  }

  boolean fits(Request request, int maxLine) {
    return roles.stream()
        .flatMap(role -> role.commands(request).stream())
        .allMatch(line -> line.length() <= maxLine);
  }

  Optional<String> obstacle(Plan plan, int maxLine) {
    List<Operation> steering =
        plan.procedure() == Procedure.SS
            ? List.of(Operation.SS_SYMBOLS)
            : List.of(Operation.USTS_MESSAGE, Operation.USTS_TPC);
    Stream<String> inLoop =
        plan.closedLoop().stream().flatMap(loop -> steering.stream()).flatMap(this::unmapped);
    Stream<String> inSetUp =
        SetUp.of(plan, 0, plan.ticks(), request -> fits(request, maxLine)).stream()
            .flatMap(request -> obstacles(request, maxLine));
    return Stream.of(inLoop, inSetUp, unread(plan))
        .flatMap(Function.identity())
        .findFirst()
        .map(why -> "The bench's profile " + why + ".");
  }

  private Stream<String> unmapped(Operation operation) {
    return templates(operation).isEmpty()
        ? Stream.of("has no command for " + Role.key(operation))
        : Stream.empty();
  }

  private Stream<String> obstacles(Request request, int maxLine) {
    Operation operation = request.operation();
    List<String> obstacles = new ArrayList<>(unmapped(operation).toList());
    for (int i = 0; i < request.values().size(); i++) {
      String field = operation.fields().get(i);
      String value = request.values().get(i);
      Set<String> permitted = only.get(Role.key(operation) + "." + field);
      if ((permitted != null && !permitted.contains(Section.plain(value)))
          || roles.stream()
              .anyMatch(role -> role.words().word(operation, field, value).isEmpty())) {
        obstacles.add(
            "cannot send " + Role.key(operation) + " with " + field + " = " + Prose.quote(value));
      }
    }
    if (!fits(request, maxLine)) {
      obstacles.add(
          "cannot send " + Role.key(operation) + " in a line of " + maxLine + " characters");
    }
    return obstacles.stream();
  }

  private Stream<String> unread(Plan plan) {
    if (fromAir(plan.procedure())) {
      return Stream.empty();
    }
    Source source = source(Read.of(plan.procedure()).get(0)).orElseThrow();
    ReplyPattern reply = source.query().reply();
    if (plan instanceof SsPlan ss && !reply.uses("slot")) {
      return ss.configs().stream()
          .flatMap(config -> config.uplinkSlots().stream())
          .filter(ts -> !reply.uses("ts" + ts))
          .map(ts -> "does not read TS" + ts);
    }
    return plan.values().stream()
        .map(Quantity::name)
        .filter(
            name ->
                plan.procedure() == Procedure.FDD
                    && source.role().words().word(Read.FDD_VALUE, "name", name).isEmpty())
        .map(name -> "does not read " + name);
  }
}
