package io.ulsync.reports.store;

import java.util.Map;

/**
 * Readings that are on disk, but not yet part of a result.
 *
 * @param checksum the SHA-256 of their file
 * @param values those that are read once, without the missing ones
 */
public record TraceDraft(int ticks, String checksum, Map<String, Long> values) {}
