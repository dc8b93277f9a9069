package linework.app.dap;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.Map;
import linework.base.command.ArgumentBinder;
import linework.features.debug.Debuggee;
import linework.features.debug.Launch;
import org.jspecify.annotations.Nullable;

/** The arguments of the last launch, and what {@code linework/update} has laid over them. */
final class LaunchArguments {
  private JsonObject given = new JsonObject();
  private final JsonObject updates = new JsonObject();

  /** What a restart would take. */
  Launch next() {
    return bind(given, updates);
  }

  /** Wrong fields are refused, and change nothing. */
  void update(Map<String, Object> fields) {
    JsonObject more = json(fields);
    var unused = bind(given, updates, more);
    updates.asMap().putAll(more.asMap());
  }

  boolean updatesText() {
    return updates.has("text");
  }

  /**
   * Loads a program, and keeps its arguments unless that is refused.
   *
   * @param arguments null for those of the last launch
   */
  Debuggee load(@Nullable JsonObject arguments) {
    JsonObject chosen = arguments == null ? given : arguments;
    Debuggee debuggee = Debuggee.load(bind(chosen, updates));
    given = chosen;
    return debuggee;
  }

  static JsonObject json(Map<String, Object> fields) {
    return new Gson().toJsonTree(fields).getAsJsonObject();
  }

  /** Later fields take the place of earlier ones. */
  private static Launch bind(JsonObject... layers) {
    JsonObject merged = new JsonObject();
    for (JsonObject layer : layers) {
      merged.asMap().putAll(layer.asMap());
    }
    return ArgumentBinder.bind(merged, Launch.class);
  }
}
