/* The kit's sizes. Each can be set with -D, alike for every file that includes ulsync_kit.h. */
#ifndef ULSYNC_LIMITS_H
#define ULSYNC_LIMITS_H

/* The most bytes that a uls_kit may take. The kit has no other writable data. */
#ifndef ULS_MEMORY_BUDGET
#define ULS_MEMORY_BUDGET (128L * 1024)
#endif

/* Characters in a command, without its CR. */
#ifndef ULS_MAX_LINE
#define ULS_MAX_LINE 256
#endif

/* Ticks in a test, at 24 bytes each. A scenario that needs more is NOT APPLICABLE. */
#ifndef ULS_MAX_TICKS
#define ULS_MAX_TICKS 4352
#endif

/* Lines of each kind in a test, and the digits of all its %SSTX lines. Past these comes error 20. */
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
