/*
 * A host with an AT parser of its own, as a modem has. It does the framing, the echo, the identity and
 * the result codes, and hands the kit each % command. It is built without ulsync_line.c.
 */
#include <stdio.h>
#include <string.h>
#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

#include "../port.h"

#define MAX_LINE 120

static uls_kit kit;
static bool echo = true;
static bool cmee;

static void send_line(void *context, const char *line) {
  (void)context;
  printf("\r\n%s\r\n", line);
}

/* This host runs ticks only between commands, so it can send %TDONE at once. A real modem queues it. */
static const uls_parser parser = {.max_line = MAX_LINE, .information = send_line, .unsolicited = send_line};

static uls_result identify(const char *text) {
  send_line(NULL, text);
  return ULS_OK;
}

/* `command` is what follows the AT. */
static uls_result execute(const char *command, size_t length) {
  if (command[0] == '%') {
    return uls_command(&kit, command, length);
  }
  if (strcmp(command, "E0") == 0 || strcmp(command, "E1") == 0) {
    echo = command[1] == '1';
    return ULS_OK;
  }
  if (strcmp(command, "+CMEE=0") == 0 || strcmp(command, "+CMEE=1") == 0) {
    cmee = command[6] == '1';
    return ULS_OK;
  }
  return strcmp(command, "+CGMI") == 0   ? identify(example_port.maker)
         : strcmp(command, "+CGMM") == 0 ? identify("Porting kit behind a parser")
         : strcmp(command, "+CGMR") == 0 ? identify(example_port.firmware)
         : strcmp(command, "+CGSN") == 0 ? identify(example_port.serial)
         : length == 0                   ? ULS_OK
                                         : ULS_UNKNOWN;
}

static void send_result(uls_result result) {
  if (result > ULS_OK && cmee) {
    printf("\r\n+CME ERROR: %d\r\n", (int)result);
  } else {
    send_line(NULL, result == ULS_OK ? "OK" : "ERROR");
  }
}

int main(void) {
  char line[MAX_LINE + 2]; /* with room to see that it is too long, and for a NUL */
  size_t length = 0;
  int next;

#ifdef _WIN32
  /* As in host.c. */
  if (_setmode(_fileno(stdin), _O_BINARY) == -1 || _setmode(_fileno(stdout), _O_BINARY) == -1) {
    perror("binary mode");
    return 1;
  }
#endif
  uls_init_behind(&kit, &example_port, &parser);
  while ((next = getchar()) != EOF) {
    if (echo) {
      putchar(next);
    }
    if (next != '\r' && next != '\n') {
      if (length <= MAX_LINE) {
        line[length++] = (char)next;
      }
    } else if (length > 0) {
      line[length] = '\0';
      send_result(length <= MAX_LINE && strncmp(line, "AT", 2) == 0 ? execute(line + 2, length - 2) : ULS_UNKNOWN);
      length = 0;
      while (uls_tick(&kit)) {
        /* Only now, since %TDONE must follow the OK of %TRUN. */
      }
      if (fflush(stdout) != 0) {
        return 1;
      }
    }
  }
  return 0;
}
