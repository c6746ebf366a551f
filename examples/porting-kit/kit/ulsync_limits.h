/*
 * The kit's modes and sizes. Each can be set with -D, alike for every file that includes ulsync_kit.h.
 * Files that differ in one do not link.
 */
#ifndef ULSYNC_LIMITS_H
#define ULSYNC_LIMITS_H

#include <limits.h>
#include <stdint.h>

#if INT_MAX < 2147483647 || SIZE_MAX < 4294967295
#error "The kit needs a 32-bit target or a wider one: int and size_t must have 32 bits or more."
#endif

/* 1 builds a mode in. With 0 it takes no code and no memory, and %TCAP does not declare it. */
#ifndef ULS_WITH_SS
#define ULS_WITH_SS 1
#endif
#ifndef ULS_WITH_USTS
#define ULS_WITH_USTS 0
#endif
#ifndef ULS_WITH_FDD
#define ULS_WITH_FDD 0
#endif

#if !ULS_WITH_SS && !ULS_WITH_USTS && !ULS_WITH_FDD
#error "The kit needs a mode. Set ULS_WITH_SS, ULS_WITH_USTS or ULS_WITH_FDD to 1."
#endif

/* The most bytes that a uls_kit may take. The kit has no other writable data. */
#ifndef ULS_MEMORY_BUDGET
#define ULS_MEMORY_BUDGET (128L * 1024)
#endif

/* Characters in a command, without its CR. */
#ifndef ULS_MAX_LINE
#define ULS_MAX_LINE 256
#endif

/* Ticks in a test, at 24 bytes each with SS or USTS. A scenario that needs more is NOT APPLICABLE. */
#ifndef ULS_MAX_TICKS
#define ULS_MAX_TICKS 4352
#endif

/* SS lines of each kind in a test, and the digits of all its %SSTX lines. Past these comes error 20. */
#ifndef ULS_MAX_SSCFG
#define ULS_MAX_SSCFG 32
#endif
#ifndef ULS_MAX_SSDL
#define ULS_MAX_SSDL 32
#endif
#ifndef ULS_MAX_SSUL
#define ULS_MAX_SSUL 32
#endif
#ifndef ULS_MAX_SSTX
#define ULS_MAX_SSTX 320
#endif
#ifndef ULS_MAX_DIGITS
#define ULS_MAX_DIGITS 10240
#endif

#if ULS_MAX_LINE < 80 || ULS_MAX_TICKS < 1024
#error "The test interface asks for a line of 80 characters and for 1024 ticks, or more."
#endif

/* The figures of "Storage" in docs/test-interface.md. */
#if ULS_MAX_SSCFG < 19 || ULS_MAX_SSDL < 7 || ULS_MAX_SSUL < 6 || ULS_MAX_SSTX < 270 || ULS_MAX_DIGITS < 8640
#error "The shipped SS suite needs more storage. See docs/test-interface.md."
#endif

#if ULS_MAX_LINE > 65535 || ULS_MAX_TICKS > 1000000
#error "The kit counts up to 65,535 characters in a line and 1,000,000 ticks in a test."
#endif

#endif
