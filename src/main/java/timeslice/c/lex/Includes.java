package timeslice.c.lex;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds the files that a program includes. */
@FunctionalInterface
public interface Includes {
  /**
   * The file that an {@code #include} in the file {@code from} names; null if there is none.
   *
   * @param quoted false for a name in angle brackets, which is not looked for beside {@code from}
   * @throws IOException if the file exists but cannot be used
   */
  @Nullable SourceFile find(String name, String from, boolean quoted) throws IOException;

  /** The search to use while this file is compiled, if each file has folders of its own. */
  default Includes forFile(SourceFile file) {
    return this;
  }
}
