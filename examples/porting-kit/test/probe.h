/* The layer 1 of kit_test.c. It follows no rule of timing: its readings show what the kit gave it. */
#ifndef PROBE_H
#define PROBE_H

#include <string.h>

#include "ulsync_kit.h"

static struct {
  uls_usts_port usts;
  uls_fdd_port fdd;
  int releases;
  int configurations;
  int64_t eighths;
  uls_usts_codes codes;
  uls_fdd_config config;
} probe;

static void probe_release(void *context) {
  (void)context;
  probe.releases++;
  probe.configurations = 0;
  probe.eighths = 0;
}

#if ULS_WITH_SS

static void probe_ss_configure(void *context, const uls_config *config) {
  (void)context;
  (void)config;
  probe.configurations++;
}

/* TS1 shows the first symbol of code 1 in TS4. The other channels are read for the sanitizers' sake. */
static void probe_subframe(void *context, const uls_kit *kit, unsigned sfn, int32_t advance[6]) {
  (void)context;
  (void)sfn;
  for (unsigned ts = 0; ts <= 6; ts++) {
    for (unsigned code = 1; code <= 16; code++) {
      uint8_t symbols[16];
      if (uls_symbols(kit, ts, code, symbols) > 0 && ts == 4 && code == 1) {
        advance[0] = symbols[0];
      }
    }
  }
}

#endif
#if ULS_WITH_USTS

static void probe_usts_configure(void *context, const uls_usts_codes *codes) {
  (void)context;
  probe.codes = *codes;
  probe.codes.dpdch++;
}

static void probe_codes_in_use(void *context, uls_usts_codes *codes) {
  (void)context;
  *codes = probe.codes;
}

/* The advance is the sum of the messages so far. The power is this frame's bits, or -1 without any. */
static void probe_usts_frame(void *context, unsigned sfn, const uint8_t *tpc, uls_usts_reading *reading) {
  (void)context;
  (void)sfn;
  reading->advance = probe.eighths * 125;
  reading->power = tpc == NULL ? -1 : 0;
  for (int slot = 0; tpc != NULL && slot < ULS_TPC_BITS; slot++) {
    reading->power += tpc[slot] << slot;
  }
}

static void probe_fach(void *context, int32_t eighths) {
  (void)context;
  probe.eighths += eighths;
}

#endif
#if ULS_WITH_FDD

static bool probe_supports(void *context, const uls_fdd_config *config) {
  (void)context;
  return !config->fdpch;
}

static void probe_fdd_configure(void *context, const uls_fdd_config *config) {
  (void)context;
  probe.config = *config;
  probe.configurations++;
}

static void probe_fdd_frame(void *context, unsigned sfn) {
  (void)context;
  (void)sfn;
}

/* It lacks the F-TPICH. Every other event is at minus Tn. */
static bool probe_time_of(void *context, uls_fdd_event event, int32_t *time) {
  (void)context;
  *time = -probe.config.dpch;
  return event != ULS_F_TPICH;
}

#endif

/* A port with every mode that is built in. */
static uls_port probe_port(void (*write)(void *context, const char *bytes, size_t count)) {
  uls_port made = {.maker = "m", .model = "m", .firmware = "f", .serial = "s", .write = write};
  memset(&probe, 0, sizeof probe);
#if ULS_WITH_SS
  made.has_8psk = made.has_sf1 = true;
  made.release = probe_release;
  made.configure = probe_ss_configure;
  made.subframe = probe_subframe;
#endif
#if ULS_WITH_USTS
  probe.usts = (uls_usts_port){NULL, true, probe_release, probe_usts_configure, probe_codes_in_use,
                               probe_usts_frame, probe_fach};
  made.usts = &probe.usts;
#endif
#if ULS_WITH_FDD
  probe.fdd = (uls_fdd_port){NULL, true, probe_release, probe_supports, probe_fdd_configure, probe_fdd_frame,
                             probe_time_of};
  made.fdd = &probe.fdd;
#endif
  return made;
}

#endif
