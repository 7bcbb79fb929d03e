package timeslice.homework.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import timeslice.homework.probe.LibraryText;

/** Runs "make simulator" in the copy, and says why if that fails. */
final class Make {
  private static final int MOST_ERRORS = 8;
  private static final int WIDEST_LINE = 200;
  private static final Pattern ERROR =
      Pattern.compile(
          "error|undefined reference|multiple definition|cannot find|\\*\\*\\*|No such");
  private static final Pattern NO_JSON_C =
      Pattern.compile(
          "json(-c/\\w+|_object|_tokener|_util)?\\.h: No such file|cannot find -ljson-c");

  /**
   * A gcc wrapper. It is first on the PATH, so it works however a makefile names its flags. It
   * compiles as gcc did in 2021. A sanitizer would need more address space than a probe has.
   */
  private static final String COMPILER =
      """
      #!/bin/sh
      PATH=${PATH#*:}
      exec gcc -std=gnu11 "$@" -fcommon -w -fno-lto -fno-sanitize=all \\
        -Wno-implicit-function-declaration -Wno-implicit-int -Wno-int-conversion \\
        -Wno-incompatible-pointer-types -Wno-return-mismatch -fdiagnostics-color=never
      """;

  /**
   * Comes before glibc's features.h. It declares all that glibc has by default, but leaves signal()
   * the form that the project's own macros select.
   */
  private static final String FEATURES =
      """
      #if !defined _DEFAULT_SOURCE && !defined _GNU_SOURCE && !defined _BSD_SOURCE \\
          && !defined _SVID_SOURCE && !defined _FEATURES_H \\
          && (defined __STRICT_ANSI__ || defined _ISOC99_SOURCE || defined _ISOC11_SOURCE \\
              || defined _ISOC2X_SOURCE || defined _POSIX_SOURCE || defined _POSIX_C_SOURCE \\
              || defined _XOPEN_SOURCE)
      #pragma redefine_extname signal __sysv_signal
      #define _DEFAULT_SOURCE 1
      #endif
      #include_next <features.h>
      """;

  private Make() {}

  /** Returns the program. */
  static Path simulator(Scratch scratch, Path copy)
      throws IOException, InterruptedException, NotBuilt {
    Exit exit = scratch.run(copy, environment(scratch), Allowance.BUILD, "make", "simulator");
    Path program = copy.resolve("simulator");
    if (exit.flooded()) {
      throw new NotBuilt("\"make simulator\" printed without end, and was stopped");
    } else if (exit.outOfTime()) {
      throw new NotBuilt(
          "\"make simulator\" did not end in " + Allowance.BUILD.seconds() + " s, and was stopped");
    } else if (exit.status() != 0) {
      throw new NotBuilt(explain(new String(exit.output().getBytes(ISO_8859_1), UTF_8)));
    } else if (!Files.isRegularFile(program)) {
      throw new NotBuilt("\"make simulator\" must leave a program named simulator, and did not");
    } else if (!Files.readString(program, ISO_8859_1).contains(LibraryText.CHOICE)) {
      throw new NotBuilt(
          "\"make simulator\" must link " + LibraryText.FILE + ", which the probes replace");
    }
    return program;
  }

  private static Map<String, String> environment(Scratch scratch) throws IOException {
    Path tools = scratch.folder("tools");
    for (String name : List.of("gcc", "cc", "clang")) {
      Files.setPosixFilePermissions(
          Files.writeString(tools.resolve(name), COMPILER),
          PosixFilePermissions.fromString("rwx------"));
    }
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.keySet().removeAll(Set.of("MAKEFLAGS", "MAKELEVEL", "CC"));
    environment.put("PATH", tools + ":" + Requirements.searchPath());
    // For a makefile that names its compiler in some other way, such as /usr/bin/gcc.
    environment.put("CFLAGS", "-fcommon");
    Path headers = scratch.folder("headers");
    Files.writeString(headers.resolve("features.h"), FEATURES);
    environment.merge("C_INCLUDE_PATH", headers.toString(), (own, added) -> added + ":" + own);
    environment.put("TMPDIR", scratch.folder("tmp").toString());
    environment.put("LC_ALL", "C");
    return environment;
  }

  private static String explain(String output) {
    List<String> all = output.lines().toList();
    List<String> errors = all.stream().filter(Make::isError).toList();
    return (NO_JSON_C.matcher(output).find()
            ? "it needs the json-c library; install the package libjson-c-dev (json-c-devel on"
                + " Fedora):"
            : "it does not build; \"make simulator\" says:")
        + (errors.isEmpty()
                ? all.subList(Math.max(0, all.size() - MOST_ERRORS), all.size())
                : errors)
            .stream()
                .limit(MOST_ERRORS)
                .map(line -> "\n  " + line.substring(0, Math.min(line.length(), WIDEST_LINE)))
                .collect(Collectors.joining());
  }

  /** Not a quoted line of source, nor a command with -Werror in it. */
  private static boolean isError(String line) {
    return !line.startsWith(" ") && line.contains(": ") && ERROR.matcher(line).find();
  }
}
