/* A tiny layer 1 for FDD channel timing (TS 25.211 clause 7). Your own takes its place. Times are in chips. */
#include <string.h>

#include "port.h"

#if ULS_WITH_FDD

/* With -DFDD_RELEASE_99=1 it has none of the optional channels, and shows how to say so. */
#ifndef FDD_RELEASE_99
#define FDD_RELEASE_99 0
#endif

#define SYMBOL 256
#define SLOT 2560
#define ACCESS_SLOT (2 * SLOT)
#define SUBFRAME (3 * SLOT)
#define FRAME (15 * SLOT)
#define T0 1024

typedef struct {
  uls_fdd_config config;
  int32_t chips[ULS_F_TPICH + 1]; /* by event, as the latest frame was scheduled */
} fdd_layer1;

/* 7.1, 7.2, 7.2A, 7.9 */
static void schedule_paging(const uls_fdd_config *config, int32_t *at) {
  at[ULS_S_CCPCH] = config->mbsfn ? SYMBOL + config->sccpch / 10 * SLOT : config->sccpch * SYMBOL;
  at[ULS_PICH_END] = at[ULS_S_CCPCH] - 7680;
  at[ULS_MICH_END] = at[ULS_S_CCPCH] - 7680;
  at[ULS_PAGING_HS_SCCH] = FRAME + SUBFRAME;
}

/* 7.3, 7.3A. The preambles are as close together as they may be. */
static void schedule_random_access(const uls_fdd_config *config, int32_t *at) {
  int32_t indicator = config->access_slot * ACCESS_SLOT;
  int32_t distance = (config->aich_timing ? 4 : 3) * ACCESS_SLOT;
  int32_t f_dpch = indicator + 10240 + config->soffset * SYMBOL;
  at[ULS_PREAMBLE] = indicator - (config->aich_timing ? 12800 : 7680);
  at[ULS_PREAMBLE_BEFORE] = at[ULS_PREAMBLE] - distance;
  at[ULS_MESSAGE] = at[ULS_PREAMBLE] + distance;
  at[ULS_FACH_F_DPCH] = f_dpch % FRAME;
  at[ULS_FACH_UL] = f_dpch + T0;
}

/* 7.1, 7.6, 7.13, 7.14, 7.15 */
static void schedule_dedicated(const uls_fdd_config *config, int32_t *at) {
  at[ULS_DL_DPCH] = config->dpch * SYMBOL;
  at[ULS_UL_DPCCH] = at[ULS_DL_DPCH] + T0;
  at[ULS_UL_DPDCH] = at[ULS_E_DPCCH] = at[ULS_E_DPDCH] = at[ULS_S_DPCCH] = at[ULS_UL_DPCCH];
  at[ULS_F_TPICH] = config->softer ? at[ULS_DL_DPCH] + 512 : config->ftpich * SYMBOL;
}

/* 7.7, 7.8. The downlink frame that holds the start of the HS-PDSCH may be the one before SFN 0. */
static void schedule_hsdpa(const uls_fdd_config *config, int32_t *at) {
  int32_t ttx_diff;
  int32_t m;
  at[ULS_HS_SCCH] = config->hs_subframe * SUBFRAME;
  at[ULS_HS_PDSCH] = at[ULS_HS_SCCH] + 2 * SLOT;
  ttx_diff = (at[ULS_HS_PDSCH] - at[ULS_DL_DPCH] + FRAME) % FRAME;
  m = ttx_diff / SYMBOL + 101;
  at[ULS_HS_DPCCH] = at[ULS_HS_PDSCH] - ttx_diff + T0 + m * SYMBOL;
}

/* 7.10 to 7.12, as docs/oracle.md gives them. C rounds towards zero, so floor((T - 70) / 30) is shifted. */
static void schedule_e_dch(const uls_fdd_config *config, int32_t *at) {
  int32_t subframes = config->tti == 10 ? (config->dpch + 20) / 30 - 3 : (config->dpch + 50) / 30;
  at[ULS_E_HICH] = 5120 + subframes * SUBFRAME;
  at[ULS_E_RGCH] = config->serving ? at[ULS_E_HICH] : 5120;
  at[ULS_E_AGCH] = 5120;
}

static void release(void *context) {
  memset(context, 0, sizeof(fdd_layer1));
}

static bool supports(void *context, const uls_fdd_config *config) {
  (void)context;
  return !FDD_RELEASE_99 || (!config->fdpch && !config->mbsfn && config->tti == 10);
}

static void configure(void *context, const uls_fdd_config *config) {
  fdd_layer1 *l1 = context;
  l1->config = *config;
}

static void frame(void *context, unsigned sfn) {
  fdd_layer1 *l1 = context;
  (void)sfn; /* The times are those for SFN 0. */
  schedule_paging(&l1->config, l1->chips);
  schedule_random_access(&l1->config, l1->chips);
  schedule_dedicated(&l1->config, l1->chips);
  schedule_hsdpa(&l1->config, l1->chips);
  schedule_e_dch(&l1->config, l1->chips);
}

static bool time_of(void *context, uls_fdd_event event, int32_t *time) {
  const fdd_layer1 *l1 = context;
  if (FDD_RELEASE_99 && event > ULS_UL_DPDCH) {
    return false;
  }
  *time = l1->chips[event] * 1000;
  return true;
}

static fdd_layer1 state;

const uls_fdd_port fdd_port = {
    .context = &state,
    .can_reconfigure = true,
    .release = release,
    .supports = supports,
    .configure = configure,
    .frame = frame,
    .time_of = time_of,
};

#endif
