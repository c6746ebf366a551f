package io.ulsync.oracle;

/**
 * A statement of a specification.
 *
 * @param exemption why it asks nothing of a UE that can be tested here; empty if it needs a
 *     scenario
 */
public record Requirement(
    String id, Procedure procedure, String clause, String statement, String exemption) {}
