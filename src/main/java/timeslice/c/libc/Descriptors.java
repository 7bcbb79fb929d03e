package timeslice.c.libc;

import timeslice.c.machine.Call;
import timeslice.c.machine.Pages;
import timeslice.c.supply.Row;
import timeslice.c.type.Kind;

/** The functions that reach a file by its descriptor or its name, with no {@code FILE}. */
final class Descriptors {
  private static final int ACCESS_MODE = 3;
  private static final int WRITE_ONLY = 1;
  private static final int CREATE = 0x40;
  private static final int EXCLUSIVE = 0x80;
  private static final int TRUNCATE = 0x200;
  private static final int APPEND = 0x400;
  private static final int MAY_EXECUTE = 1;
  private static final int ALL_RIGHTS = 7;

  // The layout of struct stat.
  private static final int STAT_BYTES = 144;
  private static final int LINKS_AT = 16;
  private static final int MODE_AT = 24;
  private static final int SIZE_AT = 48;
  private static final int BLOCK_SIZE_AT = 56;

  /** S_IFREG with the permissions 644, and S_IFIFO with 600. */
  private static final int FILE_MODE = 0x81A4;

  private static final int PIPE_MODE = 0x1180;

  private interface Body {
    long run(Stream stream, Call call);
  }

  private Descriptors() {}

  static Row<Libc.Caller> row(String name) {
    return switch (name) {
      case "open" -> Stdio.input((all, call) -> open(all, call, call.integer(1)));
      case "creat" -> Stdio.input((all, call) -> open(all, call, WRITE_ONLY | CREATE | TRUNCATE));
      case "close" ->
          Stdio.input(
              (all, call) -> all.closeDescriptor(call.integer(0)) ? 0 : call.fail(Errno.EBADF));
      case "read" -> Stdio.input(ifOpen(Descriptors::read));
      case "write" -> Stdio.output(Descriptors::write);
      case "lseek" -> Stdio.onStreams(ifOpen(Descriptors::seek));
      case "fstat" -> Stdio.onStreams(ifOpen(Descriptors::describeOpen));
      case "stat", "lstat" -> Stdio.onStreams(Descriptors::describeNamed);
      case "access" -> Stdio.onStreams(Descriptors::access);
      case "unlink" -> Stdio.onStreams((all, call) -> all.remove(call, Strings.argument(call, 0)));
      default -> throw Row.missing(name);
    };
  }

  private static Row.Body<Streams> ifOpen(Body body) {
    return (all, call) -> {
      Stream stream = all.ofDescriptor(call.integer(0));
      return stream == null ? call.fail(Errno.EBADF) : body.run(stream, call);
    };
  }

  private static long open(Streams all, Call call, int flags) {
    String path = Strings.argument(call, 0);
    StringBuilder bytes = all.find(path);
    if (all.isFull()) {
      return call.fail(Errno.EMFILE);
    } else if (path.isEmpty() || (bytes == null && (flags & CREATE) == 0)) {
      return call.fail(Errno.ENOENT);
    } else if (bytes == null && all.obstacleToCreating(path) != 0) {
      return call.fail(all.obstacleToCreating(path));
    } else if (bytes == null) {
      bytes = all.create(path);
    } else if ((flags & (CREATE | EXCLUSIVE)) == (CREATE | EXCLUSIVE)) {
      return call.fail(Errno.EEXIST);
    } else if ((flags & TRUNCATE) != 0) {
      bytes.setLength(0);
    }
    int mode = flags & ACCESS_MODE;
    return all.addDescriptor(
        new Stream(bytes, mode != WRITE_ONLY, mode != 0, (flags & APPEND) != 0));
  }

  private static long read(Stream stream, Call call) {
    stream.atEnd = false;
    return stream.readable
        ? Stdio.read(call, call.argument(1), stream.take(call.argument(2), Stream.EOF))
        : call.fail(Errno.EBADF);
  }

  private static long write(Libc.Caller io, Call call) {
    Stream stream = io.libc().streams().ofDescriptor(call.integer(0));
    return stream == null || !stream.writable
        ? call.fail(Errno.EBADF)
        : Stdio.write(io, call, stream, Strings.bytes(call, call.argument(1), call.argument(2)));
  }

  private static long seek(Stream stream, Call call) {
    int whence = call.integer(2);
    if (stream.isConsole() || whence < 0 || whence > 2) {
      return call.fail(stream.isConsole() ? Errno.ESPIPE : Errno.EINVAL);
    }
    return Stdio.seek(call, stream, call.argument(1), whence) < 0 ? -1 : stream.position;
  }

  private static long access(Streams all, Call call) {
    if ((call.integer(1) & ~ALL_RIGHTS) != 0) {
      return call.fail(Errno.EINVAL);
    } else if (all.find(Strings.argument(call, 0)) == null) {
      return call.fail(Errno.ENOENT);
    }
    return (call.integer(1) & MAY_EXECUTE) == 0 ? 0 : call.fail(Errno.EACCES);
  }

  private static long describeOpen(Stream stream, Call call) {
    return describe(call, stream.isConsole() ? PIPE_MODE : FILE_MODE, stream.bytes);
  }

  private static long describeNamed(Streams all, Call call) {
    StringBuilder bytes = all.find(Strings.argument(call, 0));
    return bytes == null ? call.fail(Errno.ENOENT) : describe(call, FILE_MODE, bytes);
  }

  private static long describe(Call call, int mode, StringBuilder bytes) {
    long stat = call.argument(1);
    call.memory.fill(stat, 0, STAT_BYTES);
    call.memory.store(stat + LINKS_AT, Kind.LONG, 1);
    call.memory.store(stat + MODE_AT, Kind.INT, mode);
    call.memory.store(stat + SIZE_AT, Kind.LONG, bytes.length());
    call.memory.store(stat + BLOCK_SIZE_AT, Kind.LONG, Pages.SIZE);
    return 0;
  }
}
