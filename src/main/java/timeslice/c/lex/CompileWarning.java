package timeslice.c.lex;

/** Something that is only a warning in gcc too. The line and the column count from 1. */
public record CompileWarning(String file, int line, int column, String problem) {
  /** The place, followed by the problem. */
  public String message() {
    return file + ":" + line + ":" + column + ": warning: " + problem;
  }
}
