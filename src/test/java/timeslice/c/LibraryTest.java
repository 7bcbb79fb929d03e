package timeslice.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import timeslice.kernel.Request;

/** Libraries as a whole: the built-in one, the forms of a file, and the calls of the kernel. */
class LibraryTest {
  private final FakeKernel kernel = new FakeKernel();

  @Test
  void theBuiltInLibraryHasTheCoursesFunctionsInShortLines() {
    assertThat(Library.builtIn().fileName()).isEqualTo("function_libary.c");
    assertThat(Library.builtIn().entryFunctions())
        .containsExactly(
            "Function1", "Function2", "Function3", "Function4", "Function5", "ResourceReclaim");
    assertThat(Library.builtInSource().lines()).allMatch(line -> line.length() <= 64);
  }

  @Test
  void withTheDefaultSeedFunction2FindsItsNumberInSecondTwoAlone() {
    for (int second = 0; second <= 3; second++) {
      FakeKernel fresh = new FakeKernel();
      fresh.now = second * 1000L;
      fresh.tick(Library.builtIn().start(2021).thread("Function2"));
      assertThat(fresh.printed.toString()).isEqualTo(second == 2 ? "I found 65409.\n" : "");
    }
  }

  @Test
  void function1CreatesTwoSearchersAndCancelsThem() {
    KernelRun run = new KernelRun(Library.builtIn(), 2021, 10, List.of("Function1")).to(6000);
    assertThat(run.console)
        .startsWith("0 Created random_1 successfully", "0 Created random_2 successfully");
    assertThat(run.log).filteredOn(line -> line.contains("Released")).hasSize(2);
  }

  @Test
  void function4WakesFunction5WhichThenSleepsForTenDays() {
    KernelRun run = new KernelRun(Library.builtIn(), 2021, 10, List.of("Function5", "Function4"));
    assertThat(run.to(20_000).console)
        .containsExactly("20 I fell in love with the operating system.", "12630 I found 65409.");
    assertThat(run.kernel.threads().get(1).due()).isEqualTo(864_000_020_000L);
  }

  @Test
  void onlyDefinedFunctionsWithoutParametersCanStartAThread() {
    Library library = Runs.compile("void z() {} void none(void); void g(int n) {} int a(void) {}");
    assertThat(library.entryFunctions()).containsExactly("z", "a");
    assertThat(library.start(0).thread("g")).isNull();
  }

  @Test
  void threadsOfOneRunShareGlobalsButRunsDoNot() {
    Library library = Runs.compile("int n, a[1]; void f() { printf(\"%d%d \", ++n, ++a[0]); }");
    LibraryRun program = library.start(0);
    kernel.finish(program.thread("f"));
    kernel.finish(program.thread("f"));
    kernel.finish(library.start(0).thread("f"));
    assertThat(kernel.printed).hasToString("11 22 11 ");
  }

  @Test
  void aFileFromAnyEditorRunsAsTheCleanOne() {
    String top =
        "\uFEFF#define A \\\r\n 1\r// \u00B3\\\r\nint\u00A0a = A; /* \uFFFD\0\uD800 */\r\n";
    assertThat(Runs.output(top, "printf(\"%d\", a);")).isEqualTo("1");
  }

  @Test
  void aLibraryMayDefineStandardNamesItself() {
    String top = "typedef enum { false, true } bool; int abs(int n) { return 7; }";
    assertThat(Runs.output(top, "bool b = true; fprintf(stderr, \"%d\", abs(b));")).isEqualTo("7");
  }

  @Test
  void callsThatTakeNoTimeGoStraightToTheKernel() {
    kernel.finish(
        Runs.thread(
            """
            void f() {
              OS2021_ThreadSetEvent(OS2021_ThreadCreate("é", "g", "H", 1));
              OS2021_ThreadSetEvent(OS2021_ThreadCancel("é"));
            }
            """));
    assertThat(kernel.calls).containsExactly("create é g H 1", "set 7", "cancel é", "set -1");
  }

  @Test
  void callsThatTakeTimeAreRequests() {
    LibraryThread thread =
        Runs.thread(
            """
            void f() {
              cpu_burst(5); OS2021_ThreadWaitEvent(3);
              OS2021_ThreadWaitTime(864000000); OS2021_ThreadWaitTime(LONG_MAX);
            }
            """);
    assertThat(kernel.tick(thread)).isEqualTo(new Request.Compute(5));
    assertThat(kernel.tick(thread)).isEqualTo(new Request.AwaitEvent(3));
    assertThat(thread.place()).isEqualTo("t.c:2:17");
    assertThat(kernel.tick(thread)).isEqualTo(new Request.Sleep(8_640_000_000L));
    assertThat(kernel.tick(thread)).isEqualTo(new Request.Sleep(Long.MAX_VALUE));
  }

  @Test
  void aThreadThatCancelsItselfTakesNoFurtherStep() {
    Library library =
        Runs.compile("int n; void f() { char a[9]; OS2021_ThreadCancel(\"t1\"); n = 1; }");
    assertThat(new KernelRun(library, 0, 0, List.of("f")).to(10).program.globals(0))
        .containsExactly(new Variable("n", "int", "0"));
  }

  @Test
  void timeIsTheSeedPlusTheWholeSeconds() {
    kernel.now = 2980;
    kernel.finish(Runs.compile("void f() { printf(\"%ld\", time(NULL)); }").start(40).thread("f"));
    assertThat(kernel.printed).hasToString("42");
  }

  @Test
  void randSpreadsEvenlyEvenOverNeighbouringSeeds() {
    String body =
        """
        int counts[11] = {0};
        for (int seed = 0; seed < 11000; seed++) { srand(seed); counts[rand() % 11]++; }
        for (int i = 0; i < 11; i++) printf("%d ", counts[i]);
        """;
    assertThat(Runs.output(body).split(" "))
        .allMatch(count -> Math.abs(Integer.parseInt(count) - 1000) < 120);
  }
}
