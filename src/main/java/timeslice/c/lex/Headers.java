package timeslice.c.lex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The system headers. They are one file with a declaration on each line, which is only indexed
 * here: a line is parsed when a source uses its name, so a header costs almost nothing.
 */
public final class Headers {
  /** The line that declares a name, and the header that it belongs to. */
  public record Declaration(String header, String text) {}

  /** The file name of every token of the headers and of the functions that are written in C. */
  public static final String FILE = "<supplied>";

  /** What gcc defines with no header. */
  public static final String PREDEFINED = "gcc";

  private static final String DEFINE = "#define ";
  private static final Map<String, Declaration> MACROS = new HashMap<>();
  private static final Map<String, Declaration> DECLARATIONS = new HashMap<>();
  private static final Map<String, List<String>> INCLUDED = new HashMap<>();

  static {
    String header = PREDEFINED;
    for (String line : resource("supplied.h").split("\n", -1)) {
      if (line.startsWith("//: ")) {
        List<String> names = List.of(line.substring("//: ".length()).split(" ", -1));
        header = names.get(0);
        INCLUDED.put(header, names);
      } else if (line.startsWith(DEFINE)) {
        String text = line.substring(DEFINE.length());
        MACROS.put(nameOfMacro(text), new Declaration(header, text));
      } else if (!line.isEmpty() && !line.startsWith("//")) {
        DECLARATIONS.put(declaredBy(line), new Declaration(header, line));
      }
    }
  }

  private Headers() {}

  /** A struct is named with its keyword, as in "struct tm". */
  public static @Nullable Declaration declaration(String name) {
    return DECLARATIONS.get(name);
  }

  public static boolean neverReturns(String function) {
    Declaration declaration = DECLARATIONS.get(function);
    return declaration != null && declaration.text().startsWith("_Noreturn ");
  }

  public static @Nullable Declaration macro(String name) {
    return MACROS.get(name);
  }

  /** A header and the headers that it includes; null if it is not supplied. */
  static @Nullable List<String> included(String header) {
    return INCLUDED.get(header);
  }

  /** The tokens of a declaration, or of its definition in C if it is marked extern. */
  public static List<Token> tokens(Declaration declaration) throws CompileError {
    String text = declaration.text();
    if (text.startsWith("extern ")) {
      String source = resource("supplied.c");
      String head = text.substring("extern ".length(), text.indexOf('(') + 1);
      int start = source.indexOf("\n" + head);
      text = source.substring(start, source.indexOf("\n}", start) + "\n}".length());
    }
    return expand(Lexer.all(FILE, text), new Token(Token.Sort.END, "", false, FILE, 1, 1));
  }

  /** Expands tokens as if every header were included, and adds the END token. */
  public static List<Token> expand(List<Token> tokens, Token place) throws CompileError {
    Macros macros = new Macros();
    macros.headers.addAll(INCLUDED.keySet());
    macros.headers.add(PREDEFINED);
    List<Token> output = new Expander(macros, null).expandAll(tokens);
    output.add(place.with(Token.Sort.END, ""));
    return output;
  }

  /** The text of a file among the resources of this package's parent. */
  public static String resource(String name) {
    // Class.getResource would first search every module of the JDK, at each start.
    Module module = Headers.class.getModule();
    try (InputStream input = module.getResourceAsStream("timeslice/c/" + name)) {
      return new String(requireNonNull(input).readAllBytes(), UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String declaredBy(String line) {
    boolean typedef = line.startsWith("typedef");
    if (!typedef && line.endsWith("};")) {
      return line.substring(0, line.indexOf(" {"));
    }
    int end = typedef ? -1 : line.indexOf(" =");
    if (end < 0) {
      end = typedef ? line.length() - 1 : line.indexOf('(');
    }
    if (line.charAt(end - 1) == ']') {
      end = line.lastIndexOf('[');
    }
    return line.substring(
        Math.max(line.lastIndexOf(' ', end - 1), line.lastIndexOf('*', end)) + 1, end);
  }

  private static String nameOfMacro(String text) {
    int space = text.indexOf(' ');
    String word = space < 0 ? text : text.substring(0, space);
    int bracket = word.indexOf('(');
    return bracket < 0 ? word : word.substring(0, bracket);
  }
}
