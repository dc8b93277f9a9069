package linework.features.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import linework.base.source.Span;
import linework.compiler.model.Call;
import linework.compiler.model.Model;
import linework.compiler.model.Symbol;

/** Faint text that the editor shows inside a line, saying what the code leaves unsaid. */
public record Hint(int offset, Kind kind, String label) {
  /** The rest of {@code x = -0.5} or {@code v = [1, 0]}, whose type is plain to see. */
  private static final Pattern LITERAL =
      Pattern.compile("\\s*=\\s*(?:N|\\[\\s*N\\s*,\\s*N\\s*])".replace("N", "[-+]?[\\d.]+"));

  /** The sorts of hint. */
  public enum Kind {
    TYPE,
    RESULT,
    PARAMETER,
    VALUES
  }

  public static List<Hint> in(Model model, Span range) {
    List<Hint> hints = new ArrayList<>();
    for (Symbol symbol : model.symbols()) {
      if (symbol.origin() == Symbol.Origin.PROGRAM
          && symbol.site().whole().touches(range)
          && symbol.site().inferred()
          && !symbol.type().isEmpty()
          && symbol.kind() != Symbol.Kind.PARAMETER
          && !isSetToLiteral(model, symbol)) {
        hints.add(typeOf(model, symbol));
      }
    }
    for (Call call : model.calls()) {
      if (call.inside().touches(range)) {
        addParameters(hints, model, call);
      }
    }
    return hints.stream()
        .filter(hint -> range.touches(hint.offset))
        .sorted(Comparator.comparingInt(Hint::offset))
        .toList();
  }

  private static boolean isSetToLiteral(Model model, Symbol symbol) {
    Span value = new Span(symbol.site().name().end(), symbol.site().whole().end());
    return !symbol.isCallable() && LITERAL.matcher(model.source().text(value)).matches();
  }

  private static Hint typeOf(Model model, Symbol symbol) {
    int nameEnd = symbol.site().name().end();
    if (!symbol.isCallable()) {
      return new Hint(nameEnd, Kind.TYPE, ": " + symbol.type());
    }
    int parametersEnd = model.source().text().indexOf(')', nameEnd) + 1;
    return new Hint(
        Math.max(nameEnd, Math.min(parametersEnd, symbol.site().whole().end())),
        Kind.RESULT,
        "-> " + symbol.type());
  }

  /** A lone argument cannot be mixed up with another, so it gets no hint. */
  private static void addParameters(List<Hint> hints, Model model, Call call) {
    List<Symbol.Parameter> parameters = call.callee().parameters();
    if (parameters.size() < 2) {
      return;
    }
    for (int i = 0; i < Math.min(parameters.size(), call.arguments().size()); i++) {
      Symbol.Parameter parameter = parameters.get(i);
      String name = parameter.name();
      Span argument = call.arguments().get(i);
      if (!argument.isEmpty()
          && isTelling(parameter)
          && !speaksForItself(model.source().text(argument), name)) {
        hints.add(new Hint(argument.start(), Kind.PARAMETER, name + ":"));
      }
    }
  }

  /** {@code x}, {@code p2} and {@code $1} tell nothing, nor does {@code layer} for a Layer. */
  private static boolean isTelling(Symbol.Parameter parameter) {
    return parameter.name().chars().filter(Character::isLetter).count() > 1
        && !parameter.name().equalsIgnoreCase(parameter.type());
  }

  /**
   * Whether the argument's name makes the hint needless, as {@code boxWidth} does for {@code
   * width}.
   */
  private static boolean speaksForItself(String argument, String parameter) {
    String capitalized =
        parameter.substring(0, 1).toUpperCase(Locale.ROOT) + parameter.substring(1);
    return argument.chars().allMatch(c -> Caret.isInWord((char) c))
        && (argument.equals(parameter)
            || argument.endsWith(capitalized)
            || argument.endsWith("_" + parameter));
  }
}
