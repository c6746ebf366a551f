package io.ulsync.radio.format;

/**
 * What a user can state about a recording, in place of its header. Whoever shows a message supplies
 * the name under which the user knows each setting.
 */
public enum RecordingSetting {
  RATE,
  SAMPLE_TYPE
}
