package linework.run.replay.pattern;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a pattern found in the texts that it met. Offsets count UTF-16 units.
 *
 * @param complete false if the counting stopped before the run's end
 * @param samples some of the texts, in the order of the run
 * @param bestTry only for a pattern that never matched
 */
public record PatternReport(
    long matches,
    long matchedTexts,
    long texts,
    boolean complete,
    List<Sample> samples,
    @Nullable BestTry bestTry) {

  /**
   * A text that was searched.
   *
   * @param pattern its start, if it is long
   * @param text a part of it, if it is long, with an ellipsis for what is left out
   * @param marks each match, followed by its groups
   */
  public record Sample(String pattern, String text, List<Mark> marks) {}

  /** A part of a sample's text. Group 0 is a whole match. */
  public record Mark(int group, int start, int end) {}

  /**
   * The try that came furthest.
   *
   * @param failedStart with {@code failedEnd}, the part of the pattern that failed
   * @param start with {@code end}, the part of the text that had matched by then
   */
  public record BestTry(
      String pattern, int failedStart, int failedEnd, String text, int start, int end) {}
}
