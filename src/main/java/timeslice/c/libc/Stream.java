package timeslice.c.libc;

import timeslice.c.lex.Bounds;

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

  /** What ungetc has put back; the last byte is read first. The file does not change. */
  private final StringBuilder putBack = new StringBuilder(0);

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

  /** The position as the program sees it. */
  int tell() {
    return position - putBack.length();
  }

  void moveTo(int next) {
    position = next;
    putBack.setLength(0);
    atEnd = false;
  }

  int peek() {
    if (!putBack.isEmpty()) {
      return putBack.charAt(putBack.length() - 1);
    }
    failed |= !readable;
    // The end stays until a seek or clearerr, even if the file grows.
    atEnd |= readable && position >= bytes.length();
    return readable && !atEnd ? bytes.charAt(position) : EOF;
  }

  int take() {
    int next = peek();
    if (!putBack.isEmpty()) {
      putBack.setLength(putBack.length() - 1);
    } else if (next != EOF) {
      position++;
    }
    return next;
  }

  /** Reads up to this many bytes, and no further than the delimiter. */
  String take(long most, int delimiter) {
    StringBuilder taken = new StringBuilder();
    int next = EOF;
    while (taken.length() < most && (taken.isEmpty() || next != delimiter) && peek() != EOF) {
      next = take();
      taken.append((char) next);
    }
    return taken.toString();
  }

  int putBack(int value) {
    if (value == EOF || !readable || putBack.length() == Bounds.TEXT) {
      return EOF;
    }
    atEnd = false;
    putBack.append((char) (value & 0xFF));
    return value & 0xFF;
  }
}
