package linework.backend.runtime;

/**
 * All that decides a run besides its program and its input.
 *
 * @param duration the run ends at the first pause that brings its time to this many milliseconds
 * @param shrinksToFit whether an L-system that is too deep is drawn at the deepest depth that fits,
 *     with a {@link Host#note}, where otherwise it is refused
 * @param keepsFractals whether a large L-system reaches the canvas as a {@linkplain
 *     linework.drawing.scene.Canvas#fractal fractal}, and so may have any depth
 */
public record Settings(
    long seed, long duration, Limits limits, boolean shrinksToFit, boolean keepsFractals) {
  /** The duration of a run that may go on for ever. */
  public static final long ENDLESS = Long.MAX_VALUE;

  public static final Settings COMMAND_LINE =
      new Settings(0, ENDLESS, Limits.COMMAND_LINE, false, false);
  public static final Settings PREVIEW = new Settings(0, ENDLESS, Limits.PREVIEW, true, false);

  /** For a run whose drawing is only ever seen as pixels. */
  public Settings keepingFractals() {
    return new Settings(seed, duration, limits, shrinksToFit, true);
  }

  public Settings withSeed(long value) {
    return new Settings(value, duration, limits, shrinksToFit, keepsFractals);
  }

  public Settings withDuration(long value) {
    return new Settings(seed, value, limits, shrinksToFit, keepsFractals);
  }

  public Settings withLimit(Limit limit, long amount) {
    return new Settings(seed, duration, limits.with(limit, amount), shrinksToFit, keepsFractals);
  }
}
