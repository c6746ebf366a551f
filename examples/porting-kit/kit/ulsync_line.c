/* The framing of V.250: cuts bytes into commands, echoes them, and gives each its result code. */
#include <string.h>

#include "ulsync_private.h"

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

static uls_result identify(const uls_kit *kit, const char *text) {
  uls_put(kit, text);
  uls_put(kit, "\r\n");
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

/* A SUMMED command has parameters too, and counts in the `in` sum once it is accepted. */
typedef enum { BARE, PARAMETERS, SUMMED } form;

static const struct {
  const char *name;
  form form;
  uls_result (*run)(uls_kit *kit, uls_args *args);
} commands[] = {
    {"AT", BARE, attention},
    {"ATE", PARAMETERS, echo},
    {"AT+CMEE=", PARAMETERS, cmee},
    {"AT+CGMI", BARE, cgmi},
    {"AT+CGMM", BARE, cgmm},
    {"AT+CGMR", BARE, cgmr},
    {"AT+CGSN", BARE, cgsn},
    {"AT%TCAP?", BARE, uls_tcap},
    {"AT%TNEW=", SUMMED, uls_tnew},
    {"AT%TRUN=", PARAMETERS, uls_trun},
    {"AT%TGET=", PARAMETERS, uls_tget},
    {"AT%TSUM?", BARE, uls_tsum},
    {"AT%SSCFG=", SUMMED, uls_sscfg},
    {"AT%SSDL=", SUMMED, uls_ssdl},
    {"AT%SSUL=", SUMMED, uls_ssul},
    {"AT%SSTX=", SUMMED, uls_sstx},
};

static bool starts_with(const char *from, const char *end, const char *name) {
  for (; *name != '\0'; from++, name++) {
    if (from == end || (*from >= 'a' && *from <= 'z' ? *from - 'a' + 'A' : *from) != *name) {
      return false;
    }
  }
  return true;
}

static uls_result execute(uls_kit *kit) {
  const char *from = kit->line;
  const char *end = from + kit->line_length;
  size_t i;
  while (from != end && !starts_with(from, end, "AT")) {
    from++; /* Noise may come before a command. */
  }
  for (i = 0; i < sizeof commands / sizeof commands[0]; i++) {
    if (starts_with(from, end, commands[i].name)) {
      uls_args args = {from + strlen(commands[i].name), end, false, false};
      if (commands[i].form != BARE || uls_complete(&args)) {
        uls_result result = commands[i].run(kit, &args);
        if (result == ULS_OK && commands[i].form == SUMMED) {
          kit->test.sum_in = uls_crc(kit->test.sum_in, from, (size_t)(end - from));
        }
        return result;
      }
    }
  }
  return ULS_UNKNOWN;
}

static void answer(uls_kit *kit) {
  uls_result result;
  uls_put(kit, "\r\n");
  result = kit->line_too_long ? ULS_UNKNOWN : execute(kit);
  if (result == ULS_OK) {
    uls_put(kit, "OK");
  } else if (result == ULS_UNKNOWN || !kit->cmee) {
    uls_put(kit, "ERROR");
  } else {
    uls_put(kit, "+CME ERROR: ");
    uls_put_number(kit, result);
  }
  uls_put(kit, "\r\n");
}

void uls_init(uls_kit *kit, const uls_port *port) {
  memset(kit, 0, sizeof *kit);
  kit->port = port;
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
