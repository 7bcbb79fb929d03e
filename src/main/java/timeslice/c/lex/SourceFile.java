package timeslice.c.lex;

import java.util.List;

/**
 * The text of a C file, under the name that messages give it.
 *
 * @param options gcc's options for it, each as one word. Those that count are -D, -U, -include,
 *     -std=, -ansi, -fcommon and -fno-common.
 * @param inArchive whether it is a member of a static library, which a program may do without
 */
public record SourceFile(String name, String text, List<String> options, boolean inArchive) {
  public SourceFile(String name, String text) {
    this(name, text, List.of(), false);
  }

  /** Whether gcc would refuse a global that this file and another both define. */
  public boolean refusesCommon() {
    return options.lastIndexOf("-fno-common") > options.lastIndexOf("-fcommon");
  }
}
