package timeslice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import timeslice.homework.Homework;
import timeslice.homework.probe.Probe;

class CheckCommandTest {
  @TempDir Path temp;

  private static Map<Path, String> contents(Path folder) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        contents.put(file, Files.isRegularFile(file) ? Files.readString(file) : "");
      }
    }
    return contents;
  }

  @Test
  void aSoundSchedulerIsBuiltAfreshInACopyThatIsGoneWithItsChildren() throws IOException {
    Homework.assumeTools();
    Homework homework = Homework.in(temp, "hw3", "leaves-child reads-input");
    Path told = temp.resolve("where");
    homework.write("os2021_thread_api.o", "stale");
    homework.write("simulator", "stale");
    Files.createSymbolicLink(
        homework.folder().resolve("function_libary.c"),
        Files.writeString(temp.resolve("hw3/own.c"), "#error"));
    homework.write(
        "makefile",
        "CFLAGS = -std=c99 -D_DEFAULT_SOURCE -O2 -Wall -Wextra -pedantic -Werror\n"
            + "simulator: simulator.o os2021_thread_api.o function_libary.o\n"
            + "\tgcc -o $@ $^\n\tpwd > "
            + told
            + "\n");
    Map<Path, String> before = contents(homework.folder());

    Call call = Call.of("check", homework.folder(), "--engine", "native");

    assertThat(call.status()).as(call.out() + call.err()).isZero();
    assertThat(call.out())
        .contains("STACK_SIZE was raised from 8,192 bytes to 64 KB")
        .endsWith(": no departure found in " + Probe.all().size() + " probes\n")
        .doesNotContain("correct");
    assertThat(contents(homework.folder())).isEqualTo(before);
    assertThat(Path.of(Files.readString(told).strip()).getParent()).doesNotExist();
    assertThat(ProcessHandle.allProcesses().map(process -> process.info().commandLine().orElse("")))
        .noneMatch(line -> line.contains(homework.switches().toString()));
  }

  @Test
  void aDepartureIsToldAndItsProbeIsKeptForGccAndForTimeslice() throws Exception {
    Homework homework = Homework.in(temp, "hw3", "wakes-earliest");
    Path out = temp.resolve("kept");

    Call call = Call.of("check", homework.folder(), "--keep", out);

    assertThat(call.status()).isEqualTo(3);
    assertThat(call.out().replaceAll("\\s+", " "))
        .startsWith("Events, priority. f1 (started at L) and then f2 (at H) wait for event 1")
        .contains(
            "\"f1 wakes\", where \"f2 wakes\" should", "2 departures found in", "from 1 cause");
    Path kept = out.resolve("event-priority");
    assertThat(contents(out))
        .containsKeys(kept.resolve("init_threads.json"), kept.resolve("function_libary.c"));
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("event-priority", "event-last-priority");
    assertThat(Call.of("simulate", kept.resolve("init_threads.json"), "--until", 500).out())
        .contains("f2 wakes")
        .doesNotContain("f1 wakes");
    for (String file : List.of("init_threads.json", "function_libary.c")) {
      homework.write(file, Files.readString(kept.resolve(file)));
    }
    homework.write(
        "os2021_thread_api.h",
        Files.readString(homework.folder().resolve("os2021_thread_api.h"))
            .replace("8192", "65536"));
    Homework.assumeTools();
    Process byHand =
        new ProcessBuilder("sh", "-c", "CFLAGS=-fcommon make -s simulator && ./simulator")
            .directory(homework.folder().toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(byHand.getInputStream().readAllBytes(), UTF_8)).contains("mark f1 wakes");
  }

  @Test
  void jsonForOneFolderHasItsProbesAndACount() throws IOException {
    Call call =
        Call.of("check", Homework.in(temp, "hw3", "return-crashes").folder(), "--format", "json");

    JsonObject json = JsonParser.parseString(call.out()).getAsJsonObject();
    assertThat(call.status()).isEqualTo(3);
    assertThat(call.err()).contains("STACK_SIZE");
    assertThat(json.keySet()).contains("probes", "departures", "score");
    assertThat(json.get("departures").getAsInt()).isOne();
    assertThat(json.getAsJsonArray("probes").asList().stream().map(JsonElement::getAsJsonObject))
        .allMatch(
            probe -> probe.keySet().containsAll(Set.of("name", "rule", "verdict", "text", "cause")))
        .filteredOn(probe -> !probe.get("verdict").getAsString().equals("pass"))
        .extracting(
            probe -> probe.get("name").getAsString() + " " + probe.get("verdict").getAsString())
        .containsExactly("return crashed");
  }

  @Test
  void aClassGetsARowForEachFolderWhateverItsNameAndOneBadFolderStopsNothing() throws IOException {
    Path odd = Homework.in(temp, "a \"b\", 'c' $(touch x) `y`", "no-tid").folder();
    String missing = "=1+1";

    Call csv = Call.of("check", missing, odd, "--format", "csv");
    Call json = Call.of("check", missing, odd, "--format", "json");
    Call text = Call.of("check", missing, odd);

    assertThat(List.of(csv, json, text)).allMatch(call -> call.status() == 2);
    List<String> lines = csv.out().lines().toList();
    assertThat(lines).hasSize(3);
    assertThat(lines.get(0))
        .startsWith("folder,timer,")
        .contains(",cancel-two,departures,error,passed,skipped,causes,score");
    assertThat(lines.get(1)).startsWith("'=1+1,,").contains("there is no such folder");
    assertThat(lines.get(2))
        .startsWith("\"" + odd.toString().replace("\"", "\"\"") + "\",pass,")
        .contains(",departs,", ",0,1,0.9");
    JsonArray folders = JsonParser.parseString(json.out()).getAsJsonArray();
    assertThat(folders.get(0).getAsJsonObject().get("error").getAsString())
        .contains("no such folder");
    assertThat(folders.get(1).getAsJsonObject().keySet())
        .startsWith("folder", "probes", "departures");
    assertThat(folders.get(1).getAsJsonObject().get("folder").getAsString())
        .isEqualTo(odd.toString());
    assertThat(text.out())
        .containsPattern("=1\\+1 .*\\(not built\\)\n.*`y` .* 2 .*ThreadCreate\n$");
  }

  @Test
  void oneProbeCanBeRunAndAMemoryErrorGivesStatus3() throws IOException {
    Homework homework = Homework.in(temp, "hw3", "");
    homework.write(
        "simulator.c",
        "#include <stdlib.h>\nvoid StartSchedulingSimulation(void);\n"
            + "int main(void) { char *c = malloc(1); c[1] = 0; StartSchedulingSimulation(); }\n");

    Call call = Call.of("check", homework.folder(), "--probe", "timer", "--format", "json");

    JsonObject json = JsonParser.parseString(call.out()).getAsJsonObject();
    assertThat(call.status()).isEqualTo(3);
    assertThat(json.get("engine").getAsString()).isEqualTo("machine");
    assertThat(json.get("departures").getAsInt()).isZero();
    assertThat(json.getAsJsonArray("probes")).singleElement().asString().contains("\"place\":null");
    assertThat(json.getAsJsonArray("memory"))
        .singleElement()
        .asString()
        .endsWith("\"file\":\"simulator.c\",\"line\":3}");
    assertThat(Call.of("check", homework.folder(), "--probe", "timers").err())
        .contains("there is no probe");
    assertThat(Call.of("check", homework.folder(), "--engine", "gcc").err())
        .contains("machine or native");
  }

  @Test
  void theStatusIs2IfNoProbeCouldBeJudged() throws IOException {
    Call call = Call.of("check", Homework.in(temp, "hw3", "virtual-timer").folder());
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.out()).containsOnlyOnce("ITIMER_VIRTUAL").contains("no probe could be judged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          simulator.c | int main(void) { return oops; }  | simulator.c:1:25: error: 'oops' undeclared
          makefile    | all:                             | undefined reference
          makefile    | simulator: ; true                | must leave a program named simulator
          makefile    | simulator: ; cp /bin/true $@     | must link function_libary.c
          makefile    | simulator: ; yes                 | printed without end
          simulator.c | '#include <json-c/missing.h>'    | install the package libjson-c-dev
          """)
  void aFolderThatDoesNotBuildSaysWhy(String file, String text, String words) throws IOException {
    Homework.assumeTools();
    Homework homework = Homework.in(temp, "hw3", "");
    homework.write(file, text + "\n");
    Call call = Call.of("check", homework.folder(), "--engine", "native");
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).startsWith("timeslice: " + homework.folder() + ": ").contains(words);
    assertThat(call.out()).isEmpty();
  }

  @Test
  void whatIsNoProjectIsToldWhatIsNeeded() throws IOException {
    Homework homework = Homework.in(temp, "hw3", "");
    assertThat(Call.of("check", Files.createDirectory(temp.resolve("empty"))).err())
        .contains("os2021_thread_api.h");
    assertThat(Call.of("check", homework.folder().resolve("makefile")).err())
        .contains("this is a file");
    assertThat(Call.of("check").err()).contains("check needs a folder");
    assertThat(Call.of("check", "--help").out().replaceAll("\\s+", " ")).contains("no sandbox");
  }
}
