package io.ulsync.reports.store;

import io.ulsync.oracle.Rule;
import java.util.List;
import java.util.stream.Stream;

/** The content of rules.json: the rules that a run was judged by, as they were worded then. */
record RuleBook(List<Rule> rules) {
  RuleBook {
    rules = rules.stream().distinct().toList();
  }

  RuleBook with(List<Rule> more) {
    return new RuleBook(Stream.concat(rules.stream(), more.stream()).toList());
  }
}
