package linework.run.replay;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import linework.base.source.Span;
import linework.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * The code that made one stroke what it is.
 *
 * @param stroke the code that drew it
 * @param turns what gave it its direction, since the stroke before it
 * @param jumps the moves with no ink since the stroke before it
 * @param color what chose its colour; null if nothing did, or a gram
 * @param loop the loop that was running, unless none or several were
 * @param isRepeated whether the same code has drawn before
 */
public record StrokeOrigins(
    Span stroke,
    Origin length,
    List<Origin> turns,
    List<Span> jumps,
    @Nullable Span color,
    @Nullable Span loop,
    boolean isRepeated) {
  /**
   * Where a value came from.
   *
   * @param use the move or turn that took the value
   * @param source the store, argument or action that gave it. That is the use itself if the value
   *     is worked out there, or if an earlier stroke has had it too.
   */
  public record Origin(Span use, Span source) {}

  /** Replays a run up to a stroke. Nothing if that takes too many steps. */
  public static Optional<StrokeOrigins> of(Run run, long stroke) {
    Pass pass = new Pass(run, 0, stroke + 1);
    OriginTracker tracker = new OriginTracker(run.program(), pass.counter());
    AtomicReference<StrokeOrigins> found = new AtomicReference<>();
    pass.world.fractals().observe(tracker);
    pass.listener =
        place -> {
          if (pass.counter().strokes() == stroke) {
            found.set(tracker.originsOf(Span.ofPlace(place)));
          }
          tracker.drew(place);
        };
    return new Replay(run).follow(tracker, pass.world).map(ended -> found.get());
  }

  /** For a stroke of which only the place is known. */
  public static StrokeOrigins unknown(Span stroke) {
    return new StrokeOrigins(
        stroke, new Origin(stroke, stroke), List.of(), List.of(), null, null, false);
  }
}
