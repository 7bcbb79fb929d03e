package timeslice.c.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import timeslice.c.lex.Bounds;
import timeslice.c.lex.CompileError;
import timeslice.c.lex.Token;
import timeslice.c.lex.Tokens;
import timeslice.c.tree.Body;
import timeslice.c.tree.Expr;
import timeslice.c.tree.Global;
import timeslice.c.tree.Local;
import timeslice.c.tree.Stmt;
import timeslice.c.tree.Stmt.Label;
import timeslice.c.type.Type;

/** Parses the body of one function. */
final class StatementParser extends Parser {
  static final String NO_ASSEMBLY =
      "inline assembly is not supported; for atomic operations use <stdatomic.h>, and to switch"
          + " stacks use makecontext, which is the way that works here";

  /** Where break, continue and case belong at some place in the body. */
  private record Context(
      @Nullable Label breakTo, @Nullable Label continueTo, @Nullable SwitchLabels cases) {}

  /** Where the body begins among the file's tokens. */
  int position;

  private final Type result;
  private final Map<String, Label> labels = new LinkedHashMap<>();
  private final Set<String> placed = new HashSet<>();
  private Context context = new Context(null, null, null);
  private int depth = 1;

  StatementParser(Unit unit, Type result) {
    super(unit);
    this.result = result;
  }

  Stmt functionBody(List<Local> parameters) throws CompileError {
    position = tokens.mark().position();
    List<Stmt> output = new ArrayList<>();
    for (Local parameter : parameters) {
      output.add(new Stmt.Declare(parameter.at(parameter.name)));
    }
    output.add(unit.takeSizes());
    int failures = unit.linker.errors.failures();
    Token brace = blockItems(output);
    for (Label label : labels.values()) {
      // The label may be in a statement that was skipped.
      if (!placed.contains(label.token.text()) && failures == unit.linker.errors.failures()) {
        throw label.token.error("this function has no label " + label.token.quoted());
      }
    }
    output.add(new Stmt.Return(brace, Expr.ofInt(brace, 0)));
    return new Stmt.Compound(output);
  }

  /** GNU's {@code ({ … })}, whose value is that of its last statement. */
  Expr blockAsValue() throws CompileError {
    Token brace = tokens.peek();
    List<Stmt> output = block();
    Expr value = new Expr.Constant(Type.VOID, brace, 0);
    int last = output.size() - 1;
    if (last >= 0
        && output.get(last) instanceof Stmt.Compound statement
        && statement.statements().size() == 2
        && statement.statements().get(1) instanceof Stmt.Evaluate evaluate) {
      value = Conversions.decayed(evaluate.expression());
      output.set(last, statement.statements().get(0));
    }
    return new Expr.Sequence(value.type(), brace, new Stmt.Compound(output), value);
  }

  private List<Stmt> block() throws CompileError {
    List<Stmt> output = new ArrayList<>();
    unit.scope = new Scope(unit.scope);
    blockItems(output);
    unit.scope = unit.scope.outer();
    return output;
  }

  /** Returns the closing brace. */
  private Token blockItems(List<Stmt> output) throws CompileError {
    tokens.expect("{");
    while (!tokens.at("}")) {
      blockItemOrSkip(output);
    }
    return tokens.take();
  }

  private void blockItemOrSkip(List<Stmt> output) throws CompileError {
    Tokens.Mark start = tokens.mark();
    Scope scope = unit.scope;
    Global owner = unit.owner;
    Body body = unit.body;
    Context outer = context;
    int blocks = depth;
    int expressions = unit.depth();
    try {
      blockItem(output);
    } catch (CompileError e) {
      if (!unit.skipsWrongStatements() || tokens.atEnd()) {
        throw e;
      }
      unit.scope = scope;
      unit.owner = owner;
      unit.body = body;
      unit.leaveTo(expressions);
      context = outer;
      depth = blocks;
      List<Token> skipped = Resync.afterStatement(tokens, start, e);
      unit.linker.errors.add(e, unit, skipped);
      if (tokens.at("{")) {
        checkBlocksOfSkipped();
      }
    }
  }

  /** Looks for errors in the blocks of an if or a loop whose first line was wrong. */
  private void checkBlocksOfSkipped() throws CompileError {
    Label anywhere = new Label(tokens.peek());
    nested(new Context(anywhere, anywhere, context.cases()));
    // What follows the else is checked as a statement of its own.
    tokens.accept("else");
  }

  private void blockItem(List<Stmt> output) throws CompileError {
    labels(output);
    tokens.accept("__extension__");
    if (TypeParser.startsType(unit, tokens.peek())) {
      declaration(output);
    } else if (!tokens.at("}") && !new DeclarationParser(unit).staticAssertion()) {
      output.add(tokens.at("{") ? nested() : statement());
    }
  }

  private void declaration(List<Stmt> output) throws CompileError {
    Tokens.Mark start = tokens.mark();
    new GnuAttributes().read(unit);
    if (!tokens.accept(";")) {
      tokens.moveTo(start);
      new DeclarationParser(unit).inBlock(output);
    }
  }

  private void labels(List<Stmt> output) throws CompileError {
    while (tokens.at("case")
        || tokens.at("default")
        || (tokens.atName() && tokens.peekSecond().is(":"))) {
      Token word = tokens.take();
      if (word.is("case") || word.is("default")) {
        output.add(caseLabel(word));
      } else if (placed.add(word.text())) {
        output.add(label(word));
      } else {
        throw Scope.alreadyDefined(word);
      }
      tokens.expect(":");
    }
  }

  private Label label(Token name) {
    labels.putIfAbsent(name.text(), new Label(name));
    return requireNonNull(labels.get(name.text()));
  }

  private Stmt caseLabel(Token keyword) throws CompileError {
    SwitchLabels cases = context.cases();
    if (cases == null) {
      throw keyword.error(keyword.quoted() + " may appear only inside a switch");
    } else if (keyword.is("default")) {
      return cases.addDefault(keyword);
    }
    long first = unit.expressions().constant("a case");
    return cases.addCase(
        keyword, first, tokens.accept("...") ? unit.expressions().constant("a case") : first);
  }

  /** A statement one level further in. */
  private Stmt nested() throws CompileError {
    if (++depth > Bounds.NESTING) {
      throw tokens.error("blocks are nested more than 200 deep; move some into a function");
    }
    List<Stmt> output = new ArrayList<>();
    labels(output);
    output.add(tokens.at("{") ? new Stmt.Compound(block()) : statement());
    depth--;
    return output.size() == 1 ? output.get(0) : new Stmt.Compound(output);
  }

  private Stmt nested(Context inner) throws CompileError {
    Context outer = context;
    context = inner;
    Stmt statement = nested();
    context = outer;
    return statement;
  }

  private Stmt statement() throws CompileError {
    Token start = tokens.peek();
    return switch (start.text()) {
      case "if" -> ifStatement(tokens.take());
      case "while" -> loop(tokens.take(), condition(), Stmt.NOTHING);
      case "do" -> doLoop(tokens.take());
      case "for" -> forLoop(tokens.take());
      case "switch" -> switchStatement(tokens.take());
      case "break" -> jump(tokens.take(), context.breakTo(), "a loop or a switch");
      case "continue" -> jump(tokens.take(), context.continueTo(), "a loop");
      case "goto" -> jump(tokens.take(), label(tokens.name()), "a function");
      case "return" -> returnStatement(tokens.take());
      default ->
          GnuAttributes.isAssembly(start) && unit.scope.find(start.text()) == null
              ? assembly(tokens.take())
              : expressionStatement(start);
    };
  }

  private Stmt assembly(Token keyword) throws CompileError {
    while (tokens.peek().sort() == Token.Sort.WORD) {
      tokens.take();
    }
    // Empty assembly only stops gcc from reordering, and nothing is reordered here.
    Tokens.Mark start = tokens.mark();
    tokens.skipPair("(", ")");
    List<Token> inside = tokens.since(start);
    if (!inside.get(1).is("\"\"") || inside.get(2).sort() == Token.Sort.STRING) {
      unit.refuseIfReached(keyword.error(NO_ASSEMBLY));
    }
    tokens.expect(";");
    return Stmt.NOTHING;
  }

  private Stmt expressionStatement(Token start) throws CompileError {
    if (tokens.accept(";")) {
      return Stmt.NOTHING;
    }
    Expr expression = unit.expressions().expression();
    tokens.expect(";");
    return begin(start, new Stmt.Evaluate(expression));
  }

  /** A chain of else-ifs does not count as nesting. */
  private Stmt ifStatement(Token keyword) throws CompileError {
    Expr condition = condition();
    Stmt yes = nested();
    Stmt no =
        !tokens.accept("else")
            ? Stmt.NOTHING
            : tokens.at("if") ? ifStatement(tokens.take()) : nested();
    return begin(keyword, new Stmt.If(condition, yes, no));
  }

  private Stmt forLoop(Token keyword) throws CompileError {
    List<Stmt> output = new ArrayList<>();
    unit.scope = new Scope(unit.scope);
    tokens.expect("(");
    if (TypeParser.startsType(unit, tokens.peek())) {
      declaration(output);
    } else {
      output.add(expressionStatement(tokens.peek()));
    }
    Expr test =
        tokens.at(";")
            ? Expr.ofInt(keyword, 1)
            : Conversions.scalar(unit.expressions().expression());
    tokens.expect(";");
    Stmt step = tokens.at(")") ? Stmt.NOTHING : new Stmt.Evaluate(unit.expressions().expression());
    tokens.expect(")");
    output.add(loop(keyword, test, step));
    unit.scope = unit.scope.outer();
    return new Stmt.Compound(output);
  }

  private Stmt loop(Token keyword, Expr test, Stmt step) throws CompileError {
    requireNonNull(unit.body).hasLoop = true;
    Label next = new Label(keyword);
    Label end = new Label(keyword);
    return new Stmt.Loop(
        keyword, true, test, nested(new Context(end, next, context.cases())), step, next, end);
  }

  private Stmt doLoop(Token keyword) throws CompileError {
    Label next = new Label(keyword);
    Label end = new Label(keyword);
    Stmt body = nested(new Context(end, next, context.cases()));
    Token closing = tokens.expect("while");
    Expr test = condition();
    tokens.expect(";");
    return begin(keyword, new Stmt.Loop(closing, false, test, body, Stmt.NOTHING, next, end));
  }

  private Stmt switchStatement(Token keyword) throws CompileError {
    SwitchLabels cases = new SwitchLabels(condition());
    Label end = new Label(keyword);
    return begin(keyword, cases.around(nested(new Context(end, context.continueTo(), cases)), end));
  }

  private Stmt jump(Token keyword, @Nullable Label label, String where) throws CompileError {
    if (label == null) {
      throw keyword.error(keyword.quoted() + " may appear only inside " + where);
    }
    tokens.expect(";");
    return begin(keyword, new Stmt.Jump(keyword, label));
  }

  /** Like gcc, lets a void function return a value, and other functions return no value. */
  private Stmt returnStatement(Token keyword) throws CompileError {
    Expr value = Expr.ofInt(keyword, 0);
    if (!tokens.at(";")) {
      value = unit.expressions().expression();
      value =
          result.isVoid()
              ? Conversions.cast(unit, value, result)
              : Conversions.assigned(unit, value, result);
    } else if (!result.isVoid()) {
      unit.warn(
          keyword, "this returns no value, but the function should return " + result.spelling());
    }
    tokens.expect(";");
    return begin(keyword, new Stmt.Return(keyword, value));
  }

  private Expr condition() throws CompileError {
    tokens.expect("(");
    Expr condition = Conversions.scalar(unit.expressions().expression());
    tokens.expect(")");
    return condition;
  }

  private static Stmt begin(Token start, Stmt statement) {
    return new Stmt.Compound(List.of(new Stmt.Begin(start), statement));
  }
}
