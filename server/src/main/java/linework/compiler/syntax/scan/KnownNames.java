package linework.compiler.syntax.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import linework.base.source.Span;
import linework.compiler.EditDistance;
import linework.compiler.model.Token.Kind;

/** What the tokens of a broken text show of its names, since it has no symbol table yet. */
public final class KnownNames {
  /** A call, or the head of a function. */
  private record Use(int offset, int arguments) {}

  private static final int LONGEST_CALL = 200;

  private final List<ParserToken> tokens;
  private final Prelude prelude;
  private final Map<String, Integer> builtIns;
  private final Map<String, Integer> counts = new HashMap<>();

  /** The first two uses of each function: if one is the broken code, the other still counts. */
  private final Map<String, List<Use>> calls = new HashMap<>();

  private final Set<String> functions = new HashSet<>();
  private final Set<String> variables = new HashSet<>();
  private final Set<String> operands = new HashSet<>();

  /**
   * Reads the names of a text.
   *
   * @param foreignDefiners the words that stand before a definition's name in other languages
   */
  public KnownNames(
      List<ParserToken> tokens, TokenRoles roles, Prelude prelude, List<String> foreignDefiners) {
    this.tokens = tokens;
    this.prelude = prelude;
    this.builtIns = prelude.arities();
    int braces = 0;
    for (int i = 0; i + 1 < tokens.size(); i++) {
      ParserToken token = tokens.get(i);
      ParserToken next = tokens.get(i + 1);
      braces += token.braces();
      if (!token.is(Kind.NAME)) {
        continue;
      }
      counts.merge(token.text(), 1, Integer::sum);
      boolean introduced =
          !token.opensLine()
              && (roles.introducesName(tokens.get(i - 1))
                  || foreignDefiners.contains(tokens.get(i - 1).text()));
      if (next.is("(") && !next.opensLine()) {
        List<Use> uses = calls.computeIfAbsent(token.text(), name -> new ArrayList<>());
        if (uses.size() < 2) {
          uses.add(new Use(token.start(), arguments(i + 2, introduced)));
        }
      }
      if (next.is("(") && (introduced || (braces == 0 && hasBody(i)))) {
        functions.add(token.text());
      } else if (introduced || next.assigns()) {
        variables.add(token.text());
      } else if (next.is(Kind.OPERATOR) || next.isCloser() || next.is(",")) {
        operands.add(token.text());
      }
    }
  }

  /** Whether the name is a built-in or stands in the text. */
  public boolean has(String name) {
    return builtIns.containsKey(name) || counts.containsKey(name);
  }

  /** Where a name is called only a function counts: {@code len <- len(s)} calls a foreign one. */
  public boolean defines(String name, boolean isCalled) {
    return functions.contains(name) || (!isCalled && variables.contains(name));
  }

  public boolean isEntryPoint(String name) {
    return name.equals(prelude.entryPoint());
  }

  /** Whether the text defines another name of which this one may be a misspelling. */
  public boolean definesOneLike(String name, boolean isCalled) {
    int most = EditDistance.tolerance(name);
    return Stream.concat(functions.stream(), isCalled ? Stream.empty() : variables.stream())
        .filter(own -> !own.equals(name) && !isEntryPoint(own))
        .filter(own -> Math.abs(own.length() - name.length()) <= most)
        .anyMatch(own -> EditDistance.between(name, own) <= most);
  }

  /** Whether the name is a built-in, or the text seems to define it. */
  public boolean isDefined(String name) {
    return builtIns.containsKey(name) || defines(name, /* isCalled= */ false);
  }

  /** Whether the name is neither a built-in, nor both defined and used in the text. */
  public boolean isLone(String name) {
    return !builtIns.containsKey(name)
        && (counts.getOrDefault(name, 0) <= 1 || !isDefined(name))
        && !name.startsWith("$");
  }

  public boolean isVariable(String name) {
    return variables.contains(name);
  }

  /**
   * Whether the program computes with the name, as it may with a {@code turn} that lost its type.
   */
  public boolean isOperand(String name) {
    return operands.contains(name);
  }

  /** Whether a call of the name neither acts nor fails. */
  public boolean isPure(String name) {
    return !functions.contains(name) && prelude.isPure(name);
  }

  /** How many arguments the function takes, by its uses outside the span, or else −1. */
  public int arity(String name, Span broken) {
    boolean builtIn = builtIns.containsKey(name) && !functions.contains(name);
    return calls.getOrDefault(name, List.of()).stream()
        .filter(use -> !builtIn && !broken.touches(use.offset))
        .map(Use::arguments)
        .findFirst()
        .orElse(builtIns.getOrDefault(name, -1));
  }

  /** A definition may give the count itself, or a {@code ^} for none. */
  private int arguments(int start, boolean inDefinition) {
    ParserToken first = tokens.get(start);
    if (first.is(")") || (first.is("^") && tokens.get(start + 1).is(")"))) {
      return 0;
    }
    if (inDefinition && first.text().matches("\\d{1,4}")) {
      return Integer.parseInt(first.text());
    }
    int count = 1;
    int depth = 0;
    for (int i = start; depth >= 0 && i < Math.min(tokens.size(), start + LONGEST_CALL); i++) {
      ParserToken token = tokens.get(i);
      depth += token.brackets();
      count += depth == 0 && (token.is(",") || token.is(";")) ? 1 : 0;
    }
    return count;
  }

  /** Whether the first {@code )} after a name is followed by a function's body or its type. */
  private boolean hasBody(int name) {
    for (int i = name + 1; i + 1 < tokens.size() && !tokens.get(i).opensLine(); i++) {
      if (tokens.get(i).is(")")) {
        return Set.of("{", "->", "=").contains(tokens.get(i + 1).text());
      }
    }
    return false;
  }
}
