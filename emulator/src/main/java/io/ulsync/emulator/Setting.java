package io.ulsync.emulator;

/**
 * Describes one key of {@link UeSettings}.
 *
 * @param key the name to give to {@link UeSettings#with}
 * @param values the accepted values, in words
 * @param defaultValue the value in {@link UeSettings#defaults}
 * @param description what the setting decides
 */
public record Setting(String key, String values, String defaultValue, String description) {}
