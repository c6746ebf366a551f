/* What a layer 1 supplies for the USTS mode. Include ulsync_kit.h, and build with -DULS_WITH_USTS=1. */
#ifndef ULSYNC_USTS_H
#define ULSYNC_USTS_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The TPC bits of a frame: one in each slot. */
#define ULS_TPC_BITS 15

typedef struct {
  uint32_t scrambling; /* the number of the cell's long scrambling code */
  uint8_t dpcch;       /* its code at SF 256 */
  uint16_t sf;         /* of the DPDCH: 4, 8, ... 256 */
  uint8_t dpdch;       /* its code */
} uls_usts_codes;

/* The transmitter as a frame begins. */
typedef struct {
  int64_t advance; /* in thousandths of a chip, and not reduced to one frame */
  int32_t power;   /* steps up less steps down, since the call began */
} uls_usts_reading;

/* Each callback gets `context` first. */
typedef struct {
  void *context;

  /* Whether the codes can change in mid-call. If not, the kit refuses such a change with error 4. */
  bool can_reconfigure;

  /* Ends the call, if there is one, through the product's own release. */
  void (*release)(void *context);

  /* Sets up or reconfigures the call, from the frame that comes next. */
  void (*configure)(void *context, const uls_usts_codes *codes);

  /* Reads the codes from the transmitter. Do not give back a copy of what `configure` got. */
  void (*codes_in_use)(void *context, uls_usts_codes *codes);

  /*
   * Takes the reading, and then runs the frame with this SFN. `tpc` has the hard decisions of slots 0 to
   * 14, each 0 or 1, with any TAB among them. It is NULL in a frame that has no TPC bits.
   */
  void (*frame)(void *context, unsigned sfn, const uint8_t *tpc, uls_usts_reading *reading);

  /*
   * Delivers the FACH message for initial synchronisation, just after the `frame` in which it came. The
   * UE reached the cell this many eighths of a chip late, or early if negative: up to 307,200.
   */
  void (*fach)(void *context, int32_t eighths);
} uls_usts_port;

#ifdef __cplusplus
}
#endif

#endif
