package timeslice.cli.terminal;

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
import timeslice.simulation.Progress;
import timeslice.text.Words;

/** Standard input, output and error. Control characters are escaped, and lines end in LF. */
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

  /** Java's system properties give the operating system and the console's encoding. */
  public Terminal(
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

  /** The terminal of this process. */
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

  /**
   * A Windows console needs its own code page. A file or a pipe gets UTF-8, as on other systems.
   */
  private static Charset charset(String stream, Properties system) {
    // For a file or a pipe, Java 17 names no encoding, and later versions name native.encoding.
    String name =
        system.getProperty(stream + ".encoding", system.getProperty("sun." + stream + ".encoding"));
    try {
      return name == null || name.equals(system.getProperty("native.encoding"))
          ? UTF_8
          : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      // Java does not know cp65001, which is Windows' name for UTF-8.
      return UTF_8;
    }
  }

  /** The launcher tells us, since Java cannot test standard error. Else we ask for a console. */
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

  public InputStream in() {
    return in;
  }

  /** The terminal's width. Java cannot find it out, so it comes from the launcher or the shell. */
  public int columns() {
    return columns;
  }

  public boolean isWindowsConsole() {
    return windows && interactive.getAsBoolean();
  }

  /** The caller must escape control characters itself. */
  public Writer out() {
    eraseProgress();
    return out;
  }

  public void print(String text) {
    try {
      out().write(text);
    } catch (IOException e) {
      throw closed(e);
    }
  }

  public void printLine(String text) {
    print(Words.printable(text) + "\n");
  }

  public void flush() {
    try {
      out().flush();
    } catch (IOException e) {
      throw closed(e);
    }
  }

  /** Standard output failed. A command such as head may close its pipe, which needs no message. */
  public static Failure closed(IOException cause) {
    boolean readerLeft = String.valueOf(cause.getMessage()).contains("pipe");
    return new Failure(
        Failure.FAILED,
        readerLeft ? "" : "timeslice: cannot write the output: " + SafeSave.reason(cause));
  }

  public void warn(String line) {
    eraseProgress();
    err.print(Words.printable(line) + "\n");
  }

  public void note(String text) {
    warn("timeslice: " + text);
  }

  public void warnOf(Event.Warned warning) {
    flush();
    warn(warning.text() + " [at " + Words.ms(warning.time()) + "]");
  }

  public int fail(int status, String message) {
    try {
      out().flush();
    } catch (IOException e) {
      // The message below matters more, and may be about this same failure.
    }
    message.lines().forEach(this::warn);
    return status;
  }

  /** Whether it is time to show progress: only on a terminal, and only for long work. */
  private boolean progressDue() {
    long now = System.nanoTime();
    if (now - nextProgress < 0) {
      return false;
    }
    nextProgress = now + PROGRESS_EVERY;
    return interactive.getAsBoolean();
  }

  /** Shows how far long work has come, and never cancels it. */
  public Progress progress() {
    return status -> {
      if (progressDue()) {
        showProgress(status.fraction(), status.detail());
      }
      return true;
    };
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
      // Spaces erase it, because a Windows console may not understand an escape sequence.
      err.print("\r" + " ".repeat(progressWidth) + "\r");
      err.flush();
      progressWidth = 0;
    }
  }
}
