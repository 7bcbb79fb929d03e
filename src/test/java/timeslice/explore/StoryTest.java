package timeslice.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import timeslice.c.posix.Finding;

class StoryTest {
  private static String story(String source, Finding.Kind kind) {
    return Programs.explore(source, 400).findings().stream()
        .filter(bug -> bug.kind() == kind)
        .map(bug -> String.join("\n", bug.witness().story()))
        .findFirst()
        .orElseThrow();
  }

  private static List<List<String>> excerpts(String... outputs) {
    Witness none = new Witness("", 0, List.of());
    return Excerpt.of(
            Stream.of(outputs).map(output -> new Outcome(output, 0, "", 1, none)).toList())
        .stream()
        .map(
            excerpt ->
                excerpt.rows().stream()
                    .map(row -> (row.role() == Excerpt.Role.DIFFERS ? ">" : "") + row.text())
                    .toList())
        .toList();
  }

  @Test
  void theDecisiveWriteIsToldAndAnArgumentIsNot() throws IOException {
    try (InputStream file = getClass().getResourceAsStream("/timeslice/bounded-buffer.c")) {
      assertThat(
              story(
                  new String(file.readAllBytes(), StandardCharsets.UTF_8), Finding.Kind.ASSERTION))
          .containsSubsequence(
              "reads count = 0",
              "broadcasts not_empty",
              "reads count = 1, writes count = 0",
              "reads count = 0, and fails")
          .doesNotContain("ids[", "buffer[", "signals not_empty");
    }
  }

  @Test
  void aLostUpdateIsToldUpToTheReadOfAThreadThatIsAlone() {
    String body = "int old = n; for (int i = 0; i < 9; i++) noise[i] = i; n = old + 1;";
    assertThat(
            story(
                Programs.threads(
                    "int n; _Thread_local int noise[9];", "assert(n == 2);", body, body),
                Finding.Kind.ASSERTION))
        .containsSubsequence(
            "reads n = 0",
            "reads n = 0, writes n = 1",
            "writes n = 1 (overwriting the 1 that t",
            "reads n = 1")
        .doesNotContain("noise");
  }

  @Test
  void bothSidesOfARaceAreToldAmongManyOtherMoves() {
    String first = "for (int i = 0; i < 20; i++) { a[i] = 1; if (i == 9) q = &a[3]; }";
    assertThat(story(Programs.threads("int a[20], *q;", "", first, "q = 0;"), Finding.Kind.RACE))
        .contains("writes q = &a[3]", "writes q = NULL")
        .doesNotContain("writes a[");
  }

  @Test
  void outcomesShowTheLinesAtWhichTheyDiffer() {
    String same = "same\n".repeat(20);
    assertThat(excerpts(same + "a\n" + same, same + "b\n" + same))
        .containsExactly(
            List.of("... 20 lines ...", ">a", "... 19 lines ...", "same"),
            List.of("... 20 lines ...", ">b", "... 19 lines ...", "same"));
    assertThat(excerpts("a", "a\n"))
        .containsExactly(List.of(">a", "(no line break at the end)"), List.of(">a"));
  }

  @Test
  void aHundredLongOutputsAllLookDifferent() {
    for (String unit : List.of("x", "x\n")) {
      assertThat(
              excerpts(
                  IntStream.range(0, 100)
                      .mapToObj(i -> unit.repeat(200 + i) + "y" + unit.repeat(300 - i))
                      .toArray(String[]::new)))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void whatIsLeftIsSaidToBeSchedules() {
    String body = "n++; n++; n++;";
    assertThat(Programs.explore(Programs.threads("int n;", "", body, body), 5).summary())
        .contains("found in 5 schedules. Other schedules were not tried.");
  }
}
