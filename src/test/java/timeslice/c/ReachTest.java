package timeslice.c;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import timeslice.kernel.thread.Reach;

/** What a thread can still do. */
class ReachTest {
  private static final String TOP =
      """
      #define SET OS2021_ThreadSetEvent
      #define WAIT OS2021_ThreadWaitEvent
      #define CREATE OS2021_ThreadCreate
      #define TEST OS2021_TestCancel()
      int g, a[2]; char *name; const int five = 5;
      void one() { SET(1); }
      void forever() { while (1); }
      void child() { TEST; SET(2); CREATE("", "one", "L", 0); }
      void again() { if (g) again(); }
      """;

  /** Only event 0 may yet be set. The letters are cancellation point, end, and wait or create. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          SET(3);                                     => 3e
          SET(five); SET(1 + 1); SET(8);              => 25e
          SET(g);                                     => 01234567e
          while (1); SET(3);                          => -
          while (1) { if (g) break; } SET(3);         => 3e
          if (0) SET(1); 0 && (SET(2), 1); forever(); => -
          switch (g) { case 1: SET(1); } forever();   => 1
          one(); forever(); SET(3);                   => 1
          WAIT(0); SET(3);                            => 3ew
          WAIT(1); SET(3);                            => w
          WAIT(g); SET(3);                            => 3ew
          WAIT(8); SET(3);                            => 3e
          OS2021_ThreadWaitTime(1); forever();        => w
          while (1) TEST;                             => c
          CREATE("", "child", "L", 0); forever();     => 12w
          CREATE("", "none", "L", 0); forever();      => w
          CREATE("", name, "L", 0); forever();        => 12ew
          while (1) OS2021_DeallocateThreadResource(); => -
          while (1) { g++; g /= 2; cpu_burst(1); }    => -
          while (1) printf("%5d %s", rand(), "x");    => -
          while (1) g = 1 / g;                        => e
          while (1) a[g] = 0;                         => e
          while (1) puts(name);                       => e
          while (1) again();                          => e
          """)
  void aThreadReachesWhatSomePathLeadsTo(String body, String expected) {
    assertThat(letters(thread(body).reach(1, false))).isEqualTo(expected);
  }

  @Test
  void aPendingCancelEndsThePathButNotThatOfACreatedThread() {
    LibraryThread thread = thread("CREATE(\"\", \"child\", \"L\", 0); TEST; SET(3);");
    assertThat(letters(thread.reach(0, true))).isEqualTo("12cw");
    assertThat(letters(thread.reach(0, false))).isEqualTo("123cew");
  }

  @Test
  void aWaitingThreadGoesOnAfterItsWaitAndBackThroughItsOwnCaller() {
    LibraryThread thread =
        Runs.thread(
            TOP
                + """
                void inner() { SET(0); WAIT(7); SET(4); }
                void other() { inner(); SET(6); }
                void f() { inner(); SET(5); forever(); }
                """);
    new FakeKernel().tick(thread);
    assertThat(letters(thread.reach(0, false))).isEqualTo("45");
  }

  @Test
  void aLongChainOfCallsIsFollowedToItsEnd() {
    StringBuilder source = new StringBuilder("void f() { g0(); }");
    for (int i = 0; i < 30_000; i++) {
      source.append("void g" + i + "(){g" + (i + 1) + "();}");
    }
    LibraryThread thread = Runs.thread(source + "void g30000() { OS2021_ThreadSetEvent(2); }");
    assertThat(letters(thread.reach(0, false))).isEqualTo("2e");
  }

  private static LibraryThread thread(String body) {
    return Runs.thread(TOP + "void f() {" + body + "}");
  }

  private static String letters(Reach reach) {
    StringBuilder text = new StringBuilder();
    BitSet.valueOf(new long[] {reach.events()}).stream().forEach(text::append);
    text.append(reach.cancellationPoint() ? "c" : "");
    text.append(reach.mayEnd() ? "e" : "").append(reach.waitsOrCreates() ? "w" : "");
    return text.isEmpty() ? "-" : text.toString();
  }
}
