package timeslice.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import timeslice.c.lex.CompileError;
import timeslice.kernel.Request;

/** Short ways to compile a library and to run its function {@code f}. */
final class Runs {
  private Runs() {}

  static Library compile(String source) {
    try {
      return Library.compile("t.c", source);
    } catch (CompileError e) {
      throw new AssertionError(e);
    }
  }

  static CompileError refusal(String source) {
    CompileError error =
        catchThrowableOfType(CompileError.class, () -> Library.compile("t.c", source));
    assertThat(error).as("a refusal").isNotNull();
    return error;
  }

  static LibraryThread thread(String source) {
    return compile(source).start(0).thread("f");
  }

  static String output(String body) {
    return output("", body);
  }

  static String output(String top, String body) {
    FakeKernel kernel = new FakeKernel();
    Request last = kernel.finish(thread(top + "void f(void) {\n" + body + "}"));
    assertThat(last).isEqualTo(new Request.Exit());
    return kernel.printed.toString();
  }

  /** The place and the message of the fault that ends the thread. */
  static String fault(String source) {
    LibraryThread thread = thread(source);
    Request last = new FakeKernel().finish(thread);
    assertThat(last).isInstanceOf(Request.Fault.class);
    return thread.place() + ": " + ((Request.Fault) last).message();
  }
}
