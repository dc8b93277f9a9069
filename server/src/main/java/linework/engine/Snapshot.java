package linework.engine;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import linework.ir.Program;
import linework.ir.Variable;
import linework.lsystem.LSystem;
import linework.lsystem.LSystem.Letter;
import linework.lsystem.LSystem.Rule;
import linework.lsystem.LSystem.Use;
import linework.runtime.Curve;
import linework.runtime.Expansion;
import linework.runtime.Numbers;
import linework.runtime.Pose;
import linework.runtime.Vec2;
import linework.runtime.World;
import linework.scene.Stage;
import linework.source.Span;

/** Reads a {@link Moment} out of a program that is in the middle of a stroke. */
final class Snapshot {
  /** The most frames, and the most rules, that anyone would read. */
  private static final int LONGEST_CHAIN = 200;

  private final Program program;
  private final World world;
  private final Probe probe;

  Snapshot(Program program, World world, Probe probe) {
    this.program = program;
    this.world = world;
    this.probe = probe;
  }

  Moment at(Span stroke) {
    int outermost = startIsHidden() ? 1 : 0;
    int shown = Math.min(LONGEST_CHAIN, probe.depth() + 1 - outermost);
    List<Moment.Frame> stack = new ArrayList<>();
    for (int i = 0; i < shown; i++) {
      stack.add(frame(probe.depth() - i));
    }
    List<Moment.Value> globals =
        program.globals().stream().map(global -> value(global, probe.cell(global))).toList();

    Pose pose = world.pose(program.stage());
    Expansion expansion = world.fractals().expansion();
    Moment.Move move = null;
    if (pose != null && program.stage().walker() == Stage.Walker.FIREFLY) {
      move =
          new Moment.Move(
              world.firefly().lastDirection(), pose.heading(), world.firefly().lastDistance());
    }
    return new Moment(
        stack,
        probe.depth() + 1 - outermost - shown,
        globals,
        expansion == null ? List.of() : rules(expansion, stroke),
        pose,
        move);
  }

  /** A call of {@code main} that nobody wrote has its span inside the function that it calls. */
  private boolean startIsHidden() {
    return probe.depth() > 0
        && program.functions().stream()
            .anyMatch(
                function ->
                    function.id().equals(probe.site(1).function())
                        && function.span().contains(probe.site(0).span()));
  }

  private Moment.Frame frame(int depth) {
    Probe.Site site = probe.site(depth);
    List<Moment.Value> variables = new ArrayList<>();
    for (Probe.Scope scope = site.scope(); scope != null; scope = scope.outer()) {
      variables.add(value(scope.variable(), probe.cell(depth, scope)));
    }
    Collections.reverse(variables);
    return new Moment.Frame(
        site.function() == null ? "" : site.function().name(), site.span(), variables);
  }

  private static List<Moment.Rewrite> rules(Expansion expansion, Span stroke) {
    LSystem system = expansion.system();
    List<Moment.Rewrite> chain = new ArrayList<>();
    String name = "";
    Rule rule = system.start();
    for (Use use : expansion.path()) {
      chain.add(new Moment.Rewrite(name, rule.span(), use.span()));
      Letter letter = system.alphabet().get(use.letter());
      name = letter.name();
      rule = Objects.requireNonNull(letter.rule());
    }
    chain.add(new Moment.Rewrite(name, rule.span(), stroke));
    return List.copyOf(chain.subList(Math.max(0, chain.size() - LONGEST_CHAIN), chain.size()));
  }

  private static Moment.Value value(Variable variable, Object cell) {
    Object value = Array.get(cell, 0);
    String text =
        switch (variable.type()) {
          case F32 -> Numbers.literal((float) value);
          case F64 -> Numbers.literal((double) value);
          case VEC2 -> Vec2.literal((long) value);
          case STRING -> quoted(value.toString());
          case LAYER ->
              Arrays.stream((Curve[]) value)
                  .map(Curve::toString)
                  .collect(Collectors.joining(", ", "[", "]"));
          default -> value.toString();
        };
    return new Moment.Value(variable.name(), text);
  }

  private static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\t", "\\t")
        + '"';
  }
}
