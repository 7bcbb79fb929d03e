package timeslice.c;

import static org.assertj.core.api.Assertions.assertThat;
import static timeslice.c.Runs.output;

import org.junit.jupiter.api.Test;

/** The functions of the C library. Each expected text is what gcc 12 builds print on x86-64. */
class StandardFunctionsTest {
  @Test
  void printfKnowsFlagsWidthAndPrecision() {
    String body =
        """
        printf("[%5d|%-5d|%05d|%+d|% d|%.3d|%8.3d|%.0d]\\n", 42, 42, -42, 42, 42, 7, -7, 0);
        printf("[%x|%#X|%#o|%#06x|%u|%i|%%]\\n", 255, 255, 8, 10, -1, -1);
        printf("[%5s|%-5s|%.2s|%3c|%-3c]\\n", "ab", "ab", "abc", 'x', 'y');
        """;
    assertThat(output(body))
        .isEqualTo(
            """
            [   42|42   |-0042|+42| 42|007|    -007|]
            [ff|0XFF|010|0x000a|4294967295|-1|%]
            [   ab|ab   |ab|  x|y  ]
            """);
  }

  @Test
  void printfTakesWidthsFromArguments() {
    String body =
        """
        printf("[%*d|%*d|%.*s|%0*d|%.*d]", 4, 1, -4, 2, 1, "ab", 3, 5, -1, 0);
        """;
    assertThat(output(body)).isEqualTo("[   1|2   |a|005|0]");
  }

  @Test
  void printfKnowsTheSizes() {
    String body =
        """
        long big = 0x1234567890L;
        printf("%ld %llx %d %hd %hhd %hhu %zu", big, big, big, 70000, 200, -1, sizeof big);
        """;
    assertThat(output(body)).isEqualTo("78187493520 1234567890 878082192 4464 -56 255 8");
  }

  @Test
  void printingFunctionsReturnTheirCounts() {
    String body =
        """
        int a = printf("abc"), b = puts("de"), c = putchar(256 + 'f');
        int d = fprintf(stdout, "%3d", 1), e = fflush(stdout);
        printf(" %d %d %d %d %d", a, b, c, d, e);
        """;
    assertThat(output(body)).isEqualTo("abcde\nf  1 3 3 102 3 0");
  }

  @Test
  void snprintfCutsTheTextAndReturnsItsFullLength() {
    String body =
        """
        char text[8];
        int n = sprintf(text, "%d-%s", 12, "ab");
        printf("%s %d ", text, n);
        n = snprintf(text, 4, "%d", 123456);
        printf("%s %d %d", text, n, snprintf(NULL, 0, "%5d", 1));
        """;
    assertThat(output(body)).isEqualTo("12-ab 5 123 6 5");
  }

  @Test
  void theStringFunctionsWork() {
    String body =
        """
        char a[8], b[] = "abz";
        printf("%s ", strcpy(a, "abc"));
        printf("%zu %d %d %d ", strlen(a), strcmp(a, b), strcmp(a, "abc"), strcmp("z", "a"));
        printf("%d %d", abs(-4), abs(4));
        """;
    assertThat(output(body)).isEqualTo("abc 3 -23 0 1 4 4");
  }

  @Test
  void textIsBytesOfUtf8EvenWhenPrintedOneByOne() {
    String body =
        """
        char *text = "é執行緒😀";
        for (int i = 0; text[i]; i++) putchar(text[i]);
        printf(" %zu [%4s]", strlen(text), "é");
        """;
    assertThat(output(body)).isEqualTo("é執行緒😀 15 [  é]");
  }

  @Test
  void aLibraryMayDeclareTheStandardFunctionsItself() {
    String top =
        """
        extern int printf(const char *, ...);
        time_t time(time_t *);
        int fprintf(FILE *stream, const char *format, ...);
        void OS2021_ThreadWaitTime(int msec), OS2021_TestCancel();
        """;
    String body =
        """
        printf("declared");
        """;
    assertThat(output(top, body)).isEqualTo("declared");
  }
}
