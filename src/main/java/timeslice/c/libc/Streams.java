package timeslice.c.libc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import timeslice.c.code.Function;
import timeslice.c.lex.Literals;
import timeslice.c.machine.Call;
import timeslice.c.machine.Fault;
import timeslice.c.machine.Memory;

/** The open files of a run. A {@code FILE *} is a small number. What is written stays in memory. */
final class Streams {
  static final long INPUT = 1;
  static final long OUTPUT = 2;
  static final long ERROR = 3;

  private static final int MOST_OPEN = 1024;

  /** A file's text grows by doubling, so each byte is charged as several. */
  private static final int BYTE_COST = 4;

  private final Memory memory;
  private final Libc.@Nullable Folder folder;
  private final Map<Long, Stream> open = new HashMap<>();

  /** A removed file stays here, with null for its bytes. */
  private final Map<String, @Nullable StringBuilder> files = new HashMap<>();

  private long last = ERROR;

  Streams(Memory memory, String input, Libc.@Nullable Folder folder) {
    this.memory = memory;
    this.folder = folder;
    open.put(INPUT, new Stream(new StringBuilder(Literals.encode(input)), "r"));
    open.put(OUTPUT, new Stream(new StringBuilder(), "w"));
    open.put(ERROR, new Stream(new StringBuilder(), "w"));
  }

  Stream get(long handle) {
    Stream stream = open.get(handle);
    if (stream == null) {
      throw new Fault(
          handle == 0 ? "this FILE * is NULL; did fopen fail?" : "this FILE * is not open");
    }
    return stream;
  }

  /** Null if the descriptor is not open. */
  @Nullable Stream ofDescriptor(int descriptor) {
    return open.get(descriptor + 1L);
  }

  long open(Call call, String name, String mode) {
    String path = plain(name);
    StringBuilder bytes = mode.startsWith("w") ? null : find(name);
    int problem =
        mode.isEmpty() || "rwa".indexOf(mode.charAt(0)) < 0
            ? Errno.EINVAL
            : open.size() >= MOST_OPEN
                ? Errno.EMFILE
                : bytes == null && mode.startsWith("r") ? Errno.ENOENT : 0;
    if (problem != 0) {
      call.fail(problem);
      return 0;
    } else if (bytes == null) {
      bytes = new StringBuilder();
      keep(path, bytes);
    }
    open.put(++last, new Stream(bytes, mode));
    return last;
  }

  private static String plain(String name) {
    return name.startsWith("./") ? name.substring(2) : name;
  }

  /** The bytes of a file; null if there is no such file. */
  @Nullable StringBuilder find(String name) {
    String path = plain(name);
    byte[] stored =
        files.containsKey(path) || folder == null ? null : folder.read(Literals.decode(path));
    if (stored != null) {
      keep(path, new StringBuilder(new String(stored, ISO_8859_1)));
    }
    return files.get(path);
  }

  private void keep(String path, @Nullable StringBuilder bytes) {
    charge(Function.BOOKKEEPING_BYTES + path.length() + (bytes == null ? 0L : bytes.length()));
    files.put(path, bytes);
  }

  long remove(Call call, String name) {
    if (find(name) == null) {
      return call.fail(Errno.ENOENT);
    }
    keep(plain(name), null);
    return 0;
  }

  long close(long handle) {
    get(handle);
    if (handle > ERROR) {
      open.remove(handle);
    }
    return 0;
  }

  /** Returns false if the stream is not for writing. */
  boolean write(long handle, String bytes, Libc.Caller caller) {
    Stream stream = get(handle);
    if (handle == OUTPUT || handle == ERROR) {
      caller.print(handle == ERROR, bytes);
    } else if (stream.writable) {
      int start = stream.appends ? stream.bytes.length() : stream.position;
      charge(Math.max(0, start + bytes.length() - stream.bytes.length()));
      stream.bytes.setLength(Math.max(start, stream.bytes.length()));
      stream.position = start + bytes.length();
      stream.bytes.replace(start, stream.position, bytes);
    }
    stream.failed |= !stream.writable;
    return stream.writable;
  }

  private void charge(long bytes) {
    if (!memory.hasRoomFor(BYTE_COST * bytes)) {
      throw Fault.outOfMemory();
    }
    memory.charge(BYTE_COST * bytes);
    memory.noteChange();
  }
}
