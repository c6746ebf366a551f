/* Puts the kit and a layer 1 on standard input and output, for `ulsync run --ue exec:PROGRAM`. */
#include <stdio.h>
#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

#include "port.h"

int main(void) {
  static uls_kit kit;
  int next;

#ifdef _WIN32
  /* In text mode, a read holds back a CR until it has seen whether LF follows. The harness sends none. */
  if (_setmode(_fileno(stdin), _O_BINARY) == -1 || _setmode(_fileno(stdout), _O_BINARY) == -1) {
    perror("binary mode");
    return 1;
  }
#endif
  uls_init(&kit, &example_port);
  while ((next = getchar()) != EOF) {
    char byte = (char)next;
    uls_receive(&kit, &byte, 1);
    while (uls_tick(&kit)) {
      /* A host build need not wait for the air. */
    }
    if ((byte == '\r' || byte == '\n') && fflush(stdout) != 0) {
      return 1;
    }
  }
  return 0;
}
