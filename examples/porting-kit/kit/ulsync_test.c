/* A test from %TNEW to its rows: the commands of every mode, and the clock. */
#include <string.h>

#include "ulsync_private.h"

/* The longest cycle of a counter: that of SFN'. */
#define MOST_START 8191

const char uls_layout = 0;

static const uls_mode *const modes[] = {
#if ULS_WITH_SS
    &uls_ss_mode,
#endif
#if ULS_WITH_USTS
    &uls_usts_mode,
#endif
#if ULS_WITH_FDD
    &uls_fdd_mode,
#endif
};

static uls_result tcap(uls_kit *kit, uls_args *args) {
  uls_line line = {0, ""};
  size_t i;
  (void)args;
  uls_add_number(&line, "%TCAP: 1,", kit->parser.max_line);
  uls_add_number(&line, ",", ULS_MAX_TICKS);
  uls_add(&line, ",\"");
  for (i = 0; i < ULS_COUNT(modes); i++) {
    if (modes[i]->offered(kit->port)) {
      bool ss = ULS_WITH_SS && i == 0;
      uls_add(&line, modes[i]->name);
      uls_add(&line, ss && kit->port->has_8psk ? " 8PSK" : "");
      uls_add(&line, ss && kit->port->has_sf1 ? " SF1 " : " ");
    }
  }
  uls_add(&line, "SUM HOLD\"");
  uls_inform(kit, &line);
  return ULS_OK;
}

static uls_result tnew(uls_kit *kit, uls_args *args) {
  const uls_mode *mode = NULL;
  const char *name;
  size_t length = uls_string(args, &name);
  int32_t start;
  size_t i;
  for (i = 0; i < ULS_COUNT(modes); i++) {
    if (uls_is(name, length, modes[i]->name) && modes[i]->offered(kit->port)) {
      mode = modes[i];
    }
  }
  start = uls_number(args, 0, mode == NULL ? MOST_START : mode->cycle - 1);
  if (!uls_complete(args)) {
    return ULS_BAD_PARAMETER;
  }
  if (mode == NULL) {
    bool known = uls_is(name, length, "SS") || uls_is(name, length, "USTS") || uls_is(name, length, "FDD");
    return known ? ULS_NOT_SUPPORTED : ULS_BAD_PARAMETER;
  }
  for (i = 0; i < ULS_COUNT(modes); i++) {
    if (modes[i]->offered(kit->port)) {
      modes[i]->release(kit->port);
    }
  }
  memset(&kit->test, 0, sizeof kit->test);
  kit->test.mode = mode;
  kit->test.start = start;
  if (mode->begin != NULL) {
    mode->begin(kit);
  }
  return ULS_OK;
}

static uls_result trun(uls_kit *kit, uls_args *args) {
  int32_t ticks = uls_number(args, 1, ULS_MAX_TICKS - kit->test.ticks_run);
  if (!uls_held(kit) || (kit->test.mode->ready != NULL && !kit->test.mode->ready(kit))) {
    return ULS_WRONG_STATE;
  }
  if (!uls_complete(args)) {
    return ULS_BAD_PARAMETER;
  }
  kit->test.run_end += ticks;
  return ULS_OK;
}

static int32_t sfn_of(const uls_kit *kit, int32_t tick) {
  return (kit->test.start + tick) % kit->test.mode->cycle;
}

bool uls_tick(uls_kit *kit) {
  uls_test *test = &kit->test;
  if (test->ticks_run == test->run_end) {
    return false;
  }
  test->mode->tick(kit, (unsigned)sfn_of(kit, test->ticks_run));
  if (++test->ticks_run == test->run_end) {
    uls_line line = {0, ""};
    uls_add_number(&line, "%TDONE: ", test->ticks_run);
    kit->parser.unsolicited(kit->parser.context, line.text);
  }
  return true;
}

static uls_result tget(uls_kit *kit, uls_args *args) {
  int32_t tick = uls_number(args, 0, ULS_MAX_TICKS);
  int32_t end = tick + uls_number(args, 1, ULS_MAX_TICKS);
  if (kit->test.mode == NULL || kit->test.mode->add_row == NULL) {
    return ULS_WRONG_STATE;
  }
  if (!uls_complete(args)) {
    return ULS_BAD_PARAMETER;
  }
  kit->test.sum_out = 0;
  for (; tick < end && tick < kit->test.ticks_run; tick++) {
    uls_line line = {0, ""};
    uls_add_number(&line, "%TGET: ", sfn_of(kit, tick));
    kit->test.mode->add_row(kit, tick, &line);
    kit->test.sum_out = uls_crc(kit->test.sum_out, line.text, line.length);
    uls_inform(kit, &line);
  }
  return ULS_OK;
}

static uls_result tsum(uls_kit *kit, uls_args *args) {
  uls_line line = {0, ""};
  (void)args;
  uls_add_hex(&line, "%TSUM: ", kit->test.sum_in);
  uls_add_hex(&line, ",", kit->test.sum_out);
  uls_inform(kit, &line);
  return ULS_OK;
}

static const uls_handler handlers[] = {
    {"%TCAP?", ULS_BARE, tcap},       {"%TNEW=", ULS_SUMMED, tnew}, {"%TRUN=", ULS_PARAMETERS, trun},
    {"%TGET=", ULS_PARAMETERS, tget}, {"%TSUM?", ULS_BARE, tsum},   {NULL, ULS_BARE, NULL},
};

void uls_init_behind(uls_kit *kit, const uls_port *port, const uls_parser *parser) {
  memset(kit, 0, sizeof *kit);
  kit->port = port;
  kit->parser = *parser;
}

uls_result uls_command(uls_kit *kit, const char *command, size_t length) {
  const char *end = command + length;
  bool has_at = uls_starts_with(command, end, "AT");
  const char *name = has_at ? command + 2 : command;
  uls_args args = {name, end, false, false};
  const uls_handler *handler = uls_find(handlers, &args);
  uls_result result;
  size_t i;
  if (2 + (size_t)(end - name) > kit->parser.max_line) {
    return ULS_UNKNOWN;
  }
  for (i = 0; handler == NULL && i < ULS_COUNT(modes); i++) {
    handler = uls_find(modes[i]->handlers, &args);
    if (handler != NULL && modes[i] != kit->test.mode) {
      return ULS_WRONG_STATE;
    }
  }
  if (handler == NULL) {
    return ULS_UNKNOWN;
  }
  result = handler->run(kit, &args);
  if (result == ULS_OK && handler->form == ULS_SUMMED) {
    /* The sum counts from the AT on, and the harness always writes that in upper case. */
    kit->test.sum_in = uls_crc(kit->test.sum_in, has_at ? command : "AT", 2);
    kit->test.sum_in = uls_crc(kit->test.sum_in, name, (size_t)(end - name));
  }
  return result;
}
