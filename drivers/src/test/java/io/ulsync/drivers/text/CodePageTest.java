package io.ulsync.drivers.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class CodePageTest {
  @TempDir Path dir;
  private final List<String> guesses = new ArrayList<>();
  private final Decoding decoding = new Decoding(guesses::add);

  private Path save(String text, String charset) throws IOException {
    return Files.write(dir.resolve("file"), text.getBytes(Charset.forName(charset)));
  }

  private String read(Path file) {
    return decoding.during(() -> TextFile.read(file, 1 << 20));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GB18030      | 上行同步
          GB18030      | 实验室
          GB18030      | 三号台架（北京）
          GB18030      | 模式
          GB18030      | 已知问题：k变更后步长不对
          GB18030      | 上行同步測試實驗室
          Big5         | 上行同步測試
          Big5         | 實驗室
          Big5         | 功能許可：台北三號機
          Shift_JIS    | 試験ベンチ
          Shift_JIS    | ラボ
          Shift_JIS    | 表示能力
          Shift_JIS    | 上り同期のテスト
          EUC-KR       | 상향 동기 시험
          EUC-KR       | 서울 연구소 장비
          windows-1251 | Стенд
          windows-1251 | Лаборатория связи №3
          windows-1251 | шаг
          windows-1251 | ИЗВЕСТНАЯ ОШИБКА
          windows-1252 | Prüfstand Süd
          windows-1252 | Größe
          windows-1252 | µs
          windows-1252 | é
          windows-1252 | 25 °C ± 2
          windows-1252 | “déjà vu” – l’été
          windows-1252 | configuração não
          windows-1252 | Ærø ÅÄÖ-labb
          windows-1252 | SFN’s
          """)
  void aWordOrTwoIsEnoughAndTheGuessIsAnnouncedOnce(String charset, String words)
      throws IOException {
    String text = "name = \"" + words + "\"\n[ue]\nport = \"COM3\"\n";
    Path file = save(text, charset);
    assertThat(read(file)).isEqualTo(text).isEqualTo(read(file));
    assertThat(guesses).singleElement().asString().contains(charset, words, "--encoding");
  }

  @ParameterizedTest
  @CsvSource({"上行同步", "Prüfstand", "Стенд", "Ölçüm ə", "µs", "e\u0301"})
  void utf8IsNoGuessWhateverIsNamed(String words) throws IOException {
    assertThat(read(save(words, "UTF-8"))).isEqualTo(words);
    decoding.name("gbk");
    assertThat(read(save(words, "UTF-8"))).isEqualTo(words);
    assertThat(guesses).isEmpty();
  }

  @Test
  void theFirstWordMayComeAnywhereInALongFile() throws IOException {
    for (int before : new int[] {30_000, 32_769, 65_535, 65_536, 200_000}) {
      String text = "1,2\n".repeat(before / 4) + "x".repeat(before % 4) + "测试结束\n".repeat(9000);
      assertThat(read(save(text, "GB18030")).equals(text)).as("after %s", before).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cp949,EUC-KR,시험",
    "1250,windows-1250,Łódź",
    "Shift JIS,windows-31j,①",
    "utf-16le,UTF-16LE,上行同步测试实验室的三号台架"
  })
  void aNamedEncodingIsTakenWithoutAWord(String name, String charset, String words)
      throws IOException {
    decoding.name(name);
    assertThat(read(save(words + "\n", charset))).isEqualTo(words + "\n");
    assertThat(guesses).isEmpty();
  }

  @Test
  void aFileMayNameItsOwnEncoding() throws IOException {
    String text = "# encoding: iso-8859-2\nŁódź\n";
    assertThat(read(save(text, "ISO-8859-2"))).isEqualTo(text);
    assertThat(guesses).isEmpty();
  }

  @Test
  void knownWordsOutweighTheRest() throws IOException {
    Path file = save("기능", "EUC-KR");
    assertThat(decoding.during(() -> TextFile.read(file, 99, text -> text.equals("기능") ? 1 : 0)))
        .isEqualTo("기능");
  }

  @Test
  void strayBytesInUtf8AreReadAndAnnounced() throws IOException {
    Path file = save("Prüfstand\n", "UTF-8");
    Files.write(file, "5 µs\n".getBytes(StandardCharsets.ISO_8859_1), StandardOpenOption.APPEND);
    assertThat(read(file)).isEqualTo("Prüfstand\n5 µs\n");
    assertThat(guesses).singleElement().asString().contains("mixed", "µs");
  }

  @Test
  void aWrongNameIsRefused() throws IOException {
    assertThatThrownBy(() -> decoding.name("chinese?")).hasMessageContaining("GB18030");
    decoding.name("UTF-8");
    Path file = save("a\n实验室\n", "GB18030");
    assertThatThrownBy(() -> read(file)).hasMessageContainingAll(":2: The UTF-8", "--encoding");
  }

  @Test
  void wideCharactersTakeTwoColumnsAndMarksNone() {
    assertThat(Characters.columns("k步长：e\u0301")).isEqualTo(1 + 2 + 2 + 2 + 1);
    assertThat(Characters.fit("k步长", 4)).isEqualTo("k步");
  }
}
