package linework.features.debug;

import linework.backend.runtime.Pose;
import org.jspecify.annotations.Nullable;

/**
 * How far a run has drawn and printed, in the terms that a preview needs to show the same.
 *
 * @param clears how often this picture has been erased
 * @param time the milliseconds that this picture has paused
 * @param strokes the number of strokes on the canvas, or of a text program's writes
 * @param output the end of what was printed
 */
public record RunProgress(
    int picture, long clears, long time, long strokes, @Nullable Pose pose, String output) {}
