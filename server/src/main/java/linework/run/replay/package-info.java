/**
 * Explains a run by running the program again with a {@link linework.backend.jvm.Probe} in it. Runs
 * are deterministic, so the second run is the first one, and an ordinary run pays nothing.
 *
 * <p>Start at {@link Replay}. It gives the {@link ProgramState} at a stroke, which a {@link
 * StateReader} reads from the {@link CallStack}, and the {@link CodeStrokes} of the {@link
 * DrawingCode} at a cursor, which a {@link CodeTracker} follows. A {@link Pass} counts the strokes,
 * or in a text program each {@link Write}.
 */
@NullMarked
package linework.run.replay;

import org.jspecify.annotations.NullMarked;
