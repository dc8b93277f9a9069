package linework.drawing.scene;

/** Something that happened between two strokes. */
public sealed interface Event {
  /** How many strokes were drawn before it. */
  int position();

  /** Virtual time passed. */
  record Pause(int position, long milliseconds) implements Event {}

  /** The canvas was erased. */
  record Clear(int position) implements Event {}

  /** A picture of its own began. */
  record NewPicture(int position, String name, boolean animated) implements Event {}
}
