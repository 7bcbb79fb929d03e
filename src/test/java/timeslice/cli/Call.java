package timeslice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Properties;
import timeslice.cli.terminal.Terminal;

/** One call of the command line, and what came of it. */
record Call(int status, String out, String err) {
  static Call of(Object... arguments) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        Cli.execute(
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
            new Terminal(
                InputStream.nullInputStream(), output, errors, new Properties(), () -> false),
            (file, program) -> "there is no display");
    return new Call(status, output.toString(UTF_8), errors.toString(UTF_8));
  }

  JsonObject json() {
    assertThat(status).as(err).isZero();
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
