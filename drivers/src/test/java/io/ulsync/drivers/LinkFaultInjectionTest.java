package io.ulsync.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Seeded link faults against every kind of plan and device. {@code -Dulsync.faults=N} injects more.
 */
@Tag("slow")
class LinkFaultInjectionTest {
  private static final int FAULTS = Integer.getInteger("ulsync.faults", 1000);

  private enum Phase {
    HANDSHAKE,
    SET_UP,
    RUN,
    READ
  }

  private enum Build {
    SUM,
    ECHO,
    NEITHER
  }

  private final Map<Object, Integer> fired = new HashMap<>();
  private final Map<String, Integer> endings = new TreeMap<>();
  private final List<String> wrong = new ArrayList<>();
  private int total;

  @Test
  void noLinkFaultTurnsAVerdictRoundAndMostLeaveItRight() throws IOException {
    for (int seed = 0; total < FAULTS; seed++) {
      scenario(seed);
    }
    System.out.println(total + " link faults; verdict on a clean link > with faults: " + endings);

    assertThat(wrong).isEmpty();
    assertThat(fired)
        .containsKeys((Object[]) LinkFault.values())
        .containsKeys((Object[]) Phase.values())
        .containsKeys((Object[]) Build.values())
        .containsKeys("SS", "USTS", "FDD", "SS loop", "USTS loop");
    for (String verdict : List.of("PASS", "FAIL")) {
      int right = endings.getOrDefault(verdict + ">" + verdict, 0);
      int all =
          endings.entrySet().stream()
              .filter(entry -> entry.getKey().startsWith(verdict))
              .mapToInt(Map.Entry::getValue)
              .sum();
      assertThat(all).isGreaterThan(FAULTS / 10);
      assertThat(right).as("right %s of %s", verdict, endings).isGreaterThan(all * 9 / 10);
    }
  }

  private void scenario(int seed) throws IOException {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Plan plan = pick(Plans.all(random), random);
    Build build =
        pick(List.of(Build.SUM, Build.SUM, Build.ECHO, Build.ECHO, Build.NEITHER), random);
    UeSettings good =
        (build == Build.SUM ? Rig.FULL : Rig.NO_SUM)
            .with("line", pick(List.of("80", "512"), random));
    boolean conformant = random.nextInt(3) == 0;
    List<Fault> faults =
        Fault.all().stream().filter(fault -> fault.mode().equals(plan.procedure().name())).toList();
    UeSettings settings = conformant ? good : good.withFault(pick(faults, random));
    int tickMillis = random.nextInt(3) * plan.procedure().tickMillis();
    Supplier<Rig> rigs =
        () ->
            new Rig(settings)
                .tickMillis(tickMillis)
                .echo(build == Build.NEITHER ? Rig.Echo.NEVER : Rig.Echo.SWITCHABLE);

    Rig clean = rigs.get();
    Verdict expected = Rig.verdict(clean.run(plan));
    if (conformant) {
      assertThat(expected).as("seed %s on a clean link", seed).isEqualTo(Verdict.PASS);
    } else if (expected != Verdict.FAIL) {
      // This plan does not show the UE's fault.
      return;
    }
    Rig rig = rigs.get();
    String kind = plan.procedure() + (plan.closedLoop().isPresent() ? " loop" : "");
    arm(rig, targets(clean.written(), random), random, List.of(build, kind));
    Verdict verdict = verdict(rig, plan, build);
    endings.merge(expected + ">" + verdict, 1, Integer::sum);
    if (verdict != expected && verdict != Verdict.ERROR && verdict != Verdict.INCONCLUSIVE) {
      wrong.add("seed " + seed + ", " + kind + ", " + build + ", " + settings + ": " + verdict);
    }
  }

  /** The numbers of one to three commands, from phases that are equally likely. */
  private static Set<Integer> targets(List<String> commands, Random random) {
    Set<Integer> targets = new HashSet<>();
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      Phase phase = pick(List.of(Phase.values()), random);
      int target =
          pick(
              IntStream.range(0, commands.size())
                  .filter(i -> phase(commands.get(i)) == phase)
                  .boxed()
                  .toList(),
              random);
      targets.add(target);
      if (left > 1 && random.nextInt(3) == 0) {
        // Faults come in bursts, so the next one hits the recovery or the second reading.
        targets.add(target + 1 + random.nextInt(4));
        left--;
      }
    }
    return targets;
  }

  private void arm(Rig rig, Set<Integer> targets, Random random, List<Object> labels) {
    rig.always(
        "",
        (command, ue) -> {
          if (!targets.contains(rig.written().size() - 1)) {
            return ue.apply(command);
          }
          // A changed digit is the fault most likely to go unseen, so it gets a larger share.
          LinkFault fault =
              pick(
                  random.nextInt(3) == 0
                      ? List.of(LinkFault.DIGIT_IN, LinkFault.DIGIT_OUT)
                      : List.of(LinkFault.values()),
                  random);
          AtomicBoolean delivered = new AtomicBoolean();
          UnaryOperator<String> watched =
              text -> {
                delivered.set(true);
                return ue.apply(text);
              };
          Optional<String> reply = fault.effect.apply(rig, command, watched, random);
          if (reply.isPresent()) {
            total++;
            Stream.concat(labels.stream(), Stream.of(fault, phase(command)))
                .forEach(label -> fired.merge(label, 1, Integer::sum));
          }
          return reply.orElseGet(() -> delivered.get() ? "" : ue.apply(command));
        });
  }

  private static Verdict verdict(Rig rig, Plan plan, Build build) {
    try {
      Outcome outcome = rig.run(plan);
      assertThat(outcome.tries())
          .hasSizeBetween(1, build == Build.SUM ? 3 : 5)
          .allSatisfy(attempt -> assertThat(attempt.transcript()).contains("AT"));
      return Rig.verdict(outcome);
    } catch (IOException cannotOpen) {
      return Verdict.ERROR;
    }
  }

  private static Phase phase(String command) {
    if (command.startsWith("AT%TRUN")) {
      return Phase.RUN;
    }
    if (command.matches("(?s)AT%(TGET|FDGET|TSUM|USCFG\\?).*")) {
      return Phase.READ;
    }
    return command.matches("(?s)AT%(TNEW|SS|US|FD).*") ? Phase.SET_UP : Phase.HANDSHAKE;
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
