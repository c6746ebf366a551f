package io.ulsync.oracle.ss;

/** How many SS symbols each SS channel of a slot carries. */
public enum SsSymbols {
  NONE,
  ONE,
  /** 16/SF symbols. */
  ALL
}
