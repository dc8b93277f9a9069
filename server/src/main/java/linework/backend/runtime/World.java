package linework.backend.runtime;

import linework.backend.runtime.text.Regexes;
import linework.backend.runtime.text.RunOutput;
import linework.backend.runtime.text.Streams;
import linework.backend.runtime.text.Substrings;
import linework.drawing.scene.Stage;
import org.jspecify.annotations.Nullable;

/** The objects that hold the state of one run, and whose methods its code calls. */
public record World(
    Context context,
    LimitedCanvas canvas,
    SeededRandom random,
    Firefly firefly,
    SpaceFirefly spaceFirefly,
    Fractals fractals,
    Streams streams,
    Regexes regexes,
    Substrings substrings)
    implements AutoCloseable {

  public static World of(Context context) {
    Streams streams = new Streams(context);
    LimitedCanvas canvas = new LimitedCanvas(context, streams.output());
    return new World(
        context,
        canvas,
        new SeededRandom(context.settings().seed()),
        new Firefly(canvas),
        new SpaceFirefly(canvas),
        new Fractals(context, canvas),
        streams,
        new Regexes(context),
        new Substrings());
  }

  public PenColor color() {
    return canvas.color;
  }

  public RunOutput output() {
    return streams.output();
  }

  /** The one object of a class, if it is among these. */
  public @Nullable Object part(Class<?> type) {
    for (Object part :
        new Object[] {
          context,
          canvas,
          color(),
          random,
          firefly,
          spaceFirefly,
          fractals,
          streams,
          streams.input(),
          output(),
          regexes,
          substrings
        }) {
      if (part.getClass() == type) {
        return part;
      }
    }
    return null;
  }

  /**
   * A number that grows whenever the program draws, pauses, reads or writes. It is read without a
   * lock, which costs the run nothing, so it may lag a little.
   */
  public long progress() {
    return canvas.progress() + streams.progress();
  }

  /** The pose of whatever draws on the stage, if something walks there. */
  public @Nullable Pose pose(Stage stage) {
    return switch (stage.walker()) {
      case FIREFLY -> firefly.pose();
      case SPACE_FIREFLY -> spaceFirefly.pose();
      case TURTLE -> fractals.pose();
      case NONE -> null;
    };
  }

  /**
   * Takes on all that code can ask of another world, so that it runs here as it would there, and
   * leaves that world alone.
   */
  public void imitate(World other) {
    color().rgb = other.color().rgb;
    random.imitate(other.random);
    firefly.imitate(other.firefly);
    spaceFirefly.imitate(other.spaceFirefly);
    streams.imitate(other.streams);
  }

  @Override
  public void close() {
    streams.close();
  }
}
