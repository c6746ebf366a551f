/* Stores the set-up lines of the USTS mode frame by frame, and plays them back. */
#include <string.h>

#include "ulsync_private.h"

#if ULS_WITH_USTS

#define MOST_SCRAMBLING 16777215
#define MOST_EIGHTHS 307200 /* one frame of 38,400 chips */

/* The clock stands still, so layer 1 can have the codes at once. */
static uls_result uscfg(uls_kit *kit, uls_args *args) {
  const uls_usts_port *port = kit->port->usts;
  uls_usts_codes codes;
  if (!uls_held(kit)) {
    return ULS_WRONG_STATE;
  }
  codes.scrambling = (uint32_t)uls_number(args, 0, MOST_SCRAMBLING);
  codes.dpcch = (uint8_t)uls_number(args, 0, 255);
  codes.sf = (uint16_t)uls_number(args, 4, 256);
  codes.dpdch = (uint8_t)uls_number(args, 0, codes.sf - 1);
  if (!uls_complete(args) || (codes.sf & (codes.sf - 1)) != 0) { /* SF is a power of two. */
    return ULS_BAD_PARAMETER;
  }
  if (kit->test.ticks_run > 0 && !port->can_reconfigure) {
    return ULS_NOT_SUPPORTED;
  }
  port->configure(port->context, &codes);
  kit->test.configured = true;
  return ULS_OK;
}

static uls_result uscfg_query(uls_kit *kit, uls_args *args) {
  uls_usts_codes codes = {0, 0, 0, 0};
  uls_line line = {0, ""};
  (void)args;
  if (!kit->test.configured) {
    return ULS_WRONG_STATE;
  }
  kit->port->usts->codes_in_use(kit->port->usts->context, &codes);
  uls_add_number(&line, "%USCFG: ", codes.scrambling);
  uls_add_number(&line, ",", codes.dpcch);
  uls_add_number(&line, ",", codes.sf);
  uls_add_number(&line, ",", codes.dpdch);
  uls_inform(kit, &line);
  return ULS_OK;
}

/* A frame has one message. The harness never gives it two, and here the later one would hold. */
static uls_result usinit(uls_kit *kit, uls_args *args) {
  int32_t tick = uls_number(args, kit->test.ticks_run, ULS_MAX_TICKS - 1);
  int32_t eighths = uls_number(args, -MOST_EIGHTHS, MOST_EIGHTHS);
  if (!uls_held(kit)) {
    return ULS_WRONG_STATE;
  }
  if (!uls_complete(args)) {
    return ULS_BAD_PARAMETER;
  }
  kit->store.usts[tick].eighths = eighths;
  kit->store.usts[tick].has_message = true;
  return ULS_OK;
}

static uls_result ustpc(uls_kit *kit, uls_args *args) {
  int32_t tick = uls_number(args, kit->test.ticks_run, ULS_MAX_TICKS - 1);
  int32_t end = tick + uls_number(args, 1, ULS_MAX_TICKS - tick);
  const char *bits;
  size_t length = uls_string(args, &bits);
  size_t i;
  if (!uls_held(kit)) {
    return ULS_WRONG_STATE;
  }
  for (i = 0; i < length; i++) {
    args->bad = args->bad || (bits[i] != '0' && bits[i] != '1');
  }
  if (!uls_complete(args) || length % ULS_TPC_BITS != 0) {
    return ULS_BAD_PARAMETER;
  }
  for (i = 0; tick < end; tick++, i = (i + ULS_TPC_BITS) % length) {
    unsigned tpc = 0;
    size_t slot;
    for (slot = 0; slot < ULS_TPC_BITS; slot++) {
      tpc |= (unsigned)(bits[i + slot] - '0') << slot;
    }
    kit->store.usts[tick].tpc = (uint16_t)tpc;
    kit->store.usts[tick].has_tpc = true;
  }
  return ULS_OK;
}

static bool offered(const uls_port *port) {
  return port->usts != NULL;
}

static void release(const uls_port *port) {
  port->usts->release(port->usts->context);
}

static void begin(uls_kit *kit) {
  memset(kit->store.usts, 0, sizeof kit->store.usts);
}

static bool ready(const uls_kit *kit) {
  return kit->test.configured;
}

static void run_frame(uls_kit *kit, unsigned sfn) {
  const uls_usts_port *port = kit->port->usts;
  uls_usts_frame *frame = &kit->store.usts[kit->test.ticks_run];
  uls_usts_reading reading = {0, 0};
  uint8_t tpc[ULS_TPC_BITS];
  int slot;
  for (slot = 0; slot < ULS_TPC_BITS; slot++) {
    tpc[slot] = (uint8_t)(frame->tpc >> slot & 1);
  }
  port->frame(port->context, sfn, frame->has_tpc ? tpc : NULL, &reading);
  frame->advance = reading.advance;
  frame->power = reading.power;
  if (frame->has_message) {
    port->fach(port->context, frame->eighths);
  }
}

static void add_row(const uls_kit *kit, int32_t tick, uls_line *line) {
  uls_add_number(line, ",", kit->store.usts[tick].advance);
  uls_add_number(line, ",", kit->store.usts[tick].power);
}

static const uls_handler handlers[] = {
    {"%USCFG=", ULS_SUMMED, uscfg}, {"%USCFG?", ULS_BARE, uscfg_query}, {"%USINIT=", ULS_SUMMED, usinit},
    {"%USTPC=", ULS_SUMMED, ustpc}, {NULL, ULS_BARE, NULL},
};

const uls_mode uls_usts_mode = {"USTS", 4096, handlers, offered, release, begin, ready, run_frame, add_row};

#endif
