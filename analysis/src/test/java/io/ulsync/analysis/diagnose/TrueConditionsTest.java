package io.ulsync.analysis.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.analysis.diagnose.TrueConditions.Grade;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class TrueConditionsTest {
  private static final long SEED = 1;
  private static final int DRAWN = 30;

  @Test
  void withoutTheCatalogueMostConditionsAreNamedAndNoneIsFalse() {
    List<String> faults = new ArrayList<>(Grading.LABELS.faults());
    faults.removeIf(fault -> !Grading.LABELS.hasCondition(fault));
    Collections.sort(faults);
    Collections.shuffle(faults, new Random(SEED));
    List<Grading.Result> results =
        faults.subList(0, DRAWN).parallelStream()
            .map(fault -> Grading.of(UeSettings.defaults(), fault).orElseThrow())
            .toList();
    assertThat(results).filteredOn(result -> result.grade() == Grade.FALSE).isEmpty();
    assertThat(results)
        .filteredOn(result -> result.grade() != Grade.NAMED)
        .hasSizeLessThanOrEqualTo(DRAWN / 5);
  }

  @Test
  void everyLabelIsOfAFault() {
    assertThat(Grading.LABELS.faults()).allMatch(name -> Fault.named(name).isPresent());
  }

  @Test
  void aTermIsFalseUnlessTheLabelImpliesIt() {
    TrueConditions labels = Grading.LABELS;
    assertThat(labels.grade("k-capped", List.of("k>4"))).isEqualTo(Grade.NAMED);
    assertThat(labels.grade("k-capped", List.of("k>5"))).isEqualTo(Grade.FALSE);
    assertThat(labels.grade("k-capped", List.of("k>4", "8psk"))).isEqualTo(Grade.FALSE);
    assertThat(labels.grade("k-capped", List.of())).isEqualTo(Grade.MISSED);
    assertThat(labels.grade("stale-k", List.of("reconfigured>0"))).isEqualTo(Grade.MISSED);
    assertThat(labels.grade("inverted", List.of("up"))).isEqualTo(Grade.FALSE);
  }
}
