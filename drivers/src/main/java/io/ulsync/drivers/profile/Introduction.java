package io.ulsync.drivers.profile;

import io.ulsync.drivers.Capabilities;
import io.ulsync.drivers.Identity;
import io.ulsync.drivers.at.IdentityField;
import io.ulsync.oracle.Capability;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Asks a profile's devices what they are and what they can do. */
final class Introduction {
  private static final Query LIMITS = Query.of("AT%TCAP?", "%TCAP: 1,{line},{ticks},\"{set}\"");

  /** What a bench can do, and the longest command that it takes. */
  record Limits(Capabilities capabilities, int line) {
    Limits and(Limits other) {
      Set<Capability> both = new HashSet<>(capabilities.set());
      both.retainAll(other.capabilities.set());
      return new Limits(
          new Capabilities(both, Math.min(capabilities.maxTicks(), other.capabilities.maxTicks())),
          Math.min(line, other.line));
    }
  }

  private Introduction() {}

  static Limits limits(Station standard) throws IOException {
    return standard.settle(
        2, LIMITS, Map.of(), records -> records.stream().findFirst().flatMap(Introduction::limits));
  }

  private static Optional<Limits> limits(Map<String, String> fields) {
    String line = fields.getOrDefault("line", "");
    String ticks = fields.getOrDefault("ticks", "");
    if (!line.matches("\\d{1,18}") || !ticks.matches("\\d{1,18}")) {
      return Optional.empty();
    }
    Set<Capability> set =
        Arrays.stream(fields.getOrDefault("set", "").split(" "))
            .flatMap(token -> Capability.of(token).stream())
            .collect(Collectors.toSet());
    return Optional.of(new Limits(new Capabilities(set, capped(ticks)), capped(line)));
  }

  private static int capped(String digits) {
    return (int) Math.min(Integer.MAX_VALUE, Long.parseLong(digits));
  }

  static Identity identify(Station ue, Query query) throws IOException {
    Map<String, String> fields =
        ue.settle(3, query, Map.of(), records -> records.stream().findFirst());
    UnaryOperator<String> field = name -> IdentityField.known(fields.getOrDefault(name, ""));
    return new Identity(
        field.apply("maker"), field.apply("model"), field.apply("firmware"), field.apply("serial"));
  }
}
