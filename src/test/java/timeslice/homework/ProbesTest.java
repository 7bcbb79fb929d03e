package timeslice.homework;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import timeslice.homework.probe.Probe;
import timeslice.homework.probe.ScenarioLayout;
import timeslice.homework.trace.KernelRun;
import timeslice.homework.trace.ProbeTrace;
import timeslice.text.Time;

class ProbesTest {
  private static final List<Probe> PROBES = Probe.all();

  @Test
  void aProbesMarksComeInOneOrderUnderEveryChoiceThoughTheirTimesDiffer() {
    Set<String> moved = new HashSet<>();
    for (Probe probe : PROBES) {
      List<ProbeTrace> traces =
          KernelRun.underEveryChoice(probe).stream().map(KernelRun::trace).toList();
      ProbeTrace first = traces.get(0);
      assertThat(first.marks()).as(probe.name()).isNotEmpty();
      for (ProbeTrace trace : traces) {
        assertThat(trace.marks()).as(probe.name()).hasSameSizeAs(first.marks());
        assertThat(trace.agreement(first)).as(probe.name()).isEqualTo(first.marks().size());
        if (trace.end() >= first.end() + 300 * Time.MS) {
          moved.add(probe.name());
        }
      }
    }
    // There, a reclaimer that is created first runs for a whole quantum first.
    assertThat(moved).contains("quantum-low", "event-low").doesNotContain("quantum-high");
  }

  @Test
  void aProbeSaysWhatItIsForAndNeedsOnlyEarlierOnes() {
    List<String> earlier = new ArrayList<>();
    for (Probe probe : PROBES) {
      assertThat(List.of(probe.says(), probe.story()))
          .as(probe.name())
          .allMatch(text -> text.endsWith("."));
      assertThat(probe.needs()).as(probe.name()).isSubsetOf(earlier);
      earlier.add(probe.name());
    }
    assertThat(PROBES).extracting(Probe::rule).doesNotHaveDuplicates().doesNotContain("");
  }

  private static String twoThreadsLike(String file) {
    Probe probe =
        PROBES.stream()
            .filter(each -> each.name().equals("demotion-medium"))
            .findFirst()
            .orElseThrow();
    return ScenarioLayout.of(file).write(probe);
  }

  @Test
  void aScenarioKeepsTheStudentsKeysOrderAndSpaces() {
    assertThat(
            twoThreadsLike(
                "{\"Thread\" :[\r\n {\"cancel_mode\":1, \"function name\":\"Function4\","
                    + " \"Name\" : \"priority\",\"priority\":\"H\"}\r\n]}"))
        .isEqualTo(
            "{\"Thread\" :[\r\n {\"cancel_mode\":0, \"function name\":\"Function1\","
                + " \"Name\" : \"f1\",\"priority\":\"M\"},"
                + "\r\n {\"cancel_mode\":0, \"function name\":\"Function2\","
                + " \"Name\" : \"f2\",\"priority\":\"L\"}\r\n]}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{\"Threads\": []}", "{\"Threads\": [{\"name\": \"a\"}]}", "{{{"})
  void aFileWithoutAThreadGivesTheCoursesLayout(String file) {
    assertThat(twoThreadsLike(file))
        .startsWith("{\n\t\"Threads\":[\n\t\t{\n\t\t\t\"name\" : \"f1\",\n")
        .contains("\n\t\t},\n\t\t{\n\t\t\t\"name\" : \"f2\",\n");
  }

  @Test
  void oneScenarioHasTheCoursesKeysInTheStudentsSpacing() {
    Probe probe =
        PROBES.stream()
            .filter(each -> each.subject() == Probe.Subject.KEYS)
            .findFirst()
            .orElseThrow();
    String entry = "{\"mode\":1, \"func\":\"Function4\",  \"Name\" : \"a\",\"prio\":\"H\"}";
    String spelled =
        "{\"cancel mode\":\"0\", \"entry function\":\"Function1\",  \"name\" :"
            + " \"f1\",\"priority\":\"M\"},";
    assertThat(ScenarioLayout.of("{ \"Thread\" :[" + entry + "]}").write(probe))
        .startsWith("{ \"Threads\" :[" + spelled);
    assertThat(ScenarioLayout.of("[" + entry + "]").write(probe))
        .startsWith("{\"Threads\":[" + spelled)
        .endsWith("]}");
  }
}
