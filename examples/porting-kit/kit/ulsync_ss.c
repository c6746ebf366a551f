/* Stores the set-up lines of the SS mode, and plays their symbols back. */
#include <string.h>

#include "ulsync_private.h"

#if ULS_WITH_SS

static uint8_t small_number(uls_args *args, int32_t least, int32_t most) {
  return (uint8_t)uls_number(args, least, most);
}

static uint8_t downlink_slot(uls_args *args) {
  uint8_t ts = small_number(args, 0, 6);
  args->bad = args->bad || ts == 1;
  return ts;
}

/* Reads the rest of the line: numbers from 1 to `most`, each at most once. So `most` of them fit. */
static uint8_t distinct_numbers(uls_args *args, uint8_t most, uint8_t *numbers) {
  uint8_t count = 0;
  do {
    uint8_t number = small_number(args, 1, most);
    if (memchr(numbers, number, count) != NULL) {
      args->bad = true;
    } else {
      numbers[count++] = number;
    }
  } while (uls_more(args));
  return count;
}

static const uls_downlink *channel(const uls_config *config, unsigned ts, unsigned code) {
  size_t i;
  for (i = 0; i < config->downlink_count && code <= 16; i++) {
    const uls_downlink *downlink = &config->downlinks[i];
    if (downlink->ts == ts && memchr(downlink->codes, (int)code, downlink->code_count) != NULL) {
      return downlink;
    }
  }
  return NULL;
}

/* The configuration that %SSDL and %SSUL add to: the latest, unless it has begun. */
static uls_stage *open_stage(uls_kit *kit) {
  const uls_test *test = &kit->test;
  return uls_held(kit) && test->stages > test->stages_begun ? &kit->store.ss.stages[test->stages - 1] : NULL;
}

static uls_result sscfg(uls_kit *kit, uls_args *args) {
  uls_test *test = &kit->test;
  uls_stage stage = {0, false, false, {0, 0, 0, NULL, 0, NULL}};
  bool in_order;
  if (!uls_held(kit)) {
    return ULS_WRONG_STATE;
  }
  stage.tick = uls_number(args, test->ticks_run, ULS_MAX_TICKS - 1);
  in_order = stage.tick == 0;
  if (test->stages > 0) {
    const uls_stage *latest = &kit->store.ss.stages[test->stages - 1];
    in_order = stage.tick > latest->tick && (test->start + stage.tick) % 2 == 0;
    stage.config = latest->config;
  }
  stage.config.k = small_number(args, 1, 8);
  stage.config.m = small_number(args, 1, 8);
  if (!uls_complete(args) || !in_order) {
    return ULS_BAD_PARAMETER;
  }
  if (test->stages == ULS_MAX_SSCFG) {
    return ULS_MEMORY_FULL;
  }
  kit->store.ss.stages[test->stages++] = stage;
  return ULS_OK;
}

/* The CCTrCHs of a slot agree in SF and modulation, and share no code. */
static bool fits(const uls_config *config, const uls_downlink *added) {
  size_t i;
  for (i = 0; i < config->downlink_count; i++) {
    const uls_downlink *other = &config->downlinks[i];
    if (other->ts == added->ts && (other->sf != added->sf || other->bits != added->bits)) {
      return false;
    }
  }
  for (i = 0; i < added->code_count; i++) {
    if (channel(config, added->ts, added->codes[i]) != NULL) {
      return false;
    }
  }
  return true;
}

static uls_result ssdl(uls_kit *kit, uls_args *args) {
  uls_stage *stage = open_stage(kit);
  uls_downlink added = {0, 0, 0, 0, 0, 0, 0, {0}};
  if (stage == NULL) {
    return ULS_WRONG_STATE;
  }
  added.ts = downlink_slot(args);
  added.sf = small_number(args, 1, 16);
  added.bits = small_number(args, 2, 3);
  added.ss = small_number(args, 0, 2);
  added.nss = small_number(args, 0, 15);
  added.nrm = small_number(args, 1, 16);
  added.code_count = distinct_numbers(args, added.sf, added.codes);
  if (!uls_complete(args) || (added.sf != 1 && added.sf != 16) || added.nrm > added.code_count) {
    return ULS_BAD_PARAMETER;
  }
  if ((added.bits == 3 && !kit->port->has_8psk) || (added.sf == 1 && !kit->port->has_sf1)) {
    return ULS_NOT_SUPPORTED;
  }
  if (stage->own_downlink && !fits(&stage->config, &added)) {
    return ULS_BAD_PARAMETER;
  }
  if (kit->test.downlinks == ULS_MAX_SSDL) {
    return ULS_MEMORY_FULL;
  }
  if (!stage->own_downlink) {
    stage->own_downlink = true;
    stage->config.downlinks = &kit->store.ss.downlinks[kit->test.downlinks];
    stage->config.downlink_count = 0;
  }
  kit->store.ss.downlinks[kit->test.downlinks++] = added;
  stage->config.downlink_count++;
  return ULS_OK;
}

static uls_result ssul(uls_kit *kit, uls_args *args) {
  uls_stage *stage = open_stage(kit);
  uls_uplink added = {0, {0}};
  if (stage == NULL) {
    return ULS_WRONG_STATE;
  }
  added.slot_count = distinct_numbers(args, 6, added.slots);
  if (!uls_complete(args)) {
    return ULS_BAD_PARAMETER;
  }
  if (kit->test.uplinks == ULS_MAX_SSUL) {
    return ULS_MEMORY_FULL;
  }
  if (!stage->own_uplink) {
    stage->own_uplink = true;
    stage->config.uplinks = &kit->store.ss.uplinks[kit->test.uplinks];
    stage->config.uplink_count = 0;
  }
  kit->store.ss.uplinks[kit->test.uplinks++] = added;
  stage->config.uplink_count++;
  return ULS_OK;
}

static uls_result sstx(uls_kit *kit, uls_args *args) {
  uls_test *test = &kit->test;
  uls_pattern added;
  const char *text;
  size_t i;
  if (!uls_held(kit)) {
    return ULS_WRONG_STATE;
  }
  added.ts = downlink_slot(args);
  added.code = small_number(args, 1, 16);
  added.tick = uls_number(args, test->ticks_run, ULS_MAX_TICKS - 1);
  added.end = added.tick + uls_number(args, 1, ULS_MAX_TICKS - added.tick);
  added.length = (uint16_t)uls_string(args, &text);
  for (i = 0; i < added.length; i++) {
    args->bad = args->bad || text[i] < '0' || text[i] > '7';
  }
  if (!uls_complete(args)) {
    return ULS_BAD_PARAMETER;
  }
  if (test->patterns == ULS_MAX_SSTX || added.length > ULS_MAX_DIGITS - test->digits) {
    return ULS_MEMORY_FULL;
  }
  for (i = 0; i < added.length; i++) {
    kit->store.ss.digits[test->digits++] = (uint8_t)(text[i] - '0');
  }
  kit->store.ss.patterns[test->patterns++] = added;
  return ULS_OK;
}

/* A closed loop adds a line in each round, so the room of those that have run is used again. */
static void drop_spent_patterns(uls_kit *kit) {
  uls_test *test = &kit->test;
  size_t before = test->patterns;
  size_t from = 0;
  size_t i;
  test->patterns = 0;
  test->digits = 0;
  for (i = 0; i < before; i++) {
    uls_pattern pattern = kit->store.ss.patterns[i];
    if (pattern.end > test->run_end) {
      memmove(&kit->store.ss.digits[test->digits], &kit->store.ss.digits[from], pattern.length);
      test->digits += pattern.length;
      kit->store.ss.patterns[test->patterns++] = pattern;
    }
    from += pattern.length;
  }
}

size_t uls_symbols(const uls_kit *kit, unsigned ts, unsigned code, uint8_t symbols[16]) {
  const uls_test *test = &kit->test;
  const uls_downlink *downlink =
      test->stages_begun == 0 ? NULL : channel(&kit->store.ss.stages[test->stages_begun - 1].config, ts, code);
  size_t first_digit = test->digits;
  size_t line = test->patterns;
  size_t count;
  size_t i;
  if (downlink == NULL) {
    return 0;
  }
  count = 16U / downlink->sf;
  while (line > 0) { /* From the last, since the later line holds. */
    const uls_pattern *pattern = &kit->store.ss.patterns[--line];
    first_digit -= pattern->length;
    if (pattern->ts == ts && pattern->code == code && pattern->tick <= test->ticks_run &&
        test->ticks_run < pattern->end) {
      uint32_t used = (uint32_t)(test->ticks_run - pattern->tick) * (uint32_t)count;
      for (i = 0; i < count; i++) {
        uint8_t digit = kit->store.ss.digits[first_digit + (used + i) % pattern->length];
        symbols[i] = (uint8_t)(digit % (1U << downlink->bits));
      }
      return count;
    }
  }
  memset(symbols, downlink->bits == 2 ? 1 : 3, count); /* 'Do nothing' is 01, or 011. */
  return count;
}

static bool offered(const uls_port *port) {
  return port->subframe != NULL;
}

static void release(const uls_port *port) {
  port->release(port->context);
}

static bool ready(const uls_kit *kit) {
  const uls_config *first = &kit->store.ss.stages[0].config;
  return kit->test.stages > 0 && first->downlink_count > 0 && first->uplink_count > 0;
}

static void run_subframe(uls_kit *kit, unsigned sfn) {
  uls_test *test = &kit->test;
  int32_t *row = kit->store.ss.rows[test->ticks_run];
  int slot;
  if (test->stages_begun < test->stages && kit->store.ss.stages[test->stages_begun].tick == test->ticks_run) {
    kit->port->configure(kit->port->context, &kit->store.ss.stages[test->stages_begun++].config);
  }
  for (slot = 0; slot < 6; slot++) {
    row[slot] = ULS_SILENT;
  }
  kit->port->subframe(kit->port->context, kit, sfn, row);
  if (test->ticks_run + 1 == test->run_end) {
    drop_spent_patterns(kit);
  }
}

static void add_row(const uls_kit *kit, int32_t tick, uls_line *line) {
  const int32_t *row = kit->store.ss.rows[tick];
  int slot;
  for (slot = 0; slot < 6; slot++) {
    if (row[slot] == ULS_SILENT) {
      uls_add(line, ",");
    } else {
      uls_add_number(line, ",", row[slot]);
    }
  }
}

static const uls_handler handlers[] = {
    {"%SSCFG=", ULS_SUMMED, sscfg}, {"%SSDL=", ULS_SUMMED, ssdl}, {"%SSUL=", ULS_SUMMED, ssul},
    {"%SSTX=", ULS_SUMMED, sstx},   {NULL, ULS_BARE, NULL},
};

const uls_mode uls_ss_mode = {"SS", 8192, handlers, offered, release, NULL, ready, run_subframe, add_row};

#endif
