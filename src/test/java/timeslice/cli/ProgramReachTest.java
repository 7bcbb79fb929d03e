package timeslice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each folder has a file named "where", and the program prints the one that fopen finds. */
class ProgramReachTest {
  private static final String MAIN =
      """
      #include <stdio.h>
      int main(void) {
        char word[20] = "nothing";
        FILE *file = fopen("where", "r");
        if (file) fscanf(file, "%s", word);
        printf("%s%s", word, fopen("../where", "r") ? " and above" : "");
      }
      """;

  @TempDir Path top;

  @BeforeEach
  void writeFolders() throws IOException {
    for (String name : new String[] {".", "lab", "lab/src", "lab/lib", "other"}) {
      Path folder = Files.createDirectories(top.resolve(name));
      Files.writeString(folder.resolve("where"), name);
      Files.writeString(folder.resolve("any.h"), "int main(void);\n");
      Files.writeString(folder.resolve("main.c"), MAIN);
    }
    Files.writeString(top.resolve("lab/marked.c"), "#line 1 \"" + "../any.h\"\n" + MAIN);
    Files.writeString(top.resolve("lab/includes.c"), "#include \"../main.c\"\n");
  }

  private String output(String first, String second) throws IOException {
    Path scenario = top.resolve("lab/s.json");
    Files.writeString(scenario, "{\"Program\": [\"" + first + "\", \"" + second + "\"]}");
    return Call.of("simulate", scenario, "--format", "json").json().get("output").getAsString();
  }

  @ParameterizedTest
  @CsvSource({
    "any.h, src/main.c, lab",
    "lib/any.h, src/main.c, lab/lib",
    "../lab/lib/any.h, main.c, lab/lib",
    "../other/main.c, any.h, other",
    "../any.h, main.c, lab",
    "../any.h, src/main.c, lab/src",
    "../any.h, ../other/main.c, other",
    "../any.h, marked.c, lab",
    "../any.h, includes.c, lab"
  })
  void aFirstFileOutsideTheScenariosFolderDoesNotChooseTheFolder(
      String first, String second, String folder) throws IOException {
    assertThat(output(first, second)).isEqualTo(folder);
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aLinkedFolderLiesWhereItLeads() throws IOException {
    Files.createSymbolicLink(top.resolve("lab/up"), top);
    assertThat(output("up/any.h", "main.c")).isEqualTo("lab");
  }

  @Test
  void onTheCommandLineTheFirstFileChoosesTheFolder() throws IOException {
    Path first = Files.writeString(top.resolve("other/util.c"), "int util;\n");
    Call call = Call.of("simulate", first, top.resolve("lab/main.c"), "--format", "json");
    assertThat(call.json().get("output").getAsString()).isEqualTo("other");
  }
}
