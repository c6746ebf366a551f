/*
 * Tests the kit with the example's layer 1, at the sizes that it is built with. Build it with the
 * sanitizers: it feeds the kit damaged, over-long and random lines, and fills each store.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "layer1.h"
#include "ulsync_kit.h"

#define DAMAGED_LINES 60000
#define COUNT(array) (sizeof(array) / sizeof(array)[0])
#define CHECK(condition) check(condition, #condition, __LINE__)
#define ANSWERS(command, expected) check(strcmp(ask(command), expected) == 0, expected, __LINE__)

static uls_kit kit;
static layer1 l1;
static char sent[4 * ULS_MAX_LINE];
static char reply[256]; /* its lines, with '|' after each; of a long one, the end */
static size_t reply_length;

static void capture(void *context, const char *bytes, size_t count) {
  (void)context;
  for (size_t i = 0; i < count; i++) {
    if (reply_length == sizeof reply - 1) {
      reply_length /= 2;
      memmove(reply, reply + sizeof reply - 1 - reply_length, reply_length);
    }
    if (bytes[i] != '\r' && bytes[i] != '\n') {
      reply[reply_length++] = bytes[i];
    } else if (reply_length > 0 && reply[reply_length - 1] != '|') {
      reply[reply_length++] = '|';
    }
    reply[reply_length] = '\0';
  }
}

static uls_port port = {"m", "m", "f", "s", true, true, &l1, capture, layer1_release, layer1_configure,
                        layer1_subframe};

static void check(bool holds, const char *what, int line) {
  if (!holds) {
    fprintf(stderr, "kit_test.c:%d: expected %s\n  sent: %s\n  got:  %s\n", line, what, sent, reply);
    exit(1);
  }
}

static const char *ask_bytes(const char *bytes, size_t count) {
  memmove(sent, bytes, count);
  sent[count] = '\0';
  reply[reply_length = 0] = '\0';
  uls_receive(&kit, sent, count);
  uls_receive(&kit, "\r", 1);
  return reply;
}

static const char *ask(const char *command) {
  return ask_bytes(command, strlen(command));
}

static const char *with(const char *format, long number) {
  static char command[80];
  snprintf(command, sizeof command, format, number);
  return command;
}

static const char *run_out(void) {
  reply[reply_length = 0] = '\0';
  while (uls_tick(&kit)) {
  }
  return reply;
}

static bool ends_with(const char *end) {
  return reply_length >= strlen(end) && strcmp(reply + reply_length - strlen(end), end) == 0;
}

/* One QPSK symbol in TS4 controls TS1, with k = 2. */
static void load(void) {
  uls_init(&kit, &port);
  ANSWERS("ATE0", "ATE0|OK|");
  ANSWERS("AT%SSUL=1", "ERROR|");
  ANSWERS("AT+CMEE=1", "OK|");
  ANSWERS("AT%TNEW=\"SS\",100", "OK|");
  ANSWERS("AT%SSCFG=0,2,1", "OK|");
  ANSWERS("AT%SSDL=4,16,2,1,0,1,1", "OK|");
  ANSWERS("AT%SSUL=1", "OK|");
}

/* A host build ends each run at once, so only here is the kit seen in the middle of one. */
static void during_a_run(void) {
  load();
  ANSWERS("AT%SSTX=4,1,0,2,\"3\"", "OK|");
  ANSWERS("AT%TRUN=3", "OK|");
  ANSWERS("AT%TGET=0,3", "OK|");
  CHECK(uls_tick(&kit) && uls_tick(&kit));
  ANSWERS("AT%TGET=0,3", "%TGET: 100,48000,,,,,|%TGET: 101,48250,,,,,|OK|");
  ANSWERS("AT%SSTX=4,1,2,1,\"3\"", "+CME ERROR: 3|");
  ANSWERS("AT%SSCFG=4,1,1", "+CME ERROR: 3|");
  ANSWERS("AT%TRUN=1", "+CME ERROR: 3|");
  ANSWERS("AT%TNEW=\"SS\",0", "OK|");
  CHECK(strcmp(run_out(), "") == 0);
  ANSWERS("AT%TGET=0,3", "OK|");
}

static void undeclared_capabilities(void) {
  port.has_8psk = port.has_sf1 = false;
  load();
  CHECK(strstr(ask("AT%TCAP?"), ",\"SS SUM HOLD\"|OK|") != NULL);
  ANSWERS("AT%SSDL=5,16,3,1,0,1,1", "+CME ERROR: 4|");
  ANSWERS("AT%SSDL=5,1,2,1,0,1,1", "+CME ERROR: 4|");
  port.has_8psk = port.has_sf1 = true;
}

static void line_lengths(void) {
  static char line[3 * ULS_MAX_LINE];
  for (size_t length = ULS_MAX_LINE - 1; length < sizeof line; length++) {
    load();
    memset(line, '3', length);
    memcpy(line, "AT%SSTX=4,1,0,2,\"", 17);
    line[length - 1] = '"';
    CHECK(strcmp(ask_bytes(line, length), length <= ULS_MAX_LINE ? "OK|" : "ERROR|") == 0);
    ANSWERS("AT", "OK|");
  }
}

static void full_stores(void) {
  load();
  for (long i = 1; i <= ULS_MAX_SSCFG; i++) {
    CHECK(strcmp(ask(with("AT%%SSCFG=%ld,1,1", 2 * i)), i < ULS_MAX_SSCFG ? "OK|" : "+CME ERROR: 20|") == 0);
  }
  for (long i = 1; i <= ULS_MAX_SSUL; i++) {
    CHECK(strcmp(ask("AT%SSUL=1"), i < ULS_MAX_SSUL ? "OK|" : "+CME ERROR: 20|") == 0);
  }
  for (long i = 1; i <= ULS_MAX_SSDL && i <= 64; i++) {
    char line[40];
    snprintf(line, sizeof line, "AT%%SSDL=%ld,16,2,1,0,1,%ld", 3 + (i - 1) / 16, 1 + (i - 1) % 16);
    CHECK(strcmp(ask(line), i < ULS_MAX_SSDL ? "OK|" : "+CME ERROR: 20|") == 0);
  }
  for (long i = 0; i <= ULS_MAX_SSTX; i++) {
    CHECK(strcmp(ask("AT%SSTX=4,1,0,1,\"1\""), i < ULS_MAX_SSTX ? "OK|" : "+CME ERROR: 20|") == 0);
  }
  load();
  for (long lines = 1; lines <= ULS_MAX_SSTX + 1; lines++) {
    bool fits = lines <= ULS_MAX_SSTX && 50 * lines <= ULS_MAX_DIGITS;
    ask("AT%SSTX=4,1,0,1,\"11111111111111111111111111111111111111111111111111\"");
    CHECK(strcmp(reply, fits ? "OK|" : "+CME ERROR: 20|") == 0);
  }
}

/* A line in each tick is more than fits, unless spent ones go. One for the last ticks must stay. */
static void the_longest_closed_loop(void) {
  load();
  ANSWERS("AT%SSTX=4,1,0,1,\"111\"", "OK|");
  ANSWERS(with("AT%%SSTX=4,1,%ld,2,\"31\"", ULS_MAX_TICKS - 2), "OK|");
  for (long tick = 0; tick < ULS_MAX_TICKS; tick++) {
    if (tick < ULS_MAX_TICKS - 2) {
      ANSWERS(with("AT%%SSTX=4,1,%ld,1,\"1\"", tick), "OK|");
    }
    ANSWERS("AT%TRUN=1", "OK|");
    CHECK(strcmp(run_out(), with("%%TDONE: %ld|", tick + 1)) == 0);
  }
  ANSWERS("AT%TRUN=1", "+CME ERROR: 50|");
  ask(with("AT%%TGET=%ld,256", ULS_MAX_TICKS - 1));
  CHECK(strcmp(reply, with("%%TGET: %ld,48250,,,,,|OK|", (100 + ULS_MAX_TICKS - 1) % 8192)) == 0);
}

static size_t below(size_t bound) {
  static uint32_t state = 1;
  state = state * 1664525U + 1013904223U;
  return (state >> 8) % bound;
}

static size_t damage(char *line, size_t length, size_t room) {
  static const char likely[] = "0123456789,\"-";
  size_t at = below(length + 1);
  size_t span = below(length - at + 1);
  switch (below(5)) {
    case 0: /* a changed byte, of any value that does not end the line */
      line[at] = (char)below(256);
      line[at] = line[at] == '\r' || line[at] == '\n' ? '\0' : line[at];
      return length;
    case 1: /* lost bytes */
      memmove(line + at, line + at + span, length - at - span);
      return length - span;
    case 2: /* repeated bytes, often past the longest line */
      for (size_t times = below(2) ? 1 : below(ULS_MAX_LINE); times > 0 && length + span < room; times--) {
        memmove(line + at + span, line + at, length - at);
        length += span;
      }
      return length;
    default:
      line[at] = likely[below(sizeof likely - 1)];
      return length;
  }
}

/* Every line gets a result code, and a refused one leaves the test as it was. */
static void damaged_lines(void) {
  static const char *const lines[] = {
      "AT%TNEW=\"SS\",8190", "AT%SSCFG=0,8,1", "AT%SSCFG=10,1,8", "AT%SSCFG=24,3,3", "AT%SSUL=1,2", "AT%TSUM?",
      "AT%SSUL=1,2,3,4,5,6", "AT%SSDL=0,1,3,2,0,1,1", "AT%SSDL=6,16,2,1,1,2,9,3", "AT%TRUN=5", "AT%TGET=0,25",
      "AT%SSDL=4,16,3,2,15,16,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16", "AT%SSTX=0,1,0,99,\"01234567\"",
      "AT%SSTX=4,16,20,1000,\"630\"", "AT%SSTX=6,9,5,7,\"3\"", "AT%TCAP?", "AT+CGMR", "AT+CMEE=1", "ATE0"};
  static char line[3 * ULS_MAX_LINE];
  long refused = 0;
  long ticks = 0;
  load();
  for (long i = 0; i < DAMAGED_LINES; i++) {
    const char *whole = lines[below(COUNT(lines))];
    size_t length = strlen(strcpy(line, whole));
    uls_test before;
    for (size_t times = below(3); times > 0; times--) {
      length = damage(line, length, sizeof line);
    }
    if (length == 0 || (whole == lines[0] && below(8) > 0)) {
      continue; /* Let tests grow. */
    }
    memcpy(&before, &kit.test, sizeof before);
    ask_bytes(line, length);
    if (!ends_with("OK|")) {
      CHECK(ends_with("ERROR|") || ends_with(": 3|") || ends_with(": 4|") || ends_with(": 20|") || ends_with(": 50|"));
      CHECK(memcmp(&before, &kit.test, sizeof before) == 0);
      refused++;
    }
    for (size_t times = below(8); times > 0; times--) {
      ticks += uls_tick(&kit);
    }
  }
  CHECK(refused > DAMAGED_LINES / 4);
  CHECK(ticks > DAMAGED_LINES / 50); /* or else damage seldom reached a running test */
}

int main(void) {
  during_a_run();
  undeclared_capabilities();
  line_lengths();
  full_stores();
  the_longest_closed_loop();
  damaged_lines();
  printf("The kit passed its tests. It takes %lu bytes of a budget of %lu.\n", (unsigned long)sizeof kit,
         (unsigned long)ULS_MEMORY_BUDGET);
  return 0;
}
