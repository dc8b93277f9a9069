/**
 * A debugger that also runs backwards. It knows no protocol.
 *
 * <p>Start at {@link Debugger}. A run is a row of steps, which a {@link Stepper} counts and stops
 * in. Going back is a replay up to an earlier count, over a {@link Journal} that remembers what was
 * read and writes nothing twice.
 *
 * <ul>
 *   <li>A {@link Debuggee} is the program that a {@link Launch} names, with the {@link StepTable}
 *       of the places where it can stop.
 *   <li>A {@link BreakpointTracker} tests the {@link Breakpoints} during one run.
 *   <li>A {@link StoppedProgram} shows the calls, the variables and the {@link RunProgress} of the
 *       drawing. An {@link Evaluator} works out expressions on copies of the variables and of the
 *       {@link WalkerState}.
 * </ul>
 */
@NullMarked
package linework.features.debug;

import org.jspecify.annotations.NullMarked;
