package io.ulsync.drivers;

import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The ways in which a link spoils one exchange. */
enum LinkFault {
  DIGIT_IN(inbound(LinkFault::changeDigit)),
  BIT_IN(inbound(LinkFault::flipBit)),
  BYTES_LOST_IN(inbound(LinkFault::loseBytes)),
  BYTE_ADDED_IN(inbound(LinkFault::addByte)),
  COMMAND_LOST(inbound((text, random) -> "")),
  COMMAND_DOUBLED(inbound((text, random) -> text + text)),
  DIGIT_OUT(outbound(LinkFault::changeDigit)),
  BIT_OUT(outbound(LinkFault::flipBit)),
  BYTES_LOST_OUT(outbound(LinkFault::loseBytes)),
  BYTE_ADDED_OUT(outbound(LinkFault::addByte)),
  REPLY_LOST(outbound((text, random) -> "")),
  LINE_LOST(outbound((text, random) -> editLine(text, random, line -> ""))),
  LINE_DOUBLED(outbound((text, random) -> editLine(text, random, line -> line + line))),
  UNSOLICITED(outbound((text, random) -> insert(text, random, "\r\n+CREG: 1\r\n"))),
  STRAY_OK(outbound((text, random) -> editLine(text, random, line -> Rig.OK + line))),
  ENDLESS_LINE(outbound((text, random) -> insert(text, random, "U".repeat(70_000)))),
  LATE_REPLY(
      (rig, command, ue, random) -> {
        rig.arrive(ue.apply(command), 3001 + random.nextInt(2500));
        return Optional.of("");
      }),
  RESET(
      (rig, command, ue, random) -> {
        rig.reset();
        return Optional.of(
            "\0\377\376\r\nRDY\r\n" + (random.nextBoolean() ? ue.apply(command) : ""));
      }),
  UNPLUGGED(
      (rig, command, ue, random) -> {
        rig.reset();
        rig.unplugged = true;
        return Optional.of("");
      });

  interface Effect {
    /** What the harness gets back; empty if the fault changed nothing, and so did not fire. */
    Optional<String> apply(Rig rig, String command, UnaryOperator<String> ue, Random random);
  }

  final Effect effect;

  LinkFault(Effect effect) {
    this.effect = effect;
  }

  private static Effect inbound(BiFunction<String, Random, String> damage) {
    return (rig, command, ue, random) ->
        Optional.of(damage.apply(command, random))
            .filter(damaged -> !damaged.equals(command))
            .map(ue);
  }

  private static Effect outbound(BiFunction<String, Random, String> damage) {
    return (rig, command, ue, random) -> {
      String reply = ue.apply(command);
      String damaged = reply.isEmpty() ? reply : damage.apply(reply, random);
      rig.arrive(damaged, 0);
      return Optional.of("").filter(unused -> !damaged.equals(reply));
    };
  }

  private static String changeDigit(String text, Random random) {
    int[] digits =
        IntStream.range(0, text.length()).filter(i -> Character.isDigit(text.charAt(i))).toArray();
    if (digits.length == 0) {
      return text;
    }
    int at = digits[random.nextInt(digits.length)];
    // Mostly a neighbour, which a device is likely to accept.
    int by = random.nextBoolean() ? (text.charAt(at) % 2 == 0 ? 1 : 9) : 1 + random.nextInt(9);
    return text.substring(0, at) + (text.charAt(at) - '0' + by) % 10 + text.substring(at + 1);
  }

  private static String flipBit(String text, Random random) {
    int at = random.nextInt(text.length());
    return text.substring(0, at)
        + (char) (text.charAt(at) ^ 1 << random.nextInt(8))
        + text.substring(at + 1);
  }

  private static String loseBytes(String text, Random random) {
    int at = random.nextInt(text.length());
    int count = random.nextBoolean() ? 1 : 1 + random.nextInt(text.length() - at);
    return text.substring(0, at) + text.substring(at + count);
  }

  private static String addByte(String text, Random random) {
    String likely = "0123\b\r\n,";
    char added =
        random.nextBoolean()
            ? likely.charAt(random.nextInt(likely.length()))
            : (char) random.nextInt(256);
    return insert(text, random, String.valueOf(added));
  }

  private static String insert(String text, Random random, String added) {
    return new StringBuilder(text).insert(random.nextInt(text.length()), added).toString();
  }

  private static String editLine(String text, Random random, UnaryOperator<String> edit) {
    String[] lines = text.split("(?<=\n)");
    int at = random.nextInt(lines.length);
    lines[at] = edit.apply(lines[at]);
    return String.join("", lines);
  }
}
