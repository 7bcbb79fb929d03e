package timeslice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExploreCommandTest {
  private static final String BANK = "assets/examples/lock-order.json";

  @TempDir Path folder;

  @Test
  void aSavedFindingReplaysFromAnotherFolder() {
    Path saved = folder.resolve("stuck.json");
    Call call =
        Call.of("explore", BANK, "--schedules", 100_000, "--save", saved, "--format", "json");
    assertThat(call.status()).as(call.err()).isEqualTo(3);
    JsonObject result = JsonParser.parseString(call.out()).getAsJsonObject();
    JsonObject finding = result.getAsJsonArray("findings").get(0).getAsJsonObject();
    assertThat(finding.get("kind").getAsString()).isEqualTo("DEADLOCK");
    assertThat(finding.get("preemptions").getAsInt()).isEqualTo(1);
    assertThat(finding.getAsJsonArray("places").get(0).getAsJsonObject().get("line").getAsInt())
        .isEqualTo(14);
    assertThat(result.get("complete").getAsBoolean()).isTrue();
    assertThat(result.getAsJsonArray("outcomes")).hasSize(2);

    Call replay = Call.of("simulate", saved, "--format", "json");
    assertThat(replay.err()).isEmpty();
    assertThat(replay.json().get("diagnoses").toString()).contains("DEADLOCK");
    assertThat(Call.of("simulate", saved, "--explain", "--chart").out())
        .contains("the schedule switches");
    assertThat(Call.of("compare", saved).err()).doesNotContain("Schedule");
  }

  @Test
  void aSearchThatIsNotCompleteClaimsNothing() {
    Call call =
        Call.of(
            "explore",
            "assets/examples/peterson.c",
            "--schedules",
            3,
            "--save",
            folder.resolve("none.json"));
    assertThat(call.status()).isZero();
    assertThat(call.out()).contains("none found in 3 schedules").doesNotContain("complete");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aCountOfSchedulesGivesTheSameResultEachTime() {
    Object[] words = {
      "explore", "src/test/resources/benchmark/counter.c", "--schedules", 200, "--seed", 5
    };
    assertThat(Call.of(words)).isEqualTo(Call.of(words));
  }

  @ParameterizedTest
  @CsvSource({
    "assets/examples/convoy.json, explore is for programs",
    "assets/examples/events.json, explore is for programs",
    "src/main/resources/timeslice/c/function_libary.c, explore is for programs",
    BANK + " --seconds 0, --seconds",
    BANK + " --schedules many, --schedules",
    BANK + " --format csv, text or json",
    BANK + " --save bank.c, .json"
  })
  void aBadCallIsRefused(String words, String message) {
    Call call = Call.of((Object[]) ("explore " + words).split(" "));
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(message);
  }

  @Test
  void aScheduleThatIsNoneIsRefusedWithItsPlace() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.json"), "{\"Program\": \"p.c\",\n\"Schedule\": \"1:2 soon\"}");
    assertThat(Call.of("simulate", file).err()).contains("s.json:2:", "\"soon\" is not a turn");
  }
}
