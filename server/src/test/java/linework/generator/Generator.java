package linework.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Fills in templates at random. A hole between backticks is a type (an expression of it), {@code
 * TYPE.var} (a variable that may be changed), {@code call}, {@code result}, {@code body}, or the
 * name of a list of {@link #words}.
 *
 * <p>Programs end because nothing else assigns a loop's counter, a function calls only those above
 * it, and its one call of itself uses up its first argument, {@code fuel}.
 */
abstract class Generator {
  private static final Pattern HOLE = Pattern.compile("`([^`]+)`");
  private static final int MOST_STEPS = 3_000;
  private static final int MOST_REPEATS = 3;

  /** The counters of nested loops, which each function declares. */
  static final List<String> COUNTERS = List.of("i0", "i1");

  record Variable(String name, String type) {}

  record Signature(String name, String result, List<Variable> parameters, int steps) {}

  final SplittableRandom random;
  final List<String> types;

  private final Map<String, List<String>> words = new HashMap<>();
  private final Map<String, List<String>> templates = new HashMap<>();
  private final List<Variable> variables = new ArrayList<>();
  private final List<Signature> functions = new ArrayList<>();
  private String result = "";
  private int loops;
  private int repeats = 1;
  private int steps;

  Generator(long seed, String... types) {
    this.random = new SplittableRandom(seed);
    this.types = List.of(types);
  }

  abstract String program();

  abstract String loop(String counter, int times, String body);

  abstract String call(String name, String fuel, List<String> arguments);

  /** Lists a type's literals, or other choices that hold no expression. */
  final void words(String name, String... choices) {
    words.put(name, List.of(choices));
  }

  /** Lists the forms of a type's expressions, or of "statement", "branch" or "return". */
  final void forms(String name, String... choices) {
    templates.put(name, List.of(choices));
  }

  /** Brings a variable of each type into scope, until the end of the function or the program. */
  final List<Variable> declare(String prefix) {
    List<Variable> declared = new ArrayList<>();
    for (String type : types) {
      declared.add(new Variable(prefix + declared.size(), type));
    }
    variables.addAll(declared);
    return declared;
  }

  /** Writes a few functions, each of which those below it can call. */
  final String functions(
      List<String> parameterTypes,
      List<String> resultTypes,
      boolean assignable,
      Function<Signature, String> writer) {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(1, 5); count > 0; count--) {
      List<Variable> parameters = new ArrayList<>();
      for (int i = random.nextInt(4); i > 0; i--) {
        parameters.add(new Variable("p" + parameters.size(), pick(parameterTypes)));
      }
      int outerVariables = variables.size();
      if (assignable) {
        variables.addAll(parameters);
      }
      String name = "f" + functions.size();
      result = pick(resultTypes);
      steps = 1;
      text.append(writer.apply(new Signature(name, result, parameters, 0)));
      functions.add(new Signature(name, result, parameters, 3 * steps));
      variables.subList(outerVariables, variables.size()).clear();
    }
    result = "";
    steps = 0;
    return text.toString();
  }

  final String callOfItself(Signature function, String fuel) {
    return call(function.name, fuel, arguments(function, 1));
  }

  final String statements(int depth) {
    StringBuilder text = new StringBuilder();
    for (int count = random.nextInt(1, 3 + 2 * depth); count > 0; count--) {
      text.append(statement(depth)).append('\n');
    }
    return text.toString();
  }

  private String statement(int depth) {
    steps += repeats;
    int roll = random.nextInt(20);
    if (depth > 0 && roll < 3 && loops < COUNTERS.size()) {
      String counter = COUNTERS.get(loops++);
      repeats *= MOST_REPEATS;
      String body = statements(depth - 1);
      repeats /= MOST_REPEATS;
      loops--;
      return loop(counter, random.nextInt(MOST_REPEATS + 1), body);
    }
    if (depth > 0 && roll < 6) {
      return fill(pick(templates.get("branch")), depth);
    }
    boolean returns = roll == 6 && !result.isEmpty();
    return fill(pick(templates.get(returns ? "return" : "statement")), 3);
  }

  final String fill(String template, int depth) {
    return HOLE.matcher(template)
        .replaceAll(hole -> Matcher.quoteReplacement(hole(hole.group(1), depth)));
  }

  private String hole(String name, int depth) {
    if (name.equals("body")) {
      return "\n" + statements(depth - 1);
    } else if (name.equals("result")) {
      return expression(result, depth);
    } else if (name.equals("call")) {
      return callOrElse(functions, depth, fill(pick(words.get("idle")), 0));
    } else if (name.endsWith(".var")) {
      return variable(name.substring(0, name.length() - ".var".length()));
    }
    return types.contains(name) ? expression(name, depth) : fill(pick(words.get(name)), depth);
  }

  private String expression(String type, int depth) {
    int roll = random.nextInt(10);
    if (depth <= 0 || roll < 2) {
      return leaf(type);
    }
    if (roll < 4) {
      List<Signature> fitting =
          functions.stream().filter(function -> function.result.equals(type)).toList();
      return callOrElse(fitting, depth, leaf(type));
    }
    return fill(pick(templates.get(type)), depth - 1);
  }

  private String leaf(String type) {
    return random.nextInt(3) == 0 ? fill(pick(words.get(type)), 0) : variable(type);
  }

  private String variable(String type) {
    return pick(variables.stream().filter(variable -> variable.type.equals(type)).toList()).name;
  }

  private String callOrElse(List<Signature> candidates, int depth, String otherwise) {
    List<Signature> affordable =
        candidates.stream()
            .filter(function -> steps + repeats * function.steps < MOST_STEPS)
            .toList();
    if (affordable.isEmpty()) {
      return otherwise;
    }
    Signature function = pick(affordable);
    steps += repeats * function.steps;
    return call(function.name, String.valueOf(random.nextInt(3)), arguments(function, depth - 1));
  }

  private List<String> arguments(Signature function, int depth) {
    return function.parameters.stream()
        .map(parameter -> expression(parameter.type, random.nextBoolean() ? depth : 0))
        .toList();
  }

  final <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  static <T> String each(List<T> items, Function<T, String> writer) {
    return items.stream().map(writer).collect(Collectors.joining());
  }
}
