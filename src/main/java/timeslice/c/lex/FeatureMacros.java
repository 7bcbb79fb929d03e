package timeslice.c.lex;

import java.util.List;
import java.util.Set;

/** The macros that gcc's options define, and those that glibc's features.h works out from them. */
final class FeatureMacros {
  /** These come with gcc or stand alone, so they do not include features.h. */
  private static final Set<String> WITHOUT_FEATURES =
      Set.of(
          "stddef.h",
          "stdarg.h",
          "stdbool.h",
          "stdalign.h",
          "stdnoreturn.h",
          "stdatomic.h",
          "iso646.h",
          "float.h",
          "sys/queue.h",
          "valgrind/valgrind.h");

  private static final String DEFAULT = "_DEFAULT_SOURCE";
  private static final String POSIX = "_POSIX_C_SOURCE";
  private static final String XOPEN = "_XOPEN_SOURCE";
  private static final String STRICT = "__STRICT_ANSI__";

  private final Macros macros;
  private boolean counted;
  private boolean systemV;

  FeatureMacros(Macros macros) {
    this.macros = macros;
  }

  /** The lines that have the effect of these options, to be read before the file. */
  static String directives(List<String> options) {
    String standard = "";
    StringBuilder lines = new StringBuilder();
    StringBuilder included = new StringBuilder();
    for (String option : options) {
      if (option.startsWith("-D")) {
        String[] parts = option.substring(2).split("=", 2);
        lines.append("#define " + parts[0] + " " + (parts.length < 2 ? "1" : parts[1]) + " \n\n");
      } else if (option.startsWith("-U")) {
        lines.append("#undef " + option.substring(2) + "\n");
      } else if (option.startsWith("-include")) {
        included.append("#include \"" + option.substring("-include".length()) + "\"\n");
      } else if (option.matches("--?std=.*|-ansi")) {
        standard = option.equals("-ansi") ? "c90" : option.substring(option.indexOf('=') + 1);
      }
    }
    return (standard.isEmpty() ? "" : directivesOf(standard)) + lines + included;
  }

  private static String directivesOf(String standard) {
    String version =
        switch (standard.replaceFirst("^(gnu|c|iso9899:(19|20))", "")) {
          case "89", "90" -> "";
          case "9409" -> "199409L";
          case "99", "9x" -> "199901L";
          case "11", "1x" -> "201112L";
          case "2x", "23" -> "202000L";
          default -> "201710L";
        };
    String lines =
        version.isEmpty() ? "#undef __STDC_VERSION__" : "#define __STDC_VERSION__ " + version;
    String strict = "#define " + STRICT + " 1\n#undef linux\n#undef unix\n";
    return lines + "\n" + (standard.startsWith("gnu") ? "" : strict);
  }

  /** Whether {@code signal} keeps a handler for only one delivery. */
  boolean selectSystemV() {
    return systemV;
  }

  /** Only the first of glibc's headers counts. A macro that is defined after it changes nothing. */
  void countAt(String header) throws CompileError {
    if (counted || WITHOUT_FEATURES.contains(header)) {
      return;
    }
    counted = true;
    if (any("_GNU_SOURCE")) {
      for (String name :
          List.of(
              "_ISOC95_SOURCE",
              "_ISOC99_SOURCE",
              "_ISOC11_SOURCE",
              "_ISOC2X_SOURCE",
              "_XOPEN_SOURCE_EXTENDED",
              "_LARGEFILE64_SOURCE")) {
        macros.defineAs(name + " 1");
      }
      macros.defineAs(XOPEN + " 700");
    }
    systemV =
        !any(DEFAULT, "_GNU_SOURCE", "_BSD_SOURCE", "_SVID_SOURCE")
            && any(
                STRICT,
                "_ISOC99_SOURCE",
                "_ISOC11_SOURCE",
                "_ISOC2X_SOURCE",
                "_POSIX_SOURCE",
                POSIX,
                XOPEN);
    long xopen = xopenLevel();
    if (!systemV) {
      macros.defineAs(DEFAULT + " 1");
      definePosix("200809L");
    } else if ((!any(STRICT) || xopen >= 500) && !any("_POSIX_SOURCE", POSIX)) {
      definePosix(
          !any(XOPEN) || xopen >= 700
              ? "200809L"
              : xopen >= 600 ? "200112L" : xopen >= 500 ? "199506L" : "2");
    }
  }

  private void definePosix(String level) throws CompileError {
    macros.defineAs("_POSIX_SOURCE 1");
    macros.defineAs(POSIX + " " + level);
  }

  private long xopenLevel() throws CompileError {
    Macro macro = macros.find(XOPEN);
    String text = macro == null || macro.body().isEmpty() ? "" : macro.body().get(0).text();
    return text.matches("\\d{1,9}L?") ? Long.parseLong(text.replace("L", "")) : 0;
  }

  private boolean any(String... names) throws CompileError {
    for (String name : names) {
      if (macros.find(name) != null) {
        return true;
      }
    }
    return false;
  }
}
