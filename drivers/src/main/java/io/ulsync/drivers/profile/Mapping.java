package io.ulsync.drivers.profile;

import io.ulsync.drivers.procedure.Procedures;
import io.ulsync.drivers.setup.Operation;
import io.ulsync.drivers.setup.ProcedureDriver;
import io.ulsync.drivers.setup.Read;
import io.ulsync.drivers.setup.Request;
import io.ulsync.drivers.setup.Template;
import io.ulsync.drivers.toml.Section;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Quantity;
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
    Role usual = roles.get(read.kind() == Read.Kind.VALUES ? 0 : 2);
    return roles.stream()
        .flatMap(
            role -> Stream.ofNullable(role.reads().get(read)).map(query -> new Source(role, query)))
        .findFirst()
        .or(
            () ->
                usual.standard() && read.kind() != Read.Kind.IDENTITY
                    ? Optional.of(new Source(usual, Query.standard(read)))
                    : Optional.empty());
  }

  /** Whether any of these readings come over another link than the UE's. */
  boolean measuredByInstrument(List<Read> reads) {
    return reads.stream()
        .flatMap(read -> source(read).stream())
        .anyMatch(from -> !from.role().link().equals(Role.UE));
  }

  List<Template> templates(Operation operation) {
    return roles.stream().flatMap(role -> role.orders(operation).stream()).toList();
  }

  boolean reads(ProcedureDriver procedure) {
    return fromAir(procedure)
        || procedure.reads().stream().allMatch(read -> source(read).isPresent());
  }

  private boolean fromAir(ProcedureDriver procedure) {
    return recorded && procedure.measurableFromAir();
  }

  boolean fits(Request request, int maxLine) {
    return roles.stream()
        .flatMap(role -> role.commands(request).stream())
        .allMatch(line -> line.length() <= maxLine);
  }

  Optional<String> obstacle(Plan plan, int maxLine) {
    Stream<String> inLoop =
        Procedures.of(plan).operations().stream()
            .filter(operation -> operation.isStimulus() && plan.closedLoop().isPresent())
            .flatMap(this::unmapped);
    Stream<String> inSetUp =
        Procedures.setUp(plan, 0, plan.ticks(), request -> fits(request, maxLine)).stream()
            .flatMap(request -> obstacles(request, maxLine));
    return Stream.of(inLoop, inSetUp, unread(plan))
        .flatMap(Function.identity())
        .findFirst()
        .map(why -> "The bench's profile " + why + ".");
  }

  private Stream<String> unmapped(Operation operation) {
    return templates(operation).isEmpty()
        ? Stream.of("has no command for " + operation.key())
        : Stream.empty();
  }

  private Stream<String> obstacles(Request request, int maxLine) {
    Operation operation = request.operation();
    List<String> obstacles = new ArrayList<>(unmapped(operation).toList());
    for (int i = 0; i < request.values().size(); i++) {
      String field = operation.fields().get(i);
      String value = request.values().get(i);
      Set<String> permitted = only.get(operation.key() + "." + field);
      if ((permitted != null && !permitted.contains(Section.plain(value)))
          || roles.stream()
              .anyMatch(role -> role.words().word(operation.key(), field, value).isEmpty())) {
        obstacles.add(
            "cannot send " + operation.key() + " with " + field + " = " + Prose.quote(value));
      }
    }
    if (!fits(request, maxLine)) {
      obstacles.add("cannot send " + operation.key() + " in a line of " + maxLine + " characters");
    }
    return obstacles.stream();
  }

  private Stream<String> unread(Plan plan) {
    ProcedureDriver procedure = Procedures.of(plan);
    return procedure.reads().stream()
        .filter(read -> !fromAir(procedure))
        .flatMap(read -> unread(plan, read, source(read).orElseThrow()))
        .map(name -> "does not read " + name);
  }

  private static Stream<String> unread(Plan plan, Read read, Source source) {
    ReplyPattern reply = source.query().reply();
    if (read.kind() == Read.Kind.ROWS) {
      return Procedures.of(plan).uplinkSlots(plan).stream()
          .filter(ts -> !reply.uses("slot") && !reply.uses("ts" + ts))
          .map(ts -> "TS" + ts);
    }
    return plan.values().stream()
        .map(Quantity::bareName)
        .filter(name -> source.role().words().word(read.key(), "name", name).isEmpty());
  }
}
