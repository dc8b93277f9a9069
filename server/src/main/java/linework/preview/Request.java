package linework.preview;

import com.google.gson.JsonObject;
import linework.command.ArgumentBinder;
import linework.view.View;
import org.jspecify.annotations.Nullable;

/**
 * What a viewer wants to see.
 *
 * @param time the moment of an animation, or null for a still of it
 * @param upTo how many of the frame's strokes to show
 */
record Request(
    long seed,
    String input,
    int picture,
    @Nullable Long time,
    int upTo,
    View view,
    @Nullable Trial trial) {
  /** A value that a slider is being dragged over, in one version of the document. */
  record Trial(int version, int slider, double value) {
    static Trial of(Arguments given) {
      return new Trial(
          Arguments.required("version", given::number).intValue(),
          Arguments.required("slider", given::index),
          Arguments.required("value", given::number));
    }
  }

  static Request of(Arguments given) {
    return new Request(
        given.number("seed").orElse(0.0).longValue(),
        given.string("input").orElse(""),
        given.index("picture").orElse(0),
        given.amount("time").orElse(null),
        given.index("upTo").orElse(Integer.MAX_VALUE),
        view(given),
        given.object("trial").map(Trial::of).orElse(null));
  }

  static View view(Arguments given) {
    return ArgumentBinder.bind(
        given.object("view").map(Arguments::json).orElseGet(JsonObject::new), View.class);
  }
}
