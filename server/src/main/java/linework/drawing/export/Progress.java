package linework.drawing.export;

/** Hears how far an export has come. It may throw to stop the export. */
@FunctionalInterface
public interface Progress {
  Progress UNHEARD = fraction -> {};

  /** Called now and then, with a fraction from 0 to 1. */
  void reached(double fraction);

  /** The file will lack something that the user should know of. */
  default void note(String message) {}
}
