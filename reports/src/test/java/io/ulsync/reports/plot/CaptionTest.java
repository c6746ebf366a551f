package io.ulsync.reports.plot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CaptionTest {
  @Test
  void aLongNameIsWrappedWhole() {
    assertThat(Caption.wrapped("a step of k", 8)).containsExactly("a step", "of k");
    assertThat(Caption.wrapped("k 步长测试𠮷", 6)).containsExactly("k 步长", "测试𠮷");
  }
}
