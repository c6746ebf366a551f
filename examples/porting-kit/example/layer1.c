/* TS 25.221 5A.2.2.3, by the rules SS-n of docs/oracle.md. bench.toml declares the choices made here. */
#include "layer1.h"

#include <string.h>

#if ULS_WITH_SS

#define FIRST_EIGHTHS (48 * 8)
#define MOST_EIGHTHS (96 * 8)
#define MOST_SYMBOLS (6 * 16)

void layer1_release(void *context) {
  memset(context, 0, sizeof(layer1));
}

void layer1_configure(void *context, const uls_config *config) {
  layer1 *l1 = context;
  bool uplink[7] = {false};
  int sum = 0;
  int old_slots = 0;
  for (size_t i = 0; i < config->uplink_count; i++) {
    for (size_t j = 0; j < config->uplinks[i].slot_count; j++) {
      uplink[config->uplinks[i].slots[j]] = true;
    }
  }
  for (int ts = 1; ts <= 6; ts++) {
    sum += l1->uplink[ts] ? l1->eighths[ts] : 0;
    old_slots += l1->uplink[ts];
  }
  /* SS-13, SS-16: a slot that stays keeps its advance and its commands. A new one has none. */
  for (int ts = 1; ts <= 6; ts++) {
    if (!l1->uplink[ts]) {
      l1->eighths[ts] = old_slots == 0 ? FIRST_EIGHTHS : sum / old_slots;
      l1->votes[ts] = 0;
    }
    l1->uplink[ts] = uplink[ts];
  }
  l1->config = *config;
}

/* SS-2: how many SS symbols this channel has. */
static size_t ss_symbols_on(const uls_downlink *cctrch, unsigned code) {
  unsigned carriers = cctrch->nss + 1U < cctrch->nrm ? cctrch->nss + 1U : cctrch->nrm;
  for (unsigned p = 0; p < carriers; p++) {
    if (cctrch->codes[p] == code) {
      return cctrch->ss == 2 ? 16U / cctrch->sf : cctrch->ss;
    }
  }
  return 0;
}

/* SS-5: 1 for up and -1 for down. A reserved word counts as 'do nothing'. */
static int decode(unsigned symbol, unsigned bits) {
  unsigned up = bits == 2 ? 3 : 6;
  return symbol == up ? 1 : symbol == 0 ? -1 : 0;
}

/* SS-3: the sub-frame's commands by slot, then code, then time. Returns N_SSsymbols. */
static unsigned receive(const layer1 *l1, const uls_kit *kit, int commands[MOST_SYMBOLS]) {
  unsigned count = 0;
  for (unsigned ts = 0; ts <= 6; ts++) {
    for (unsigned code = 1; code <= 16; code++) {
      for (size_t i = 0; i < l1->config.downlink_count; i++) {
        const uls_downlink *cctrch = &l1->config.downlinks[i];
        size_t wanted = cctrch->ts == ts ? ss_symbols_on(cctrch, code) : 0;
        uint8_t symbols[16];
        if (wanted > 0 && uls_symbols(kit, ts, code, symbols) >= wanted) {
          for (size_t j = 0; j < wanted; j++) {
            commands[count++] = decode(symbols[j], cctrch->bits);
          }
        }
      }
    }
  }
  return count;
}

/* SS-11, SS-12, SS-15: one step of k/8 chip the way that the sum points, as far as the range allows. */
static void update(layer1 *l1, int ts) {
  int way = (l1->votes[ts] > 0) - (l1->votes[ts] < 0);
  int eighths = l1->eighths[ts] + way * l1->config.k;
  l1->eighths[ts] = eighths < 0 ? 0 : eighths > MOST_EIGHTHS ? MOST_EIGHTHS : eighths;
  l1->votes[ts] = 0;
}

void layer1_subframe(void *context, const uls_kit *kit, unsigned sfn, int32_t advance[6]) {
  layer1 *l1 = context;
  int slots[6];
  unsigned n_ulslot = 0;
  int commands[MOST_SYMBOLS];
  unsigned n_sssymbols;

  /* SS-8, SS-9: an update sees every command of the sub-frames before it, which is a latency of 1. */
  for (int ts = 1; ts <= 6; ts++) {
    if (l1->uplink[ts]) {
      if (sfn % l1->config.m == 0) {
        update(l1, ts);
      }
      advance[ts - 1] = (int32_t)l1->eighths[ts] * 125;
      slots[n_ulslot++] = ts;
    }
  }

  /* SS-4 */
  n_sssymbols = receive(l1, kit, commands);
  for (unsigned sspos = 0; sspos < n_sssymbols && n_ulslot > 0; sspos++) {
    uint32_t x = (uint32_t)sfn * n_sssymbols + sspos;
    l1->votes[slots[(x + x / n_ulslot) % n_ulslot]] += commands[sspos];
  }
}

#endif
