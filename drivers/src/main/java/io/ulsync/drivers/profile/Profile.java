package io.ulsync.drivers.profile;

import io.ulsync.drivers.Capabilities;
import io.ulsync.drivers.Device;
import io.ulsync.drivers.Identity;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.procedure.Procedures;
import io.ulsync.drivers.procedure.ss.SsDriver;
import io.ulsync.drivers.setup.ProcedureDriver;
import io.ulsync.drivers.setup.Read;
import io.ulsync.drivers.toml.Section;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A bench file's mapping of the operations onto its devices' own commands. It is public for
 * ulsync's own packages only.
 */
public final class Profile {
  /** The tables of a bench file that make it a profile. */
  public static final List<String> TABLES =
      List.of("profile", "links", Role.CONTROL, Role.STIMULUS, Role.MEASUREMENT);

  /** The keys of a link that only a profile reads. */
  public static final List<String> LINK_KEYS = List.of("protocol", "error-query");

  private static final int MAX_LINKS = 3;

  /** Checksums belong to the test interface. */
  private static final Set<Capability> DECLARABLE =
      EnumSet.complementOf(EnumSet.of(Capability.SUM));

  private final Map<String, Protocol> links = new LinkedHashMap<>();
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final Mapping mapping;
  private final Introduction.Limits declared;
  private final int rowsPerQuery;

  private Profile(Section top) {
    link(Role.UE, top.table(Role.UE));
    Section others = top.table("links");
    for (String name : others.keys()) {
      if (Section.plain(name).equals(Role.UE)
          || !name.matches("[\\w-]{1,40}")
          || links.size() == MAX_LINKS) {
        throw others.error(
            name,
            "There cannot be a link "
                + Prose.quote(name)
                + ". Beside [ue], give at most two links, named with letters and digits.");
      }
      link(name, others.table(name));
    }
    Section table =
        top.table("profile")
            .allow(List.of("capabilities", "max-ticks", "max-line", "rows-per-query", "only"));
    mapping = MappingReader.read(top, links);
    declared =
        new Introduction.Limits(
            new Capabilities(
                capabilities(table, mapping),
                table.whole("max-ticks", Capabilities.MAX_LIVE_TICKS, 1, Plan.MAX_TICKS)),
            table.whole("max-line", 256, 20, 4000));
    rowsPerQuery = table.whole("rows-per-query", 64, 1, 256);
    settings.put("profile.capabilities", String.join(" ", declared.capabilities().tokens()));
    settings.put("profile.max-ticks", Integer.toString(declared.capabilities().maxTicks()));
    settings.put("profile.max-line", Integer.toString(declared.line()));
    settings.put("profile.rows-per-query", Integer.toString(rowsPerQuery));
    settings.putAll(table.table("only").flat());
    for (Role role : mapping.roles()) {
      settings.put(role.name() + ".link", role.link());
      settings.put(role.name() + ".standard", Boolean.toString(role.standard()));
      settings.putAll(top.table(role.name()).flat());
    }
  }

  /** The profile in a bench file; empty if the UE does everything through the test interface. */
  public static Optional<Profile> read(Section top) {
    boolean plain =
        TABLES.stream().noneMatch(top::has)
            && Protocol.read(top.table(Role.UE), true) instanceof Protocol.At;
    return plain ? Optional.empty() : Optional.of(new Profile(top));
  }

  private void link(String name, Section table) {
    Protocol protocol = Protocol.read(table, name.equals(Role.UE));
    links.put(name, protocol);
    protocol.settings().forEach((key, value) -> settings.put(table.name(key), value));
  }

  /** What is not declared is not assumed, unless the test interface can be asked. */
  private static Set<Capability> capabilities(Section table, Mapping mapping) {
    Set<Capability> set = EnumSet.noneOf(Capability.class);
    for (String text : table.texts("capabilities")) {
      for (String token : text.strip().split("[ ,]+", -1)) {
        Capability capability = Capability.of(token).filter(DECLARABLE::contains).orElse(null);
        if (capability == null) {
          String known = Prose.series(DECLARABLE.stream().map(Capability::token).toList(), "and");
          throw table.error(
              "capabilities",
              "A profile has no capability " + Prose.quote(token) + ". Choose from " + known + ".");
        }
        set.add(capability);
      }
    }
    boolean stated = table.has("capabilities");
    if (!stated && mapping.roles().get(0).standard() && mapping.roles().get(1).standard()) {
      set.addAll(List.of(Capability.PSK8, Capability.SF1));
    }
    for (ProcedureDriver driver : Procedures.ALL) {
      Capability capability = Capability.valueOf(driver.procedure().name());
      if (!mapping.reads(driver)) {
        set.remove(capability);
      } else if (!stated) {
        set.add(capability);
      }
    }
    return set;
  }

  /** Its values in force, by their dotted names. */
  public Map<String, String> settings() {
    return Collections.unmodifiableMap(settings);
  }

  /** Opens every link of the bench file, or none. */
  public Device open(List<? extends Endpoint> endpoints, Transcript transcript) throws IOException {
    Map<String, Station> stations = new LinkedHashMap<>();
    try {
      Introduction.Limits limits = declared;
      for (Endpoint endpoint : endpoints) {
        Station station =
            Station.open(endpoint, Objects.requireNonNull(links.get(endpoint.name())), transcript);
        stations.put(endpoint.name(), station);
        if (mapping.roles().stream()
            .anyMatch(role -> role.standard() && role.link().equals(endpoint.name()))) {
          limits = limits.and(Introduction.limits(station));
        }
      }
      Identity identity = identify(Objects.requireNonNull(stations.get(Role.UE)));
      return new ProfileDevice(mapping, stations, identity, limits, rowsPerQuery);
    } catch (IOException | RuntimeException e) {
      ProfileDevice.closeAll(stations.values().iterator());
      throw e;
    }
  }

  private Identity identify(Station ue) throws IOException {
    Optional<Query> query = mapping.source(Read.IDENTIFY).map(Mapping.Source::query);
    Optional<Identity> own = query.isEmpty() ? ue.identity() : Optional.empty();
    return own.isPresent()
        ? own.get()
        : Introduction.identify(ue, query.orElseGet(() -> Query.standard(Read.IDENTIFY)));
  }

  /** Whether an instrument gives the SS readings. Its zero need not be that of the advance. */
  public boolean measuredByInstrument() {
    return mapping.measuredByInstrument(List.of(SsDriver.ROWS));
  }
}
