package linework.compiler.syntax.recovery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import linework.base.source.Span;
import linework.compiler.model.Token.Kind;
import linework.compiler.syntax.habits.DefinedNames;
import linework.compiler.syntax.scan.ParserToken;

/** What a broken text shows of its names, before any checker has read it. */
public final class KnownNames {
  /** A call, or the head of a function. */
  private record Use(int offset, int arguments) {}

  private static final int LONGEST_CALL = 200;

  private final Map<String, Integer> builtIns;
  private final Map<String, Integer> counts = new HashMap<>();

  /** The first two uses of each, as one of them may be the broken one. */
  private final Map<String, List<Use>> calls = new HashMap<>();

  private final Set<String> variables = new HashSet<>();

  private final DefinedNames defined;

  public KnownNames(TokenBuffer buffer, Prelude prelude, DefinedNames defined) {
    this.defined = defined;
    builtIns = prelude.functions().get();
    for (int i = 0; i < buffer.last(); i++) {
      ParserToken token = buffer.token(i);
      if (!token.is(Kind.NAME)) {
        continue;
      }
      counts.merge(token.text(), 1, Integer::sum);
      ParserToken next = buffer.token(i + 1);
      if (next.is("(") && !next.opensLine()) {
        List<Use> uses = calls.computeIfAbsent(token.text(), name -> new ArrayList<>());
        if (uses.size() < 2) {
          uses.add(new Use(token.start(), arguments(buffer, i)));
        }
      } else if (next.assigns()) {
        variables.add(token.text());
      }
    }
  }

  /** Whether the name is a built-in or stands in the text. */
  boolean has(String name) {
    return builtIns.containsKey(name) || counts.containsKey(name);
  }

  /** Whether the name is neither a built-in, nor both defined and used in the text. */
  boolean isLone(String name) {
    return !builtIns.containsKey(name)
        && (counts.getOrDefault(name, 0) <= 1 || !defined.has(name, false))
        && !name.startsWith("$");
  }

  /** Whether the name is a built-in, or the text seems to define it. */
  boolean isDefined(String name) {
    return builtIns.containsKey(name) || defined.has(name, false);
  }

  boolean isVariable(String name) {
    return variables.contains(name);
  }

  /** How many arguments the function takes, by its uses outside the span, or else −1. */
  int arity(String name, Span broken) {
    return calls.getOrDefault(name, List.of()).stream()
        .filter(use -> !builtIns.containsKey(name) && !broken.touches(use.offset))
        .map(Use::arguments)
        .findFirst()
        .orElse(builtIns.getOrDefault(name, -1));
  }

  private static int arguments(TokenBuffer buffer, int name) {
    ParserToken first = buffer.token(name + 2);
    if (first.is(")") || (first.is("^") && buffer.token(name + 3).is(")"))) {
      return 0;
    }
    if (name > 0 && buffer.token(name - 1).is("let") && first.text().matches("\\d{1,4}")) {
      return Integer.parseInt(first.text());
    }
    int count = 1;
    int depth = 0;
    for (int i = name + 2; depth >= 0 && i < Math.min(buffer.last(), name + LONGEST_CALL); i++) {
      ParserToken token = buffer.token(i);
      depth += token.brackets();
      count += depth == 0 && (token.is(",") || token.is(";")) ? 1 : 0;
    }
    return count;
  }
}
