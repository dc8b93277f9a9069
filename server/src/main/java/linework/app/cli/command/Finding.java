package linework.app.cli.command;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.features.cause.Cause;

/** The cause of a verdict, with the text that it was found in, for {@link GradeReport}. */
record Finding(Cause cause, Source source) {
  int line() {
    return source.lineNumber(cause.place().start());
  }

  /** This finding, with a remark after its hint. */
  Finding remarking(String remark) {
    return new Finding(new Cause(cause.place(), cause.hint() + remark, cause.edits()), source);
  }

  JsonArray editsAsJson() {
    JsonArray edits = new JsonArray();
    for (Edit edit : cause.edits()) {
      JsonObject item = new JsonObject();
      JsonReport.addPlace(item, source, edit.span());
      item.addProperty("text", edit.text());
      edits.add(item);
    }
    return edits;
  }

  /** The lines that go and those that come, each with its number, such as {@code 4 - x = 1}. */
  List<String> changedLines() {
    List<String> before = source.text().lines().toList();
    List<String> after = Edit.apply(source.text(), cause.edits()).lines().toList();
    List<String> lines = new ArrayList<>();
    for (AbstractDelta<String> delta : DiffUtils.diff(before, after).getDeltas()) {
      addLines(lines, " - ", delta.getSource());
      addLines(lines, " + ", delta.getTarget());
    }
    return lines;
  }

  private static void addLines(List<String> lines, String sign, Chunk<String> chunk) {
    for (int i = 0; i < chunk.size(); i++) {
      lines.add(
          (chunk.getPosition() + i + 1) + sign + chunk.getLines().get(i).replace("\t", "    "));
    }
  }
}
