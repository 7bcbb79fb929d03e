package timeslice.c;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import timeslice.c.lex.CompileError;

/** What is wrong or not supported is refused before the run, at its place. */
class RefusalsTest {
  @Test
  void aMessageBeginsWithFileLineAndColumn() {
    CompileError error = Runs.refusal("int a;\r\nvoid f() {\r\n  b = 1;\r\n}");
    assertThat(error)
        .hasMessage("t.c:3:3: 'b' is not defined; declare it first, or check its spelling");
    assertThat(error.file()).isEqualTo("t.c");
    assertThat(error.line()).isEqualTo(3);
    assertThat(error.column()).isEqualTo(3);
    assertThat(error.problem()).startsWith("'b' is not defined");
  }

  /** The @ marks the place, and is no part of the source. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          @_Complex double z;                => '_Complex' is not supported
          struct s { int a, @a; };           => already defined
          struct s @x;                       => struct s is not defined
          struct s { struct s @in; };        => use a pointer
          int a[2] = {@[2] = 2};             => has no element 2
          int n; int a[@n];                  => must be a constant
          int a; long @a;                    => another type
          @thread t;                         => expected a type
          int a[2] = @{1, 2, 3};             => 3 elements do not fit
          int @a[];                          => has no size
          int a[@0];                         => 1 or more
          int a; int b = @a;                 => must start as a constant
          int a = 1; int @a = 2;             => already defined
          void g() {} void @g() {}           => already defined
          void g() @{ if (1) {               => never closed
          void g() {} @}                     => closes nothing
          @short char c;                     => do not make a type
          @/* open                           => comment is never closed
          `#@ifdef A`                        => add #endif
          `#@endif`                          => has no #if
          `#@error stop`                     => #error
          `#@import x`                       => not supported
          """)
  void aDeclarationIsRefusedAtItsPlace(String marked, String problem) {
    assertRefused(marked, problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          printf(@"%f", n);                  => must be a floating point number
          n = n @% 1.5;                      => give it two integers
          goto @end;                         => no label 'end'
          n@.x = 1;                          => only a struct or a union
          struct { int a; } s; s@->a = 1;    => so write '.'
          struct { int a; } s; s.@b = 1;     => has no member 'b'
          @&1;                               => '&' needs a variable
          @asm("nop");                       => inline assembly
          @sleep(1);                         => is for programs
          printf(@"%d %d", n);               => needs more values
          printf(@"%s", n);                  => must be a string
          printf(@"%n", n);                  => %n is not supported
          @system("ls");                     => 'system' is not defined here and not supported
          @OS2021_Wait(1);                   => OS2021_ThreadWaitEvent
          OS2021_ThreadCancel(@f);           => put its name in quotes
          OS2021_ThreadCancel(@3);           => expected a string
          n = @"text";                       => expected int
          n = @f();                          => has no value
          @abs(1, 2);                        => takes 1 argument, but is given 2
          @n();                              => is not a function
          n@[0] = 1;                         => only an array
          1 @= n;                            => needs a variable
          const int c = 1; c@++;             => const
          char s[4]; s @= "abc";             => use strcpy
          @break;                            => only inside a loop or a switch
          switch (n) { case 1: @case 1: ; }  => already has a case 1
          switch (n) { case @n: ; }          => must be a constant
          n = @089;                          => is not a number
          n = @99999999999999999999;         => too large
          n = @'ab';                         => double quotes
          puts(@"open);                      => quote is never closed
          puts(@“curly”);                    => curly quote
          n = 1@；                           => type a plain ;
          n = 1 @n = 2;                      => expected ';'
          """)
  void aStatementIsRefusedAtItsPlace(String marked, String problem) {
    assertRefused("void f(void) { int n; " + marked + "\n}", problem);
  }

  @Test
  void aForgottenSemicolonIsReportedOnItsOwnLine() {
    assertThat(Runs.refusal("void f() {\n  puts(\"a\")\n\n  puts(\"b\");\n}"))
        .hasMessage("t.c:2:11: expected ';' after ')'");
  }

  @Test
  void anErrorInAMacroIsReportedWhereItIsUsed() {
    assertThat(Runs.refusal("#define PI 3.1.4\nint a = PI;"))
        .hasMessageStartingWith("t.c:2:9: '3.1.4' is not a number");
  }

  private static void assertRefused(String marked, String problem) {
    assertThat(Runs.refusal(marked.replace("@", "")))
        .hasMessageStartingWith("t.c:1:" + (marked.indexOf('@') + 1) + ": ")
        .hasMessageContaining(problem);
  }
}
