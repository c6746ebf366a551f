/* A tiny layer 1 that follows SS commands. Your own takes its place. */
#ifndef LAYER1_H
#define LAYER1_H

#include "ulsync_kit.h"

typedef struct {
  uls_config config;
  /* By slot number. */
  bool uplink[7];
  int votes[7];   /* ups less downs, since the last update */
  int eighths[7]; /* the timing advance, in 1/8 chip */
} layer1;

/* The callbacks of a uls_port, whose context is a layer1. */
void layer1_release(void *context);
void layer1_configure(void *context, const uls_config *config);
void layer1_subframe(void *context, const uls_kit *kit, unsigned sfn, int32_t advance[6]);

#endif
