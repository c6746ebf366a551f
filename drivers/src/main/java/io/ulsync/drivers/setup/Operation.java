package io.ulsync.drivers.setup;

import java.util.List;
import java.util.regex.Pattern;

/** What a device must be told to load a plan, with the command for it in the test interface. */
public enum Operation {
  NEW("AT%TNEW=\"{mode}\",{start}"),
  SS_CONFIG("AT%SSCFG={tick},{k},{m}"),
  SS_DOWNLINK("AT%SSDL={ts},{sf},{bits},{ss},{nss},{nrm},{codes}"),
  SS_UPLINK("AT%SSUL={slots}"),
  SS_SYMBOLS("AT%SSTX={ts},{code},{tick},{count},\"{symbols}\""),
  USTS_CODES("AT%USCFG={scrambling},{dpcch},{sf},{dpdch}"),
  USTS_MESSAGE("AT%USINIT={tick},{eighths}"),
  USTS_TPC("AT%USTPC={tick},{count},\"{bits}\""),
  FDD_SET("AT%FDSET=\"{name}\",{value}");

  @SuppressWarnings("ImmutableEnumChecker") // Both lists are unmodifiable.
  private final List<String> fields;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> literals;

  Operation(String template) {
    Pattern field = Pattern.compile("\\{(\\w+)}");
    fields = field.matcher(template).results().map(match -> match.group(1)).toList();
    literals = List.of(field.split(template, -1));
  }

  /** The names of its values, in order. */
  public List<String> fields() {
    return fields;
  }

  String standard(List<String> values) {
    StringBuilder line = new StringBuilder(literals.get(0));
    for (int i = 0; i < values.size(); i++) {
      line.append(values.get(i)).append(literals.get(i + 1));
    }
    return line.toString();
  }
}
