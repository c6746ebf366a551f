/*
 * The SS mode of ulsync's AT test interface, with SUM and HOLD, in C99. docs/porting.md is the guide.
 *
 * The kit parses commands, stores a test and reports its rows. It knows no rule of TS 25.221: which
 * channels carry SS, how symbols are numbered and decoded, and which slot each controls are all under
 * test, and so are left to your layer 1.
 *
 * The kit takes no lock. Call uls_receive and uls_tick from one task, and neither from a callback.
 */
#ifndef ULSYNC_KIT_H
#define ULSYNC_KIT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "ulsync_limits.h"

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

/* What you supply. Each callback gets `context` first. */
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

  /* Ends the call, if there is one, through the product's own release. */
  void (*release)(void *context);

  /* Sets up or reconfigures the call, from the sub-frame that comes next. */
  void (*configure)(void *context, const uls_config *config);

  /*
   * Runs the sub-frame with this SFN'. Take what was received from uls_symbols. For each slot TSn that
   * is transmitted, set advance[n - 1] in thousandths of a chip. The others are ULS_SILENT already.
   */
  void (*subframe)(void *context, const uls_kit *kit, unsigned sfn, int32_t advance[6]);
} uls_port;

/* Starts as after power-on. `port` must last as long as `kit`. */
void uls_init(uls_kit *kit, const uls_port *port);

/* Takes bytes from the harness, cut anywhere, and answers each command that they complete. */
void uls_receive(uls_kit *kit, const char *bytes, size_t count);

/* Runs one sub-frame if a run is under way, and says whether it did. Call it at any pace. */
bool uls_tick(uls_kit *kit);

/*
 * Stands in for the demodulator, during the `subframe` callback. Gives the 16/SF symbols that follow
 * the midamble on one channel, SS or not, each as its bits with the first bit highest. Returns their
 * number, which is 0 for a channel that is not allocated.
 */
size_t uls_symbols(const uls_kit *kit, unsigned ts, unsigned code, uint8_t symbols[16]);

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

/* All that %TNEW sets to zero. */
typedef struct {
  bool loaded;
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
  bool echo;
  bool cmee;
  bool line_too_long;
  size_t line_length;
  char line[ULS_MAX_LINE];
  uls_test test;
  uls_stage stages[ULS_MAX_SSCFG];
  uls_downlink downlinks[ULS_MAX_SSDL];
  uls_uplink uplinks[ULS_MAX_SSUL];
  uls_pattern patterns[ULS_MAX_SSTX];
  uint8_t digits[ULS_MAX_DIGITS];
  int32_t rows[ULS_MAX_TICKS][6];
};

/* C99 has no static assertion: an array of negative size stops the build. */
typedef char uls_kit_is_larger_than_ULS_MEMORY_BUDGET[sizeof(uls_kit) <= ULS_MEMORY_BUDGET ? 1 : -1];

#ifdef __cplusplus
}
#endif

#endif
