package linework.compiler.check.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Phrases;
import linework.base.source.Span;
import linework.compiler.check.CheckContext;
import linework.compiler.check.NumberLiterals;
import linework.compiler.check.StringLiterals;
import linework.compiler.check.dialect.Parameter;
import linework.compiler.check.names.Binding;
import linework.compiler.check.names.NameErrors;
import linework.compiler.check.names.Spelling;
import linework.compiler.ir.Type;
import linework.compiler.model.Ast;
import linework.compiler.model.Node;
import linework.compiler.model.NodeKind;
import linework.compiler.model.Symbol;
import linework.compiler.model.Token;

/** The errors about a call's arguments: their number, order and commas, and impossible values. */
public record ArgumentErrors(CheckContext check, Binding callee, List<Parameter> parameters) {
  /**
   * The one error for arguments that would all fit in another order. Those of one type keep theirs.
   *
   * @param fits whether the argument at one index suits the parameter at another
   */
  public Optional<Diagnostic> wrongOrder(Node arguments, BiPredicate<Integer, Integer> fits) {
    if (IntStream.range(0, parameters.size()).allMatch(i -> fits.test(i, i))) {
      return Optional.empty();
    }
    List<Integer> unused = new ArrayList<>(IntStream.range(0, parameters.size()).boxed().toList());
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      int parameter = i;
      Integer chosen =
          unused.stream().filter(it -> fits.test(it, parameter)).findFirst().orElse(null);
      if (chosen == null) {
        return Optional.empty();
      }
      unused.remove(chosen);
      if (chosen != i) {
        edits.add(new Edit(arguments.part(i).span(), text(arguments.part(chosen))));
      }
    }
    Diagnostic error =
        Diagnostic.of(
                Code.TYPE_MISMATCH,
                edits.get(0).span().to(edits.get(edits.size() - 1).span()),
                "the arguments of `" + callee.name() + "` are in the wrong order")
            .withHelp(declaration());

    return Optional.of(
        parameters.size() == 2
            ? error.withSureFix("Swap the arguments", edits)
            : error.withFix("Put the arguments in order", edits));
  }

  /**
   * The error for {@code f(a -b)} or {@code f(r (x, y))}, where two arguments read as one because
   * they have lost the separator between them.
   */
  public Optional<Diagnostic> lostSeparator(Node arguments) {
    if (arguments.parts().size() != parameters.size() - 1) {
      return Optional.empty();
    }
    String separator = check.dialect().vocabulary().notation().argumentSeparator();
    return arguments.descendants().stream()
        .filter(this::isTwoValues)
        .findFirst()
        .map(node -> node.is(NodeKind.CALL) ? node.name().span() : Ast.binary(node).left().span())
        .map(
            first ->
                Diagnostic.of(
                        Code.ARGUMENT_COUNT,
                        Span.at(first.end()),
                        "`" + separator + "` is missing after " + check.quote(first))
                    .withHelp(declaration())
                    .withFix("Add `" + separator + "`", Edit.insert(first.end(), separator)));
  }

  private boolean isTwoValues(Node node) {
    if (node.is(NodeKind.CALL)) {
      return check.names().find(Symbol.Kind.FUNCTION, node.name().text()) == null
          && check.names().find(Symbol.Kind.VARIABLE, node.name().text()) != null;
    }
    if (!node.is(NodeKind.BINARY)) {
      return false;
    }
    Ast.Binary binary = Ast.binary(node);
    Span sign = binary.sign().span();
    return binary.sign().is("-")
        && binary.left().span().end() < sign.start()
        && sign.end() == binary.right().span().start();
  }

  /** The error is placed on the extra arguments, or else on the parentheses that hold too few. */
  public Diagnostic wrongCount(Node arguments) {
    int wanted = parameters.size();
    int given = arguments.parts().size();
    Span span =
        given > wanted
            ? arguments.part(wanted).span().to(arguments.lastPart().span())
            : arguments.span();
    String takes = wanted == 0 ? "no arguments" : Phrases.count(wanted, "argument");
    String gives = given == 0 ? "none" : Integer.toString(given);
    Diagnostic error =
        Diagnostic.of(
                Code.ARGUMENT_COUNT,
                span,
                "`" + callee.name() + "` takes " + takes + ", but this call gives " + gives)
            .withLabel(
                given > wanted ? "too many" : "`" + parameters.get(given).name() + "` is missing")
            .withHelp(declaration());
    error = withGrouping(error, arguments.parts());
    return callee.isProvided()
        ? error
        : error.withRelated(callee.nameSpan(), "`" + callee.name() + "` is defined here");
  }

  public static Diagnostic bareWord(Token word) {
    String quoted = '"' + word.text() + '"';
    return NameErrors.unknown(Symbol.Kind.VARIABLE, word)
        .withHelp("the word stands between quotes: `" + quoted + "`")
        .withSureFix("Add the quotes", new Edit(word.span(), quoted));
  }

  public static Diagnostic tooSmall(Node node, String role, long least, Object value) {
    return Diagnostic.of(
        Code.BAD_ARGUMENT,
        node.span(),
        role + " must be at least " + least + ", but this is " + value);
  }

  public static Diagnostic unknownWord(
      Node node, String role, String written, List<Binding> words) {
    String options =
        Phrases.either(words.stream().map(word -> "`\"" + word.name() + "\"`").toList());
    Span inside = StringLiterals.inside(NumberLiterals.withoutParentheses(node).token(0));
    Span place = inside.isEmpty() ? node.span() : inside;
    return Spelling.suggest(
        Diagnostic.of(Code.BAD_ARGUMENT, place, role + " must be " + options), written, words);
  }

  /** Adds the fix for the numbers of a Point or a vec3 that stand loose among the arguments. */
  private Diagnostic withGrouping(Diagnostic error, List<Node> arguments) {
    List<Edit> edits = new ArrayList<>();
    Type grouped = Type.UNKNOWN;
    int next = 0;
    for (Parameter parameter : parameters) {
      boolean whole = next < arguments.size() && arguments.get(next).is(NodeKind.GROUP);
      int size = whole ? 1 : elements(parameter.type());
      if (size > 1 && next + size <= arguments.size()) {
        grouped = parameter.type();
        edits.add(Edit.insert(arguments.get(next).span().start(), "("));
        edits.add(Edit.insert(arguments.get(next + size - 1).span().end(), ")"));
      }
      next += size;
    }
    if (edits.isEmpty() || next != arguments.size()) {
      return error;
    }
    Diagnostic helped =
        error.withHelp(
            declaration()
                + ", and "
                + check.dialect().describe(grouped)
                + " has parentheses of its own");
    return mayEndInSize(arguments) ? helped : helped.withFix("Add the parentheses", edits);
  }

  /**
   * Other languages write {@code circle(x, y, radius)}. So a number that comes first is taken for
   * the size only if it is plainly smaller than the last.
   */
  private boolean mayEndInSize(List<Node> arguments) {
    if (elements(parameters.get(0).type()) > 1 || arguments.size() != 3) {
      return false;
    }
    String first = text(arguments.get(0));
    String last = text(arguments.get(2));
    return !first.matches("\\d{1,9}")
        || !last.matches("\\d{1,9}")
        || Integer.parseInt(first) >= Integer.parseInt(last);
  }

  private static int elements(Type type) {
    return switch (type) {
      case POINT -> 2;
      case VEC3_I32, VEC3_F64 -> 3;
      default -> 1;
    };
  }

  private String declaration() {
    List<String> labels =
        parameters.stream().map(p -> check.dialect().variable(p.name(), p.type())).toList();
    return "it is declared as `"
        + check.dialect().function(callee.name(), labels, Type.UNKNOWN)
        + "`";
  }

  private String text(Node node) {
    return check.source().text(node.span());
  }
}
