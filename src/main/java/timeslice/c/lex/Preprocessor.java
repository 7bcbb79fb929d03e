package timeslice.c.lex;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import timeslice.c.type.Kind;

/** Carries out the lines that begin with #, and gives the tokens that are left. */
public final class Preprocessor implements Expander.Input {
  private record OpenFile(String name, Lexer lexer, Conditions conditions) {}

  /** Linux headers of which little or nothing is supplied, besides those in {@code FOLDERS}. */
  private static final String OTHER_HEADERS =
      " aio.h byteswap.h complex.h curses.h dirent.h dlfcn.h emmintrin.h endian.h error.h"
          + " execinfo.h fcntl.h fenv.h fnmatch.h ftw.h glob.h grp.h ifaddrs.h immintrin.h libgen.h"
          + " locale.h mqueue.h ncurses.h netdb.h omp.h poll.h pwd.h regex.h search.h setjmp.h"
          + " signal.h spawn.h stdio_ext.h syscall.h sysexits.h syslog.h termios.h uchar.h"
          + " ucontext.h utime.h values.h wait.h wctype.h x86intrin.h xmmintrin.h ";

  private static final List<String> FOLDERS =
      List.of("sys/", "net/", "netinet/", "arpa/", "linux/", "bits/", "asm/");

  private final @Nullable Includes includes;
  private final List<CompileWarning> warnings;
  private final Macros macros = new Macros();
  private final FeatureMacros features = new FeatureMacros(macros);
  private final Deque<OpenFile> files = new ArrayDeque<>();
  private final Deque<Token> line = new ArrayDeque<>();
  private final Set<String> once = new HashSet<>();
  private final Set<String> lackingHeaders = new LinkedHashSet<>();
  private int filesRead;
  private long textRead;

  /** If {@code includes} is null, this reads a library, in which {@code #include} is ignored. */
  public Preprocessor(SourceFile file, @Nullable Includes includes, List<CompileWarning> warnings) {
    this.includes = includes == null ? null : includes.forFile(file);
    this.warnings = warnings;
    if (includes != null) {
      macros.headers.add(Headers.PREDEFINED);
    }
    open(file);
    String directives = FeatureMacros.directives(file.options());
    if (!directives.isEmpty()) {
      open(new SourceFile("<command line>", directives));
    }
  }

  /** Whether this file's feature macros give it the System V form of {@code signal}. */
  public boolean hasSystemVSignal() {
    return features.selectSystemV() && hasIncluded("signal.h");
  }

  /** The last token is the END. */
  public List<Token> tokens() throws CompileError {
    Expander expander = new Expander(macros, this);
    List<Token> output = new ArrayList<>();
    Token token;
    do {
      token = Expander.asWord(expander.next());
      if (token.sort() == Token.Sort.BAD) {
        throw token.error(token.text());
      }
      macros.grow(token, token.text().length());
      output.add(token);
    } while (token.sort() != Token.Sort.END);
    return output;
  }

  public boolean hasIncluded(String header) {
    return macros.headers.contains(header);
  }

  /** The Linux headers that the file includes, but that are not fully supplied. */
  public List<String> lackingHeaders() {
    return List.copyOf(lackingHeaders);
  }

  @Override
  public Token next() throws CompileError {
    while (line.isEmpty()) {
      readLine(files.element());
    }
    return line.pop();
  }

  private void open(SourceFile file) {
    Lexer lexer = new Lexer(file.name(), file.text());
    files.push(new OpenFile(file.name(), lexer, new Conditions(macros, this::hasHeader)));
  }

  private boolean hasHeader(String spelled) {
    String name = spelled.substring(1, spelled.length() - 1);
    try {
      return Headers.included(name) != null
          || (includes != null
              && includes.find(name, files.element().name(), spelled.startsWith("\"")) != null);
    } catch (IOException e) {
      return false;
    }
  }

  private void readLine(OpenFile file) throws CompileError {
    List<Token> tokens = new ArrayList<>();
    Token end = file.lexer().next();
    while (end.sort() != Token.Sort.NEWLINE && end.sort() != Token.Sort.END) {
      tokens.add(tokens.isEmpty() ? end.spaced(true) : end);
      end = file.lexer().next();
    }
    if (tokens.isEmpty() && end.sort() == Token.Sort.END) {
      file.conditions().requireAllClosed();
      if (files.size() == 1) {
        line.add(end);
      } else {
        files.pop();
      }
    } else if (tokens.size() > 1 && tokens.get(0).is("#")) {
      tokens.add(end.with(Token.Sort.NEWLINE, "\n"));
      Tokens rest = new Tokens(tokens.subList(2, tokens.size()));
      if (!file.conditions().follow(tokens.get(1), rest) && file.conditions().active()) {
        command(tokens.get(1), rest);
      }
    } else if (file.conditions().active() && !tokens.isEmpty() && !tokens.get(0).is("#")) {
      line.addAll(tokens);
    }
  }

  private void command(Token name, Tokens rest) throws CompileError {
    switch (name.text()) {
      case "include" -> include(name, rest);
      case "define" -> macros.define(Macro.name(rest), Macro.parse(rest));
      case "undef" -> macros.define(Macro.name(rest), null);
      case "pragma" -> pragma(rest);
      case "line" -> {
        Tokens expanded = expanded(rest);
        renumber(expanded.take(), expanded);
      }
      case "ident" -> {}
      case "warning" -> warnings.add(name.warning("#warning " + text(rest)));
      case "error" -> throw name.error("the source stops itself with #error " + text(rest));
      default -> {
        if (name.sort() != Token.Sort.NUMBER) {
          throw name.error(
              "the directive "
                  + name.quoted()
                  + " is not supported; use #include, #define, #undef, #if, #ifdef or #ifndef");
        }
        renumber(name, rest);
      }
    }
  }

  private void renumber(Token number, Tokens rest) throws CompileError {
    if (number.sort() != Token.Sort.NUMBER) {
      throw number.error("expected the number of a line, but found " + number.quoted());
    }
    boolean named = rest.peek().sort() == Token.Sort.STRING;
    String file = named ? Literals.decode(Literals.bytes(rest.peek(), Kind.CHAR)) : number.file();
    long next = Math.max(1, Math.min(Integer.MAX_VALUE / 2, Literals.number(number).value()));
    files.element().lexer().renumber(file, (int) next);
  }

  private void pragma(Tokens rest) throws CompileError {
    Token name = rest.take();
    if (name.is("once")) {
      once.add(files.element().name());
    } else if (name.is("pack") && includes != null) {
      throw name.error("#pragma pack is not supported; use __attribute__((packed))");
    } else if (name.is("omp") && includes != null) {
      warnings.add(name.warning("OpenMP is not supported, so this #pragma is ignored"));
    } else if (rest.accept("(") && rest.peek().sort() == Token.Sort.STRING) {
      if (name.is("push_macro")) {
        macros.push(Literals.string(rest));
      } else if (name.is("pop_macro")) {
        macros.pop(Literals.string(rest));
      }
    }
  }

  private void include(Token directive, Tokens written) throws CompileError {
    if (includes == null) {
      return;
    }
    Tokens rest = written.at("<") ? written : expanded(written);
    Token start = rest.peek();
    boolean quoted = start.sort() == Token.Sort.STRING;
    String spelled = quoted ? start.text() : text(rest);
    int end = quoted ? spelled.length() - 1 : spelled.indexOf('>');
    if (end < 0 || (!quoted && !start.is("<"))) {
      throw directive.error("#include needs a name, as in <stdio.h> or \"queue.h\"");
    }
    String name = spelled.substring(1, end).strip();
    try {
      SourceFile file = includes.find(name, files.element().name(), quoted);
      if (file != null) {
        enter(start, file);
      } else if (!includeSupplied(name)) {
        String missing =
            "cannot find "
                + Token.quote(name)
                + "; put it beside this file, or name its folder with -I";
        throw start.error(
            quoted
                ? missing
                : "the header <"
                    + name
                    + "> is not supported"
                    + (name.contains(".") && !name.contains("++")
                        ? ""
                        : "; it belongs to C++, and Timeslice runs only C"));
      }
    } catch (IOException e) {
      throw start.error("cannot include " + Token.quote(name) + ": " + e.getMessage());
    }
  }

  private void enter(Token place, SourceFile file) throws CompileError {
    textRead += file.text().length();
    if (files.size() > Bounds.NESTING) {
      throw place.error("#include is nested more than 200 deep; does a file include itself?");
    } else if (++filesRead > Bounds.INCLUDES || textRead > Bounds.INCLUDED_TEXT) {
      throw place.error("a source may include at most 2,000 files, of 16 MB in all");
    } else if (!once.contains(file.name())) {
      open(file);
    }
  }

  /** Whether an #include of this name needs no file. */
  public static boolean isSystemHeader(String name) {
    return Headers.included(name) != null || isOtherHeader(name);
  }

  private static boolean isOtherHeader(String name) {
    return OTHER_HEADERS.contains(" " + name + " ")
        || FOLDERS.contains(name.substring(0, name.indexOf('/') + 1));
  }

  private boolean includeSupplied(String name) throws CompileError {
    features.countAt(name);
    List<String> headers = Headers.included(name);
    boolean other = isOtherHeader(name);
    if (other && !List.of("sys/time.h", "sys/types.h", "sys/queue.h").contains(name)) {
      lackingHeaders.add("<" + name + ">");
    }
    if (headers != null) {
      macros.headers.addAll(headers);
    }
    if (name.equals("assert.h")) {
      macros.forget("assert");
      if (macros.find("NDEBUG") != null) {
        macros.defineAs("assert(...) ((void) 0)");
      }
    }
    return headers != null || other;
  }

  private Tokens expanded(Tokens rest) throws CompileError {
    List<Token> tokens = new ArrayList<>();
    while (!rest.atEnd()) {
      tokens.add(rest.take());
    }
    List<Token> output = new Expander(macros, null).expandAll(tokens);
    output.add(rest.peek());
    return new Tokens(output);
  }

  private static String text(Tokens rest) {
    StringBuilder text = new StringBuilder();
    while (!rest.atEnd() && text.length() < Bounds.NAME) {
      Token token = rest.take();
      text.append(token.spaced() ? " " : "")
          .append(token.sort() == Token.Sort.BAD ? "..." : token.text());
    }
    return text.toString().strip();
  }
}
