/* The example UE's identity, its capabilities, and its layer 1 for each mode. */
#include "port.h"

#include <stdio.h>

/* Reports tell builds apart by this. Give yours with -DFIRMWARE='"..."'. */
#ifndef FIRMWARE
#define FIRMWARE "1.0"
#endif

#if ULS_WITH_SS
#include "layer1.h"

static layer1 l1;
#endif

static void write_out(void *context, const char *bytes, size_t count) {
  (void)context;
  fwrite(bytes, 1, count, stdout);
}

const uls_port example_port = {
    .maker = "ulsync",
    .model = "Porting kit example",
    .firmware = FIRMWARE,
    .serial = "0001",
    .write = write_out,
#if ULS_WITH_SS
    .has_8psk = true,
    .has_sf1 = true,
    .context = &l1,
    .release = layer1_release,
    .configure = layer1_configure,
    .subframe = layer1_subframe,
#endif
#if ULS_WITH_USTS
    .usts = &usts_port,
#endif
#if ULS_WITH_FDD
    .fdd = &fdd_port,
#endif
};
