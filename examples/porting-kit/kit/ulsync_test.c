/* A test from %TNEW to its rows: the commands of every mode, and the clock. */
#include <string.h>

#include "ulsync_private.h"

uls_result uls_tcap(uls_kit *kit, uls_args *args) {
  (void)args;
  uls_put(kit, "%TCAP: 1,");
  uls_put_number(kit, ULS_MAX_LINE);
  uls_put(kit, ",");
  uls_put_number(kit, ULS_MAX_TICKS);
  uls_put(kit, kit->port->has_8psk ? ",\"SS 8PSK" : ",\"SS");
  uls_put(kit, kit->port->has_sf1 ? " SF1 SUM HOLD\"\r\n" : " SUM HOLD\"\r\n");
  return ULS_OK;
}

static bool is(const char *text, size_t length, const char *name) {
  return length == strlen(name) && memcmp(text, name, length) == 0;
}

uls_result uls_tnew(uls_kit *kit, uls_args *args) {
  const char *mode;
  size_t length = uls_string(args, &mode);
  int32_t start = uls_number(args, 0, ULS_SFN_CYCLE - 1);
  if (!uls_complete(args)) {
    return ULS_BAD_PARAMETER;
  }
  if (!is(mode, length, "SS")) {
    return is(mode, length, "USTS") || is(mode, length, "FDD") ? ULS_NOT_SUPPORTED : ULS_BAD_PARAMETER;
  }
  kit->port->release(kit->port->context);
  memset(&kit->test, 0, sizeof kit->test);
  kit->test.loaded = true;
  kit->test.start = start;
  return ULS_OK;
}

uls_result uls_trun(uls_kit *kit, uls_args *args) {
  const uls_config *first = &kit->stages[0].config;
  int32_t ticks = uls_number(args, 1, ULS_MAX_TICKS - kit->test.ticks_run);
  if (!uls_held(kit) || kit->test.stages == 0 || first->downlink_count == 0 || first->uplink_count == 0) {
    return ULS_WRONG_STATE;
  }
  if (!uls_complete(args)) {
    return ULS_BAD_PARAMETER;
  }
  kit->test.run_end += ticks;
  return ULS_OK;
}

static int32_t sfn_of(const uls_kit *kit, int32_t tick) {
  return (kit->test.start + tick) % ULS_SFN_CYCLE;
}

bool uls_tick(uls_kit *kit) {
  uls_test *test = &kit->test;
  int32_t *row;
  int slot;
  if (test->ticks_run == test->run_end) {
    return false;
  }
  if (test->stages_begun < test->stages && kit->stages[test->stages_begun].tick == test->ticks_run) {
    kit->port->configure(kit->port->context, &kit->stages[test->stages_begun++].config);
  }
  row = kit->rows[test->ticks_run];
  for (slot = 0; slot < 6; slot++) {
    row[slot] = ULS_SILENT;
  }
  kit->port->subframe(kit->port->context, kit, (unsigned)sfn_of(kit, test->ticks_run), row);
  if (++test->ticks_run == test->run_end) {
    uls_drop_spent_patterns(kit);
    uls_put(kit, "\r\n%TDONE: ");
    uls_put_number(kit, test->ticks_run);
    uls_put(kit, "\r\n");
  }
  return true;
}

static void put_row(uls_kit *kit, int32_t tick) {
  char text[sizeof "%TGET: 8191\r\n" + 6 * sizeof "-2147483647"] = "%TGET: ";
  size_t length = strlen(text);
  int slot;
  length += uls_format(text + length, sfn_of(kit, tick));
  for (slot = 0; slot < 6; slot++) {
    text[length++] = ',';
    if (kit->rows[tick][slot] != ULS_SILENT) {
      length += uls_format(text + length, kit->rows[tick][slot]);
    }
  }
  kit->test.sum_out = uls_crc(kit->test.sum_out, text, length);
  text[length++] = '\r';
  text[length++] = '\n';
  kit->port->write(kit->port->context, text, length);
}

uls_result uls_tget(uls_kit *kit, uls_args *args) {
  int32_t tick = uls_number(args, 0, ULS_MAX_TICKS);
  int32_t end = tick + uls_number(args, 1, ULS_MAX_TICKS);
  if (!kit->test.loaded) {
    return ULS_WRONG_STATE;
  }
  if (!uls_complete(args)) {
    return ULS_BAD_PARAMETER;
  }
  kit->test.sum_out = 0;
  for (; tick < end && tick < kit->test.ticks_run; tick++) {
    put_row(kit, tick);
  }
  return ULS_OK;
}

uls_result uls_tsum(uls_kit *kit, uls_args *args) {
  (void)args;
  uls_put(kit, "%TSUM: ");
  uls_put_hex(kit, kit->test.sum_in);
  uls_put(kit, ",");
  uls_put_hex(kit, kit->test.sum_out);
  uls_put(kit, "\r\n");
  return ULS_OK;
}
