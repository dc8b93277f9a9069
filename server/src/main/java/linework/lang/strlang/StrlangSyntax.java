package linework.lang.strlang;

import linework.lang.grammar.StrlangLexer;
import linework.lang.grammar.StrlangParser;
import linework.lang.parse.Grammar;

/** How Strlang is written. */
final class StrlangSyntax {
  static final Grammar GRAMMAR =
      new Grammar(StrlangLexer::new, StrlangParser::new, StrlangParser::program);

  private StrlangSyntax() {}
}
