package linework.run.replay;

import java.util.ArrayList;
import java.util.List;
import linework.backend.runtime.Pose;
import linework.base.source.Span;
import linework.drawing.lsystem.LSystem;
import linework.drawing.scene.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The state of a program as it drew one stroke, or made one write.
 *
 * @param stack the innermost calls first. Library functions are left out.
 * @param omittedFrames how many calls, further out, the stack leaves out
 * @param rules for an L-system's stroke, the rules that led to it, the innermost first
 * @param pose the firefly or turtle at the end of the stroke
 * @param move for a stroke made by a distance along a direction, those vectors
 * @param write in a text program
 */
public record ProgramState(
    List<Frame> stack,
    int omittedFrames,
    List<Value> globals,
    List<Frame> rules,
    @Nullable Pose pose,
    @Nullable Move move,
    @Nullable Write write) {
  /** The most frames, and the most rules, that anyone would read. */
  public static final int LONGEST_CHAIN = 200;

  /**
   * A call that has not ended, or a rule of an L-system that is being followed.
   *
   * @param name that of the function or the rule's letter; empty for the top level or the start
   * @param span the call or the stroke that it is making, or the letter that it has come to
   * @param variables its parameters, and the locals in scope there
   */
  public record Frame(String name, Span span, List<Value> variables) {
    /**
     * The rules that lead to the letter at a span, the innermost first.
     *
     * @param path the letters that are being rewritten, the one in the start first
     */
    public static List<Frame> ofRules(LSystem system, List<LSystem.Use> path, Span last) {
      List<Frame> rules = new ArrayList<>();
      for (int i = path.size(); i >= 0; i--) {
        String name = i == 0 ? "" : system.alphabet().get(path.get(i - 1).letter()).name();
        rules.add(new Frame(name, i == path.size() ? last : path.get(i).span(), List.of()));
      }
      return rules;
    }
  }

  /** A variable, with its value as its language writes it. */
  public record Value(String name, String text) {}

  /** A move of {@code distance} along {@code direction}, whose length {@code unit} brings to 1. */
  public record Move(Vector direction, Vector unit, double distance) {}
}
