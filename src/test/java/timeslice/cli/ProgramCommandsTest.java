package timeslice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import timeslice.scenario.Draft;
import timeslice.scenario.json.ScenarioFile;
import timeslice.scenario.problem.BadFile;

/** Programs on the command line and in a scenario. */
class ProgramCommandsTest {
  private static final String ECHO =
      """
      #include <stdio.h>
      #include <answer.h>
      int main(int count, char **words) {
        int n = 0;
        scanf("%d", &n);
        fprintf(stderr, "aside\\n");
        printf("%d %s %d %d\\n", count, words[count - 1], n, getchar());
        return ANSWER;
      }
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aProgramTakesIncludesInputAndArguments() throws IOException {
    Path include = write("include/answer.h", "#define ANSWER 42").getParent();

    JsonObject run =
        Call.of(
                "simulate",
                write("echo.c", ECHO),
                "-I",
                include,
                "--input",
                write("in.txt", "7"),
                "--format",
                "json",
                "--",
                "-x",
                "a b")
            .json();

    assertThat(run.get("output").getAsString()).isEqualTo("3 a b 7 -1\n");
    assertThat(run.get("exit").getAsInt()).isEqualTo(42);
    assertThat(run.get("policy").getAsString()).isEqualTo("priority");
    assertThat(run.getAsJsonArray("console")).hasSize(2);
  }

  @Test
  void aScenarioSaysTheSameAndSavesAsItWas() throws IOException, BadFile {
    write("include/answer.h", "#define ANSWER 0");
    write("my echo.c", ECHO);
    Path scenario =
        write(
            "s.json",
            """
            {"Program": "my echo.c", "Include": ["include"], "Arguments": [5, "say \\"b\\""], "Input": "3\\n", "Scheduler": {"policy": "feedback"}}
            """);
    Draft draft = ScenarioFile.read(scenario).draft();

    JsonObject run = Call.of("simulate", scenario, "--format", "json").json();

    assertThat(run.get("output").getAsString()).isEqualTo("3 say \"b\" 3 10\n");
    assertThat(run.getAsJsonArray("threads")).hasSize(1);
    assertThat(ScenarioFile.parse("s", ScenarioFile.format(draft)).draft()).isEqualTo(draft);
    assertThat(Call.of("compare", scenario).out()).contains("cfs", "Left out: sjf");
  }

  @Test
  void aProgramReadsOnlyUnderItsOwnFolderAndWritesNoFile() throws IOException {
    write("outside.txt", "x");
    write("own/data/inside.txt", "y");
    Path program =
        write(
            "own/p.c",
            """
            #include <stdio.h>
            int main() { fputs("z", fopen("new.txt", "w"));
              printf("%c %c %p %p", fgetc(fopen("data/inside.txt", "r")), fgetc(fopen("new.txt", "r")), fopen("../outside.txt", "r"), fopen("data", "r")); }
            """);

    assertThat(Call.of("simulate", program).out())
        .startsWith("y z (nil) (nil)\n")
        .contains("exited with status 0");
    assertThat(folder.resolve("own/new.txt")).doesNotExist();
  }

  @Test
  void whatCannotRunIsRefusedWithAdvice() throws IOException {
    Path library = write("lib.c", "void f(void) {}");
    Path program = write("p.c", "int main() {}");

    assertThat(Call.of("simulate", library).err()).contains("there is no main", "--library");
    assertThat(Call.of("simulate", program, "100").err()).contains("own arguments after --");
    assertThat(Call.of("simulate", program, "--policy", "sjf").err())
        .contains("which is not known for a program");
    assertThat(Call.of("simulate", write("q.c", "#include \"gone.h\"")).err())
        .contains("q.c:1:10: cannot find 'gone.h'");
  }
}
