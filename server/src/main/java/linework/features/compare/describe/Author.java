package linework.features.compare.describe;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import linework.base.source.Span;
import linework.drawing.scene.Stage;
import linework.features.compare.ink.Segment;
import linework.run.Run;
import linework.run.replay.StrokeOrigins;
import org.jspecify.annotations.Nullable;

/**
 * The program or the trace that made a drawing.
 *
 * @param run null for a trace
 * @param places gives the code that drew a stroke, by the stroke's number
 * @param lines gives the line, from 0, of an offset in the source
 */
public record Author(@Nullable Run run, IntFunction<Span> places, IntUnaryOperator lines) {
  /** An author whose hints take no replay, and so say less. */
  public Author withoutRun() {
    return new Author(null, places, lines);
  }

  public Span placeOf(Segment piece) {
    return places.apply(piece.stroke());
  }

  /** The line, from 1, on which some code starts. */
  public int lineOf(Span place) {
    return lines.applyAsInt(place.start()) + 1;
  }

  /** Where a stroke's values came from. That takes a replay. */
  public StrokeOrigins originsOf(int stroke) {
    Span place = places.apply(stroke);
    return Optional.ofNullable(run)
        .flatMap(replayed -> StrokeOrigins.of(replayed, stroke))
        .filter(found -> found.stroke().equals(place))
        .orElse(StrokeOrigins.unknown(place));
  }

  /** Whether it draws by turns and lengths, and not from point to point. */
  boolean walks() {
    return run != null && run.program().stage().walker() != Stage.Walker.NONE;
  }
}
