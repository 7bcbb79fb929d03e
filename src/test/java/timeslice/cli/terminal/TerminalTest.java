package timeslice.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import timeslice.cli.Cli;

class TerminalTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private Terminal on(String system, String properties) throws IOException {
    Properties told = new Properties();
    told.load(new StringReader("os.name=" + system + "\n" + properties.replace(' ', '\n')));
    return new Terminal(InputStream.nullInputStream(), out, err, told, () -> true);
  }

  @ParameterizedTest
  @CsvSource({
    "Windows 11, sun.stdout.encoding=ms950 sun.stderr.encoding=ms950 native.encoding=MS950, Big5,"
        + " Big5",
    "Windows 11, stdout.encoding=ms950 stderr.encoding=ms950 native.encoding=MS950, Big5, Big5",
    "Windows 11, sun.stderr.encoding=ms950 native.encoding=MS950, UTF-8, Big5",
    "Windows 11, stdout.encoding=MS950 stderr.encoding=ms950 native.encoding=MS950, UTF-8, Big5",
    "Windows 11, sun.stdout.encoding=cp65001 native.encoding=Cp1252, UTF-8, UTF-8",
    "Linux, sun.stdout.encoding=US-ASCII sun.stderr.encoding=US-ASCII, UTF-8, UTF-8"
  })
  void aWindowsConsoleGetsItsOwnEncodingAndAllElseUtf8(
      String system, String properties, String ofOut, String ofErr) throws IOException {
    Terminal terminal = on(system, properties);
    terminal.printLine("函式");
    terminal.warn("函式");
    terminal.flush();
    assertThat(out.toByteArray()).isEqualTo("函式\n".getBytes(ofOut));
    assertThat(err.toByteArray()).isEqualTo("函式\n".getBytes(ofErr));
  }

  @Test
  void progressIsErasedWithoutAnEscapeSequence() throws IOException {
    Terminal terminal = on("Windows 11", "");
    terminal.showProgress(0.5, "done");
    terminal.warn("next");
    assertThat(err.toString(UTF_8))
        .isEqualTo("50% done (Ctrl+C cancels)\r" + " ".repeat(25) + "\rnext\n");
  }

  @Test
  void runTellsAWindowsUserThatCtrlZNeedsEnter() throws IOException {
    Cli.execute(
        new String[] {"run", "--until", "0"}, on("Windows 11", ""), (file, program) -> null);
    assertThat(err.toString(UTF_8)).contains("Ctrl+Z and then Enter");
  }
}
