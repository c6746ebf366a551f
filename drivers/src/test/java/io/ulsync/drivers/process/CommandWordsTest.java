package io.ulsync.drivers.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandWordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          ` ./ue   -v `               ! ./ue,-v
          'my ue' "a b" c\\ d         ! my ue,a b,c d
          ue --name="a b"c '' x       ! ue,--name=a bc,,x
          ue "it's" 'say "a"' "\\"\\ " ! `ue,it's,say "a","\\ `
          C:\\sim\\ue.exe \\\\lab\\x 'd\\' ! C:\\sim\\ue.exe,\\\\lab\\x,d\\
          ue $HOME * ; | > ~          ! ue,$HOME,*,;,|,>,~
          """)
  void wordsAreSplitAndNothingIsExpanded(String command, String words) {
    assertThat(CommandWords.split(command)).containsExactly(words.split(",", -1));
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "ue 'a, does not close",
        "ue \"a\\\", does not close",
        "` `, no program",
        "'' a, no program"
      })
  void aBrokenCommandIsRefused(String command, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CommandWords.split(command))
        .withMessageContaining(cause);
  }
}
