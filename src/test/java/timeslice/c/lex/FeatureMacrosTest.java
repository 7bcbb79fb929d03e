package timeslice.c.lex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeatureMacrosTest {
  @ParameterizedTest
  @CsvSource({
    "-g, '', false, 200809L",
    "-std=gnu99, '', false, 200809L",
    "-std=c99, '', true, _POSIX_C_SOURCE",
    "-ansi -std=gnu11, '', false, 200809L",
    "-std=c11 -D_GNU_SOURCE, '', false, 200809L",
    "-std=c11 -D_GNU_SOURCE -U_GNU_SOURCE, '', true, _POSIX_C_SOURCE",
    "-g, #define _XOPEN_SOURCE 600, true, 200112L",
    "-g, #define _POSIX_C_SOURCE 199309L, true, 199309L",
    "-D_BSD_SOURCE, #define _XOPEN_SOURCE 500, false, 200809L",
    "-g, #include <stdio.h>;#define _XOPEN_SOURCE 600, false, 200809L",
    "-g, #include <stddef.h>;#define _XOPEN_SOURCE 700, true, 200809L"
  })
  void theFirstSystemHeaderDecides(String options, String lines, boolean systemV, String posix)
      throws CompileError {
    String text = lines.replace(';', '\n') + "\n#include <signal.h>\n_POSIX_C_SOURCE";
    Preprocessor file = preprocessor(options, text);
    assertThat(file.tokens().get(0).text()).isEqualTo(posix);
    assertThat(file.hasSystemVSignal()).isEqualTo(systemV);
  }

  @ParameterizedTest
  @CsvSource({
    "-std=c99, 199901L 1 linux",
    "-std=gnu17, 201710L __STRICT_ANSI__ 1",
    "-ansi, __STDC_VERSION__ 1 linux"
  })
  void theStandardDefinesItsMacros(String option, String expected) throws CompileError {
    assertThat(
            preprocessor(option, "__STDC_VERSION__ __STRICT_ANSI__ linux").tokens().subList(0, 3))
        .extracting(Token::text)
        .containsExactly(expected.split(" "));
  }

  private static Preprocessor preprocessor(String options, String text) {
    return new Preprocessor(
        new SourceFile("a.c", text, List.of(options.split(" ")), false),
        (name, from, quoted) -> null,
        new ArrayList<>());
  }
}
