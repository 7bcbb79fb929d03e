package timeslice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import timeslice.homework.Homework;
import timeslice.homework.feedback.FeedbackPage;
import timeslice.homework.probe.Probe;

/** What an assistant does with {@code check}. */
class CheckClassTest {
  private static final int PROBES = Probe.all().size();

  @TempDir Path temp;

  @Test
  void eachStudentGetsAPageAndKeptProbesAndASharedNoteComesOnce() throws IOException {
    Homework.in(temp, "class/carol/hw3", "wakes-earliest");
    Homework.in(temp, "class/dave/hw3", "report-numeric");
    Path pages = temp.resolve("pages");
    Path kept = temp.resolve("kept");

    Call call = Call.of("check", temp.resolve("class"), "--feedback", pages, "--keep", kept);

    assertThat(call.status()).as(call.err()).isEqualTo(3);
    assertThat(call.out())
        .containsOnlyOnce("STACK_SIZE")
        .containsPattern("2 projects; \\d+ probes skipped\n$");
    assertThat(kept.resolve("carol/hw3/event-priority")).isDirectory();
    Path carol = pages.resolve("carol-hw3.html");
    String page = Files.readString(carol);
    assertThat(page).contains("<h2>Events, priority</h2>", "<svg").doesNotContain("dave");
    assertThat(FeedbackPage.isUnchanged(page)).isTrue();
    assertThat(pages.resolve("dave-hw3.html"))
        .content()
        .contains("Not judged. The report cannot be read");

    String edited = page.replace("</body>", "<p>Come and see me.</p></body>");
    Files.writeString(carol, edited);
    Call again = Call.of("check", temp.resolve("class"), "--feedback", pages);
    assertThat(again.status()).isEqualTo(2);
    assertThat(again.err()).contains("is not a feedback page");
    assertThat(carol).hasContent(edited);
  }

  @Test
  void gradescopeGetsAPointForEachPassAndNoneForASkip() throws IOException {
    Path folder = Homework.in(temp, "hw3", "report-numeric return-crashes").folder();

    JsonObject json =
        JsonParser.parseString(Call.of("check", folder, "--format", "gradescope").out())
            .getAsJsonObject();

    List<JsonObject> tests =
        json.getAsJsonArray("tests").asList().stream().map(JsonElement::getAsJsonObject).toList();
    assertThat(tests.stream().mapToInt(test -> test.get("max_score").getAsInt()).sum())
        .isEqualTo(PROBES);
    assertThat(tests.stream().mapToInt(test -> test.get("score").getAsInt()).sum())
        .isEqualTo(json.get("score").getAsInt());
    assertThat(tests)
        .filteredOn(
            test ->
                test.get("status").getAsString().equals("failed")
                    && test.get("score").getAsInt() == 0)
        .extracting(test -> test.get("name").getAsString())
        .contains("return", "report-rows")
        .doesNotContain("timer");
    assertThat(Call.of("check", folder, folder, "--format", "gradescope").err())
        .contains("describes one project");
    assertThat(Call.of("check", temp.resolve("none"), "--format", "gradescope").out())
        .contains("\"score\": 0,", "no such folder");
  }

  @Test
  void junitHasASuiteForEachProjectWhateverItsName() throws Exception {
    Path odd = Homework.in(temp, "a & b", "wakes-earliest return-crashes").folder();

    Call call = Call.of("check", odd, "<\"none\">", "--format", "junit");

    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(call.out())));
    Map<String, String> due =
        Map.of(
            "//testsuite[1]/@name", odd.toString(),
            "//testsuite[1]/@failures", "2",
            "//testsuite[1]/@tests = count(//testsuite[1]/testcase)", "true",
            "//testcase[@name='event-priority']/failure/@message", "Events, priority",
            "//testcase[@name='return']/error/@type", "crashed",
            "//testsuite[2]/@name", "<\"none\">",
            "//testsuite[2]/@errors", "1");
    for (Map.Entry<String, String> each : due.entrySet()) {
      assertThat(XPathFactory.newInstance().newXPath().evaluate(each.getKey(), xml))
          .as(each.getKey())
          .isEqualTo(each.getValue());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"machine", "native"})
  void theLibraryMayBeSpelledAsInTheAssignmentsText(String engine) throws IOException {
    if (engine.equals("native")) {
      Homework.assumeTools();
    }
    Homework homework = Homework.in(temp, "hw3", "");
    Path folder = homework.folder();
    Files.move(folder.resolve("function_libary.h"), folder.resolve("function_library.h"));
    for (String file : List.of("makefile", "os2021_thread_api.c")) {
      homework.write(file, Files.readString(folder.resolve(file)).replace("libary", "library"));
    }
    Call call = Call.of("check", folder, "--engine", engine, "--probe", "create");
    assertThat(call.out()).as(call.err()).endsWith("no departure found in 1 probe\n");
  }

  @Test
  void aZipIsCheckedOnTheMachineAndNeverFallsBackOnItsMakefile() throws IOException {
    Homework homework = Homework.in(temp, "hw3", "");
    homework.write("none.txt", "");
    homework.write("switches.h", "#define SWITCHES \"none.txt\"\n");
    assertThat(Call.of("check", zipOf(homework), "--probe", "create").out())
        .endsWith("no departure found in 1 probe\n");

    homework.write("simulator.c", "int main(void) { return oops; }");
    Call call = Call.of("check", zipOf(homework), "--probe", "create");
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("oops").doesNotContain("make simulator");
  }

  private Path zipOf(Homework homework) throws IOException {
    Path zip = temp.resolve("carol.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
        Stream<Path> files = Files.list(homework.folder())) {
      for (Path file : files.toList()) {
        out.putNextEntry(new ZipEntry("os/hw3/" + file.getFileName()));
        Files.copy(file, out);
      }
    }
    return zip;
  }
}
