package linework.compiler.syntax.habits;

import java.util.stream.IntStream;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.scan.ParserToken;

/** Tells from the tokens alone whether a name is declared already. */
record Declarations(TokenReader reader) {
  /** How many tokens are searched. */
  private static final int LOOK_BACK = 3000;

  /** Whether the blocks around the name at this index, or their function's head, declare it. */
  boolean declare(int at) {
    String name = reader.token(at).text();
    if (!reader.token(at).is(Kind.NAME) || !reader.names().isVariable(name)) {
      return false;
    }
    int closedBlocks = 0;
    int parentheses = 0;
    // Whether the parentheses being passed belong to a block that has ended.
    boolean inOtherHead = false;
    for (int i = at - 1; i > Math.max(0, at - LOOK_BACK); i--) {
      ParserToken token = reader.token(i);
      if (token.is("{")) {
        inOtherHead = closedBlocks > 0;
      }
      closedBlocks = Math.max(0, closedBlocks - token.braces());
      parentheses += token.is(")") ? 1 : token.is("(") ? -1 : 0;
      boolean inScope = closedBlocks == 0 && !(inOtherHead && parentheses > 0);
      if (inScope && token.is(name) && isDeclaration(i)) {
        return true;
      }
    }
    return false;
  }

  private boolean isDeclaration(int name) {
    boolean typed =
        reader.roles().startsType(reader.token(name - 1)) || reader.isAny(name - 1, "]");
    return typed && reader.isAny(name + 1, ";", ",", ")", "=", "<-");
  }

  /** The end of {@code n = n + 1}, where {@code n} is declared already. */
  int afterUpdate(int at) {
    int end = reader.token(at + 1).assigns() ? reader.afterExpression(at + 2) : TokenReader.NONE;
    boolean readsItself =
        IntStream.range(at + 2, end).anyMatch(i -> reader.token(i).is(reader.token(at).text()));
    return readsItself && declare(at) ? end : TokenReader.NONE;
  }
}
