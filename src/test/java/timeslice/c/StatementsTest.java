package timeslice.c;

import static org.assertj.core.api.Assertions.assertThat;
import static timeslice.c.Runs.output;

import org.junit.jupiter.api.Test;

/**
 * Statements, functions, variables and the preprocessor. Each expected text is what gcc 12 builds
 * print on x86-64.
 */
class StatementsTest {
  @Test
  void loopsBreakAndContinue() {
    String body =
        """
        int i = 0;
        while (1) { if (++i == 2) continue; if (i > 3) break; printf("w%d ", i); }
        do { if (i == 5) continue; printf("d%d ", i); } while (++i < 7);
        for (int j = 0, k = 3; j < k; j++, k--) printf("f%d%d ", j, k);
        for (;;) break;
        do printf("once"); while (0);
        """;
    assertThat(output(body)).isEqualTo("w1 w3 d4 d6 f03 f12 once");
  }

  @Test
  void elseBelongsToTheNearestIf() {
    String body =
        """
        for (int i = 0; i < 4; i++)
          if (i == 0) putchar('a');
          else if (i < 3) if (i == 1) putchar('b'); else putchar('c');
          else putchar('d');
        """;
    assertThat(output(body)).isEqualTo("abcd");
  }

  @Test
  void aSwitchFallsThroughUntilABreak() {
    String body =
        """
        for (int i = 0; i < 6; i++) {
          switch (i) {
            case 0: case 1: putchar('a');
            default: putchar('d');
            case 1 + 1: putchar('b'); break;
            case 4: continue;
            case 5: switch (i) { case 9: putchar('x'); }
          }
          putchar('.');
        }
        """;
    assertThat(output(body)).isEqualTo("adb.adb.b.db..");
  }

  @Test
  void functionsRecurseAndConvertArgumentsAndResults() {
    String top =
        """
        int odd(int);
        int even(int n) { return n == 0 || odd(n - 1); }
        int odd(int n) { return n != 0 && even(n - 1); }
        static long factorial(int n) { return n < 2 ? 1 : n * factorial(n - 1); }
        char narrow(unsigned char c) { return c; }
        """;
    String body =
        """
        printf("%d %ld %d", even(5001), factorial(20), narrow(456));
        """;
    assertThat(output(top, body)).isEqualTo("0 2432902008176640000 -56");
  }

  @Test
  void aFunctionMayBeCalledAboveItsDefinition() {
    String top =
        """
        int first() { return second(20) + 1; }
        int second(int n) { return 2 * n; }
        """;
    String body =
        """
        printf("%d", first());
        """;
    assertThat(output(top, body)).isEqualTo("41");
  }

  @Test
  void argumentsAreEvaluatedFromRightToLeft() {
    String top =
        """
        int next(void) { static int count = 10; return count++; }
        """;
    String body =
        """
        printf("%d %d %d", next(), next(), next());
        """;
    assertThat(output(top, body)).isEqualTo("12 11 10");
  }

  @Test
  void aGlobalIsReadAfterTheCallThatItIsAddedTo() {
    String top =
        """
        int total;
        int bump(void) { total += 100; return 1; }
        """;
    String body =
        """
        total += bump(); printf("%d ", total);
        total = total + bump(); printf("%d ", total);
        total = total - bump(); printf("%d", total);
        """;
    assertThat(output(top, body)).isEqualTo("101 202 201");
  }

  @Test
  void anInnerVariableHidesAnOuterOne() {
    String top =
        """
        extern volatile int x;
        volatile int x;
        volatile int x = 1;
        const int limit = 4;
        """;
    String body =
        """
        printf("%d", x);
        int x = 2;
        { int x = 3; printf("%d%d", x, limit); }
        printf("%d", x);
        """;
    assertThat(output(top, body)).isEqualTo("1342");
  }

  @Test
  void arraysAreFilledUpWithZerosAndPassedByAddress() {
    String top =
        """
        long table[5] = {1, -2,};
        void twice(long a[], int n) { while (n--) a[n] *= 2; }
        """;
    String body =
        """
        twice(table, 5);
        for (int i = 0; i < 2; i++) {
          short local[3] = {i + 1}, none[2] = {}, sized[] = {4, 5, 6};
          printf("%d%d%d%zu ", local[0], local[2]++, none[1], sizeof sized);
        }
        printf("%ld %ld", table[1], table[4]);
        """;
    assertThat(output(top, body)).isEqualTo("1006 2006 -4 0");
  }

  @Test
  void stringsLiveInArraysAndPointers() {
    String top =
        """
        const char *names[] = {"zero", "o" "ne", NULL};
        char *greeting = "hello";
        void shout(char *s) { for (; *s; s++) *s -= 32; }
        """;
    String body =
        """
        char word[] = "abc", exact[2] = "xy", *p = word;
        shout(p + 1);
        printf("%s %zu %.2s %c ", word, sizeof word, exact, greeting[1]);
        for (int i = 0; names[i] != NULL; i++) printf("%s ", names[i]);
        printf("%ld", p + 2 - word);
        """;
    assertThat(output(top, body)).isEqualTo("aBC 4 xy e zero one 2");
  }

  @Test
  void aConditionalMayBeAStatementWithAnyBranches() {
    String top =
        """
        void hello(void) { printf("hello "); }
        """;
    String body =
        """
        int n = 1;
        ((n > 0) ? hello() : "");
        ((n < 0) ? hello() : "");
        (n > 0) ? n = 7 : 0;
        n ? printf("%d ", n) : "";
        printf("%s %ld", n == 1 ? "one" : n == 7 ? "seven" : "many", n ? -1 : 1L);
        """;
    assertThat(output(top, body)).isEqualTo("hello 7 seven -1");
  }

  @Test
  void macrosAreReplacedAsText() {
    String top =
        """
        #include <stdio.h>
        #pragma once
        #define SUM 1 + \\
          2
        #define TWICE (SUM * 2)
        #define self self
        #define NAME "macro"
        """;
    String body =
        """
        int self = 3;
        printf("%d %d " NAME " SUM %s", TWICE, self, __func__);
        """;
    assertThat(output(top, body)).isEqualTo("5 3 macro SUM f");
  }

  @Test
  void conditionsLeaveLinesOut() {
    String top =
        """
        #ifndef GUARD
        #define GUARD 2
        #if 0
          it's not C @
        #if 1
        #error never
        #endif
        #elif defined(GUARD) && GUARD > 1 && !UNKNOWN
        #define PICKED 1
        #else
        #define PICKED 2
        #endif
        #undef GUARD
        #ifdef GUARD
        #define PICKED 3
        #endif
        #endif
        """;
    String body =
        """
        printf("%d /* kept */", /* dropped */ PICKED); // dropped too
        """;
    assertThat(output(top, body)).isEqualTo("1 /* kept */");
  }
}
