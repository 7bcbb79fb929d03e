package timeslice.c.libc;

import static timeslice.c.supply.Row.Cancellation.ON_ENTRY;

import timeslice.c.lex.Bounds;
import timeslice.c.machine.Call;
import timeslice.c.supply.Footprint;
import timeslice.c.supply.Row;
import timeslice.c.type.Kind;

/** The functions of {@code stdio.h}. */
final class Stdio {
  /** Printing a byte costs as much as this many instructions. */
  private static final int PRINTING_WORK = 4;

  private Stdio() {}

  static Row<Libc.Caller> row(String name) {
    return switch (name) {
      case "printf" -> output((io, call) -> print(io, call, Streams.OUTPUT, 0)).told("prints");
      case "vprintf" -> output((io, call) -> print(io, call, Streams.OUTPUT, 0));
      case "fprintf", "vfprintf" -> output((io, call) -> print(io, call, call.argument(0), 1));
      case "sprintf", "vsprintf" -> Row.of(Footprint.MEMORY, (io, call) -> format(io, call, 1, -1));
      case "snprintf", "vsnprintf" ->
          Row.of(Footprint.MEMORY, (io, call) -> format(io, call, 2, call.argument(1)));
      case "puts" ->
          output((io, call) -> write(io, call, Streams.OUTPUT, Strings.argument(call, 0) + '\n'))
              .told("prints");
      case "fputs" -> output(Stdio::putString);
      case "putchar" -> output((io, call) -> put(io, call, Streams.OUTPUT)).told("prints");
      case "fputc", "putc" -> output((io, call) -> put(io, call, call.argument(1)));
      case "fwrite" -> output(Stdio::writeItems);
      case "perror" -> output(Stdio::printError);
      // Output is never buffered, so these have nothing to do.
      case "fflush" -> Row.<Libc.Caller>inMemory(call -> 0).cancellable(ON_ENTRY).told("");
      case "setvbuf" ->
          Row.of(
              Footprint.STREAMS,
              (io, call) -> call.integer(2) < 0 || call.integer(2) > 2 ? Stream.EOF : 0);
      case "setbuf", "setlinebuf" -> Row.of(Footprint.STREAMS, (io, call) -> 0);
      case "scanf", "vscanf" ->
          input((all, call) -> new Scanf(call, all.get(Streams.INPUT), 0).scan());
      case "fscanf", "vfscanf" ->
          input((all, call) -> new Scanf(call, all.get(call.argument(0)), 1).scan());
      case "sscanf", "vsscanf" -> Row.inMemory(Stdio::scanText);
      case "getchar" -> input((all, call) -> all.get(Streams.INPUT).take());
      case "fgetc", "getc" -> input((all, call) -> toRead(all, call, 0).take());
      case "ungetc" -> input((all, call) -> all.get(call.argument(1)).putBack(call.integer(0)));
      case "fgets" -> input(Stdio::readLine);
      case "fread" -> input(Stdio::readItems);
      case "fopen" ->
          input(
              (all, call) -> all.open(call, Strings.argument(call, 0), Strings.argument(call, 1)));
      case "fdopen" ->
          onStreams((all, call) -> all.open(call, call.integer(0), Strings.argument(call, 1)));
      case "tmpfile" -> input((all, call) -> all.openTemporary(call));
      case "fclose" -> input((all, call) -> all.close(call.argument(0)));
      case "remove" -> input((all, call) -> all.remove(call, Strings.argument(call, 0)));
      case "feof" -> onStreams((all, call) -> all.get(call.argument(0)).atEnd ? 1 : 0);
      case "ferror" -> onStreams((all, call) -> all.get(call.argument(0)).failed ? 1 : 0);
      case "fileno" -> onStreams((all, call) -> all.descriptorOf(call.argument(0)));
      case "ftell" -> input((all, call) -> all.get(call.argument(0)).tell());
      case "fseek" ->
          input(
              (all, call) ->
                  seek(call, all.get(call.argument(0)), call.argument(1), call.integer(2)));
      case "rewind" -> input((all, call) -> seek(call, cleared(all, call), 0, 0));
      case "clearerr" -> onStreams((all, call) -> cleared(all, call).position);
      default -> throw Row.missing(name);
    };
  }

  static Row<Libc.Caller> output(Row.Body<Libc.Caller> body) {
    return Row.of(Footprint.STREAMS, body).cancellable(ON_ENTRY);
  }

  static Row<Libc.Caller> input(Row.Body<Streams> body) {
    return onStreams(body).cancellable(ON_ENTRY);
  }

  static Row<Libc.Caller> onStreams(Row.Body<Streams> body) {
    return Row.of(
        Footprint.STREAMS,
        (io, call) -> {
          call.memory.noteChange();
          return body.run(io.libc().streams(), call);
        });
  }

  private static Stream cleared(Streams all, Call call) {
    Stream stream = all.get(call.argument(0));
    stream.failed = false;
    stream.atEnd = false;
    return stream;
  }

  private static Stream toRead(Streams all, Call call, int index) {
    Stream stream = all.get(call.argument(index));
    if (!stream.readable) {
      call.fail(Errno.EBADF);
    }
    return stream;
  }

  private static long writeItems(Libc.Caller io, Call call) {
    long count = call.argument(1) == 0 ? 0 : call.argument(2);
    String bytes = Strings.bytes(call, call.argument(0), call.argument(1) * count);
    return write(io, call, call.argument(3), bytes) < 0 ? 0 : count;
  }

  private static long putString(Libc.Caller io, Call call) {
    return write(io, call, call.argument(1), Strings.argument(call, 0)) < 0 ? Stream.EOF : 1;
  }

  private static long printError(Libc.Caller io, Call call) {
    String label = call.argument(0) == 0 ? "" : Strings.argument(call, 0);
    String text = Errno.text((int) call.memory.load(call.stack.threadLocal(0), Kind.INT));
    return write(io, call, Streams.ERROR, (label.isEmpty() ? "" : label + ": ") + text + '\n');
  }

  private static long scanText(Call call) {
    call.memory.noteChange();
    return new Scanf(call, new Stream(new StringBuilder(Strings.argument(call, 0)), "r"), 1).scan();
  }

  private static long readLine(Streams all, Call call) {
    String line = toRead(all, call, 2).take(call.integer(1) - 1L, '\n');
    return line.isEmpty() && call.integer(1) != 1 ? 0 : Strings.write(call, call.argument(0), line);
  }

  private static long readItems(Streams all, Call call) {
    long size = call.argument(1);
    if (size == 0) {
      return 0;
    }
    String bytes = toRead(all, call, 3).take(size * call.argument(2), Stream.EOF);
    return read(call, call.argument(0), bytes) / size;
  }

  private static long print(Libc.Caller io, Call call, long handle, int format) {
    Printf printf = new Printf(call, format, io.libc().strictFormats);
    return write(io, call, handle, printf.bytes()) < 0 ? Stream.EOF : printf.result();
  }

  private static long format(Libc.Caller io, Call call, int format, long size) {
    Printf printf = new Printf(call, format, io.libc().strictFormats);
    String bytes = printf.bytes();
    if (size != 0) {
      boolean fits = Long.compareUnsigned(bytes.length(), size - 1) <= 0;
      Strings.write(call, call.argument(0), fits ? bytes : bytes.substring(0, (int) size - 1));
    }
    return printf.result();
  }

  private static long put(Libc.Caller io, Call call, long handle) {
    char printed = (char) Kind.UNSIGNED_CHAR.wrap(call.argument(0));
    return write(io, call, handle, String.valueOf(printed)) < 0 ? Stream.EOF : printed;
  }

  private static long write(Libc.Caller io, Call call, long handle, String bytes) {
    return write(io, call, io.libc().streams().get(handle), bytes);
  }

  static long write(Libc.Caller io, Call call, Stream stream, String bytes) {
    call.work += (long) PRINTING_WORK * bytes.length();
    if (!stream.isConsole()) {
      call.memory.noteChange();
    }
    return io.libc().streams().write(stream, bytes, io) ? bytes.length() : call.fail(Errno.EBADF);
  }

  static long read(Call call, long address, String bytes) {
    call.work += bytes.length();
    Strings.writeBytes(call.memory, address, bytes);
    return bytes.length();
  }

  static long seek(Call call, Stream stream, long offset, int whence) {
    long position =
        offset + (whence == 0 ? 0 : whence == 1 ? stream.tell() : stream.bytes.length());
    if (whence < 0 || whence > 2 || position < 0 || position > Bounds.MEMORY) {
      return call.fail(Errno.EINVAL);
    }
    stream.moveTo((int) position);
    return 0;
  }
}
