/*
 * The kit's own AT parser (V.250): cuts bytes into commands, echoes them, and gives each its result code.
 * Behind a modem's parser this file can be left out.
 */
#include <string.h>

#include "ulsync_private.h"

static void put_line(void *context, const char *line) {
  const uls_port *port = ((const uls_kit *)context)->port;
  if (line[0] != '\0') {
    port->write(port->context, line, strlen(line));
  }
  port->write(port->context, "\r\n", 2);
}

static uls_result attention(uls_kit *kit, uls_args *args) {
  (void)kit;
  (void)args;
  return ULS_OK;
}

static uls_result set_flag(bool *flag, uls_args *args) {
  bool on = uls_number(args, 0, 1) == 1;
  if (!uls_complete(args)) {
    return ULS_BAD_PARAMETER;
  }
  *flag = on;
  return ULS_OK;
}

static uls_result echo(uls_kit *kit, uls_args *args) {
  return set_flag(&kit->echo, args) == ULS_OK ? ULS_OK : ULS_UNKNOWN;
}

static uls_result cmee(uls_kit *kit, uls_args *args) {
  return set_flag(&kit->cmee, args);
}

static uls_result identify(uls_kit *kit, const char *text) {
  put_line(kit, text);
  return ULS_OK;
}

static uls_result cgmi(uls_kit *kit, uls_args *args) {
  (void)args;
  return identify(kit, kit->port->maker);
}

static uls_result cgmm(uls_kit *kit, uls_args *args) {
  (void)args;
  return identify(kit, kit->port->model);
}

static uls_result cgmr(uls_kit *kit, uls_args *args) {
  (void)args;
  return identify(kit, kit->port->firmware);
}

static uls_result cgsn(uls_kit *kit, uls_args *args) {
  (void)args;
  return identify(kit, kit->port->serial);
}

static const uls_handler handlers[] = {
    {"", ULS_BARE, attention}, {"E", ULS_PARAMETERS, echo}, {"+CMEE=", ULS_PARAMETERS, cmee},
    {"+CGMI", ULS_BARE, cgmi}, {"+CGMM", ULS_BARE, cgmm},   {"+CGMR", ULS_BARE, cgmr},
    {"+CGSN", ULS_BARE, cgsn}, {NULL, ULS_BARE, NULL},
};

/* Where the line has its AT, since noise may come before a command. NULL if it has none. */
static const char *command_start(const uls_kit *kit) {
  const char *end = kit->line + kit->line_length;
  const char *from;
  for (from = kit->line; from != end; from++) {
    if (uls_starts_with(from, end, "AT")) {
      return from;
    }
  }
  return NULL;
}

static uls_result execute(uls_kit *kit) {
  const char *from = command_start(kit);
  uls_args args = {NULL, kit->line + kit->line_length, false, false};
  const uls_handler *handler;
  if (from == NULL || kit->line_too_long) {
    return ULS_UNKNOWN;
  }
  args.next = from + 2;
  handler = uls_find(handlers, &args);
  return handler != NULL ? handler->run(kit, &args) : uls_command(kit, from, (size_t)(args.end - from));
}

static void answer(uls_kit *kit) {
  uls_line code = {0, ""};
  uls_result result;
  put_line(kit, "");
  if (kit->postponed[0] != '\0') {
    put_line(kit, kit->postponed);
    kit->postponed[0] = '\0';
  }
  result = execute(kit);
  if (result > ULS_OK && kit->cmee) {
    uls_add_number(&code, "+CME ERROR: ", result);
  } else {
    uls_add(&code, result == ULS_OK ? "OK" : "ERROR");
  }
  put_line(kit, code.text);
}

/* Noise does not count, since no CR may ever follow it. */
static bool echoes_a_command(const uls_kit *kit) {
  const char *end = kit->line + kit->line_length;
  return kit->echo && kit->line_length > 0 && (command_start(kit) != NULL || uls_starts_with(end - 1, end, "A"));
}

/* The line waits for the end of an echo. No second one can come before that, since a run needs a command. */
static void put_unsolicited(void *context, const char *line) {
  uls_kit *kit = context;
  if (echoes_a_command(kit) && strlen(line) < sizeof kit->postponed) {
    memcpy(kit->postponed, line, strlen(line) + 1);
  } else {
    put_line(kit, "");
    put_line(kit, line);
  }
}

void uls_init(uls_kit *kit, const uls_port *port) {
  uls_parser parser = {ULS_MAX_LINE, kit, put_line, put_unsolicited};
  uls_init_behind(kit, port, &parser);
  kit->echo = true;
}

void uls_receive(uls_kit *kit, const char *bytes, size_t count) {
  size_t i;
  for (i = 0; i < count; i++) {
    if (kit->echo) {
      kit->port->write(kit->port->context, &bytes[i], 1);
    }
    /* LF ends a line too, so that one can type at a host build. After CR it ends an empty one. */
    if (bytes[i] == '\r' || bytes[i] == '\n') {
      if (kit->line_length > 0) {
        answer(kit);
      }
      kit->line_length = 0;
      kit->line_too_long = false;
    } else if (kit->line_length < ULS_MAX_LINE) {
      kit->line[kit->line_length++] = bytes[i];
    } else {
      kit->line_too_long = true;
    }
  }
}
