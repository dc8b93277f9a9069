package linework.compiler.syntax.habits;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import linework.compiler.EditDistance;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.scan.ParserToken;

/**
 * The names that a program seems to define. They are its own, whatever they mean in other
 * languages. They are told from the tokens, since a broken program has no symbol table yet.
 */
public final class DefinedNames {
  /** Besides a keyword, what may stand before the name in a definition. */
  private static final Set<String> INTRODUCERS = Set.of("def", "function", "void", "var", "to");

  /** The keywords that stand before a use of a name. */
  private static final Set<String> BEFORE_USES =
      Set.of("return", "if", "else", "endif", "while", "repeat", "on", "off", "sin", "cos", "sqrt");

  private final Set<String> functions = new HashSet<>();
  private final Set<String> variables = new HashSet<>();
  private final Set<String> operands = new HashSet<>();

  DefinedNames(List<ParserToken> tokens) {
    int braces = 0;
    for (int i = 0; i + 1 < tokens.size(); i++) {
      ParserToken token = tokens.get(i);
      ParserToken next = tokens.get(i + 1);
      braces += token.braces();
      if (!token.is(Kind.NAME)) {
        continue;
      }
      boolean introduced = !token.opensLine() && introduces(tokens.get(i - 1));
      if (next.is("(") && (introduced || (braces == 0 && hasBody(tokens, i)))) {
        functions.add(token.text());
      } else if (introduced || next.assigns()) {
        variables.add(token.text());
      } else if (next.is(Kind.OPERATOR) || next.isCloser() || next.is(",")) {
        operands.add(token.text());
      }
    }
  }

  /** Where it is called only a function counts: {@code len <- len(s)} calls a foreign one. */
  public boolean has(String name, boolean isCalled) {
    return functions.contains(name) || (!isCalled && variables.contains(name));
  }

  /** Whether it defines another name that is at most one slip in three letters away. */
  public boolean hasOneLike(String name, boolean isCalled) {
    int most = Math.min(name.length() / 3, 3);
    return Stream.concat(functions.stream(), isCalled ? Stream.empty() : variables.stream())
        .filter(
            own ->
                !own.equals(name)
                    && !own.equals("main")
                    && Math.abs(own.length() - name.length()) <= most)
        .anyMatch(own -> EditDistance.between(name, own) <= most);
  }

  /** Whether the program computes with it, as it may with a {@code turn} that lost its type. */
  boolean isOperand(String name) {
    return operands.contains(name);
  }

  private static boolean introduces(ParserToken token) {
    return token.is(Kind.KEYWORD)
        ? !BEFORE_USES.contains(token.text())
        : INTRODUCERS.contains(token.text());
  }

  /** Whether the first {@code )} after a name is followed by a function's body or its type. */
  private static boolean hasBody(List<ParserToken> tokens, int name) {
    for (int i = name + 1; i + 1 < tokens.size() && !tokens.get(i).opensLine(); i++) {
      if (tokens.get(i).is(")")) {
        return Set.of("{", "->", "=").contains(tokens.get(i + 1).text());
      }
    }
    return false;
  }
}
