/*
 * Tests the kit with the modes and sizes that it is built with. It has a layer 1 of its own, and needs
 * nothing of the example. Build it with the sanitizers: it feeds the kit damaged, over-long and random
 * lines, and fills each store.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "probe.h"
#include "ulsync_kit.h"

#define DAMAGED_LINES 60000
#define MODES (ULS_WITH_SS + ULS_WITH_USTS + ULS_WITH_FDD)
#define COUNT(array) (sizeof(array) / sizeof(array)[0])
#define CHECK(condition) check(condition, #condition, __LINE__)
#define ANSWERS(command, expected) check(strcmp(ask(command), expected) == 0, expected, __LINE__)

static uls_kit kit;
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

static uls_port port;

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

#if ULS_WITH_SS || ULS_WITH_USTS
static const char *with(const char *format, long number) {
  static char command[80];
  snprintf(command, sizeof command, format, number);
  return command;
}
#endif

static const char *run_out(void) {
  reply[reply_length = 0] = '\0';
  while (uls_tick(&kit)) {
  }
  return reply;
}

static bool ends_with(const char *end) {
  return reply_length >= strlen(end) && strcmp(reply + reply_length - strlen(end), end) == 0;
}

static void power_on(void) {
  port = probe_port(capture);
  uls_init(&kit, &port);
  ANSWERS("ATE0", "ATE0|OK|");
  ANSWERS("AT%TRUN=1", "ERROR|");
  ANSWERS("AT+CMEE=1", "OK|");
}

/* Makes a test that can run, in the first mode that is built in. */
static void load(void) {
  power_on();
#if ULS_WITH_SS
  ANSWERS("AT%TNEW=\"SS\",100", "OK|");
  ANSWERS("AT%SSCFG=0,2,1", "OK|");
  ANSWERS("AT%SSDL=4,16,2,1,0,1,1", "OK|");
  ANSWERS("AT%SSUL=1", "OK|");
#elif ULS_WITH_USTS
  ANSWERS("AT%TNEW=\"USTS\",100", "OK|");
  ANSWERS("AT%USCFG=1,0,64,1", "OK|");
#else
  ANSWERS("AT%TNEW=\"FDD\",100", "OK|");
#endif
}

/* A mode is declared, and can begin, only if it is built in and has a layer 1. */
static void modes(void) {
  char declared[60];
  power_on();
  snprintf(declared, sizeof declared, ",\"%s%s%sSUM HOLD\"|OK|", ULS_WITH_SS ? "SS 8PSK SF1 " : "",
           ULS_WITH_USTS ? "USTS " : "", ULS_WITH_FDD ? "FDD " : "");
  CHECK(strstr(ask("AT%TCAP?"), declared) != NULL);
  ANSWERS("AT%SSUL=1", ULS_WITH_SS ? "+CME ERROR: 3|" : "ERROR|");
  ANSWERS("AT%USINIT=0,1", ULS_WITH_USTS ? "+CME ERROR: 3|" : "ERROR|");
  ANSWERS("AT%FDSET=\"TTI\",2", ULS_WITH_FDD ? "+CME ERROR: 3|" : "ERROR|");
  probe.releases = 0;
  ANSWERS("AT%TNEW=\"SS\",8191", ULS_WITH_SS ? "OK|" : "+CME ERROR: 4|");
  ANSWERS("AT%TNEW=\"USTS\",4095", ULS_WITH_USTS ? "OK|" : "+CME ERROR: 4|");
  ANSWERS("AT%TNEW=\"FDD\",4095", ULS_WITH_FDD ? "OK|" : "+CME ERROR: 4|");
  CHECK(probe.releases == MODES * MODES); /* Each %TNEW releases every layer 1. */
  memset(&port, 0, sizeof port);
  port.write = capture;
  CHECK(strstr(ask("AT%TCAP?"), ",\"SUM HOLD\"|OK|") != NULL);
  ANSWERS("AT%TNEW=\"SS\",0", "+CME ERROR: 4|");
  ANSWERS("AT%TNEW=\"USTS\",0", "+CME ERROR: 4|");
  ANSWERS("AT%TNEW=\"FDD\",0", "+CME ERROR: 4|");
}

/* The run ends after each number of bytes of a command in turn. */
static void done_never_splits_an_echo(void) {
  static const char command[] = "AT+CGMR\r";
  for (size_t cut = 0; cut < strlen(command); cut++) {
    load();
    ANSWERS("ATE1", "OK|");
    ANSWERS("AT%TRUN=1", "AT%TRUN=1|OK|");
    reply[reply_length = 0] = '\0';
    uls_receive(&kit, command, cut);
    CHECK(uls_tick(&kit));
    uls_receive(&kit, command + cut, strlen(command) - cut);
    CHECK(strcmp(reply, cut == 0 ? "%TDONE: 1|AT+CGMR|f|OK|" : "AT+CGMR|%TDONE: 1|f|OK|") == 0);
    ANSWERS("AT", "AT|OK|");
  }
  /* Neither noise nor a command without an echo holds it back. */
  ANSWERS("AT%TRUN=1", "AT%TRUN=1|OK|");
  uls_receive(&kit, "\377", 1);
  CHECK(strcmp(run_out(), "%TDONE: 2|") == 0);
  load();
  ANSWERS("AT%TRUN=1", "OK|");
  uls_receive(&kit, "AT+", 3);
  CHECK(strcmp(run_out(), "%TDONE: 1|") == 0);
}

static void information(void *context, const char *line) {
  capture(context, line, strlen(line));
  capture(context, "\n", 1);
}

static void unsolicited(void *context, const char *line) {
  capture(context, "unsolicited ", strlen("unsolicited "));
  information(context, line);
}

static uls_result hand_over(const char *command) {
  reply[reply_length = 0] = '\0';
  return uls_command(&kit, strcpy(sent, command), strlen(command));
}

/* Only whole information lines come out, and the sums are the same with and without the AT. */
static void behind_a_parser(void) {
  static const uls_parser parser = {80, NULL, information, unsolicited};
  static const char *const lines[] = {
#if ULS_WITH_SS
      "AT%TNEW=\"SS\",100", "AT%SSCFG=0,2,1", "AT%SSDL=4,16,2,1,0,1,1", "AT%SSUL=1"
#elif ULS_WITH_USTS
      "AT%TNEW=\"USTS\",100", "AT%USCFG=1,0,64,1"
#else
      "AT%TNEW=\"FDD\",100"
#endif
  };
  char sums[sizeof reply];
  char padded[90];
  load();
  *strchr(strcpy(sums, ask("AT%TSUM?")), 'O') = '\0';
  for (size_t skipped = 0; skipped <= 2; skipped += 2) {
    port.write = NULL;
    uls_init_behind(&kit, &port, &parser);
    CHECK(hand_over("%TCAP?") == ULS_OK && strncmp(reply, "%TCAP: 1,80,", 12) == 0);
    CHECK(hand_over("%TRUN=1") == ULS_WRONG_STATE);
    for (size_t i = 0; i < COUNT(lines); i++) {
      CHECK(hand_over(lines[i] + skipped) == ULS_OK && reply_length == 0);
    }
    CHECK(hand_over("AT%TNEW=\"SS\"") == ULS_BAD_PARAMETER && reply_length == 0);
    CHECK(hand_over("AT%VENDOR") == ULS_UNKNOWN && hand_over("ATE0") == ULS_UNKNOWN && hand_over("") == ULS_UNKNOWN);
    CHECK(hand_over("%TSUM?") == ULS_OK && strcmp(reply, sums) == 0);
    snprintf(padded, sizeof padded, "AT%%TRUN=%073d", 1);
    CHECK(hand_over(padded + skipped) == ULS_UNKNOWN);
    snprintf(padded, sizeof padded, "AT%%TRUN=%072d", 1);
    CHECK(hand_over(padded + skipped) == ULS_OK);
    CHECK(strcmp(run_out(), "unsolicited %TDONE: 1|") == 0);
  }
}

#if ULS_WITH_SS

/* A host build ends each run at once, so only here is the kit seen in the middle of one. */
static void during_a_run(void) {
  load();
  ANSWERS("AT%SSTX=4,1,0,2,\"3\"", "OK|");
  ANSWERS("AT%TRUN=3", "OK|");
  ANSWERS("AT%TGET=0,3", "OK|");
  CHECK(uls_tick(&kit) && uls_tick(&kit));
  ANSWERS("AT%TGET=0,3", "%TGET: 100,3,,,,,|%TGET: 101,3,,,,,|OK|");
  ANSWERS("AT%SSTX=4,1,2,1,\"3\"", "+CME ERROR: 3|");
  ANSWERS("AT%SSCFG=4,1,1", "+CME ERROR: 3|");
  ANSWERS("AT%TRUN=1", "+CME ERROR: 3|");
  ANSWERS("AT%TNEW=\"SS\",0", "OK|");
  CHECK(strcmp(run_out(), "") == 0);
  ANSWERS("AT%TGET=0,3", "OK|");
}

static void undeclared_capabilities(void) {
  load();
  port.has_8psk = port.has_sf1 = false;
  CHECK(strstr(ask("AT%TCAP?"), ",\"SS ") != NULL && strstr(reply, "8PSK") == NULL && strstr(reply, "SF1") == NULL);
  ANSWERS("AT%SSDL=5,16,3,1,0,1,1", "+CME ERROR: 4|");
  ANSWERS("AT%SSDL=5,1,2,1,0,1,1", "+CME ERROR: 4|");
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
  ANSWERS(with("AT%%SSTX=4,1,%ld,2,\"32\"", ULS_MAX_TICKS - 2), "OK|");
  for (long tick = 0; tick < ULS_MAX_TICKS; tick++) {
    if (tick < ULS_MAX_TICKS - 2) {
      ANSWERS(with("AT%%SSTX=4,1,%ld,1,\"1\"", tick), "OK|");
    }
    ANSWERS("AT%TRUN=1", "OK|");
    CHECK(strcmp(run_out(), with("%%TDONE: %ld|", tick + 1)) == 0);
  }
  ANSWERS("AT%TRUN=1", "+CME ERROR: 50|");
  ask(with("AT%%TGET=%ld,256", ULS_MAX_TICKS - 1));
  CHECK(strcmp(reply, with("%%TGET: %ld,2,,,,,|OK|", (100 + ULS_MAX_TICKS - 1) % 8192)) == 0);
}

#endif
#if ULS_WITH_USTS

static void load_usts(void) {
  ANSWERS("AT%TNEW=\"USTS\",4094", "OK|");
  ANSWERS("AT%USCFG?", "+CME ERROR: 3|");
  ANSWERS("AT%TRUN=1", "+CME ERROR: 3|");
  ANSWERS("AT%USCFG=16777215,255,256,254", "OK|");
}

/* Slot 0 counts 1 in the probe's power, and slot 14 counts 16384. */
static void usts_frames(void) {
  load();
  load_usts();
  ANSWERS("AT%USTPC=0,4,\"100000000000000000000000000001\"", "OK|");
  ANSWERS("AT%USTPC=1,1,\"000000000000000\"", "OK|");
  ANSWERS("AT%USTPC=4,1,\"0101\"", "+CME ERROR: 50|");
  ANSWERS("AT%USINIT=0,-307200", "OK|");
  ANSWERS("AT%USINIT=2,307199", "OK|");
  ANSWERS("AT%USINIT=3,-307201", "+CME ERROR: 50|");
  ANSWERS("AT%USINIT=3,-99999999999999999999", "+CME ERROR: 50|");
  ANSWERS("AT%TRUN=5", "OK|");
  ANSWERS("AT%USINIT=9,1", "+CME ERROR: 3|");
  ANSWERS("AT%USTPC=9,1,\"000000000000000\"", "+CME ERROR: 3|");
  ANSWERS("AT%USCFG=1,0,64,1", "+CME ERROR: 3|");
  CHECK(strcmp(run_out(), "%TDONE: 5|") == 0);
  ANSWERS("AT%TGET=0,9", "%TGET: 4094,0,1|%TGET: 4095,-38400000,0|%TGET: 0,-38400000,1|%TGET: 1,-125,16384|"
                         "%TGET: 2,-125,-1|OK|");
  ANSWERS("AT%USINIT=4,1", "+CME ERROR: 50|");
  load_usts(); /* Nothing of the first test is left. */
  ANSWERS("AT%TRUN=2", "OK|");
  run_out();
  ANSWERS("AT%TGET=0,9", "%TGET: 4094,0,-1|%TGET: 4095,0,-1|OK|");
}

/* The probe transmits with the next DPDCH code, so a copy of the command would show. */
static void usts_codes(void) {
  power_on();
  load_usts();
  ANSWERS("AT%USCFG?", "%USCFG: 16777215,255,256,255|OK|");
  ANSWERS("AT%TRUN=1", "OK|");
  run_out();
  ANSWERS("AT%USCFG=7,0,12,1", "+CME ERROR: 50|");
  ANSWERS("AT%USCFG=7,0,4,1", "OK|");
  probe.usts.can_reconfigure = false;
  ANSWERS("AT%USCFG=8,0,4,1", "+CME ERROR: 4|");
  ANSWERS("AT%USCFG?", "%USCFG: 7,0,4,2|OK|");
  load_usts();
}

/* Every frame has both kinds of line, and the advance outgrows 32 bits. */
static void the_fullest_usts_test(void) {
  char last[60];
  power_on();
  load_usts();
  for (long tick = 0; tick < ULS_MAX_TICKS; tick++) {
    ANSWERS(with("AT%%USINIT=%ld,307200", tick), "OK|");
    ANSWERS(with("AT%%USTPC=%ld,1,\"111111111111111\"", tick), "OK|");
  }
  ANSWERS(with("AT%%USINIT=%ld,1", ULS_MAX_TICKS), "+CME ERROR: 50|");
  ANSWERS(with("AT%%USTPC=%ld,2,\"111111111111111\"", ULS_MAX_TICKS - 1), "+CME ERROR: 50|");
  ANSWERS(with("AT%%TRUN=%ld", ULS_MAX_TICKS), "OK|");
  run_out();
  snprintf(last, sizeof last, "%%TGET: %ld,%lld,32767|OK|", (4094L + ULS_MAX_TICKS - 1) % 4096,
           (ULS_MAX_TICKS - 1) * 38400000LL);
  ANSWERS(with("AT%%TGET=%ld,256", ULS_MAX_TICKS - 1), last);
}

#endif
#if ULS_WITH_FDD

static void run_a_frame(void) {
  ANSWERS("AT%TRUN=1", "OK|");
  ANSWERS("AT%FDSET=\"DPCH\",1", "+CME ERROR: 3|");
  CHECK(strncmp(run_out(), "%TDONE: ", 8) == 0);
}

static void fdd_calls(void) {
  static const uls_fdd_config defaults = {.tti = 10, .serving = 1};
  static const uls_fdd_config changed = {.dpch = 149, .tti = 2, .serving = 1};
  char sums[sizeof reply];
  power_on();
  ANSWERS("AT%TNEW=\"FDD\",0", "OK|");
  ANSWERS("AT%FDGET=\"DL_DPCH\"", "+CME ERROR: 3|");
  run_a_frame();
  CHECK(probe.configurations == 1 && memcmp(&probe.config, &defaults, sizeof defaults) == 0);
  ANSWERS("AT%TGET=0,1", "+CME ERROR: 3|");

  /* Two lines make one reconfiguration, at the next run. A run without lines makes none. */
  ANSWERS("AT%FDSET=\"DPCH\",149", "OK|");
  ANSWERS("AT%FDSET=\"TTI\",2", "OK|");
  ANSWERS("AT%FDGET=\"DL_DPCH\"", "%FDGET: \"DL_DPCH\",0|OK|");
  run_a_frame();
  run_a_frame();
  CHECK(probe.configurations == 2);
  ANSWERS("AT%FDGET=\"DL_DPCH\"", "%FDGET: \"DL_DPCH\",-149|OK|");

  /* What is refused changes neither the call nor the sums. */
  strcpy(sums, ask("AT%TSUM?"));
  ANSWERS("AT%FDGET=\"F_TPICH\"", "+CME ERROR: 4|");
  ANSWERS("AT%FDGET=\"F_TPIC\"", "+CME ERROR: 50|");
  ANSWERS("AT%FDSET=\"FDPCH\",1", "+CME ERROR: 4|");
  ANSWERS("AT%FDSET=\"TTI\",6", "+CME ERROR: 50|");
  probe.fdd.can_reconfigure = false;
  ANSWERS("AT%FDSET=\"DPCH\",3", "+CME ERROR: 4|");
  ANSWERS("AT%TSUM?", sums);
  run_a_frame();
  CHECK(probe.configurations == 2 && memcmp(&probe.config, &changed, sizeof changed) == 0);

  probe.fdd.supports = NULL;
  ANSWERS("AT%TNEW=\"FDD\",0", "OK|");
  ANSWERS("AT%FDSET=\"FDPCH\",1", "OK|");
  run_a_frame();
  CHECK(probe.config.fdpch == 1 && probe.config.dpch == 0 && probe.config.tti == 10);
}

#endif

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

/* Every line gets a result code, and a refused one leaves the test as it was. The first line is a %TNEW. */
static void damaged_lines(const char *const *lines, size_t count) {
  static char line[3 * ULS_MAX_LINE];
  long refused = 0;
  long ticks = 0;
  power_on();
  for (long i = 0; i < DAMAGED_LINES; i++) {
    const char *whole = lines[below(count)];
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
  modes();
  done_never_splits_an_echo();
  behind_a_parser();
#if ULS_WITH_SS
  static const char *const ss[] = {
      "AT%TNEW=\"SS\",8190", "AT%SSCFG=0,8,1", "AT%SSCFG=10,1,8", "AT%SSCFG=24,3,3", "AT%SSUL=1,2", "AT%TSUM?",
      "AT%SSUL=1,2,3,4,5,6", "AT%SSDL=0,1,3,2,0,1,1", "AT%SSDL=6,16,2,1,1,2,9,3", "AT%TRUN=5", "AT%TGET=0,25",
      "AT%SSDL=4,16,3,2,15,16,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16", "AT%SSTX=0,1,0,99,\"01234567\"",
      "AT%SSTX=4,16,20,1000,\"630\"", "AT%SSTX=6,9,5,7,\"3\"", "AT%TCAP?", "AT+CGMR", "AT+CMEE=1", "ATE0"};
  during_a_run();
  undeclared_capabilities();
  line_lengths();
  full_stores();
  the_longest_closed_loop();
  damaged_lines(ss, COUNT(ss));
#endif
#if ULS_WITH_USTS
  static const char *const usts[] = {
      "AT%TNEW=\"USTS\",4090", "AT%USCFG=4711,3,64,9", "AT%USCFG?", "AT%USINIT=40,-307200", "AT%USINIT=1023,77",
      "AT%USTPC=30,990,\"010011000111010\"", "AT%TRUN=5", "AT%TGET=0,25", "AT%SSTX=6,9,5,7,\"3\"", "AT%TSUM?"};
  usts_frames();
  usts_codes();
  the_fullest_usts_test();
  damaged_lines(usts, COUNT(usts));
#endif
#if ULS_WITH_FDD
  static const char *const fdd[] = {
      "AT%TNEW=\"FDD\",4095", "AT%FDSET=\"SOFFSET\",9", "AT%FDSET=\"TTI\",10", "AT%TRUN=1",
      "AT%FDGET=\"PREAMBLE_BEFORE\"", "AT%USINIT=40,1", "AT%TGET=0,25"};
  fdd_calls();
  damaged_lines(fdd, COUNT(fdd));
#endif
  printf("The kit passed its tests. It takes %lu bytes of a budget of %lu.\n", (unsigned long)sizeof kit,
         (unsigned long)ULS_MEMORY_BUDGET);
  return 0;
}
