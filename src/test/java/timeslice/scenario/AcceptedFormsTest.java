package timeslice.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static timeslice.scenario.Samples.clean;
import static timeslice.scenario.Samples.json;
import static timeslice.scenario.Samples.withSettings;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import timeslice.kernel.thread.Attributes;
import timeslice.kernel.thread.Priority;
import timeslice.policy.PolicyKind;
import timeslice.scenario.check.Checked;
import timeslice.scenario.check.ThreadSpec;
import timeslice.scenario.json.ScenarioFile;
import timeslice.scenario.problem.BadFile;

class AcceptedFormsTest {
  private static final String FILE =
      """
      {'Threads': [
        {'name': 'f1', 'entry function': 'Function1', 'priority': 'H', 'cancel mode': '1'},
        {'name': 'P2', 'bursts': [3, 10, 3], 'arrival': 20}
      ]}
      """;

  @TempDir Path folder;

  private static void assertSameAsClean(String variant) throws BadFile {
    assertThat(variant).isNotEqualTo(FILE);
    assertThat(clean(variant)).isEqualTo(clean(FILE));
  }

  private Samples.Clean read(byte[] bytes) throws IOException, BadFile {
    return clean(ScenarioFile.read(Files.write(folder.resolve("t.json"), bytes)).draft());
  }

  @Test
  void theCleanFileGivesItsValuesAndTheDefaults() throws BadFile {
    assertThat(clean(FILE).threads())
        .containsExactly(
            new ThreadSpec(
                new Attributes("f1", Priority.H, true), 0, "Function1", List.of(), Map.of(), 1),
            new ThreadSpec(
                new Attributes("P2", Priority.M, false),
                20_000,
                null,
                List.of(3000L, 10_000L, 3000L),
                Map.of(),
                1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsReadWithOrWithoutAByteOrderMark(String encoding) throws Exception {
    String text = json(FILE.replace("f1", "執行緒😀"));
    Charset charset = Charset.forName(encoding);
    assertThat(read(text.getBytes(charset))).isEqualTo(clean(text));
    assertThat(read(("\uFEFF" + text).getBytes(charset))).isEqualTo(clean(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\r\r\n"})
  void anyLineEndingWillDo(String ending) throws BadFile {
    assertSameAsClean(("// mine\n" + FILE).replace("\n", ending));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u00A0", "\u202F", "\u3000", "\u200B", "\t"})
  void anySpaceIsASpaceEvenInAKey(String space) throws BadFile {
    assertSameAsClean(FILE.replace(" ", space));
  }

  @ParameterizedTest
  @ValueSource(strings = {"執行緒", "поток", "خيط", "İş", "😀", "“a”", "a // b", "=1+1,<b>&%s"})
  void aNameInAnyScriptIsKept(String name) throws BadFile {
    assertThat(clean(FILE.replace("f1", name)).threads().get(0).name()).isEqualTo(name);
  }

  @Test
  void escapesAreUndone() throws BadFile {
    assertThat(clean(FILE.replace("f1", "a\\'\\\\\\/\\t\\u00e9")).threads().get(0).name())
        .isEqualTo("a\"\\/\té");
  }

  @Test
  void aTurkishLocaleChangesNothing() throws BadFile {
    String text = "{'TITLE': 'I', 'Scheduler': {'POLICY': 'PRIORITY', 'PREEMPTIVE': TRUE},";
    text += FILE.substring(1).toUpperCase(Locale.ROOT).replace("'H'", "'HIGH'");
    Samples.Clean expected = clean(text);
    String saved = ScenarioFile.format(Samples.draft(text));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(clean(text)).isEqualTo(expected);
      assertThat(ScenarioFile.format(Samples.draft(text))).isEqualTo(saved);
      assertThat(PolicyKind.FCFS.id() + " " + PolicyKind.STRIDE.id()).isEqualTo("fcfs stride");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void keysCapitalisedOnATurkishKeyboardAreUnderstood() throws BadFile {
    assertSameAsClean(FILE.replace("priority", "PRİORİTY").replace("arrival", "arrıval"));
    assertSameAsClean(FILE.replace("Function1", "FUNCTİON1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"// a 'b\n", "/* a\n * b */", "/**/", "# a\n"})
  void commentsAreSkipped(String comment) throws BadFile {
    String text = comment + FILE.replace(", ", comment + "," + comment) + comment;
    assertSameAsClean(text);
  }

  @Test
  void slashesInsideTextAreNoComment() throws BadFile {
    assertThat(clean(FILE.replace("f1", "/* # //")).threads().get(0).name()).isEqualTo("/* # //");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "```json\n%s\n```\n",
        "```\r\n%s\r\n```",
        "~~~ JSON\n%s\n~~~",
        "```json %s ```",
        "```json\n%s",
        "# Mine\n"
            + "[See] this, don't:\n"
            + "```c\n"
            + "int a[] = {1};\n"
            + "```\n\n"
            + "  ```jsonc\n"
            + "// a\n"
            + "%s\n"
            + "  ```\n"
            + "Done {."
      })
  void aMarkdownFenceAndTheTextAroundItAreSkipped(String around) throws BadFile {
    assertSameAsClean(around.formatted(FILE));
  }

  @Test
  void aFaultInsideAFenceHasItsPlaceInTheFile() {
    Samples.assertRefused("Mine:\n```json\n[{'name': 'a', 'bursts': ^0}]\n```", "bursts");
    Samples.assertRefused("```json\n[{'name': 'a' ^'bursts': 1}]\n```", "a comma");
  }

  @Test
  void aCommentMayBeInALegacyEncoding() throws Exception {
    String text = "// 成功\n/* 許 */" + json(FILE);
    assertThat(read(text.getBytes("Big5"))).isEqualTo(read(text.getBytes(UTF_8)));
  }

  @Test
  void trailingCommasAreAllowed() throws BadFile {
    assertSameAsClean(FILE.replace("}", ",}").replace("]", ",]"));
  }

  @Test
  void aBareListIsTheListOfThreads() throws BadFile {
    assertSameAsClean(FILE.substring(FILE.indexOf('['), FILE.lastIndexOf('}')));
  }

  @ParameterizedTest
  @CsvSource({
    "Threads, threads",
    "Threads, Thread",
    "Threads, Jobs",
    "name, job name",
    "name, NAME",
    "entry function, Entry Function",
    "entry function, entry_function",
    "entry function, entryFunction",
    "cancel mode, cancel-mode",
    "cancel mode, ' CANCEL_MODE '"
  })
  void aKeyMayBeSpeltInOtherWays(String key, String spelling) throws BadFile {
    assertSameAsClean(FILE.replace(key, spelling));
  }

  @ParameterizedTest
  @ValueSource(strings = {"'20'", "' 20 '", "20.0", "2e1", "'+20'", "020", "'２０'"})
  void aNumberMayBeWrittenInOtherWays(String number) throws BadFile {
    assertSameAsClean(FILE.replace("20", number));
  }

  @Test
  void fullWidthLettersAreTheirPlainOnes() throws BadFile {
    assertSameAsClean(FILE.replace("'H'", "'Ｈ'").replace("Function1", "Ｆｕｎｃｔｉｏｎ１"));
  }

  @Test
  void aNoBreakSpaceInANameIsAPlainOne() throws BadFile {
    assertThat(clean(FILE.replace("f1", "f\u00A01")).threads().get(0).name()).isEqualTo("f 1");
  }

  @Test
  void paddingIsDropped() throws BadFile {
    assertSameAsClean(FILE.replaceAll(": '(\\w+)'", ": '  $1\u00A0'"));
  }

  @ParameterizedTest
  @CsvSource({"h, H", "High, H", "m, M", "medium, M", "l, L", "LOW, L"})
  void aPriorityIsALetterOrAWord(String typed, String priority) throws BadFile {
    assertThat(
            clean(FILE.replace("'H'", "'" + typed + "'"))
                .threads()
                .get(0)
                .attributes()
                .priority()
                .name())
        .isEqualTo(priority);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "'deferred'", "'Deferred'", "'D'", "'d'"})
  void deferredHasSeveralSpellings(String mode) throws BadFile {
    assertSameAsClean(FILE.replace("'1'", mode));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "'0'", "'async'", "'Asynchronous'", "'A'", "'a'"})
  void asynchronousHasSeveralSpellings(String mode) throws BadFile {
    assertThat(clean(FILE.replace("'1'", mode)).threads().get(0).attributes().deferred()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"24", "'24'", "[24]", "['24']", "24.0"})
  void oneNumberIsOneBurst(String bursts) throws BadFile {
    assertThat(clean(FILE.replace("[3, 10, 3]", bursts)).threads().get(1).bursts())
        .containsExactly(24_000L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[3,10,3]", "[\n3,\n 10 ,3\n]", "['3', 1e1, ' 3']", "'3 10;3'", "'3，10，3'"})
  void aListMayBeWrittenInOtherWays(String bursts) throws BadFile {
    assertSameAsClean(FILE.replace("[3, 10, 3]", bursts));
  }

  @Test
  void aFunctionMayBeInAnotherCaseWhereOnlyOneFits() throws BadFile {
    assertSameAsClean(FILE.replace("Function1", "FUNCTION1"));
  }

  @Test
  void theExactSpellingWinsAmongFunctionsThatDifferInCase() throws BadFile {
    Checked checked = Samples.draft(FILE).check(List.of("function1", "Function1"));
    assertThat(checked.scenario().threads().get(0).function()).isEqualTo("Function1");
  }

  @Test
  void aBlankOrNullValueCountsAsAbsent() throws BadFile {
    assertSameAsClean(FILE.replace("20", "20, 'rank': null, 'priority': ' ', 'weight': ''"));
    assertSameAsClean(FILE.replace("{'Threads'", "{'Scheduler': null, 'Threads'"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"true", "True", "'true'", "'yes'", "'on'", "1"})
  void aFlagHasSeveralSpellings(String flag) throws BadFile {
    assertThat(clean(withSettings("'policy': ' MLFQ', 'ioBump': " + flag)).settings().ioBump())
        .isTrue();
  }
}
