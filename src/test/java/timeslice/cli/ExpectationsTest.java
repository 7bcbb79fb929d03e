package timeslice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** C files that say what must hold of them, in lines that begin with "// expect:". */
class ExpectationsTest {
  private static final String EXPECT = "// expect: ";

  static Stream<Path> files() throws IOException {
    try (Stream<Path> all =
        Stream.concat(
            Files.list(Path.of("src/test/resources/signals")),
            Files.list(Path.of("src/test/resources/verdicts")))) {
      return all.filter(file -> file.toString().endsWith(".c")).sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void aFileDoesWhatItExpects(Path file) throws IOException {
    List<String> lines =
        Files.readAllLines(file).stream()
            .filter(line -> line.startsWith(EXPECT))
            .map(line -> line.substring(EXPECT.length()))
            .toList();
    assertThat(lines).isNotEmpty();
    JsonObject run = Call.of("simulate", file, "--format", "json").json();
    for (String line : lines) {
      String[] words = line.split(" ", 2);
      switch (words[0]) {
        case "output" -> {
          assertOutput(file, run);
          if (lines.stream().noneMatch(other -> other.startsWith("simulate"))) {
            assertThat(kinds(run, "diagnoses")).isEmpty();
          }
          if (lines.stream().noneMatch(other -> other.startsWith("exit"))) {
            assertThat(run.get("exit").toString()).isEqualTo("0");
          }
        }
        case "prints" -> assertOutput(file, run);
        case "exit" -> assertThat(run.get("exit").toString()).isEqualTo(words[1]);
        case "simulate" -> assertKinds(kinds(run, "diagnoses"), words[1]);
        case "explore" -> assertSearch(file, words[1]);
        case "says" -> assertThat(text(file)).contains(words[1]);
        case "never" -> assertThat(text(file)).doesNotContain(words[1].substring("says ".length()));
        default -> throw new IllegalArgumentException(line);
      }
    }
  }

  private static String text(Path file) {
    Call call = Call.of("simulate", file);
    return call.out() + call.err();
  }

  private static void assertOutput(Path file, JsonObject run) throws IOException {
    assertThat(run.get("output").getAsString())
        .isEqualTo(
            Files.readString(Path.of(file.toString().replaceFirst("c$", "expected")))
                .replace("\r", ""));
  }

  private static void assertSearch(Path file, String expected) {
    JsonObject search =
        JsonParser.parseString(
                Call.of("explore", file, "--schedules", 5000, "--format", "json").out())
            .getAsJsonObject();
    List<String> found = kinds(search, "findings");
    if (expected.endsWith("proved")) {
      assertThat(found.isEmpty() && search.get("complete").getAsBoolean())
          .as(search.get("summary").getAsString())
          .isEqualTo(expected.equals("proved"));
    } else {
      assertKinds(found, expected);
    }
  }

  private static void assertKinds(List<String> found, String expected) {
    if (expected.equals("nothing")) {
      assertThat(found).isEmpty();
    } else {
      assertThat(found).contains(expected.split(" "));
    }
  }

  private static List<String> kinds(JsonObject result, String field) {
    return result.getAsJsonArray(field).asList().stream()
        .map(each -> each.getAsJsonObject().get("kind").getAsString())
        .toList();
  }
}
