package linework.lang.firefly3d;

import linework.lang.grammar.Firefly3DLexer;
import linework.lang.grammar.Firefly3DParser;
import linework.lang.parse.Grammar;

/** How Firefly3D is written. */
final class Firefly3DSyntax {
  static final Grammar GRAMMAR =
      new Grammar(Firefly3DLexer::new, Firefly3DParser::new, Firefly3DParser::program);

  private Firefly3DSyntax() {}
}
