package timeslice.c.syntax;

import timeslice.c.lex.Tokens;

/** A parser of one part of C's grammar. All the parsers of a file share its tokens. */
abstract class Parser {
  final Unit unit;
  final Tokens tokens;

  Parser(Unit unit) {
    this.unit = unit;
    tokens = unit.tokens;
  }
}
