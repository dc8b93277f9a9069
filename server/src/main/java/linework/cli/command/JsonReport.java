package linework.cli.command;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import linework.source.Diagnostic;
import linework.source.Position;
import linework.source.Source;
import linework.source.Span;

/** The diagnostics of any number of files, as one JSON array for a script to read. */
final class JsonReport {
  private final JsonArray items = new JsonArray();

  void add(String file, Source source, List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      JsonObject item = new JsonObject();
      item.addProperty("file", file);
      addPlace(item, source, diagnostic.span());
      item.addProperty("severity", diagnostic.isError() ? "error" : "warning");
      item.addProperty("code", diagnostic.code().id());
      item.addProperty("message", diagnostic.message());
      item.addProperty("label", diagnostic.label());
      item.addProperty("help", diagnostic.help());
      items.add(item);
    }
  }

  /** One item a line. */
  String text() {
    List<String> lines = items.asList().stream().map(item -> "  " + item).toList();
    return lines.isEmpty() ? "[]\n" : "[\n" + String.join(",\n", lines) + "\n]\n";
  }

  private static void addPlace(JsonObject item, Source source, Span span) {
    Position start = source.position(span.start());
    Position end = source.position(span.end());
    item.addProperty("line", start.line() + 1);
    item.addProperty("column", start.column() + 1);
    item.addProperty("endLine", end.line() + 1);
    item.addProperty("endColumn", end.column() + 1);
  }
}
