package linework.features.debug;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import linework.base.command.Refusal;
import linework.base.source.Position;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Symbol;
import linework.run.replay.VariableId;

/** All the breakpoints that are set at one time. */
public record Breakpoints(List<AtCode> atCode, List<OnVariable> onVariables) {
  public static final Breakpoints NONE = new Breakpoints(List.of(), List.of());

  /**
   * When a breakpoint acts, and how.
   *
   * @param condition an expression, or blank
   * @param logMessage what to print in place of stopping, or empty
   */
  public record Trigger(int id, String condition, HitCondition hits, String logMessage) {}

  /**
   * A breakpoint in the text.
   *
   * @param points the numbers of the {@link StepTable}'s places where it stops
   * @param position where the first of those places is
   */
  public record AtCode(Trigger trigger, List<Integer> points, Position position) {
    /**
     * Puts a breakpoint on the first code from a position on.
     *
     * @param wholeLine whether only a line was named
     * @throws Refusal if no code follows, or the condition is wrong there
     */
    public static AtCode place(
        Debuggee debuggee, Position wanted, boolean wholeLine, Trigger trigger) {
      Source source = debuggee.source();
      StepTable table = debuggee.steps();
      List<Integer> points = table.placeBreakpoint(source.offset(wanted), wholeLine);
      if (points.isEmpty() || wanted.line() < 0) {
        throw Refusal.because("there is no statement on this line or below it");
      }
      List<StepTable.Point> places = points.stream().map(table::point).toList();
      int first = Collections.min(places.stream().map(StepTable.Point::anchor).toList());
      for (Symbol symbol : debuggee.model().symbols()) {
        Span whole = symbol.site().whole();
        if (symbol.kind() == Symbol.Kind.GRAM
            && whole.overlaps(source.line(wanted.line()))
            && first >= whole.end()) {
          throw Refusal.because("this is the end of a gram, where nothing runs; choose a rule");
        }
      }
      // Of the places at a function's end, the last has all of its locals.
      StepTable.Point place =
          places.get(places.get(0).kind() == StepTable.Kind.END ? places.size() - 1 : 0);
      // A rule's condition is checked as it runs, since it sees the variables of the `draw`.
      if (!trigger.condition.isBlank() && !place.isInGram()) {
        CompiledExpression.check(debuggee, place.site(), trigger.condition, true);
      }
      return new AtCode(trigger, points, source.position(first));
    }
  }

  /** A data breakpoint, which acts when the variable is declared or changes. */
  public record OnVariable(Trigger trigger, VariableId variable) {}

  boolean isEmpty() {
    return atCode.isEmpty() && onVariables.isEmpty();
  }

  /** Whether any breakpoint has a hit count, which runs from the program's start. */
  boolean countHits() {
    return Stream.concat(
            atCode.stream().map(AtCode::trigger), onVariables.stream().map(OnVariable::trigger))
        .anyMatch(trigger -> !trigger.hits.equals(HitCondition.ANY));
  }
}
