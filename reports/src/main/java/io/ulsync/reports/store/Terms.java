package io.ulsync.reports.store;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Waiver;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a run's declarations meant to the release that judged it.
 *
 * @param sources where each declaration's value came from
 * @param untested what an SS test cannot show under them, in sentences
 */
public record Terms(
    Map<String, Declarations.Source> sources, List<Waiver> waivers, List<String> untested) {
  public Terms {
    sources = Collections.unmodifiableMap(new LinkedHashMap<>(sources));
    waivers = List.copyOf(waivers);
    untested = List.copyOf(untested);
  }

  public static Terms of(Declarations declarations) {
    Map<String, Declarations.Source> sources = new LinkedHashMap<>();
    declarations.asMap().keySet().forEach(name -> sources.put(name, declarations.source(name)));
    return new Terms(sources, declarations.waivers(), declarations.untested());
  }

  public Declarations.Source source(String name) {
    return sources.getOrDefault(name, Declarations.Source.DEFAULT);
  }
}
