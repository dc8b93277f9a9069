package linework.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import linework.app.lsp.ServerProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Clients written for a release keep working. */
class ReleasedProtocolTest {
  private static final String URI = "untitled:program";

  /** One request about a program, and the fields of its answer, such as {@code .fit.x:number}. */
  private static void holds(ServerProcess server, JsonObject exchange) {
    JsonObject argument = exchange.getAsJsonObject("argument").deepCopy();
    argument.addProperty("uri", URI);
    String command = exchange.get("command").getAsString();
    Set<String> fields = new TreeSet<>();
    collect("", ask(server, command, argument), fields);
    assertThat(fields)
        .as("%s %s", command, argument)
        .contains(exchange.get("fields").getAsString().split(" ", -1));
  }

  @ParameterizedTest
  @EnumSource
  void answersKeepTheirFields(Release release) throws IOException {
    JsonArray programs =
        JsonParser.parseString(Files.readString(release.path("protocol.json"))).getAsJsonArray();
    try (ServerProcess server = ServerProcess.initialized("{}")) {
      for (JsonElement each : programs) {
        JsonObject program = each.getAsJsonObject();
        server.open(URI, program.get("language").getAsString(), program.get("text").getAsString());
        program.getAsJsonArray("requests").forEach(one -> holds(server, one.getAsJsonObject()));
        server.notify("textDocument/didClose", Map.of("textDocument", Map.of("uri", URI)));
      }
    }
  }

  @Test
  void commandsAndSettingsKeepTheirNames() {
    try (ServerProcess server = new ServerProcess()) {
      Map<String, Object> options =
          Map.of("previewCommand", "my.preview", "preview", Map.of("maxStrokes", 1000));
      JsonElement result = server.request("initialize", Map.of("initializationOptions", options));
      for (String name :
          List.of(
              "preview",
              "preview.pick",
              "preview.inspect",
              "preview.cursor",
              "preview.select",
              "preview.slide",
              "preview.source",
              "preview.close",
              "preview.handles",
              "preview.drag",
              "preview.drop",
              "preview.undo",
              "preview.redo",
              "preview.start",
              "preview.saveTarget",
              "render",
              "openPreview",
              "nudge",
              "dump",
              "applyFix")) {
        assertThat(result.toString()).contains("\"linework." + name + "\"");
      }

      server.open(URI, "firefly", "i = 0\nwhile (i < 5000) {\n  1.0 on [1, 0]\n  i = i + 1\n}\n");
      assertThat(
              server
                  .request("textDocument/codeLens", Map.of("textDocument", Map.of("uri", URI)))
                  .toString())
          .contains("\"my.preview\"");
      assertThat(strokeCount(server)).isEqualTo(1000);

      server.notify(
          "workspace/didChangeConfiguration",
          "{\"settings\": {\"linework\": {\"preview\": {\"maxStrokes\": 2000}}}}");
      assertThat(strokeCount(server)).isEqualTo(2000);
    }
  }

  private static int strokeCount(ServerProcess server) {
    return ask(server, "linework.preview", Map.of("uri", URI))
        .getAsJsonObject()
        .get("strokeCount")
        .getAsInt();
  }

  /** On a busy machine a scene may come before its run has ended, and is asked for again. */
  private static JsonElement ask(ServerProcess server, String command, Object argument) {
    JsonElement answer;
    do {
      answer = server.command(command, argument);
    } while (answer.toString().contains("\"state\":\"running\""));
    return answer;
  }

  private static void collect(String path, JsonElement value, Set<String> fields) {
    if (value instanceof JsonObject object) {
      object.asMap().forEach((name, field) -> collect(path + "." + name, field, fields));
    } else if (value instanceof JsonArray array) {
      fields.add(path + ":array");
      array.forEach(item -> collect(path + "[]", item, fields));
    } else if (value instanceof JsonPrimitive simple) {
      fields.add(
          path + (simple.isNumber() ? ":number" : simple.isString() ? ":string" : ":boolean"));
    }
  }
}
