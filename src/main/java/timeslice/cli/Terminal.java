package timeslice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import timeslice.kernel.Event;
import timeslice.kernel.Words;
import timeslice.scenario.SafeSave;

/** Standard input, output and error. Text for people is made printable; all output is UTF-8. */
public final class Terminal {
  private static final long PROGRESS_AFTER = TimeUnit.MILLISECONDS.toNanos(700);
  private static final long PROGRESS_EVERY = TimeUnit.MILLISECONDS.toNanos(200);
  private static final String ERASE_LINE = "\r\033[K";

  private final InputStream in;
  private final Writer out;
  private final PrintStream err;
  private final BooleanSupplier interactive;
  private long nextProgress = System.nanoTime() + PROGRESS_AFTER;
  private boolean showsProgress;

  Terminal(InputStream in, OutputStream out, OutputStream err, BooleanSupplier interactive) {
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    this.err = new PrintStream(err, true, UTF_8);
    this.interactive = interactive;
  }

  /** This process's own. */
  public static Terminal standard() {
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Terminal::errorIsTerminal);
  }

  /** Java has no test for standard error alone, so the launcher tells; else the console must do. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean errorIsTerminal() {
    String told = System.getProperty("timeslice.terminal");
    java.io.Console console = told == null ? System.console() : null;
    try {
      return console == null
          ? Boolean.parseBoolean(told)
          : (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      // Before Java 22, only a terminal has a console.
      return true;
    }
  }

  InputStream in() {
    return in;
  }

  /** For output that escapes its own text. */
  Writer out() {
    eraseProgress();
    return out;
  }

  void print(String text) {
    try {
      out().write(text);
    } catch (IOException e) {
      throw closed(e);
    }
  }

  void printLine(String text) {
    print(Words.printable(text) + "\n");
  }

  void flush() {
    try {
      out().flush();
    } catch (IOException e) {
      throw closed(e);
    }
  }

  /** A reader such as head may stop reading, which needs no message. */
  static Failure closed(IOException cause) {
    boolean readerLeft = String.valueOf(cause.getMessage()).contains("pipe");
    return new Failure(
        Cli.FAILED,
        readerLeft ? "" : "timeslice: cannot write the output: " + SafeSave.reason(cause));
  }

  void warn(String line) {
    eraseProgress();
    err.println(Words.printable(line));
  }

  void note(String text) {
    warn("timeslice: " + text);
  }

  void warnOf(Event.Warned warning) {
    flush();
    warn(warning.text() + " [at " + Words.ms(warning.time()) + "]");
  }

  int fail(int status, String message) {
    try {
      out().flush();
    } catch (IOException e) {
      // The failure at hand matters more, and may be this very one.
    }
    message.lines().forEach(this::warn);
    return status;
  }

  /** Whether it is time to show progress: only on a terminal, and only for long work. */
  boolean progressDue() {
    long now = System.nanoTime();
    if (now - nextProgress < 0) {
      return false;
    }
    nextProgress = now + PROGRESS_EVERY;
    return interactive.getAsBoolean();
  }

  void showProgress(double fraction, String detail) {
    flush();
    err.print((int) (100 * fraction) + "% " + detail + " (Ctrl+C cancels)");
    err.flush();
    showsProgress = true;
  }

  private void eraseProgress() {
    if (showsProgress) {
      err.print(ERASE_LINE);
      err.flush();
      showsProgress = false;
    }
  }
}
