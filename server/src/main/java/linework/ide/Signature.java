package linework.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import linework.model.Call;
import linework.model.Model;
import linework.model.Symbol;
import linework.source.Span;

/**
 * The function whose arguments are being typed.
 *
 * @param parameters where each one stands in the label
 * @param active the number of the argument at the cursor, from 0; there may be no such parameter
 */
public record Signature(String label, Prose doc, List<Span> parameters, int active) {
  public static Optional<Signature> at(Model model, int offset) {
    Cursor cursor = new Cursor(model, offset);
    return Cursor.innermost(
            model.calls().stream()
                .filter(
                    call -> isInside(cursor, call.inside()) || followsLostSeparator(cursor, call)),
            Call::inside)
        .map(
            call ->
                new Signature(
                    call.callee().signature(),
                    Prose.about(call.callee()),
                    parameters(call.callee()),
                    (int) call.separators().stream().filter(separator -> separator < offset).count()
                        + (followsLostSeparator(cursor, call) ? 1 : 0)));
  }

  /** Until its closing parenthesis is typed, a call takes in the white space after it. */
  private static boolean isInside(Cursor cursor, Span inside) {
    return inside.touches(cursor.offset())
        || (inside.end() < cursor.offset() && cursor.isBeside(inside.end()));
  }

  /** Where {@code ;} also separates arguments, {@code f(a; } is mended to a whole statement. */
  private static boolean followsLostSeparator(Cursor cursor, Call call) {
    int end = call.inside().end();
    return end < cursor.offset()
        && call.callee().signature().contains("; ")
        && cursor.model().source().text().startsWith(";", end)
        && cursor.isBeside(end + 1);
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
