package io.ulsync.drivers.bench;

import io.ulsync.drivers.RetryPolicy;
import io.ulsync.drivers.link.SerialSettings;
import io.ulsync.drivers.profile.Profile;
import io.ulsync.drivers.recorder.RecorderSpec;
import io.ulsync.drivers.standard.StandardDevice;
import io.ulsync.drivers.text.InputException;
import io.ulsync.drivers.toml.Section;
import io.ulsync.oracle.Declarations;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a bench file says, checked. */
record BenchFile(
    @Nullable String name,
    LinkSpec ue,
    List<LinkSpec> others,
    @Nullable Profile profile,
    RetryPolicy retry,
    Declarations declarations,
    @Nullable RecorderSpec recorder) {
  static final String WIRED = "a serial port, tcp://HOST:PORT or exec:COMMAND";

  private static final long MAX_BYTES = 256 << 10;
  private static final Duration MIN_TIMEOUT = Duration.ofMillis(50);
  private static final Duration MAX_TIMEOUT = Duration.ofMinutes(10);
  private static final String START_TIMEOUT = "start-timeout";
  private static final List<String> TOP =
      List.of("format", "name", "ue", "retry", "declarations", RecorderSpec.TABLE);
  private static final List<String> LINK =
      List.of(
          "address",
          "baud",
          "data-bits",
          "parity",
          "stop-bits",
          "flow-control",
          "dtr",
          "rts",
          "usb-serial",
          "timeout",
          "set-up",
          "teardown");
  private static final List<String> RETRY = List.of("attempts", "reconnect");

  static BenchFile read(Path file) {
    Section top = Section.read(file, MAX_BYTES, homes()).allow(joined(TOP, Profile.TABLES));
    if (top.keys().isEmpty()) {
      throw new InputException(
          file, "The bench file is empty. Give it [ue] with an address, or [declarations].");
    }
    Section retry = top.table("retry").allow(RETRY);
    LinkSpec ue =
        link(
            LinkSpec.UE,
            top.table(LinkSpec.UE),
            joined(Profile.LINK_KEYS, List.of("options", START_TIMEOUT)),
            file);
    List<LinkSpec> others = others(top.table("links"), file);
    Profile profile = Profile.read(top).orElse(null);
    if (profile != null && !ue.address().wired() && ue.address().kind() != Address.Kind.NONE) {
      throw top.table(LinkSpec.UE).wrong("address", WIRED + ", since the file has a profile");
    }
    RecorderSpec recorder =
        top.has(RecorderSpec.TABLE) ? RecorderSpec.read(top.table(RecorderSpec.TABLE)) : null;
    return new BenchFile(
        top.text("name").orElse(null),
        top.has(LinkSpec.UE) || profile != null || recorder != null ? ue : LinkSpec.EMULATOR,
        others,
        profile,
        new RetryPolicy(
            retry.whole("attempts", RetryPolicy.DEFAULT.attempts(), 1, 20),
            retry.seconds(
                "reconnect", RetryPolicy.DEFAULT.reconnect(), Duration.ZERO, Duration.ofHours(1))),
        declarations(top.table("declarations")),
        recorder);
  }

  BenchFile withoutRecorder() {
    return new BenchFile(name, ue, others, profile, retry, declarations, null);
  }

  private static List<String> joined(List<String> some, List<String> more) {
    return Stream.concat(some.stream(), more.stream()).toList();
  }

  private static List<LinkSpec> others(Section links, Path file) {
    List<LinkSpec> others = new ArrayList<>();
    for (String name : links.keys()) {
      LinkSpec link = link(name, links.table(name), Profile.LINK_KEYS, file);
      // Only the UE can be a program, so that --ue decides whether one is started.
      if (!link.address().wired() || link.address().kind() == Address.Kind.PROGRAM) {
        throw links.table(name).wrong("address", "a serial port or tcp://HOST:PORT");
      }
      others.add(link);
    }
    return List.copyOf(others);
  }

  private static Map<String, String> homes() {
    Map<String, String> homes = new HashMap<>();
    LINK.forEach(key -> homes.put(key, "in [ue]"));
    homes.put(START_TIMEOUT, "in [ue]");
    RETRY.forEach(key -> homes.put(key, "in [retry]"));
    Declarations.defaults().asMap().keySet().forEach(key -> homes.put(key, "in [declarations]"));
    List.of("format", "name").forEach(key -> homes.put(key, "above the first table"));
    return homes;
  }

  private static LinkSpec link(String name, Section link, List<String> more, Path file) {
    link.allow(joined(LINK, more));
    SerialSettings usual = SerialSettings.DEFAULT;
    Section table = link.table("options");
    Map<String, String> options = new LinkedHashMap<>();
    table.keys().forEach(key -> options.put(key, table.text(key, "")));
    return new LinkSpec(
        name,
        address(link).givenIn(file),
        new SerialSettings(
            link.whole("baud", usual.baud(), LinkSpec.MIN_BAUD, LinkSpec.MAX_BAUD),
            link.whole("data-bits", usual.dataBits(), 7, 8),
            link.choice("parity", usual.parity()),
            link.whole("stop-bits", usual.stopBits(), 1, 2),
            link.choice("flow-control", usual.flow()),
            link.flag("dtr", usual.dtr()),
            link.flag("rts", usual.rts()),
            link.text("usb-serial").orElse(null)),
        link.seconds("timeout", StandardDevice.DEFAULT_TIMEOUT, MIN_TIMEOUT, MAX_TIMEOUT),
        link.seconds(START_TIMEOUT, LinkSpec.DEFAULT_START_TIMEOUT, MIN_TIMEOUT, MAX_TIMEOUT),
        link.commands("set-up"),
        link.commands("teardown"),
        Collections.unmodifiableMap(options));
  }

  private static Address address(Section link) {
    try {
      return link.has("address") ? Address.parse(link.text("address", "")) : Address.NONE;
    } catch (IllegalArgumentException e) {
      throw link.error("address", String.valueOf(e.getMessage()));
    }
  }

  private static Declarations declarations(Section table) {
    Declarations declarations = Declarations.defaults();
    Set<String> names = declarations.asMap().keySet();
    table.allow(names);
    for (String name : names) {
      try {
        declarations =
            table.has(name) ? declarations.with(name, table.text(name, "")) : declarations;
      } catch (IllegalArgumentException e) {
        throw table.error(name, String.valueOf(e.getMessage()));
      }
    }
    return declarations;
  }
}
