/*
 * Stops files from linking if they were built with different settings of ulsync_limits.h. They would
 * disagree about the size of a uls_kit, and write past its end.
 *
 * The settings are hashed, and the hash becomes a part of the names that one file takes from another.
 * The linker then reports an undefined name such as uls_init_needs_same_settings_0110...
 */
#ifndef ULSYNC_LAYOUT_H
#define ULSYNC_LAYOUT_H

#include "ulsync_limits.h"

/*
 * The modulus is a prime of 20 bits, above the 1,000,000 ticks that a test can have. So a change of one
 * setting by less than that always shows. Changes of several cancel about once in a million.
 */
#define ULS_MIX(hash, setting) (((hash) * 65599 + (setting)) % 1048573)
#define ULS_MODES (!!(ULS_WITH_SS) + 2 * !!(ULS_WITH_USTS) + 4 * !!(ULS_WITH_FDD))
#define ULS_SS_LINES ULS_MIX(ULS_MIX(ULS_MIX(ULS_MAX_SSCFG, ULS_MAX_SSDL), ULS_MAX_SSUL), ULS_MAX_SSTX)
#define ULS_LAYOUT \
  ULS_MIX(ULS_MIX(ULS_MIX(ULS_MIX(ULS_SS_LINES, ULS_MAX_DIGITS), ULS_MAX_LINE), ULS_MAX_TICKS), ULS_MODES)

/* A setting may be an expression, such as (4 * 1024), and only #if can turn that into digits. */
#if ULS_LAYOUT >> 0 & 1
#define ULS_BIT_0 1
#else
#define ULS_BIT_0 0
#endif
#if ULS_LAYOUT >> 1 & 1
#define ULS_BIT_1 1
#else
#define ULS_BIT_1 0
#endif
#if ULS_LAYOUT >> 2 & 1
#define ULS_BIT_2 1
#else
#define ULS_BIT_2 0
#endif
#if ULS_LAYOUT >> 3 & 1
#define ULS_BIT_3 1
#else
#define ULS_BIT_3 0
#endif
#if ULS_LAYOUT >> 4 & 1
#define ULS_BIT_4 1
#else
#define ULS_BIT_4 0
#endif
#if ULS_LAYOUT >> 5 & 1
#define ULS_BIT_5 1
#else
#define ULS_BIT_5 0
#endif
#if ULS_LAYOUT >> 6 & 1
#define ULS_BIT_6 1
#else
#define ULS_BIT_6 0
#endif
#if ULS_LAYOUT >> 7 & 1
#define ULS_BIT_7 1
#else
#define ULS_BIT_7 0
#endif
#if ULS_LAYOUT >> 8 & 1
#define ULS_BIT_8 1
#else
#define ULS_BIT_8 0
#endif
#if ULS_LAYOUT >> 9 & 1
#define ULS_BIT_9 1
#else
#define ULS_BIT_9 0
#endif
#if ULS_LAYOUT >> 10 & 1
#define ULS_BIT_10 1
#else
#define ULS_BIT_10 0
#endif
#if ULS_LAYOUT >> 11 & 1
#define ULS_BIT_11 1
#else
#define ULS_BIT_11 0
#endif
#if ULS_LAYOUT >> 12 & 1
#define ULS_BIT_12 1
#else
#define ULS_BIT_12 0
#endif
#if ULS_LAYOUT >> 13 & 1
#define ULS_BIT_13 1
#else
#define ULS_BIT_13 0
#endif
#if ULS_LAYOUT >> 14 & 1
#define ULS_BIT_14 1
#else
#define ULS_BIT_14 0
#endif
#if ULS_LAYOUT >> 15 & 1
#define ULS_BIT_15 1
#else
#define ULS_BIT_15 0
#endif
#if ULS_LAYOUT >> 16 & 1
#define ULS_BIT_16 1
#else
#define ULS_BIT_16 0
#endif
#if ULS_LAYOUT >> 17 & 1
#define ULS_BIT_17 1
#else
#define ULS_BIT_17 0
#endif
#if ULS_LAYOUT >> 18 & 1
#define ULS_BIT_18 1
#else
#define ULS_BIT_18 0
#endif
#if ULS_LAYOUT >> 19 & 1
#define ULS_BIT_19 1
#else
#define ULS_BIT_19 0
#endif

#define ULS_PASTE(a, b, c, d, e, f) a##b##c##d##e##f
#define ULS_JOIN(a, b, c, d, e, f) ULS_PASTE(a, b, c, d, e, f)
#define ULS_DIGITS(a, b, c, d, e) ULS_JOIN(ULS_BIT_##a, ULS_BIT_##b, ULS_BIT_##c, ULS_BIT_##d, ULS_BIT_##e, )
#define ULS_CHECKED(name)                                                                       \
  ULS_JOIN(name##_needs_same, _settings_, ULS_DIGITS(0, 1, 2, 3, 4), ULS_DIGITS(5, 6, 7, 8, 9), \
           ULS_DIGITS(10, 11, 12, 13, 14), ULS_DIGITS(15, 16, 17, 18, 19))

#define uls_init ULS_CHECKED(uls_init)
#define uls_init_behind ULS_CHECKED(uls_init_behind)
#define uls_receive ULS_CHECKED(uls_receive)
#define uls_command ULS_CHECKED(uls_command)
#define uls_tick ULS_CHECKED(uls_tick)
#define uls_symbols ULS_CHECKED(uls_symbols)
#define uls_layout ULS_CHECKED(uls_layout)

#ifdef __cplusplus
extern "C" {
#endif
extern const char uls_layout;
#ifdef __cplusplus
}
#endif

/*
 * A file may define the uls_kit or the uls_port and call nothing. GCC and Clang can make that file use a
 * checked name too. `retain` keeps the use when the linker drops unused sections, where it is supported.
 */
#if defined(__GNUC__) || defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wattributes"
static const char *const uls_layout_of_this_file __attribute__((used, retain)) = &uls_layout;
#pragma GCC diagnostic pop
#endif

#endif
