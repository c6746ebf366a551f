/* Reads commands and parameters, and makes lines and checksums, without stdio or a locale. */
#include <string.h>

#include "ulsync_private.h"

/* In either case. `name` is in upper case. */
bool uls_starts_with(const char *from, const char *end, const char *name) {
  for (; *name != '\0'; from++, name++) {
    if (from == end || (*from >= 'a' && *from <= 'z' ? *from - 'a' + 'A' : *from) != *name) {
      return false;
    }
  }
  return true;
}

/* The handler of the command in `args`, which then moves past its name. NULL if there is none. */
const uls_handler *uls_find(const uls_handler *handlers, uls_args *args) {
  for (; handlers->name != NULL; handlers++) {
    size_t length = strlen(handlers->name);
    if (uls_starts_with(args->next, args->end, handlers->name) &&
        (handlers->form != ULS_BARE || args->next + length == args->end)) {
      args->next += length;
      return handlers;
    }
  }
  return NULL;
}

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
  bool negative;
  begin_parameter(args);
  negative = least < 0 && take(args, '-');
  first = args->next;
  for (; args->next != args->end && *args->next >= '0' && *args->next <= '9'; args->next++) {
    if (value < INT32_MAX / 10) { /* Beyond that it is out of every range. */
      value = value * 10 + (*args->next - '0');
    }
  }
  value = negative ? -value : value;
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

bool uls_is(const char *text, size_t length, const char *name) {
  return length == strlen(name) && memcmp(text, name, length) == 0;
}

bool uls_more(const uls_args *args) {
  return !args->bad && args->next != args->end;
}

bool uls_complete(const uls_args *args) {
  return !args->bad && args->next == args->end;
}

static void add_character(uls_line *line, char character) {
  if (line->length < sizeof line->text - 1) {
    line->text[line->length++] = character;
  }
  line->text[line->length] = '\0';
}

void uls_add(uls_line *line, const char *text) {
  for (; *text != '\0'; text++) {
    add_character(line, *text);
  }
}

void uls_add_number(uls_line *line, const char *before, uls_value value) {
  uls_magnitude rest = value < 0 ? 0U - (uls_magnitude)value : (uls_magnitude)value;
  uls_magnitude power = 1;
  uls_add(line, before);
  uls_add(line, value < 0 ? "-" : "");
  while (rest / power >= 10) {
    power *= 10;
  }
  for (; power > 0; power /= 10) {
    add_character(line, (char)('0' + rest / power % 10));
  }
}

void uls_add_hex(uls_line *line, const char *before, uint32_t value) {
  int shift;
  uls_add(line, before);
  for (shift = 28; shift >= 0; shift -= 4) {
    add_character(line, "0123456789ABCDEF"[value >> shift & 15]);
  }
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
