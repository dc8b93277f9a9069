package linework.run;

import static java.util.stream.Collectors.averagingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import linework.backend.jvm.Glimpse;
import linework.backend.jvm.Outcome;
import linework.backend.runtime.Host;
import linework.backend.runtime.Limit;
import linework.backend.runtime.Limits;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Phrases;
import linework.base.source.Span;
import linework.base.threads.DeepThreads;
import linework.compiler.ir.Function;
import linework.compiler.ir.Program;
import linework.compiler.ir.Stmt;
import linework.compiler.ir.Walk;
import linework.compiler.model.Model;
import linework.run.OpenCalls.OpenCall;

/**
 * Finds the call to blame for a stack overflow, by a replay. The call that happened to reach the
 * limit is often a right one; the wrong one comes no closer to the test that ends the recursion.
 */
public final class Runaway {
  /** The replay stops at this depth, which bounds its memory. */
  private static final long DEEPEST = 20_000;

  private static final double SECONDS = 5;
  private static final DeepThreads THREADS = new DeepThreads("linework-runaway");

  /** An open call, and the nearest one of the same function around it. */
  private record Descent(OpenCall outer, OpenCall inner) {
    boolean stalls() {
      return !inner.isCloserThan(outer);
    }

    Span span() {
      return inner.call().span();
    }
  }

  private Runaway() {}

  /**
   * The same outcome, with a better error if it is an overflow and one call is to blame.
   *
   * @param host gives a host on which the run does the same again, and harms nothing
   */
  public static Outcome explained(Run run, Outcome outcome, Supplier<Host> host) {
    if (!overflowed(outcome)) {
      return outcome;
    }
    return THREADS.call(() -> blame(run, host.get())).map(outcome::failing).orElse(outcome);
  }

  private static boolean overflowed(Outcome outcome) {
    return outcome.failure() != null && outcome.failure().code() == Code.STACK_OVERFLOW;
  }

  private static Optional<Diagnostic> blame(Run run, Host host) {
    long depth = Math.min(DEEPEST, run.settings().limits().get(Limit.CALLS));
    Run again = run.withSettings(run.settings().withLimit(Limit.CALLS, depth)).withSeconds(SECONDS);
    OpenCalls calls = new OpenCalls(run.program());
    if (!overflowed(again.follow(calls, again.newWorld(host), again.limits().deadline()).await())) {
      return Optional.empty();
    }
    // The last call may have been refused, and so have made no test.
    List<Descent> descents = descents(calls.stack.subList(0, Math.max(0, calls.stack.size() - 1)));
    // The outer calls may belong to a recursion that was going to end.
    List<Descent> deep = descents.subList(descents.size() / 2, descents.size());
    Map<Span, Double> shareOfStalls =
        deep.stream()
            .collect(groupingBy(Descent::span, averagingInt(each -> each.stalls() ? 1 : 0)));
    return descents.stream()
        .filter(each -> each.stalls() && shareOfStalls.getOrDefault(each.span(), 0.0) > 0)
        .max(Comparator.comparing(each -> shareOfStalls.getOrDefault(each.span(), 0.0)))
        .map(first -> error(first, run));
  }

  private static List<Descent> descents(List<OpenCall> stack) {
    Map<Function.Id, OpenCall> innermost = new HashMap<>();
    List<Descent> descents = new ArrayList<>();
    for (OpenCall call : stack) {
      OpenCall outer = innermost.put(call.call().function(), call);
      if (outer != null) {
        descents.add(new Descent(outer, call));
      }
    }
    return descents;
  }

  private static Diagnostic error(Descent descent, Run run) {
    Model model = run.variant().analysis().model();
    String message =
        "this call comes no closer to stopping: %s leads to %s"
            .formatted(written(descent.outer, model), written(descent.inner, model));
    String advice =
        stoppingTest(descent, run.program())
            .map(
                test ->
                    "each call must come closer to the case in which the test on line %s ends the recursion, so check its arguments and their order"
                        .formatted(model.source().lineNumber(test.start())))
            .orElse(
                "a function that calls itself needs a case in which it stops, and must test for it before this call");
    Limits limits = run.settings().limits();
    String limit = "; at most " + Phrases.number(limits.get(Limit.CALLS)) + " calls can be nested";
    return limits
        .exceeded(Limit.CALLS, message, advice + limit, descent.span().place())
        .diagnostic();
  }

  /** The first condition that the outer call tested, and that guards the call or a return. */
  private static Optional<Span> stoppingTest(Descent descent, Program program) {
    return program.bodies().stream()
        .flatMap(Walk::flattened)
        .filter(stmt -> stmt instanceof Stmt.If || stmt instanceof Stmt.Loop)
        .filter(
            stmt ->
                stmt.span().contains(descent.span())
                    || Walk.flattened(stmt).anyMatch(Stmt.Return.class::isInstance))
        .map(stmt -> Walk.expressions(stmt).get(0).span())
        .filter(condition -> descent.outer.gaps().keySet().stream().anyMatch(condition::contains))
        .findFirst();
  }

  private static String written(OpenCall open, Model model) {
    String separator = model.vocabulary().notation().argumentSeparator() + " ";
    String arguments =
        open.arguments().stream().map(Glimpse::briefText).collect(joining(separator));
    return "`" + open.call().function().name() + "(" + arguments.replace('`', '\'') + ")`";
  }
}
