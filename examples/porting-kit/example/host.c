/* Puts the kit and a layer 1 on standard input and output, for `ulsync run --ue exec:PROGRAM`. */
#include <stdio.h>

#include "layer1.h"
#include "ulsync_kit.h"

/* Reports tell builds apart by this. Give yours with -DFIRMWARE='"..."'. */
#ifndef FIRMWARE
#define FIRMWARE "1.0"
#endif

static void write_out(void *context, const char *bytes, size_t count) {
  (void)context;
  fwrite(bytes, 1, count, stdout);
}

int main(void) {
  static uls_kit kit;
  static layer1 l1;
  static const uls_port port = {
      .maker = "ulsync",
      .model = "Porting kit example",
      .firmware = FIRMWARE,
      .serial = "0001",
      .has_8psk = true,
      .has_sf1 = true,
      .context = &l1,
      .write = write_out,
      .release = layer1_release,
      .configure = layer1_configure,
      .subframe = layer1_subframe,
  };
  int next;

  uls_init(&kit, &port);
  while ((next = getchar()) != EOF) {
    char byte = (char)next;
    uls_receive(&kit, &byte, 1);
    while (uls_tick(&kit)) {
      /* A host build need not wait 5 ms. */
    }
    if ((byte == '\r' || byte == '\n') && fflush(stdout) != 0) {
      return 1;
    }
  }
  return 0;
}
