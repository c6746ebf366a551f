/* What a layer 1 supplies for the FDD mode. Include ulsync_kit.h, and build with -DULS_WITH_FDD=1. */
#ifndef ULSYNC_FDD_H
#define ULSYNC_FDD_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Every parameter of %FDSET. One that the test has not set has its default. */
typedef struct {
  uint8_t dpch;        /* Tn of the DPCH, or Tp of the F-DPCH: 0 to 149 */
  uint8_t fdpch;       /* 1 if the downlink channel is an F-DPCH */
  uint8_t sccpch;      /* Tk of the S-CCPCH: 0 to 149 */
  uint8_t mbsfn;       /* 1 if the S-CCPCH has slot format 21, 22 or 23 */
  uint8_t ftpich;      /* Tm of the F-TPICH: 0 to 149 */
  uint8_t softer;      /* 1 in softer handover */
  uint8_t tti;         /* the E-DCH TTI in ms: 2 or 10 */
  uint8_t serving;     /* 1 if the E-RGCH is from the serving radio link set */
  uint8_t hs_subframe; /* the HS-SCCH sub-frame: 0 to 4 */
  uint8_t aich_timing; /* AICH_Transmission_Timing: 0 or 1 */
  uint8_t access_slot; /* the access slot with the acquisition indicator: 0 to 14 */
  uint8_t soffset;     /* Soffset: 0 to 9 */
} uls_fdd_config;

/* The events of %FDGET, which docs/test-interface.md defines. */
typedef enum {
  /* Every UE has these. */
  ULS_DL_DPCH,
  ULS_S_CCPCH,
  ULS_PICH_END,
  ULS_PREAMBLE,
  ULS_PREAMBLE_BEFORE,
  ULS_MESSAGE,
  ULS_UL_DPCCH,
  ULS_UL_DPDCH,
  /* A UE may lack these. */
  ULS_MICH_END,
  ULS_PAGING_HS_SCCH,
  ULS_FACH_F_DPCH,
  ULS_FACH_UL,
  ULS_E_DPCCH,
  ULS_E_DPDCH,
  ULS_S_DPCCH,
  ULS_HS_SCCH,
  ULS_HS_PDSCH,
  ULS_HS_DPCCH,
  ULS_E_HICH,
  ULS_E_RGCH,
  ULS_E_AGCH,
  ULS_F_TPICH
} uls_fdd_event;

/* Each callback gets `context` first. */
typedef struct {
  void *context;

  /* Whether parameters can change in mid-call. If not, the kit refuses such a change with error 4. */
  bool can_reconfigure;

  /* Ends the call, if there is one, through the product's own release. */
  void (*release)(void *context);

  /*
   * Asked at each %FDSET, with the configuration that it would make. False refuses the line with error 4.
   * A UE that lacks the F-DPCH, MBSFN or the 2 ms TTI must say so here. NULL takes everything.
   */
  bool (*supports)(void *context, const uls_fdd_config *config);

  /* Sets up the call just before its first frame, or reconfigures it just before a later one. */
  void (*configure)(void *context, const uls_fdd_config *config);

  /* Runs the frame with this SFN. */
  void (*frame)(void *context, unsigned sfn);

  /*
   * Gives the time at which the UE transmitted or expected the event, in thousandths of a chip from the
   * P-CCPCH frame with SFN 0. Returns false if the UE lacks the channel, which gives error 4.
   */
  bool (*time_of)(void *context, uls_fdd_event event, int32_t *time);
} uls_fdd_port;

#ifdef __cplusplus
}
#endif

#endif
