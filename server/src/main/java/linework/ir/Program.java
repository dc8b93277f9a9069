package linework.ir;

import java.util.List;
import linework.scene.Stage;

/**
 * A whole program with no errors.
 *
 * @param functions its own, and those of the library that it can reach
 * @param start what running it does, such as giving the globals their values and calling {@code
 *     main}; it holds no {@link Stmt.Return}
 */
public record Program(
    Stage stage, List<Variable> globals, List<Function> functions, Stmt.Block start) {}
