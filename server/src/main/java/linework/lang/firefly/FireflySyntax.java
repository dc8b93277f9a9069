package linework.lang.firefly;

import linework.lang.grammar.FireflyLexer;
import linework.lang.grammar.FireflyParser;
import linework.lang.parse.Grammar;

/** How Firefly is written. */
final class FireflySyntax {
  static final Grammar GRAMMAR =
      new Grammar(FireflyLexer::new, FireflyParser::new, FireflyParser::program);

  private FireflySyntax() {}
}
