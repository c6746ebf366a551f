/*
 * A tiny layer 1 for USTS (clause 9 of the text proposal). Your own takes its place. The text leaves
 * the TAB's frame and the delays open. bench.toml declares the choices made here.
 */
#include <string.h>

#include "port.h"

#if ULS_WITH_USTS

typedef struct {
  uls_usts_codes transmitter;
  int64_t eighths; /* the timing advance, in 1/8 chip */
  int32_t power;
} usts_layer1;

static void release(void *context) {
  memset(context, 0, sizeof(usts_layer1));
}

/* 9.1. New codes leave the timing and the power as they are. */
static void configure(void *context, const uls_usts_codes *codes) {
  usts_layer1 *l1 = context;
  l1->transmitter = *codes;
}

static void codes_in_use(void *context, uls_usts_codes *codes) {
  const usts_layer1 *l1 = context;
  *codes = l1->transmitter;
}

/* 9.3: the last TPC bit of every two frames is the TAB. 1 advances by 1/8 chip, and 0 delays. */
static void frame(void *context, unsigned sfn, const uint8_t *tpc, uls_usts_reading *reading) {
  usts_layer1 *l1 = context;
  reading->advance = l1->eighths * 125;
  reading->power = l1->power;
  for (int slot = 0; tpc != NULL && slot < ULS_TPC_BITS; slot++) {
    int step = tpc[slot] == 1 ? 1 : -1;
    if (sfn % 2 == 1 && slot == ULS_TPC_BITS - 1) {
      l1->eighths += step;
    } else {
      l1->power += step;
    }
  }
}

/* 9.2: a UE that was late transmits that much earlier. */
static void fach(void *context, int32_t eighths) {
  usts_layer1 *l1 = context;
  l1->eighths += eighths;
}

static usts_layer1 state;

const uls_usts_port usts_port = {
    .context = &state,
    .can_reconfigure = true,
    .release = release,
    .configure = configure,
    .codes_in_use = codes_in_use,
    .frame = frame,
    .fach = fach,
};

#endif
