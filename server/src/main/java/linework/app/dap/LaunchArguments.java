package linework.app.dap;

import com.google.gson.JsonObject;
import java.nio.charset.Charset;
import linework.base.command.ArgumentBinder;
import linework.features.debug.Launch;

/**
 * The arguments of the last launch or restart, and the fields of {@code linework/update} since. For
 * each field the latest change wins. Arguments that are refused change nothing.
 */
final class LaunchArguments {
  private final Charset defaultEncoding;
  private JsonObject given = new JsonObject();
  private JsonObject updates = new JsonObject();

  LaunchArguments(Charset defaultEncoding) {
    this.defaultEncoding = defaultEncoding;
  }

  /** What a restart would take. */
  Launch next() {
    return bind(given, updates);
  }

  void update(JsonObject fields) {
    var unused = bind(given, updates, fields);
    updates.asMap().putAll(fields.asMap());
  }

  /**
   * A client repeats its launch's arguments at each restart, so only a field that differs replaces
   * an update. With another program, no update holds any more.
   */
  void replace(JsonObject arguments) {
    JsonObject kept = differs(arguments, "program") ? new JsonObject() : updates.deepCopy();
    kept.keySet().removeIf(field -> differs(arguments, field));
    var unused = bind(arguments, kept);
    given = arguments;
    updates = kept;
  }

  /** By their text, because Gson compares numbers as doubles, and would round a seed. */
  private boolean differs(JsonObject arguments, String field) {
    return !String.valueOf(arguments.get(field)).equals(String.valueOf(given.get(field)));
  }

  /** Later fields take the place of earlier ones. */
  private Launch bind(JsonObject... layers) {
    JsonObject merged = new JsonObject();
    merged.addProperty("encoding", defaultEncoding.name());
    for (JsonObject layer : layers) {
      merged.asMap().putAll(layer.asMap());
    }
    return ArgumentBinder.bind(merged, Launch.class);
  }
}
