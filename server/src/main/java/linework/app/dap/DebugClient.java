package linework.app.dap;

import com.google.gson.JsonPrimitive;
import java.util.Map;
import linework.base.command.ArgumentBinder;
import linework.features.debug.Launch;
import linework.features.debug.RunProgress;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.jspecify.annotations.Nullable;

/** The protocol's events, and three of our own for the extension. Clients may ignore those. */
public interface DebugClient extends IDebugProtocolClient {
  /**
   * All that decides what a run does.
   *
   * @param seed a number, or a string of digits where JavaScript would round the number
   */
  record Started(
      String text,
      JsonPrimitive seed,
      String input,
      Map<String, Double> set,
      @Nullable String call) {
    static Started of(String text, Launch launch) {
      long seed = launch.seed();
      boolean isSafe = -ArgumentBinder.LARGEST_LONG < seed && seed < ArgumentBinder.LARGEST_LONG;
      return new Started(
          text,
          isSafe ? new JsonPrimitive(seed) : new JsonPrimitive(Long.toString(seed)),
          launch.input(),
          launch.set(),
          launch.changes().call());
    }
  }

  /** A message that is also in the console. It has a place if it is about errors in the program. */
  record Notice(String message, @Nullable Integer line, @Nullable Integer column) {}

  @JsonNotification("linework/notice")
  void notice(Notice notice);

  @JsonNotification("linework/started")
  void started(Started run);

  /** Comes just before each {@code stopped}. */
  @JsonNotification("linework/progress")
  void progress(RunProgress progress);
}
