package timeslice.c.lex;

import java.util.List;
import java.util.stream.Stream;

/** Why a source is refused, and where. */
public final class CompileError extends Exception {
  private static final long serialVersionUID = 1;

  private final String file;
  private final int line;
  private final int column;
  private final String problem;
  private transient List<CompileError> later = List.of();
  private transient List<CompileWarning> warnings = List.of();

  public CompileError(String file, int line, int column, String problem) {
    super(file + ":" + line + ":" + column + ": " + problem);
    this.file = file;
    this.line = line;
    this.column = column;
    this.problem = problem;
  }

  public String file() {
    return file;
  }

  /** Counts from 1. */
  public int line() {
    return line;
  }

  /** Counts characters from 1. */
  public int column() {
    return column;
  }

  /** What is wrong, and what would be right, without the place. */
  public String problem() {
    return problem;
  }

  /** This error, and then those that the compiler found when it went on. */
  public List<CompileError> all() {
    return Stream.concat(Stream.of(this), later.stream()).toList();
  }

  /** What the compiler warned of before it gave up. */
  public List<CompileWarning> warnings() {
    return warnings;
  }

  /** The same error, which also carries the rest of what the compiler found. */
  public CompileError followedBy(List<CompileError> errors, List<CompileWarning> warned) {
    CompileError first = new CompileError(file, line, column, problem);
    first.later = List.copyOf(errors);
    first.warnings = List.copyOf(warned);
    return first;
  }
}
