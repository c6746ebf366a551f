package io.ulsync.emulator.serve;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.util.Map;

/** The calls into the Linux C library that a pseudo-terminal needs. */
interface Libc extends Library {
  int O_RDWR = 0x2;
  int O_NOCTTY = 0x100;
  int O_NONBLOCK = 0x800;
  int O_CLOEXEC = 0x80000;
  int TCSANOW = 0;
  short POLLIN = 1;
  short POLLOUT = 4;
  int EINTR = 4;
  int EAGAIN = 11;

  /** Loads the library. Checkstyle allows no underscore in a name, so two names are mapped. */
  static Libc load() {
    Map<String, String> names = Map.of("posixOpenpt", "posix_openpt", "ptsnameR", "ptsname_r");
    FunctionMapper mapper =
        (library, method) -> names.getOrDefault(method.getName(), method.getName());
    return Native.load("c", Libc.class, Map.of(Library.OPTION_FUNCTION_MAPPER, mapper));
  }

  int posixOpenpt(int flags);

  int grantpt(int fd);

  int unlockpt(int fd);

  int ptsnameR(int fd, byte[] name, NativeLong size);

  int open(String path, int flags);

  int tcgetattr(int fd, byte[] termios);

  void cfmakeraw(byte[] termios);

  int tcsetattr(int fd, int when, byte[] termios);

  int poll(byte[] pollfds, NativeLong count, int millis);

  NativeLong read(int fd, byte[] buffer, NativeLong count);

  NativeLong write(int fd, byte[] buffer, NativeLong count);

  int close(int fd);

  String strerror(int errno);
}
