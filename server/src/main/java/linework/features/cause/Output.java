package linework.features.cause;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import linework.backend.jvm.Outcome;
import linework.drawing.scene.Event;
import linework.drawing.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * What a run has drawn and written.
 *
 * @param outcome null while it runs, and if it was given up
 * @param outOfSteps whether it was given up only because it took too long
 */
record Output(Scene scene, String text, @Nullable Outcome outcome, long steps, boolean outOfSteps) {
  /** Whether the run came to its end with no error. */
  boolean isComplete() {
    return outcome != null && outcome.failure() == null && !outcome.shrunk();
  }

  /** Whether both runs ended, and no grader could tell them apart but by their timing. */
  boolean looksLike(Output other) {
    return isComplete()
        && other.isComplete()
        && Objects.requireNonNull(outcome).status()
            == Objects.requireNonNull(other.outcome).status()
        && text.equals(other.text)
        && value().equals(other.value())
        && scene.strokeCount() == other.scene.strokeCount()
        && untimedEvents().equals(other.untimedEvents())
        && IntStream.range(0, scene.strokeCount())
            .allMatch(i -> MeasuredStroke.of(scene, i).equals(MeasuredStroke.of(other.scene, i)));
  }

  boolean hasPaused() {
    return scene.events().stream()
        .anyMatch(event -> event instanceof Event.Pause pause && pause.milliseconds() > 0);
  }

  /** For how many milliseconds the run has paused, in all. */
  long duration() {
    return (long)
        scene.events().stream()
            .mapToDouble(
                event -> event instanceof Event.Pause pause ? (double) pause.milliseconds() : 0)
            .sum();
  }

  private List<Event> untimedEvents() {
    return scene.events().stream()
        .map(
            event ->
                event instanceof Event.Pause pause
                    ? new Event.Pause(pause.position(), Long.signum(pause.milliseconds()))
                    : event)
        .toList();
  }

  /** What the case's call gave, as the language writes it. */
  String value() {
    return outcome == null || outcome.value() == null ? "" : outcome.value().wholeText();
  }
}
