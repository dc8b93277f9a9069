/**
 * Compiles the IR to fresh JVM classes, and runs them on a thread of their own.
 *
 * <p>Start at {@link Execution}, and then read {@link Compiler}.
 *
 * <ul>
 *   <li>{@link StatementCompiler} and {@link ExpressionCompiler} turn each function into a {@link
 *       linework.backend.jvm.assembly.Tree} of JVM operations, and {@link
 *       linework.backend.jvm.assembly.Assembly} makes classes of those. A {@link FunctionFrame}
 *       knows the {@link Storage} of each variable.
 *   <li>Whatever is more than an instruction is a call into the runtime. {@link RuntimeMethod}
 *       names the method, and {@link Bindings} passes it the parts of the run's {@link
 *       linework.backend.runtime.World} that it asks for.
 *   <li>{@link Execution} runs the classes, and turns each way of ending into an {@link Outcome}.
 *   <li>For a replay, the code is compiled to report to a {@link Probe}.
 * </ul>
 */
@NullMarked
package linework.backend.jvm;

import org.jspecify.annotations.NullMarked;
