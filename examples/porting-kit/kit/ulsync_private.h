/* What the kit's own files share. */
#ifndef ULSYNC_PRIVATE_H
#define ULSYNC_PRIVATE_H

#include "ulsync_kit.h"

#define ULS_COUNT(array) (sizeof(array) / sizeof(array)[0])

/* See ulsync_layout.h. */
#define uls_add_number ULS_CHECKED(uls_add_number)
#define uls_ss_mode ULS_CHECKED(uls_ss_mode)
#define uls_usts_mode ULS_CHECKED(uls_usts_mode)
#define uls_fdd_mode ULS_CHECKED(uls_fdd_mode)

/* Only USTS has readings beyond 32 bits, and a 32-bit target divides those in a library. */
#if ULS_WITH_USTS
typedef int64_t uls_value;
typedef uint64_t uls_magnitude;
#else
typedef int32_t uls_value;
typedef uint32_t uls_magnitude;
#endif

/* The parameters of a command that are still to be read. After one bad read, all are bad. */
typedef struct {
  const char *next;
  const char *end;
  bool begun;
  bool bad;
} uls_args;

/* A line that is being made, always with a NUL after it. The longest is a row of SS. */
typedef struct {
  size_t length;
  char text[sizeof "%TGET: 8191" + 6 * sizeof "-2147483647"];
} uls_line;

/* A SUMMED command has parameters too, and counts in the `in` sum once it is accepted. */
typedef enum { ULS_BARE, ULS_PARAMETERS, ULS_SUMMED } uls_form;

/* `name` is what follows the AT. `run` checks everything before it changes anything. */
typedef struct {
  const char *name;
  uls_form form;
  uls_result (*run)(uls_kit *kit, uls_args *args);
} uls_handler;

/* What is particular to a mode. Its handlers are called only in a test of that mode. */
typedef struct uls_mode {
  const char *name;
  int32_t cycle;               /* of its counter */
  const uls_handler *handlers; /* up to one without a name */
  bool (*offered)(const uls_port *port);
  void (*release)(const uls_port *port);
  void (*begin)(uls_kit *kit);       /* NULL if its store needs no clearing */
  bool (*ready)(const uls_kit *kit); /* for %TRUN; NULL if it always is */
  void (*tick)(uls_kit *kit, unsigned sfn);
  void (*add_row)(const uls_kit *kit, int32_t tick, uls_line *line); /* NULL if it has no rows */
} uls_mode;

extern const uls_mode uls_ss_mode;
extern const uls_mode uls_usts_mode;
extern const uls_mode uls_fdd_mode;

/* ulsync_text.c: commands and parameters in, lines and checksums out. */
bool uls_starts_with(const char *from, const char *end, const char *name);
const uls_handler *uls_find(const uls_handler *handlers, uls_args *args);
int32_t uls_number(uls_args *args, int32_t least, int32_t most);
size_t uls_string(uls_args *args, const char **text);
bool uls_is(const char *text, size_t length, const char *name);
bool uls_more(const uls_args *args);
bool uls_complete(const uls_args *args);
void uls_add(uls_line *line, const char *text);
void uls_add_number(uls_line *line, const char *before, uls_value value);
void uls_add_hex(uls_line *line, const char *before, uint32_t value);
uint32_t uls_crc(uint32_t crc, const char *bytes, size_t count);

static inline void uls_inform(const uls_kit *kit, const uls_line *line) {
  kit->parser.information(kit->parser.context, line->text);
}

/* Whether a test is loaded and its clock stands still. */
static inline bool uls_held(const uls_kit *kit) {
  return kit->test.mode != NULL && kit->test.ticks_run == kit->test.run_end;
}

#endif
