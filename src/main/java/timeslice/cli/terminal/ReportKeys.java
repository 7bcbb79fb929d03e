package timeslice.cli.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Reads the keys that ask for the report: Enter, and on Windows Ctrl+Z (end of input). */
public final class ReportKeys {
  private static final long QUICKEST_KEY = TimeUnit.MILLISECONDS.toNanos(20);
  private static final int MOST_TYPED_AHEAD = 10;

  private final InputStream in;
  private final boolean windowsConsole;
  private final LongSupplier nanos;

  public ReportKeys(InputStream in, boolean windowsConsole, LongSupplier nanos) {
    this.in = in;
    this.windowsConsole = windowsConsole;
    this.nanos = nanos;
  }

  public String names() {
    return windowsConsole ? "Enter, or Ctrl+Z and then Enter," : "Ctrl+Z or Enter";
  }

  /** From now on, each of these keys runs the action on a background thread. */
  public void listen(Runnable action) {
    Thread reader = new Thread(() -> read(action), "keys");
    reader.setDaemon(true);
    reader.start();
  }

  /** Returns when no more input can come. */
  void read(Runnable action) {
    // After Ctrl+Z, a console can be read again. NUL looks like a console, but its input
    // always ends at once. So many instant ends in a row mean that nobody is typing.
    int instantEnds = 0;
    try {
      while (instantEnds <= MOST_TYPED_AHEAD) {
        long start = nanos.getAsLong();
        int key = in.read();
        if (key < 0 && !windowsConsole) {
          return;
        }
        boolean instantEnd = key < 0 && nanos.getAsLong() - start < QUICKEST_KEY;
        instantEnds = instantEnd ? instantEnds + 1 : 0;
        if (key == '\n' || (key < 0 && !instantEnd)) {
          action.run();
        }
      }
    } catch (IOException e) {
      // Without standard input, the Ctrl+Z signal still asks for the report.
    }
  }
}
