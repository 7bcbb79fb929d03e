package timeslice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import timeslice.c.Launch;
import timeslice.scenario.Draft;
import timeslice.simulation.Setup;
import timeslice.simulation.Simulation;
import timeslice.simulation.load.ProgramFiles;

class ProjectCommandsTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private Path project() throws IOException {
    write(
        "hw/makefile",
        "CFLAGS = -Iinc\n"
            + "simulator: src/main.o src/add.o\n"
            + "\t$(CC) -o $@ $^\n"
            + "src/add.o: CFLAGS += -DSTEP=2\n");
    write("hw/inc/shared.h", "int total;\nint other;\nvoid add(void);\n");
    write("hw/src/add.c", "#include <shared.h>\nvoid add(void) { total += STEP; }\n");
    write(
        "hw/src/main.c",
        """
        #include <stdio.h>
        #include "shared.h"
        #ifndef STEP
        #define STEP 0
        #endif
        int main(int count, char **words) {
          add();
          printf("%s %d %d %c", words[0], total, STEP, fgetc(fopen("init_threads.json", "r")));
        }
        """);
    write("hw/init_threads.json", "{}");
    return folder.resolve("hw");
  }

  private static String output(Object... words) {
    return Call.of(
            Stream.concat(Stream.of("simulate", "--format", "json"), Stream.of(words)).toArray())
        .json()
        .get("output")
        .getAsString();
  }

  @Test
  void aFolderRunsWithEachFilesOptionsAndReadsItsOwnData() throws IOException {
    assertThat(output(project())).isEqualTo("./simulator 2 0 {");
    assertThat(output(project(), "-DSTEP=5")).isEqualTo("./simulator 5 5 {");
    assertThat(output(write("s.json", "{\"Program\": \"hw\", \"Defines\": [\"STEP\"]}")))
        .isEqualTo("./simulator 1 1 {");
  }

  @Test
  void globalsOfAHeaderDrawOneWarningUnlessTheMakefileAllowsThem() throws IOException {
    Path project = project();
    assertThat(Call.of("simulate", project).err()).containsOnlyOnce("gcc 10 and later");
    write("hw/makefile", "x: ; cc -fcommon -Iinc -DSTEP src/*.c");
    Call call = Call.of("simulate", project);
    assertThat(call.status()).isZero();
    assertThat(call.err()).doesNotContain("gcc 10");
  }

  @Test
  void fopenReadsAnUnsavedText() throws Exception {
    Path project = project();
    Draft draft = Draft.ofProgram(List.of(project.toString()));
    Launch launch =
        new ProgramFiles(draft.program(), null, Map.of(project.resolve("init_threads.json"), "[]"))
            .compile();
    Simulation simulation = new Simulation(new Setup(draft.check(null).scenario(), null, launch));
    simulation.runUntil(1_000_000);
    assertThat(simulation.code().output()).endsWith("[");
  }

  @Test
  void aMemberOfALibraryGivesWayToTheProgramsOwnFunction() throws IOException {
    write("makefile", "x: ; cc -c f.c demo.c; ar rc l.a f.o demo.o; cc main.c l.a");
    write("f.c", "int f(void) { return 7; }");
    write("demo.c", "int main(void) { return 1; }");
    write("main.c", "#include <stdio.h>\nint f(void);\nint main(void) { printf(\"%d\", f()); }");
    assertThat(output(folder)).isEqualTo("7");
  }

  @Test
  void withNoMakefileATargetPicksOneMain() throws IOException {
    write("a.c", "#include <stdio.h>\nint main(void) { printf(\"a\"); }");
    assertThat(Call.of("simulate", folder).err()).contains("there is no makefile");
    write("b.c", "#include <stdio.h>\nint main(void) { printf(\"b\"); }");
    assertThat(Call.of("simulate", folder).err()).contains("pick one with --target: a, b");
    assertThat(output(folder, "--target", "b")).isEqualTo("b");
  }

  @Test
  void aSavedScheduleKeepsTheFolderAndItsOptions() throws IOException {
    write("hw/a.c", "#include <assert.h>\nint main(void) { assert(N == 1); }");
    Path saved = folder.resolve("bug.json");
    Call call =
        Call.of(
            "explore",
            folder.resolve("hw"),
            "-D",
            "N=2",
            "--signal",
            "USR1@2s",
            "--keep-going",
            "--schedules",
            "5",
            "--save",
            saved);
    assertThat(call.status()).as(call.err()).isEqualTo(3);
    assertThat(Files.readString(saved))
        .contains("[\"hw\"]", "[\"N=2\"]", "[\"USR1@2s\"]", "\"Keep going\": true");
    assertThat(Call.of("simulate", saved, "--format", "json").out()).contains("ASSERTION");
  }

  @ParameterizedTest
  @CsvSource({
    "--signal, TSTP, needs a signal and a time",
    "--signal, STP@1, is not a signal",
    "--signal, INT@soon, soon",
    "-D, 1=2, does not define a macro",
    "--target, x, there is no target"
  })
  void aWrongOptionIsExplained(String option, String value, String why) throws IOException {
    Call call = Call.of("simulate", project(), option, value);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(why);
  }
}
