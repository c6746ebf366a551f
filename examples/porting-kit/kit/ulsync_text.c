/* Reads parameters, and writes numbers and checksums, without stdio or a locale. */
#include <string.h>

#include "ulsync_private.h"

static bool take(uls_args *args, char wanted) {
  if (args->next == args->end || *args->next != wanted) {
    return false;
  }
  args->next++;
  return true;
}

static void begin_parameter(uls_args *args) {
  if (args->begun && !take(args, ',')) {
    args->bad = true;
  }
  args->begun = true;
}

/* Always returns a value in the range, so that a caller can read on and ask uls_complete once. */
int32_t uls_number(uls_args *args, int32_t least, int32_t most) {
  const char *first;
  int32_t value = 0;
  begin_parameter(args);
  first = args->next;
  for (; args->next != args->end && *args->next >= '0' && *args->next <= '9'; args->next++) {
    if (value <= most) { /* No range is near enough to INT32_MAX for this to overflow. */
      value = value * 10 + (*args->next - '0');
    }
  }
  if (args->next == first || value < least || value > most) {
    args->bad = true;
    return least;
  }
  return value;
}

/* Returns the length of a string in double quotes. An empty one is bad. */
size_t uls_string(uls_args *args, const char **text) {
  size_t length;
  bool opened;
  begin_parameter(args);
  opened = take(args, '"');
  *text = args->next;
  while (args->next != args->end && *args->next != '"') {
    args->next++;
  }
  length = (size_t)(args->next - *text);
  if (!opened || !take(args, '"') || length == 0) {
    args->bad = true;
  }
  return length;
}

bool uls_more(const uls_args *args) {
  return !args->bad && args->next != args->end;
}

bool uls_complete(const uls_args *args) {
  return !args->bad && args->next == args->end;
}

void uls_put(const uls_kit *kit, const char *text) {
  kit->port->write(kit->port->context, text, strlen(text));
}

/* Writes at most 11 characters, with no NUL, and returns their number. */
size_t uls_format(char *to, int32_t value) {
  uint32_t rest = value < 0 ? 0U - (uint32_t)value : (uint32_t)value;
  uint32_t power = 1;
  size_t length = 0;
  if (value < 0) {
    to[length++] = '-';
  }
  while (rest / power >= 10) {
    power *= 10;
  }
  for (; power > 0; power /= 10) {
    to[length++] = (char)('0' + rest / power % 10);
  }
  return length;
}

void uls_put_number(const uls_kit *kit, int32_t value) {
  char text[11];
  kit->port->write(kit->port->context, text, uls_format(text, value));
}

void uls_put_hex(const uls_kit *kit, uint32_t value) {
  char text[8];
  size_t i;
  for (i = sizeof text; i > 0; i--, value >>= 4) {
    text[i - 1] = "0123456789ABCDEF"[value & 15];
  }
  kit->port->write(kit->port->context, text, sizeof text);
}

/* Extends a CRC-32 that began at 0. Bit by bit, since a table would take 1 KiB. */
uint32_t uls_crc(uint32_t crc, const char *bytes, size_t count) {
  size_t i;
  int bit;
  crc = ~crc;
  for (i = 0; i < count; i++) {
    crc ^= (uint8_t)bytes[i];
    for (bit = 0; bit < 8; bit++) {
      crc = crc & 1 ? crc >> 1 ^ UINT32_C(0xEDB88320) : crc >> 1;
    }
  }
  return ~crc;
}
