package linework.lang.frac;

import linework.lang.grammar.FracLexer;
import linework.lang.grammar.FracParser;
import linework.lang.parse.Grammar;

/** How Frac is written. */
final class FracSyntax {
  static final Grammar GRAMMAR = new Grammar(FracLexer::new, FracParser::new, FracParser::program);

  private FracSyntax() {}
}
