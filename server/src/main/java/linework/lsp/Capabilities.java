package linework.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.Collection;

/**
 * The answer to {@code initialize}. It is plain JSON, so that few classes load before it is sent.
 */
final class Capabilities {
  private static final String ANSWER =
      """
      {
        "serverInfo": {"name": "Linework"},
        "capabilities": {
          "positionEncoding": "utf-16",
          "textDocumentSync": {"openClose": true, "change": 2},
          "executeCommandProvider": {"commands": []},
          "workspace": {"workspaceFolders": {"supported": true, "changeNotifications": true}}
        }
      }
      """;

  private Capabilities() {}

  static JsonElement announce(Collection<String> commands) {
    JsonObject answer = JsonParser.parseString(ANSWER).getAsJsonObject();
    JsonArray names =
        answer
            .getAsJsonObject("capabilities")
            .getAsJsonObject("executeCommandProvider")
            .getAsJsonArray("commands");
    commands.forEach(names::add);
    return answer;
  }
}
