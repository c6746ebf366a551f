/* Gathers the parameters of the FDD mode, and asks layer 1 for the times of events. */
#include <string.h>

#include "ulsync_private.h"

#if ULS_WITH_FDD

/* A value is `least`, or a whole number of steps above it. */
static const struct {
  const char *name;
  uint8_t offset;
  uint8_t least;
  uint8_t most;
  uint8_t step;
} parameters[] = {
    {"DPCH", offsetof(uls_fdd_config, dpch), 0, 149, 1},
    {"FDPCH", offsetof(uls_fdd_config, fdpch), 0, 1, 1},
    {"SCCPCH", offsetof(uls_fdd_config, sccpch), 0, 149, 1},
    {"MBSFN", offsetof(uls_fdd_config, mbsfn), 0, 1, 1},
    {"FTPICH", offsetof(uls_fdd_config, ftpich), 0, 149, 1},
    {"SOFTER", offsetof(uls_fdd_config, softer), 0, 1, 1},
    {"TTI", offsetof(uls_fdd_config, tti), 2, 10, 8},
    {"SERVING", offsetof(uls_fdd_config, serving), 0, 1, 1},
    {"HSSUBFRAME", offsetof(uls_fdd_config, hs_subframe), 0, 4, 1},
    {"AICHTIMING", offsetof(uls_fdd_config, aich_timing), 0, 1, 1},
    {"ACCESSSLOT", offsetof(uls_fdd_config, access_slot), 0, 14, 1},
    {"SOFFSET", offsetof(uls_fdd_config, soffset), 0, 9, 1},
};

static const char *const events[] = {
    [ULS_DL_DPCH] = "DL_DPCH",
    [ULS_S_CCPCH] = "S_CCPCH",
    [ULS_PICH_END] = "PICH_END",
    [ULS_PREAMBLE] = "PREAMBLE",
    [ULS_PREAMBLE_BEFORE] = "PREAMBLE_BEFORE",
    [ULS_MESSAGE] = "MESSAGE",
    [ULS_UL_DPCCH] = "UL_DPCCH",
    [ULS_UL_DPDCH] = "UL_DPDCH",
    [ULS_MICH_END] = "MICH_END",
    [ULS_PAGING_HS_SCCH] = "PAGING_HS_SCCH",
    [ULS_FACH_F_DPCH] = "FACH_F_DPCH",
    [ULS_FACH_UL] = "FACH_UL",
    [ULS_E_DPCCH] = "E_DPCCH",
    [ULS_E_DPDCH] = "E_DPDCH",
    [ULS_S_DPCCH] = "S_DPCCH",
    [ULS_HS_SCCH] = "HS_SCCH",
    [ULS_HS_PDSCH] = "HS_PDSCH",
    [ULS_HS_DPCCH] = "HS_DPCCH",
    [ULS_E_HICH] = "E_HICH",
    [ULS_E_RGCH] = "E_RGCH",
    [ULS_E_AGCH] = "E_AGCH",
    [ULS_F_TPICH] = "F_TPICH",
};

static uls_result fdset(uls_kit *kit, uls_args *args) {
  const uls_fdd_port *port = kit->port->fdd;
  uls_fdd_config config = kit->store.fdd;
  const char *name;
  size_t length = uls_string(args, &name);
  size_t i = 0;
  int32_t value;
  if (!uls_held(kit)) {
    return ULS_WRONG_STATE;
  }
  while (!uls_is(name, length, parameters[i].name)) {
    if (++i == ULS_COUNT(parameters)) {
      return ULS_BAD_PARAMETER;
    }
  }
  value = uls_number(args, parameters[i].least, parameters[i].most);
  if (!uls_complete(args) || (value - parameters[i].least) % parameters[i].step != 0) {
    return ULS_BAD_PARAMETER;
  }
  ((unsigned char *)&config)[parameters[i].offset] = (unsigned char)value;
  if ((kit->test.ticks_run > 0 && !port->can_reconfigure) ||
      (port->supports != NULL && !port->supports(port->context, &config))) {
    return ULS_NOT_SUPPORTED;
  }
  kit->store.fdd = config;
  kit->test.configured = false;
  return ULS_OK;
}

static uls_result fdget(uls_kit *kit, uls_args *args) {
  const uls_fdd_port *port = kit->port->fdd;
  uls_line line = {0, ""};
  const char *name;
  size_t length = uls_string(args, &name);
  size_t event = 0;
  int32_t time = 0;
  while (event < ULS_COUNT(events) && !uls_is(name, length, events[event])) {
    event++;
  }
  if (!uls_complete(args) || event == ULS_COUNT(events)) {
    return ULS_BAD_PARAMETER;
  }
  if (kit->test.ticks_run == 0) {
    return ULS_WRONG_STATE;
  }
  if (!port->time_of(port->context, (uls_fdd_event)event, &time)) {
    return ULS_NOT_SUPPORTED;
  }
  uls_add(&line, "%FDGET: \"");
  uls_add(&line, events[event]);
  uls_add_number(&line, "\",", time);
  kit->test.sum_out = uls_crc(0, line.text, line.length);
  uls_inform(kit, &line);
  return ULS_OK;
}

static bool offered(const uls_port *port) {
  return port->fdd != NULL;
}

static void release(const uls_port *port) {
  port->fdd->release(port->fdd->context);
}

static void begin(uls_kit *kit) {
  memset(&kit->store.fdd, 0, sizeof kit->store.fdd);
  kit->store.fdd.tti = 10;
  kit->store.fdd.serving = 1;
}

/* All the lines between two runs make one reconfiguration, as one message of RRC would. */
static void run_frame(uls_kit *kit, unsigned sfn) {
  const uls_fdd_port *port = kit->port->fdd;
  if (!kit->test.configured) {
    port->configure(port->context, &kit->store.fdd);
    kit->test.configured = true;
  }
  port->frame(port->context, sfn);
}

static const uls_handler handlers[] = {
    {"%FDSET=", ULS_SUMMED, fdset},
    {"%FDGET=", ULS_PARAMETERS, fdget},
    {NULL, ULS_BARE, NULL},
};

const uls_mode uls_fdd_mode = {"FDD", 4096, handlers, offered, release, begin, NULL, run_frame, NULL};

#endif
