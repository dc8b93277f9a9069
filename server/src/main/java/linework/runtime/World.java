package linework.runtime;

import linework.runtime.text.Cutter;
import linework.runtime.text.Regexes;
import linework.runtime.text.Streams;
import linework.scene.Stage;
import org.jspecify.annotations.Nullable;

/** The objects that hold the state of one run, and whose methods its code calls. */
public record World(
    Context context,
    Easel easel,
    Dice dice,
    Firefly firefly,
    SpaceFirefly spaceFirefly,
    Fractals fractals,
    Streams streams,
    Regexes regexes,
    Cutter cutter)
    implements AutoCloseable {

  public static World of(Context context) {
    Streams streams = new Streams(context);
    Easel easel = new Easel(context, streams);
    return new World(
        context,
        easel,
        new Dice(context.settings().seed()),
        new Firefly(easel),
        new SpaceFirefly(easel),
        new Fractals(context, easel),
        streams,
        new Regexes(context),
        new Cutter());
  }

  /** The one object of a class, if it is among these. */
  public @Nullable Object part(Class<?> type) {
    for (Object part :
        new Object[] {
          context, easel, dice, firefly, spaceFirefly, fractals, streams, regexes, cutter
        }) {
      if (part.getClass() == type) {
        return part;
      }
    }
    return null;
  }

  /** The pose of whatever draws on the stage, if something walks there. */
  public @Nullable Pose pose(Stage stage) {
    Pose turtle = fractals.pose();
    return switch (stage.medium()) {
      case LINES -> turtle != null ? turtle : firefly.pose();
      case SPACE -> spaceFirefly.pose();
      case CURVES, TEXT -> null;
    };
  }

  @Override
  public void close() {
    regexes.close();
    streams.close();
  }
}
