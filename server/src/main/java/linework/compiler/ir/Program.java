package linework.compiler.ir;

import java.util.List;
import java.util.stream.Stream;
import linework.base.source.Span;
import linework.drawing.scene.Stage;
import org.jspecify.annotations.Nullable;

/**
 * A whole program with no errors.
 *
 * @param functions its own, and those of the library that it can reach
 * @param start what running it does, such as giving the globals their values and calling {@code
 *     main}; it holds no {@link Stmt.Return}
 */
public record Program(
    Stage stage, List<Variable> globals, List<Function> functions, Stmt.Block start) {
  /** Without the library's. */
  public List<Function> ownFunctions() {
    return functions.stream().filter(function -> !function.id().library()).toList();
  }

  /**
   * The call of {@code main} that nobody wrote, if there is one. Its span is inside {@code main}.
   */
  public @Nullable Span callOfMain() {
    List<Stmt> statements = start.statements();
    return !statements.isEmpty()
            && statements.get(statements.size() - 1) instanceof Stmt.Evaluate last
            && ownFunctions().stream().anyMatch(each -> each.span().contains(last.span()))
        ? last.span()
        : null;
  }

  /** The user's own code: the start, and then the body of each function. */
  public List<Stmt.Block> bodies() {
    return Stream.concat(Stream.of(start), ownFunctions().stream().map(Function::body)).toList();
  }
}
