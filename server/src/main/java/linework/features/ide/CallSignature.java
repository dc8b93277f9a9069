package linework.features.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import linework.base.source.Span;
import linework.compiler.model.Call;
import linework.compiler.model.Model;
import linework.compiler.model.Symbol;

/**
 * The function whose arguments are being typed.
 *
 * @param parameters where each one stands in the label
 * @param active the number of the argument at the cursor, from 0; there may be no such parameter
 */
public record CallSignature(String label, Prose doc, List<Span> parameters, int active) {
  public static Optional<CallSignature> at(Model model, int offset) {
    Caret caret = new Caret(model, offset);
    return callAt(caret)
        .map(
            call ->
                new CallSignature(
                    call.callee().signature(),
                    Prose.about(call.callee()),
                    parameters(call.callee()),
                    active(caret, call)));
  }

  /** The parameter whose argument is being typed. */
  static Optional<Symbol.Parameter> parameterAt(Caret caret) {
    return callAt(caret)
        .flatMap(call -> call.callee().parameters().stream().skip(active(caret, call)).findFirst());
  }

  private static Optional<Call> callAt(Caret caret) {
    return Caret.innermost(
        caret.model().calls().stream()
            .filter(call -> isInside(caret, call.inside()) || followsLostSeparator(caret, call)),
        Call::inside);
  }

  private static int active(Caret caret, Call call) {
    return (int) call.separators().stream().filter(separator -> separator < caret.offset()).count()
        + (followsLostSeparator(caret, call) ? 1 : 0);
  }

  /** Until its closing parenthesis is typed, a call takes in the white space after it. */
  private static boolean isInside(Caret caret, Span inside) {
    return inside.touches(caret.offset())
        || (inside.end() < caret.offset() && caret.isBeside(inside.end()));
  }

  /**
   * Where {@code ;} separates arguments, recovery reads a half-typed {@code f(a;} as the whole
   * statement {@code f(a);}. The user is still inside the call.
   */
  private static boolean followsLostSeparator(Caret caret, Call call) {
    int end = call.inside().end();
    return end < caret.offset()
        && call.callee().parameters().size() > 1
        && caret.model().vocabulary().notation().argumentSeparator().equals(";")
        && caret.model().source().text().startsWith(";", end)
        && caret.isBeside(end + 1);
  }

  private static List<Span> parameters(Symbol function) {
    List<Span> spans = new ArrayList<>();
    int from = function.signature().indexOf('(') + 1;
    for (Symbol.Parameter parameter : function.parameters()) {
      int start = function.signature().indexOf(parameter.label(), from);
      if (start < 0) {
        break;
      }
      from = start + parameter.label().length();
      spans.add(new Span(start, from));
    }
    return spans;
  }
}
