package linework.app.cli.command;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import linework.base.source.Diagnostic;
import linework.base.source.Position;
import linework.base.source.Source;
import linework.base.source.Span;

/** The diagnostics of any number of files, as one JSON array for a script to read. */
final class JsonReport {
  private final List<String> items = new ArrayList<>();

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
      items.add(item.toString());
    }
  }

  String text() {
    return items.isEmpty() ? "[]\n" : "[\n  " + String.join(",\n  ", items) + "\n]\n";
  }

  static void addPlace(JsonObject item, Source source, Span span) {
    Position start = source.position(span.start());
    Position end = source.position(span.end());
    item.addProperty("line", start.line() + 1);
    item.addProperty("column", start.column() + 1);
    item.addProperty("endLine", end.line() + 1);
    item.addProperty("endColumn", end.column() + 1);
  }
}
