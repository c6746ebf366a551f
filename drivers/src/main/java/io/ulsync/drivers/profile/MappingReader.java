package io.ulsync.drivers.profile;

import io.ulsync.drivers.procedure.Procedures;
import io.ulsync.drivers.recorder.RecorderSpec;
import io.ulsync.drivers.setup.Operation;
import io.ulsync.drivers.setup.Read;
import io.ulsync.drivers.toml.Section;
import io.ulsync.oracle.text.Prose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the roles of a bench file, and refuses a mapping that could misjudge a UE. */
final class MappingReader {
  private MappingReader() {}

  static Mapping read(Section top, Map<String, Protocol> links) {
    Mapping mapping =
        new Mapping(
            roles(top, links),
            only(top.table("profile").table("only")),
            top.has(RecorderSpec.TABLE));
    for (Operation operation : Procedures.OPERATIONS) {
      checkFields(top, mapping, operation);
    }
    for (Read read : Procedures.READS) {
      List<Role> readers =
          mapping.roles().stream().filter(role -> role.reads().containsKey(read)).toList();
      if (readers.size() > 1) {
        String key = read.key();
        throw top.table(readers.get(1).name())
            .error(key, key + " is in two roles. Keep it in the one that takes the readings.");
      }
    }
    if (mapping.templates(Operation.NEW).isEmpty()
        || mapping.roles().stream().allMatch(role -> role.run().isEmpty())) {
      throw top.error(
          Role.CONTROL,
          "No role begins and starts a test. Give one the commands new and run, or add standard ="
              + " true.");
    }
    if (Procedures.ALL.stream().noneMatch(mapping::reads)) {
      List<String> choices =
          Procedures.ALL.stream()
              .map(one -> Prose.series(one.reads().stream().map(Read::key).toList(), "and"))
              .toList();
      throw top.error(
          Role.MEASUREMENT,
          "No role takes readings. Give [measurement] %s, or add standard = true."
              .formatted(String.join(", or ", choices)));
    }
    for (String link : links.keySet()) {
      if (mapping.roles().stream().noneMatch(role -> role.link().equals(link))) {
        String remedy = "Add link = " + Prose.quote(link) + " to [stimulus] or [measurement].";
        throw top.table("links").error(link, "No role uses this link. " + remedy);
      }
    }
    return mapping;
  }

  private static List<Role> roles(Section top, Map<String, Protocol> links) {
    List<Role> roles = new ArrayList<>();
    Set<String> led = new HashSet<>();
    for (String name : List.of(Role.CONTROL, Role.STIMULUS, Role.MEASUREMENT)) {
      Section table = top.table(name);
      String link = link(table, links.keySet());
      // A role that is left out falls to the UE's test interface, if the UE has one.
      boolean standard =
          table.flag("standard", !top.has(name) && (roles.isEmpty() || roles.get(0).standard()));
      if (standard && !(links.get(link) instanceof Protocol.At)) {
        throw table.error(
            "standard",
            "["
                + name
                + "] would send the test interface's AT commands on an SCPI link. Give it commands"
                + " of its own.");
      }
      boolean leads = (roles.isEmpty() || !link.equals(Role.UE)) && standard && led.add(link);
      roles.add(Role.read(name, table, link, standard, leads));
    }
    return roles;
  }

  private static String link(Section role, Set<String> links) {
    String given = Section.plain(role.text("link", Role.UE));
    String nearest = Section.nearest(given, links);
    return links.stream()
        .filter(known -> Section.plain(known).equals(given))
        .findFirst()
        .orElseThrow(
            () -> role.wrong("link", "the name of a link; the nearest is \"" + nearest + "\""));
  }

  private static Map<String, Set<String>> only(Section table) {
    Map<String, Set<String>> only = new HashMap<>();
    for (Read read : Procedures.READS) {
      if (read.kind() == Read.Kind.EVENT && table.has(read.key())) {
        throw table.error(
            read.key(),
            "The events that can be read are not listed here. List them as the role's words."
                + read.key()
                + ".name.");
      }
    }
    Role.eachField(
        table,
        (operation, field) ->
            only.put(
                operation.name(field).substring(table.name("").length()),
                operation.texts(field).stream().map(Section::plain).collect(Collectors.toSet())));
    return only;
  }

  /** A value that no command carries would never reach the device, which would then be blamed. */
  private static void checkFields(Section top, Mapping mapping, Operation operation) {
    String key = operation.key();
    for (String field : operation.fields()) {
      if (mapping.only().containsKey(key + "." + field)
          || mapping.templates(operation).stream().anyMatch(template -> template.uses(field))) {
        continue;
      }
      for (Role role : mapping.roles()) {
        if (!role.orders(operation).isEmpty()) {
          Section table = top.table(role.name());
          throw table.error(
              key,
              String.format(
                  "No command for %s carries {%s}. Add it, or give the value that the device"
                      + " assumes, as %s.%s = [...] in [profile.only].",
                  key, field, key, field));
        }
      }
    }
  }
}
