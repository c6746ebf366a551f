package io.ulsync.drivers.profile;

import io.ulsync.drivers.Capabilities;
import io.ulsync.drivers.Device;
import io.ulsync.drivers.Identity;
import io.ulsync.drivers.Measuring;
import io.ulsync.drivers.RefusalException;
import io.ulsync.drivers.at.RefusalCheck;
import io.ulsync.drivers.at.Reply;
import io.ulsync.drivers.numbers.Rounding;
import io.ulsync.drivers.numbers.Unit;
import io.ulsync.drivers.procedure.Procedures;
import io.ulsync.drivers.setup.Read;
import io.ulsync.drivers.setup.Request;
import io.ulsync.drivers.setup.Template;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.evidence.Facts;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A bench driven by a profile. After a fault every link is reopened, so that no late reply is taken
 * for a reading.
 */
final class ProfileDevice implements Device, Measuring {
  private static final int CONFIRMING_READS = 3;

  private final Mapping mapping;
  private final Map<String, Station> stations;
  private final Identity identity;
  private final Introduction.Limits limits;
  private final int rowsPerQuery;

  /** By procedure and unit, over all the tests: the more numbers, the surer their format is. */
  private final Map<Procedure, Map<Unit, Rounding>> roundings = new EnumMap<>(Procedure.class);

  ProfileDevice(
      Mapping mapping,
      Map<String, Station> stations,
      Identity identity,
      Introduction.Limits limits,
      int rowsPerQuery) {
    this.mapping = mapping;
    this.stations = stations;
    this.identity = identity;
    this.limits = limits;
    this.rowsPerQuery = rowsPerQuery;
  }

  @Override
  public Identity identity() {
    return identity;
  }

  @Override
  public Capabilities capabilities() {
    return limits.capabilities();
  }

  @Override
  public Optional<String> obstacle(Plan plan) {
    if (!mapping.reads(Procedures.of(plan))) {
      return Optional.of("The bench's profile takes no " + plan.procedure() + " readings.");
    }
    return capabilities().obstacle(plan).or(() -> mapping.obstacle(plan, limits.line()));
  }

  @Override
  public boolean provesSetUp() {
    return stations.values().stream().allMatch(Station::provesCommands);
  }

  @Override
  public Facts facts(Plan plan) {
    boolean instrument = mapping.measuredByInstrument(Procedures.of(plan).reads());
    return Facts.of(
        instrument ? Facts.MeasuredBy.INSTRUMENT : Facts.MeasuredBy.UE,
        Rounding.worst(roundings(plan), plan.procedure(), false));
  }

  private Map<Unit, Rounding> roundings(Plan plan) {
    return roundings.computeIfAbsent(plan.procedure(), unused -> new EnumMap<>(Unit.class));
  }

  @Override
  public Trace run(Plan plan, int from, int to) throws IOException {

    Trace.Builder trace = Trace.builder(plan, from, to);
    for (Request request :
        Procedures.setUp(plan, from, to, next -> mapping.fits(next, limits.line()))) {
      Optional<String> optional = Procedures.of(plan).optionalAs(plan, request);
      for (Role role : mapping.roles()) {
        for (String command : role.commands(request)) {
          if (request.changesCall(from)) {
            change(station(role), command);
          } else if (optional.isEmpty()) {
            station(role).send(command);
          } else if (station(role)
              .offer(command, RefusalCheck.Ground.OPTIONAL_CHANNEL)
              .isPresent()) {
            trace.value(optional.get(), Trace.REFUSED);
          }
        }
      }
    }
    Map<String, String> span = Role.span(plan, from, to);
    // Whoever listens is started before whoever sends: measurement, the UE, then the stimulus.
    for (int index : new int[] {2, 0, 1}) {
      start(mapping.roles().get(index), span);
    }
    await(Duration.ofMillis((long) (to - from) * plan.procedure().tickMillis()));
    return read(plan, from, to, 1, trace);
  }

  private static void change(Station station, String command) throws IOException {
    Optional<Reply> refusal = station.offer(command, RefusalCheck.Ground.CHANGE_IN_MID_CALL);
    if (refusal.isPresent()) {
      throw new RefusalException(refusal.get().refusal());
    }
  }

  private void start(Role role, Map<String, String> span) throws IOException {
    if (role.done() != null) {
      station(role).expect(role.done(), span);
    }
    for (Template command : role.run()) {
      station(role).send(command.fill(span));
    }
  }

  private void await(Duration air) throws IOException {
    for (Role role : mapping.roles()) {
      if (role.done() != null) {
        station(role).await(role.done(), air);
      }
    }
    if (mapping.roles().stream().allMatch(role -> role.done() == null)) {
      station(mapping.roles().get(0)).pause(air.plus(Dialogue.QUIET), () -> false);
    }
  }

  @Override
  public Trace confirm(Plan plan, Trace read) throws IOException {
    return read(plan, read.from(), read.to(), CONFIRMING_READS, Procedures.again(plan, read));
  }

  private Trace read(Plan plan, int from, int to, int times, Trace.Builder trace)
      throws IOException {
    for (Read read : Procedures.of(plan).reads()) {
      Mapping.Source source = mapping.source(read).orElse(null);
      if (source == null) {
        // Only the recorder measures.
        continue;
      }
      Unit unit = source.role().unit();
      Rounding rounding = roundings(plan).computeIfAbsent(unit, unused -> new Rounding());
      ReadingCollector readings = new ReadingCollector(plan, unit, source.role().sign(), rounding);
      if (read.kind() == Read.Kind.ROWS) {
        rows(source, readings, from, to, times, trace);
      } else {
        // One damaged digit could make a single wrong value right, so one read is never enough.
        values(read, source, readings, to, Math.max(2, times), trace);
      }
    }
    return trace.build();
  }

  private void rows(
      Mapping.Source source,
      ReadingCollector readings,
      int from,
      int to,
      int times,
      Trace.Builder trace)
      throws IOException {
    Station station = station(source.role());
    int size = source.query().ranged() ? rowsPerQuery : 1;
    for (int tick = from; tick < to; tick += size) {
      int first = tick;
      int end = Math.min(to, tick + size);
      Map<String, String> span = Role.span(readings.plan(), first, end);
      trace.add(
          station.settle(times, source.query(), span, found -> readings.rows(found, first, end)));
    }
  }

  private void values(
      Read read,
      Mapping.Source source,
      ReadingCollector readings,
      int ticksRun,
      int times,
      Trace.Builder trace)
      throws IOException {
    Plan plan = readings.plan();
    for (List<Quantity> group : read.questions(plan.valuesAfter(ticksRun))) {
      Quantity first = group.get(0);
      String word =
          source.role().words().word(read.key(), "name", first.bareName()).orElse(first.bareName());
      Map<String, Long> unsupported =
          Procedures.of(plan).isOptional(first) ? Map.of(first.name(), Trace.REFUSED) : null;
      station(source.role())
          .settle(
              times,
              source.query(),
              Map.of("name", word),
              found -> readings.values(found, group, word),
              unsupported)
          .forEach(trace::value);
    }
  }

  private Station station(Role role) {
    return Objects.requireNonNull(stations.get(role.link()));
  }

  @Override
  public void close() {
    closeAll(stations.values().iterator());
  }

  /** In the reverse of their order, and each whatever happens to the others. */
  static void closeAll(Iterator<Station> stations) {
    if (stations.hasNext()) {
      Station station = stations.next();
      try {
        closeAll(stations);
      } finally {
        station.close();
      }
    }
  }
}
