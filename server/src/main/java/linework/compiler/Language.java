package linework.compiler;

import java.util.List;
import linework.base.source.Source;
import linework.compiler.ir.Variable;
import linework.compiler.model.Checked;
import linework.drawing.scene.Stage;

/**
 * One of the languages that Linework serves. Getting one is cheap: its grammar loads on first use.
 */
public interface Language {
  /** Its id in editors, such as {@code firefly}. */
  String id();

  /** Its name for people, such as {@code Firefly}. */
  String name();

  /** How its files' names end, such as {@code .ff}. */
  String extension();

  Stage stage();

  /**
   * Parses, checks and lowers any text at all. It does no I/O, and is safe to call from several
   * threads.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  Analysis analyze(Source source);

  /** The same, for the editor features that try an edit before they offer it. */
  default Checked check(Source source) {
    return analyze(source).checked();
  }

  /**
   * Checks and lowers an expression as if it stood in a program that has no errors.
   *
   * @param locals those in scope where it stands, the outermost first
   * @param isCondition whether it must be true or false
   */
  ExpressionAnalysis analyzeExpression(
      Source program, List<Variable> locals, String expression, boolean isCondition);
}
