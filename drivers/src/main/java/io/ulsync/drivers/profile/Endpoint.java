package io.ulsync.drivers.profile;

import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.link.Link;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** A link that a profile uses, not yet opened. It is public for ulsync's own packages only. */
public interface Endpoint {
  String name();

  Link open(Transcript transcript) throws IOException;

  Duration timeout();

  List<String> setUp();

  List<String> teardown();

  /** The same error, saying that it happened on this link. */
  IOException blame(IOException error);
}
