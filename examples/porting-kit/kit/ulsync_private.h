/* What the kit's own files share. */
#ifndef ULSYNC_PRIVATE_H
#define ULSYNC_PRIVATE_H

#include "ulsync_kit.h"

#define ULS_SFN_CYCLE 8192

/* The positive values are the <err> of +CME ERROR (TS 27.007 9.2). */
typedef enum {
  ULS_UNKNOWN = -1,
  ULS_OK = 0,
  ULS_WRONG_STATE = 3,
  ULS_NOT_SUPPORTED = 4,
  ULS_MEMORY_FULL = 20,
  ULS_BAD_PARAMETER = 50
} uls_result;

/* The parameters of a command that are still to be read. After one bad read, all are bad. */
typedef struct {
  const char *next;
  const char *end;
  bool begun;
  bool bad;
} uls_args;

/* ulsync_text.c: parameters in, numbers and checksums out. */
int32_t uls_number(uls_args *args, int32_t least, int32_t most);
size_t uls_string(uls_args *args, const char **text);
bool uls_more(const uls_args *args);
bool uls_complete(const uls_args *args);
void uls_put(const uls_kit *kit, const char *text);
void uls_put_number(const uls_kit *kit, int32_t value);
void uls_put_hex(const uls_kit *kit, uint32_t value);
size_t uls_format(char *to, int32_t value);
uint32_t uls_crc(uint32_t crc, const char *bytes, size_t count);

/* ulsync_test.c: the commands of every mode. */
uls_result uls_tcap(uls_kit *kit, uls_args *args);
uls_result uls_tnew(uls_kit *kit, uls_args *args);
uls_result uls_trun(uls_kit *kit, uls_args *args);
uls_result uls_tget(uls_kit *kit, uls_args *args);
uls_result uls_tsum(uls_kit *kit, uls_args *args);

/* ulsync_ss.c: the set-up lines. Each checks everything before it changes anything. */
uls_result uls_sscfg(uls_kit *kit, uls_args *args);
uls_result uls_ssdl(uls_kit *kit, uls_args *args);
uls_result uls_ssul(uls_kit *kit, uls_args *args);
uls_result uls_sstx(uls_kit *kit, uls_args *args);
void uls_drop_spent_patterns(uls_kit *kit);

/* Whether a test is loaded and its clock stands still. */
static inline bool uls_held(const uls_kit *kit) {
  return kit->test.loaded && kit->test.ticks_run == kit->test.run_end;
}

#endif
