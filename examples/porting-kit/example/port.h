/* What the example's hosts and its layer 1 share. */
#ifndef PORT_H
#define PORT_H

#include "ulsync_kit.h"

extern const uls_port example_port;   /* port.c */
extern const uls_usts_port usts_port; /* usts.c */
extern const uls_fdd_port fdd_port;   /* fdd.c */

#endif
