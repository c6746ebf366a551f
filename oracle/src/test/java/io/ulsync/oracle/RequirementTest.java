package io.ulsync.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequirementTest {
  private static List<String> ids(String names) {
    return names == null ? List.of() : List.of(names.split(" "));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          its own rule is broken              | SS-12 |      | FAIL  | SS-4 SS-12 | true  | FAIL
          in a scenario without its tag       | SS-12 |      | FAIL  | SS-12      | false | FAIL
          only another rule is broken         | SS-12 |      | FAIL  | SS-4       | true  | INCONCLUSIVE
          which says nothing without the tag  | SS-12 |      | FAIL  | SS-4       | false |
          a shared rule is broken             |       | SS-4 | FAIL  | SS-4       | true  | FAIL
          but in another's scenario           |       | SS-4 | FAIL  | SS-4       | false |
          another rule than the shared one    |       | SS-4 | FAIL  | SS-12      | true  | INCONCLUSIVE
          with no rules, the scenario decides |       |      | FAIL  | SS-12      | true  | FAIL
          a PASS                              | SS-12 | SS-4 | PASS  |            | true  | PASS
          one without the tag                 | SS-12 | SS-4 | PASS  |            | false |
          an ERROR stays one                  | SS-12 | SS-4 | ERROR |            | true  | ERROR
          """)
  void aRequirementFailsWhenARuleThatItStandsForIsBroken(
      String why,
      String rules,
      String shared,
      Verdict scenario,
      String broken,
      boolean tagged,
      Verdict verdict) {
    Requirement requirement =
        new Requirement(
            "REQ-1", Procedure.SS, "5A.2.2.3", "It holds.", null, ids(rules), ids(shared));
    Judgement judgement =
        new Judgement(
            scenario, ReasonCode.UNSPECIFIED, why, 0, List.of(), ids(broken), List.of(), Map.of());
    assertThat(requirement.verdictIn(judgement, tagged)).isEqualTo(Optional.ofNullable(verdict));
  }
}
