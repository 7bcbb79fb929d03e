package timeslice.c.libc;

/** An open file. Its bytes are all in memory, and are shared by all streams on that file. */
final class Stream {
  static final int EOF = -1;

  final StringBuilder bytes;
  final boolean readable;
  final boolean writable;
  final boolean appends;

  /** {@link Streams#OUTPUT} or {@link Streams#ERROR} if it leads to the console; otherwise 0. */
  long console;

  int position;
  boolean atEnd;
  boolean failed;

  /** The mode is as for {@code fopen}. */
  Stream(StringBuilder bytes, String mode) {
    this(
        bytes,
        mode.startsWith("r") || mode.contains("+"),
        !mode.startsWith("r") || mode.contains("+"),
        mode.startsWith("a"));
  }

  Stream(StringBuilder bytes, boolean readable, boolean writable, boolean appends) {
    this.bytes = bytes;
    this.readable = readable;
    this.writable = writable;
    this.appends = appends;
  }

  boolean isConsole() {
    return console != 0;
  }

  int peek() {
    failed |= !readable;
    atEnd |= readable && position >= bytes.length();
    return readable && position < bytes.length() ? bytes.charAt(position) : EOF;
  }

  int take() {
    int next = peek();
    position += next == EOF ? 0 : 1;
    return next;
  }

  /** Reads up to this many bytes, and no further than the delimiter. */
  String take(long most, int delimiter) {
    int start = position;
    boolean more = true;
    while (more && position - start < most) {
      int next = take();
      more = next != EOF && next != delimiter;
    }
    return start == position ? "" : bytes.substring(start, position);
  }

  int putBack(int value) {
    if (value == EOF || position == 0 || position > bytes.length()) {
      return EOF;
    }
    atEnd = false;
    bytes.setCharAt(--position, (char) (value & 0xFF));
    return value & 0xFF;
  }
}
