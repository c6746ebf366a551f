/*
 * ulsync's AT test interface in C99: the SS, USTS and FDD modes, with SUM and HOLD. docs/porting.md is
 * the guide. ulsync_limits.h says which modes are built in.
 *
 * The kit parses commands, stores a test and reports its readings. It knows no rule of timing. Which
 * channels carry SS, which TPC bit is the TAB and when a channel starts are all under test, and so are
 * left to your layer 1.
 *
 * The kit takes no lock. Call its functions from one task, and only uls_symbols from a callback.
 */
#ifndef ULSYNC_KIT_H
#define ULSYNC_KIT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "ulsync_fdd.h"
#include "ulsync_layout.h"
#include "ulsync_limits.h"
#include "ulsync_usts.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The advance of a slot in which the UE did not transmit. */
#define ULS_SILENT INT32_MIN

/* The channels of one downlink CCTrCH in one slot, as %SSDL gave them. */
typedef struct {
  uint8_t ts;   /* 0, or 2 to 6 */
  uint8_t sf;   /* 1 or 16 */
  uint8_t bits; /* 2 for QPSK, 3 for 8PSK */
  uint8_t ss;   /* SS symbols on a channel that carries SS: 0 for none, 1 for one, 2 for 16/SF */
  uint8_t nss;
  uint8_t nrm;
  uint8_t code_count;
  uint8_t codes[16]; /* by rising physical channel sequence number p */
} uls_downlink;

/* The slots of one uplink CCTrCH, as %SSUL gave them: unsorted, and perhaps shared with another. */
typedef struct {
  uint8_t slot_count;
  uint8_t slots[6];
} uls_uplink;

/* A whole configuration, with any direction that stays as it was. It lasts until the next release. */
typedef struct {
  uint8_t k;
  uint8_t m;
  size_t downlink_count;
  const uls_downlink *downlinks;
  size_t uplink_count;
  const uls_uplink *uplinks;
} uls_config;

typedef struct uls_kit uls_kit;

/*
 * What you supply. Each callback gets `context` first. Behind a modem's own parser, the identity and
 * `write` are not used. Without SS, leave `release`, `configure` and `subframe` NULL.
 */
typedef struct {
  /* The replies to AT+CGMI, +CGMM, +CGMR and +CGSN: one line each, and never changing. */
  const char *maker;
  const char *model;
  const char *firmware;
  const char *serial;
  bool has_8psk;
  bool has_sf1;
  void *context;

  /* Sends or queues all these bytes to the harness. */
  void (*write)(void *context, const char *bytes, size_t count);

  /* Ends the SS call, if there is one, through the product's own release. */
  void (*release)(void *context);

  /* Sets up or reconfigures the call, from the sub-frame that comes next. */
  void (*configure)(void *context, const uls_config *config);

  /*
   * Runs the sub-frame with this SFN'. Take what was received from uls_symbols. For each slot TSn that
   * is transmitted, set advance[n - 1] in thousandths of a chip. The others are ULS_SILENT already.
   */
  void (*subframe)(void *context, const uls_kit *kit, unsigned sfn, int32_t advance[6]);

  /* The layer 1 of each further mode. With NULL, the mode is not declared. */
#if ULS_WITH_USTS
  const uls_usts_port *usts;
#endif
#if ULS_WITH_FDD
  const uls_fdd_port *fdd;
#endif
} uls_port;

/* Starts as after power-on. `port` must last as long as `kit`. */
void uls_init(uls_kit *kit, const uls_port *port);

/* Takes bytes from the harness, cut anywhere, and answers each command that they complete. */
void uls_receive(uls_kit *kit, const char *bytes, size_t count);

/* A modem's own AT parser, which does the framing, the echo, the identity and the result codes. */
typedef struct {
  /* The most characters that it takes in a command, counting the AT and not the CR: 80 or more. */
  uint16_t max_line;
  void *context;

  /*
   * Sends one information line of the command in hand, and a line end. %TSUM covers the text, so do not
   * change it. One reply can have 256 lines. The text lasts only for the call.
   */
  void (*information)(void *context, const char *line);

  /*
   * Sends or queues %TDONE. It must come after the OK of %TRUN, and not inside an echo or another line.
   * The text lasts only for the call.
   */
  void (*unsolicited)(void *context, const char *line);
} uls_parser;

/* The result code to send. The positive values are the <err> of +CME ERROR (TS 27.007 9.2). */
typedef enum {
  ULS_UNKNOWN = -1, /* a plain ERROR, unless the command is one of the modem's own */
  ULS_OK = 0,
  ULS_WRONG_STATE = 3,
  ULS_NOT_SUPPORTED = 4,
  ULS_MEMORY_FULL = 20,
  ULS_BAD_PARAMETER = 50
} uls_result;

/* In place of uls_init, to sit behind a modem's parser. `port` must last as long as `kit`. */
void uls_init_behind(uls_kit *kit, const uls_port *port, const uls_parser *parser);

/*
 * In place of uls_receive. Carries out one whole % command, without its CR. %TSUM covers the text, so
 * give it as it was received, quotes included. If the parser has taken off the AT, begin at the %.
 */
uls_result uls_command(uls_kit *kit, const char *command, size_t length);

/* Runs one sub-frame or frame if a run is under way, and says whether it did. Call it at any pace. */
bool uls_tick(uls_kit *kit);

#if ULS_WITH_SS
/*
 * Stands in for the demodulator, during the `subframe` callback. Gives the 16/SF symbols that follow
 * the midamble on one channel, SS or not, each as its bits with the first bit highest. Returns their
 * number, which is 0 for a channel that is not allocated.
 */
size_t uls_symbols(const uls_kit *kit, unsigned ts, unsigned code, uint8_t symbols[16]);
#endif

/* The rest is private. It is here so that you can place a uls_kit in memory of your choice. */

typedef struct {
  int32_t tick;
  bool own_downlink; /* whether it has lines of its own, or those of the configuration before */
  bool own_uplink;
  uls_config config;
} uls_stage;

typedef struct {
  int32_t tick;
  int32_t end;
  uint16_t length; /* of its digits, which follow those of the line before */
  uint8_t ts;
  uint8_t code;
} uls_pattern;

typedef struct {
  uls_stage stages[ULS_MAX_SSCFG];
  uls_downlink downlinks[ULS_MAX_SSDL];
  uls_uplink uplinks[ULS_MAX_SSUL];
  uls_pattern patterns[ULS_MAX_SSTX];
  uint8_t digits[ULS_MAX_DIGITS];
  int32_t rows[ULS_MAX_TICKS][6];
} uls_ss_store;

/* A frame's input fits beside its row, so USTS has no limit on its lines. */
typedef struct {
  int64_t advance;
  int32_t power;
  int32_t eighths;
  uint16_t tpc; /* slot 0 is the lowest bit */
  bool has_tpc;
  bool has_message;
} uls_usts_frame;

/* All that %TNEW sets to zero. */
typedef struct {
  const struct uls_mode *mode; /* NULL before the first test */
  bool configured;             /* USTS and FDD: whether layer 1 has the latest values */
  int32_t start;
  int32_t ticks_run;
  int32_t run_end;
  uint32_t sum_in;
  uint32_t sum_out;
  size_t stages;
  size_t stages_begun;
  size_t downlinks;
  size_t uplinks;
  size_t patterns;
  size_t digits;
} uls_test;

struct uls_kit {
  const uls_port *port;
  uls_parser parser;
  bool echo;
  bool cmee;
  bool line_too_long;
  size_t line_length;
  char line[ULS_MAX_LINE];
  char postponed[sizeof "%TDONE: 1000000"]; /* until an echo ends */
  uls_test test;
  union { /* A test is of one mode. */
#if ULS_WITH_SS
    uls_ss_store ss;
#endif
#if ULS_WITH_USTS
    uls_usts_frame usts[ULS_MAX_TICKS];
#endif
#if ULS_WITH_FDD
    uls_fdd_config fdd;
#endif
  } store;
};

/* C99 has no static assertion: an array of negative size stops the build. */
typedef char uls_kit_is_larger_than_ULS_MEMORY_BUDGET[sizeof(uls_kit) <= ULS_MEMORY_BUDGET ? 1 : -1];

#ifdef __cplusplus
}
#endif

#endif
