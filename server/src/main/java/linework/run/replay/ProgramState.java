package linework.run.replay;

import java.util.ArrayList;
import java.util.List;
import linework.backend.runtime.Expansion;
import linework.backend.runtime.Pose;
import linework.base.source.Span;
import linework.drawing.lsystem.LSystem;
import linework.drawing.scene.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The state of a program as it drew one stroke.
 *
 * @param stack the innermost calls first. Library functions are left out.
 * @param omittedFrames how many calls, further out, the stack leaves out
 * @param rules for an L-system's stroke, the rules that led to it, the start first. Of a very long
 *     chain only the end is kept.
 * @param pose the firefly or turtle at the end of the stroke
 * @param move for a stroke made by a distance along a direction, those vectors
 */
public record ProgramState(
    List<Frame> stack,
    int omittedFrames,
    List<Value> globals,
    List<Rewrite> rules,
    @Nullable Pose pose,
    @Nullable Move move) {
  /** The most frames, and the most rules, that anyone would read. */
  public static final int LONGEST_CHAIN = 200;

  /**
   * A call that has not ended.
   *
   * @param function its name, or empty for a program's top level
   * @param span the call or the stroke that it is making
   * @param variables its parameters, and the locals in scope there
   */
  public record Frame(String function, Span span, List<Value> variables) {}

  /** A variable, with its value as its language writes it. */
  public record Value(String name, String text) {}

  /**
   * One step from an L-system's start toward a stroke.
   *
   * @param letter the letter whose rule this is, or empty for the start
   * @param use the letter in the rule that leads on, or that draws
   */
  public record Rewrite(String letter, Span use) {
    /** The rules that an expansion is following, the start first, down to the letter at a span. */
    public static List<Rewrite> chain(Expansion expansion, Span last) {
      LSystem system = expansion.system();
      List<Rewrite> chain = new ArrayList<>();
      String name = "";
      for (LSystem.Use use : expansion.path()) {
        chain.add(new Rewrite(name, use.span()));
        name = system.alphabet().get(use.letter()).name();
      }
      chain.add(new Rewrite(name, last));
      return chain;
    }
  }

  /** A move of {@code distance} along {@code direction}, whose length {@code unit} brings to 1. */
  public record Move(Vector direction, Vector unit, double distance) {}
}
