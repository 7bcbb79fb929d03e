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
import java.nio.charset.Charset;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import timeslice.kernel.event.Event;
import timeslice.scenario.file.SafeSave;
import timeslice.text.Words;

/** Standard input, output and error. Text for people is made printable; a line ends in LF. */
public final class Terminal {
  private static final long PROGRESS_AFTER = TimeUnit.MILLISECONDS.toNanos(700);
  private static final long PROGRESS_EVERY = TimeUnit.MILLISECONDS.toNanos(200);

  private final InputStream in;
  private final Writer out;
  private final PrintStream err;
  private final boolean windows;
  private final int columns;
  private final BooleanSupplier interactive;
  private long nextProgress = System.nanoTime() + PROGRESS_AFTER;
  private int progressWidth;

  /** The properties are Java's own, which tell the system and the console's encoding. */
  Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      Properties system,
      BooleanSupplier interactive) {
    this.in = in;
    windows = system.getProperty("os.name", "").startsWith("Windows");
    this.out =
        new BufferedWriter(
            new OutputStreamWriter(out, windows ? charset("stdout", system) : UTF_8), 1 << 16);
    this.err = new PrintStream(err, true, windows ? charset("stderr", system) : UTF_8);
    this.interactive = interactive;
    String width = system.getProperty("timeslice.columns", "");
    columns = width.matches("[1-9]\\d{1,3}") ? Math.max(20, Integer.parseInt(width)) : 80;
  }

  /** This process's own. */
  public static Terminal standard() {
    String told = System.getenv("COLUMNS");
    if (told != null) {
      System.setProperty("timeslice.columns", told);
    }
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        System.getProperties(),
        Terminal::errorIsTerminal);
  }

  /** A Windows console shows bytes by its code page. A file or a pipe gets UTF-8, as elsewhere. */
  private static Charset charset(String stream, Properties system) {
    // Java 17 names an encoding only for a console. Later ones repeat native.encoding for the rest.
    String name =
        system.getProperty(stream + ".encoding", system.getProperty("sun." + stream + ".encoding"));
    try {
      return name == null || name.equals(system.getProperty("native.encoding"))
          ? UTF_8
          : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      // Such as cp65001, which is Windows' name for UTF-8.
      return UTF_8;
    }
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

  /** Java cannot ask for it, so the launcher or the shell tells. */
  int columns() {
    return columns;
  }

  boolean isWindowsConsole() {
    return windows && interactive.getAsBoolean();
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
    err.print(Words.printable(line) + "\n");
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
    String progress = (int) (100 * fraction) + "% " + detail + " (Ctrl+C cancels)";
    err.print(progress);
    err.flush();
    progressWidth = progress.length();
  }

  private void eraseProgress() {
    if (progressWidth > 0) {
      // With spaces, since a Windows console may print an escape sequence as it stands.
      err.print("\r" + " ".repeat(progressWidth) + "\r");
      err.flush();
      progressWidth = 0;
    }
  }
}
