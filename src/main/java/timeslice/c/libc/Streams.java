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
  private final Map<Integer, Stream> descriptors = new HashMap<>();

  /** The descriptor of each open {@code FILE *}. */
  private final Map<Long, Integer> handles = new HashMap<>();

  /** A removed file stays here, with null for its bytes. */
  private final Map<String, @Nullable StringBuilder> files = new HashMap<>();

  private long last = ERROR;

  Streams(Memory memory, String input, Libc.@Nullable Folder folder) {
    this.memory = memory;
    this.folder = folder;
    handles.put(INPUT, addDescriptor(new Stream(new StringBuilder(bytesOf(input)), "r")));
    for (long handle = OUTPUT; handle <= ERROR; handle++) {
      Stream stream = new Stream(new StringBuilder(), "w");
      stream.console = handle;
      handles.put(handle, addDescriptor(stream));
    }
  }

  /** A lone surrogate from U+DC00 on stands for a byte of an input that is not UTF-8. */
  private static String bytesOf(String input) {
    StringBuilder bytes = new StringBuilder();
    input
        .codePoints()
        .forEach(
            c ->
                bytes.append(
                    c >> Byte.SIZE == 0xDC
                        ? Character.toString(c & 0xFF)
                        : Literals.encode(Character.toString(c))));
    return bytes.toString();
  }

  int descriptorOf(long handle) {
    Integer descriptor = handles.get(handle);
    if (descriptor == null) {
      throw new Fault(
          handle == 0 ? "this FILE * is NULL; did fopen fail?" : "this FILE * is not open");
    }
    return descriptor;
  }

  /** If its descriptor was closed, a stream can be neither read nor written. */
  Stream get(long handle) {
    Stream stream = descriptors.get(descriptorOf(handle));
    return stream == null ? new Stream(new StringBuilder(), false, false, false) : stream;
  }

  /** Null if the descriptor is not open. */
  @Nullable Stream ofDescriptor(int descriptor) {
    return descriptors.get(descriptor);
  }

  boolean isFull() {
    return Math.max(descriptors.size(), handles.size()) >= MOST_OPEN;
  }

  /** Gives a stream the lowest free descriptor. */
  int addDescriptor(Stream stream) {
    int descriptor = 0;
    while (descriptors.putIfAbsent(descriptor, stream) != null) {
      descriptor++;
    }
    return descriptor;
  }

  /** Returns false if it was not open. */
  boolean closeDescriptor(int descriptor) {
    return descriptors.remove(descriptor) != null;
  }

  long open(Call call, String name, String mode) {
    boolean exclusive = mode.contains("x") && !mode.startsWith("r");
    StringBuilder bytes = mode.startsWith("w") && !exclusive ? files.get(plain(name)) : find(name);
    int problem;
    if (!isMode(mode) || isFull()) {
      problem = isMode(mode) ? Errno.EMFILE : Errno.EINVAL;
    } else if (bytes == null) {
      problem = mode.startsWith("r") ? Errno.ENOENT : obstacleToCreating(name);
    } else {
      problem = exclusive ? Errno.EEXIST : 0;
    }
    if (problem != 0) {
      call.fail(problem);
      return 0;
    }
    Stream stream = new Stream(bytes == null ? create(name) : bytes, mode);
    if (mode.startsWith("w")) {
      stream.bytes.setLength(0);
    }
    stream.position = stream.appends && !stream.readable ? stream.bytes.length() : 0;
    handles.put(++last, addDescriptor(stream));
    return last;
  }

  long openTemporary(Call call) {
    if (isFull()) {
      call.fail(Errno.EMFILE);
      return 0;
    }
    handles.put(++last, addDescriptor(new Stream(new StringBuilder(), "w+")));
    return last;
  }

  private static boolean isMode(String mode) {
    return !mode.isEmpty() && "rwa".indexOf(mode.charAt(0)) >= 0;
  }

  /** The error with which making a file of this name fails; 0 if it does not. */
  int obstacleToCreating(String name) {
    String parent = plain(name).substring(0, Math.max(0, plain(name).lastIndexOf('/')));
    if (name.isEmpty()) {
      return Errno.ENOENT;
    } else if (folder != null && folder.hasFolder(Literals.decode(name))) {
      return Errno.EISDIR;
    } else if (parent.isEmpty() || folder == null || folder.hasFolder(Literals.decode(parent))) {
      return 0;
    }
    return find(parent) == null ? Errno.ENOENT : Errno.ENOTDIR;
  }

  /** C's {@code fdopen}. */
  long open(Call call, int descriptor, String mode) {
    Stream stream = descriptors.get(descriptor);
    Stream wanted = new Stream(new StringBuilder(), mode);
    if (stream == null || isFull()) {
      call.fail(stream == null ? Errno.EBADF : Errno.EMFILE);
      return 0;
    } else if (!isMode(mode)
        || (wanted.readable && !stream.readable)
        || (wanted.writable && !stream.writable)) {
      call.fail(Errno.EINVAL);
      return 0;
    }
    handles.put(++last, descriptor);
    return last;
  }

  /** Makes an empty file, in place of any that has this name. */
  StringBuilder create(String name) {
    StringBuilder bytes = new StringBuilder();
    keep(plain(name), bytes);
    return bytes;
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
    int descriptor = descriptorOf(handle);
    if (handle > ERROR) {
      handles.remove(handle);
      descriptors.remove(descriptor);
    }
    return 0;
  }

  /** Returns false if the stream is not for writing. */
  boolean write(Stream stream, String bytes, Libc.Caller caller) {
    if (stream.isConsole()) {
      caller.print(stream.console == ERROR, bytes);
    } else if (stream.writable && !bytes.isEmpty()) {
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
