package io.ulsync.drivers.setup;

import io.ulsync.oracle.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Something that a device can be asked, with its question and reply in the test interface.
 *
 * @param key its name in a bench file
 * @param answered the fields that a profile's reply may have
 * @param check finds what is wrong with a profile's reply
 */
public record Read(
    String key, Kind kind, String question, String reply, List<String> answered, ReplyCheck check) {
  /** The fields that describe a stretch of ticks. */
  public static final List<String> SPAN = List.of("tick", "counter", "count", "end");

  public static final Read IDENTIFY =
      new Read(
          "identify",
          Kind.IDENTITY,
          "*IDN?",
          "{maker},{model},{serial},{firmware}",
          List.of("maker", "model", "firmware", "serial"),
          uses -> Optional.empty());

  /** What a read gives. */
  public enum Kind {
    IDENTITY,
    /** The plan's columns, for a stretch of ticks. */
    ROWS,
    /** Whole numbers that the UE reports about itself, all in one reply. */
    VALUES,
    /** The time of the one event that the question names. */
    EVENT
  }

  /** Says what is wrong with a reply, given which fields it uses. */
  public interface ReplyCheck {
    Optional<String> flaw(Predicate<String> uses);
  }

  /** Rows that have each of these readings. */
  public static Read rows(String key, List<String> readings) {
    return rows(key, readings, List.of(), needing(readings));
  }

  /** Rows that a profile may also give in another form, with {@code others} for fields. */
  public static Read rows(
      String key, List<String> readings, List<String> others, ReplyCheck check) {
    return new Read(
        key,
        Kind.ROWS,
        "AT%TGET={tick},{count}",
        "%TGET: {counter},{" + String.join("},{", readings) + "}",
        Stream.of(List.of("tick", "counter"), others, readings).flatMap(List::stream).toList(),
        check);
  }

  /** The reply's fields have the names of the plan's values. */
  public static Read values(String key, String question, String reply) {
    List<String> fields = Template.of(reply).fields();
    return new Read(key, Kind.VALUES, question, reply, fields, needing(fields));
  }

  /** The question has the field "name", and the reply has "name" and "time". */
  public static Read event(String key, String question, String reply) {
    return new Read(
        key, Kind.EVENT, question, reply, List.of("name", "time"), needing(List.of("time")));
  }

  private static ReplyCheck needing(List<String> fields) {
    return uses ->
        fields.stream()
            .filter(uses.negate())
            .findFirst()
            .map(field -> "lacks a reading. Put {" + field + "} in its reply.");
  }

  /** The fields that a profile's question may have. */
  public List<String> asked() {
    return kind == Kind.ROWS ? SPAN : Template.of(question).fields();
  }

  /** Those of these values that this read gives: one list for each question that it takes. */
  public List<List<Quantity>> questions(List<Quantity> values) {
    return switch (kind) {
      case IDENTITY, ROWS -> List.of();
      case VALUES ->
          values.isEmpty()
              ? List.of()
              : List.of(values.stream().filter(value -> answered.contains(value.name())).toList());
      case EVENT -> values.stream().filter(Quantity::time).map(List::of).toList();
    };
  }
}
