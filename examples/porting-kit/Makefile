# Builds the example UE. docs/porting.md is the guide. It needs GNU make.
#
#   make ue                 the UE, with the kit's own AT parser
#   make modem              the UE, behind a parser of the host's
#   make test               the kit's own tests, with the sanitizers
#   make ue USTS=0 FDD=0    only SS

SS = 1
USTS = 1
FDD = 1

# The source files of your layer 1. Libraries go in LDLIBS, and sizes such as -DULS_MAX_TICKS=1024 in CPPFLAGS.
LAYER1 = $(filter-out example/host.c example/port.c,$(wildcard example/*.c))

CFLAGS ?= -O2 -Wall -Wextra
SANITIZE = -g -fsanitize=address,undefined -fno-sanitize-recover=all

KIT = $(wildcard kit/*.c)
MODES = -DULS_WITH_SS=$(SS) -DULS_WITH_USTS=$(USTS) -DULS_WITH_FDD=$(FDD)
BUILD = $(CC) -std=c99 -Ikit $(MODES) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)

# Each is built whole every time. That takes a second, and no file is left over from other settings.
.PHONY: ue modem kit_test test clean

ue:
	$(BUILD) $(KIT) example/host.c example/port.c $(LAYER1) $(LDLIBS) -o $@

modem:
	$(BUILD) $(filter-out kit/ulsync_line.c,$(KIT)) example/modem/modem.c example/port.c $(LAYER1) $(LDLIBS) -o $@

kit_test:
	$(BUILD) $(SANITIZE) $(KIT) test/kit_test.c -o $@

test: kit_test
	./kit_test

clean:
	$(RM) ue modem kit_test ue.exe modem.exe kit_test.exe
