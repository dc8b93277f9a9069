package linework.lang.curve;

import linework.lang.grammar.CurveLexer;
import linework.lang.grammar.CurveParser;
import linework.lang.parse.Grammar;

/** How Curve is written. */
final class CurveSyntax {
  static final Grammar GRAMMAR =
      new Grammar(CurveLexer::new, CurveParser::new, CurveParser::program);

  private CurveSyntax() {}
}
