package io.ulsync.drivers.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class TextFileTest {
  private static final String TEXT = "SFN’;µs €\n1;2\n";

  @TempDir Path dir;

  private String read(byte[] bytes) throws IOException {
    return TextFile.read(Files.write(dir.resolve("file"), bytes), 1 << 20);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void everyEncodingAndLineEndGivesTheSameText(Charset charset, boolean mark) throws IOException {
    // Long enough for characters and line ends to straddle the buffers.
    String text = TEXT.repeat(11_000);
    for (String end : List.of("\n", "\r\n", "\r")) {
      assertThat(
              read(((mark ? "\uFEFF" : "") + text.replace("\n", end) + "\032").getBytes(charset)))
          .isEqualTo(text);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "504b030414000600,xlsx",
    "d0cf11e0a1b11ae1,xls",
    "610a620a6300000000000000,:3: The file has binary",
    "610a1a62,binary",
    "fffe610062,cut short"
  })
  void whatIsNotTextIsNamed(String hex, String cause) {
    assertThatThrownBy(() -> read(HexFormat.of().parseHex(hex)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aMissingFileAFolderAndALargeFileAreNamed() throws IOException {
    assertThatThrownBy(() -> TextFile.read(dir.resolve("none"), 9))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> TextFile.read(dir, 9)).hasMessageContaining("folder");
    assertThat(read("x".repeat(1 << 20).getBytes(StandardCharsets.UTF_8))).hasSize(1 << 20);
    assertThatThrownBy(() -> read(new byte[(1 << 20) + 1])).hasMessageContaining("limit of 1 MiB");
    assertThat(read(new byte[0])).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anEndlessPipeIsRefusedAtTheLimit() throws IOException, InterruptedException {
    Path pipe = dir.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process writer = new ProcessBuilder("sh", "-c", "exec yes > \"$0\"", pipe.toString()).start();
    try {
      assertThatThrownBy(() -> TextFile.read(pipe, 1 << 20)).hasMessageContaining("limit of 1 MiB");
    } finally {
      writer.destroy();
    }
  }
}
