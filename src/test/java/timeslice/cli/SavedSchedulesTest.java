package timeslice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Schedules that a released Timeslice saved. They are never saved again, so they must replay. */
class SavedSchedulesTest {
  @ParameterizedTest
  @CsvSource({
    "heap, ASSERTION, heap.c:26",
    "bit-fields, ASSERTION, bit-fields.c:17",
    "atomics, ASSERTION, atomics.c:27",
    "signal, DEADLOCK, signal.c:21",
    "waits, ASSERTION, waits.c:35",
    "timeout, ASSERTION, timeout.c:23"
  })
  void aSavedScheduleReplaysToItsFinding(String name, String kind, String place) {
    Call call =
        Call.of("simulate", "src/test/resources/schedules/" + name + ".json", "--format", "json");
    assertThat(call.out() + call.err()).doesNotContain("Schedule");
    assertThat(call.json().getAsJsonArray("diagnoses").asList())
        .anySatisfy(
            found -> {
              assertThat(found.getAsJsonObject().get("kind").getAsString()).isEqualTo(kind);
              assertThat(found.getAsJsonObject().get("text").getAsString()).contains(place);
            });
  }
}
