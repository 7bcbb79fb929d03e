package timeslice.c;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import timeslice.kernel.Request;

/** Each limit is met with a message, and all that stays within the limits runs. */
@Timeout(600)
class LimitsTest {
  private static final int MEGABYTE = 1 << 20;

  @Test
  void aLibraryMayHaveOneMegabyte() {
    assertThat(Runs.compile(" ".repeat(MEGABYTE)).entryFunctions()).isEmpty();
    assertThat(Runs.refusal(" ".repeat(MEGABYTE + 1))).hasMessageContaining("1 MB");
  }

  @ParameterizedTest
  @ValueSource(strings = {";", ""})
  void macrosThatMultiplyAreStoppedAtOneMegabyte(String seed) {
    StringBuilder source = new StringBuilder("#define M0 " + seed + "\n");
    for (int i = 1; i <= 60; i++) {
      source.append("#define M%d M%d M%<d\n".formatted(i, i - 1));
    }
    assertThat(Runs.refusal(source + "M60"))
        .hasMessageStartingWith("t.c:62:1:")
        .hasMessageContaining("1 MB");
  }

  @Test
  void macrosMayNest200Deep() {
    StringBuilder source = new StringBuilder("#define M1 7\n");
    for (int i = 2; i <= 201; i++) {
      source.append("#define M" + i + " M" + (i - 1) + "\n");
    }
    assertThat(Runs.output(source.toString(), "printf(\"%d\", M200);")).isEqualTo("7");
    assertThat(Runs.refusal(source + "int a = M201;")).hasMessageContaining("200");
  }

  @Test
  void blocksAndExpressionsMayEachNest200Deep() {
    String expression = "abs(".repeat(200) + "1" + ")".repeat(200);
    assertThat(Runs.output("if (1) {".repeat(199) + expression + ";" + "}".repeat(199))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "{,}",
    "(,)",
    "abs(,)",
    "s[,]",
    "!,''",
    "(int),''",
    "sizeof(enum{e=,})",
    "while(1),''",
    "1?,:1"
  })
  void deeperNestingIsRefused(String open, String close) {
    String body = open.repeat(20_000) + "1" + close.repeat(20_000);
    assertThat(Runs.refusal("char s[1]; void f() {" + body + ";}")).hasMessageContaining("200");
  }

  @ParameterizedTest
  @ValueSource(strings = {"n+", "1+", "n&&", "n,", "n=", "n?1:", "if(n);else ", "n++;"})
  void aLongFlatChainIsNoNesting(String link) {
    String chain = link.repeat(50_000);
    LibraryThread thread = Runs.thread("void f() { int n = 0; " + chain + "n; }");
    assertThat(thread.reach(0, false).mayEnd()).isTrue();
    assertThat(new FakeKernel().finish(thread)).isEqualTo(new Request.Exit());
  }

  @Test
  void aHugeFormatThatManyCallsShareIsCompiledQuickly() {
    String top = "const char *const s = \"" + "%%".repeat(200_000) + "\";";
    assertThat(Runs.thread(top + "void f() {" + "printf(s);".repeat(50_000) + "}")).isNotNull();
  }

  @Test
  void namesAndFramesHaveLimits() {
    assertThat(Runs.refusal("int " + "n".repeat(256) + ";")).hasMessageContaining("255");
    assertThat(Runs.refusal("void f() {" + "{int n;}".repeat(50_001) + "}"))
        .hasMessageContaining("50,000");
  }

  @Test
  void anArrayMayStartAsAStringAsLongAsTheFile() {
    String body = "char s[] = \"" + "x".repeat(1_000_000) + "\"; printf(\"%zu\", strlen(s));";
    assertThat(Runs.output(body)).isEqualTo("1000000");
  }

  @Test
  void callsMayNest10000Deep() {
    String down = "void down(int n) { if (n > 1) down(n - 1); }";
    assertThat(Runs.output(down, "down(9999);")).isEmpty();
    assertThat(Runs.fault(down + "void f() { down(10000); }")).contains("10,000");
  }

  @Test
  void arraysOver256MegabytesAreRefused() {
    assertThat(Runs.refusal("int a[100000000];")).hasMessageContaining("256 MB");
    assertThat(Runs.refusal("char a[200000000], b[200000000];")).hasMessageContaining("256 MB");
  }

  @Test
  void threadsShare256MegabytesAndGiveThemBackWhenTheyEnd() {
    LibraryRun program = Runs.compile("void f() { char a[200000000]; cpu_burst(1); }").start(0);
    FakeKernel kernel = new FakeKernel();
    LibraryThread first = program.thread("f");
    assertThat(kernel.tick(first)).isEqualTo(new Request.Compute(1));
    assertThat(kernel.tick(program.thread("f")).toString()).contains("256 MB");
    first.discard();
    first.discard();
    assertThat(kernel.tick(program.thread("f"))).isEqualTo(new Request.Compute(1));
    assertThat(kernel.tick(program.thread("f")).toString()).contains("256 MB");
  }

  @Test
  void memoryThatIsReallyUsedRunsOutBeforeTheHeapDoes() {
    String source =
        "void f() { char a[530000]; for (int i = 0; i < 530000; i += 4000) a[i] = 1; f(); }";
    assertThat(Runs.fault(source)).contains("256 MB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"printf(\"%1000000d\", 1);", "char a[200000000] = {1};"})
  void hugeTurnsMakeABusyLoopLongBefore1000(String turn) {
    LibraryRun program = Runs.compile("int n; void f() { for (;; n++) {" + turn + "} }").start(0);
    assertThat(new FakeKernel().tick(program.thread("f"))).isEqualTo(new Request.Spin());
    assertThat(Integer.parseInt(program.globals(0).get(0).value())).isLessThan(10);
  }
}
