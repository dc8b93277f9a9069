package linework.features.debug;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import linework.backend.jvm.Value;
import linework.backend.runtime.text.SortedTable;
import linework.base.command.Refusal;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.ir.Variable;
import linework.features.debug.Breakpoints.Trigger;
import linework.features.debug.StopCause.Reason;
import linework.run.replay.VariableId;
import org.jspecify.annotations.Nullable;

/** Tests one set of breakpoints during one run, and counts their hits. */
final class BreakpointTracker {
  private static final Pattern EXPRESSION_IN_LOG = Pattern.compile("\\{([^{}]+)}");

  final Breakpoints breakpoints;

  private final Source source;
  private final StepTable table;
  private final WalkerState walker;
  private final Stepper stepper;
  private final List<List<Counter>> counters = new ArrayList<>();
  private final List<Watch> watches = new ArrayList<>();

  /** The place of the previous step, which made any change that is noticed now. */
  private int previous;

  BreakpointTracker(Debuggee debuggee, Breakpoints breakpoints, Stepper stepper) {
    this.breakpoints = breakpoints;
    this.source = debuggee.source();
    this.stepper = stepper;
    this.table = debuggee.steps();
    this.walker = debuggee.walker();
    this.previous = stepper.number();
    for (int i = 0; i < table.size(); i++) {
      counters.add(new ArrayList<>());
    }
    for (Breakpoints.AtCode breakpoint : breakpoints.atCode()) {
      Counter counter = new Counter(breakpoint.trigger(), Reason.BREAKPOINT);
      for (int point : breakpoint.points()) {
        counters.get(point).add(counter);
      }
    }
    breakpoints.onVariables().forEach(breakpoint -> watches.add(new Watch(breakpoint)));
  }

  /** Whether there is anything to test at one of the table's places. */
  boolean looksAt(int place) {
    return !watches.isEmpty() || !counters.get(place).isEmpty();
  }

  /**
   * The stop for a breakpoint on the step that is about to be taken.
   *
   * @param log takes the log messages; null drops them
   */
  @Nullable StopCause beforeStep(@Nullable BiConsumer<Span, String> log) {
    StopCause first = null;
    for (Counter counter : counters.get(stepper.number())) {
      StopCause cause = counter.hit(() -> "", log);
      first = first == null ? cause : first;
    }
    return first;
  }

  /** The stop for a variable that the step before has changed. */
  @Nullable StopCause afterChange() {
    StopCause first = null;
    for (Watch watch : watches) {
      StopCause cause = watch.check();
      first = first == null ? cause : first;
    }
    previous = stepper.number();
    return first;
  }

  private String fillIn(String message) {
    return EXPRESSION_IN_LOG
        .matcher(message)
        .replaceAll(match -> Matcher.quoteReplacement(show(match.group(1))));
  }

  private String show(String expression) {
    try {
      return stepper.evaluator.evaluate(stepper.depth(), expression).text();
    } catch (Refusal wrong) {
      return "{" + String.valueOf(wrong.getMessage()).lines().findFirst().orElse("") + "}";
    }
  }

  private final class Counter {
    private final Trigger trigger;
    private final Reason reason;
    private final boolean isConditional;
    private long hits;

    Counter(Trigger trigger, Reason reason) {
      this.trigger = trigger;
      this.reason = reason;
      this.isConditional = !trigger.condition().isBlank();
    }

    /** A condition with a run-time error stops the program, so that the user learns of it. */
    @Nullable StopCause hit(Supplier<String> detail, @Nullable BiConsumer<Span, String> log) {
      try {
        if (isConditional && !stepper.evaluator.holds(stepper.depth(), trigger.condition())) {
          return null;
        }
      } catch (Refusal wrong) {
        return stop(() -> "The breakpoint's condition failed: " + wrong.getMessage());
      }
      if (!trigger.hits().accepts(++hits)) {
        return null;
      }
      if (trigger.logMessage().isEmpty()) {
        return stop(detail);
      }
      if (log != null) {
        log.accept(stepper.point().site().span(), fillIn(trigger.logMessage()));
      }
      return null;
    }

    private StopCause stop(Supplier<String> detail) {
      return new StopCause(reason, List.of(trigger.id()), detail);
    }
  }

  private final class Watch {
    private final VariableId id;
    private final WalkerState.@Nullable Field field;
    private final Counter counter;
    private @Nullable Object cell;
    private @Nullable Object value;
    private long edits;

    Watch(Breakpoints.OnVariable breakpoint) {
      this.id = breakpoint.variable();
      this.field = walker.fieldOf(id.variable());
      this.counter = new Counter(breakpoint.trigger(), Reason.DATA_BREAKPOINT);
      look();
    }

    /** A global is there before the first step, so its first value is no change. */
    @SuppressWarnings("ReferenceEquality")
    @Nullable StopCause check() {
      Object before = value;
      long editsBefore = edits;
      look();
      Object after = value;
      // A map changes in place, and comparing all its entries at each step would be slow.
      boolean same = before == after ? edits == editsBefore : Objects.deepEquals(before, after);
      if (same || after == null || (before == null && id.isGlobal())) {
        return null;
      }
      int place = previous;
      return counter.hit(() -> describe(place, before, after), null);
    }

    private void look() {
      if (field != null) {
        value = walker.read(field, stepper.world);
        return;
      }
      cell = cell == null ? stepper.cell(id) : cell;
      value = cell == null ? null : Array.get(cell, 0);
      edits = value instanceof SortedTable map ? map.edits() : 0;
    }

    private String describe(int place, @Nullable Object before, Object after) {
      Variable variable = id.variable();
      String line = "Line " + source.lineNumber(table.point(place).site().span().start());
      String name = "`" + variable.name() + "`";
      if (variable.type().isMap()) {
        return line + (before == null ? " makes " : " changes ") + name + ".";
      }
      return before == null
          ? line + " starts " + name + " as " + text(after) + "."
          : line + " changes " + name + " from " + text(before) + " to " + text(after) + ".";
    }

    private String text(Object held) {
      return new Value(id.variable().type(), held, stepper.world.context()).text();
    }
  }
}
