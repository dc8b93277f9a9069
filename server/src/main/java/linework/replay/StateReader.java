package linework.replay;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import linework.engine.Probe;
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

/** Reads a {@link ProgramState} out of a program that is in the middle of a stroke. */
final class StateReader {
  /** The most frames, and the most rules, that anyone would read. */
  private static final int LONGEST_CHAIN = 200;

  private final Program program;
  private final World world;
  private final CallStack stack;

  StateReader(Program program, World world, CallStack stack) {
    this.program = program;
    this.world = world;
    this.stack = stack;
  }

  ProgramState at(Span stroke) {
    int outermost = startIsHidden() ? 1 : 0;
    int shown = Math.min(LONGEST_CHAIN, stack.depth() + 1 - outermost);
    List<ProgramState.Frame> frames = new ArrayList<>();
    for (int i = 0; i < shown; i++) {
      frames.add(frame(stack.depth() - i));
    }
    List<ProgramState.Value> globals =
        program.globals().stream().map(global -> value(global, stack.cell(global))).toList();

    Pose pose = world.pose(program.stage());
    Expansion expansion = world.fractals().expansion();
    ProgramState.Move move = null;
    if (pose != null && program.stage().walker() == Stage.Walker.FIREFLY) {
      move =
          new ProgramState.Move(
              world.firefly().lastDirection(), pose.heading(), world.firefly().lastDistance());
    }
    return new ProgramState(
        frames,
        stack.depth() + 1 - outermost - shown,
        globals,
        expansion == null ? List.of() : rules(expansion, stroke),
        pose,
        move);
  }

  /** A call of {@code main} that nobody wrote has its span inside the function that it calls. */
  private boolean startIsHidden() {
    return stack.depth() > 0
        && program.functions().stream()
            .anyMatch(
                function ->
                    function.id().equals(stack.site(1).function())
                        && function.span().contains(stack.site(0).span()));
  }

  private ProgramState.Frame frame(int depth) {
    Probe.Site site = stack.site(depth);
    List<ProgramState.Value> variables = new ArrayList<>();
    for (Probe.Scope scope = site.scope(); scope != null; scope = scope.outer()) {
      variables.add(value(scope.variable(), stack.cell(depth, scope)));
    }
    Collections.reverse(variables);
    return new ProgramState.Frame(
        site.function() == null ? "" : site.function().name(), site.span(), variables);
  }

  private static List<ProgramState.Rewrite> rules(Expansion expansion, Span stroke) {
    LSystem system = expansion.system();
    List<ProgramState.Rewrite> chain = new ArrayList<>();
    String name = "";
    Rule rule = system.start();
    for (Use use : expansion.path()) {
      chain.add(new ProgramState.Rewrite(name, rule.span(), use.span()));
      Letter letter = system.alphabet().get(use.letter());
      name = letter.name();
      rule = Objects.requireNonNull(letter.rule());
    }
    chain.add(new ProgramState.Rewrite(name, rule.span(), stroke));
    return List.copyOf(chain.subList(Math.max(0, chain.size() - LONGEST_CHAIN), chain.size()));
  }

  private static ProgramState.Value value(Variable variable, Object cell) {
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
    return new ProgramState.Value(variable.name(), text);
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
