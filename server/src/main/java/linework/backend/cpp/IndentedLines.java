package linework.backend.cpp;

import java.util.ArrayList;
import java.util.List;

/** Indented lines of code. */
final class IndentedLines {
  private final List<String> lines = new ArrayList<>();
  private String indent = "";

  void add(String line) {
    lines.add(line.isEmpty() ? "" : LineWrapper.broken(indent, line));
  }

  void addAll(List<String> indented) {
    lines.addAll(indented);
  }

  /** Writes lines one level further in. */
  void inside(Runnable writer) {
    String outer = indent;
    indent += "  ";
    writer.run();
    indent = outer;
  }

  void block(String header, Runnable body) {
    add(header.isEmpty() ? "{" : header + " {");
    inside(body);
    add("}");
  }

  /**
   * The lines that a writer would add one level further in, kept back until their place is known.
   */
  List<String> heldBack(Runnable writer) {
    int start = lines.size();
    inside(writer);
    List<String> written = lines.subList(start, lines.size());
    List<String> held = List.copyOf(written);
    written.clear();
    return held;
  }

  @Override
  public String toString() {
    return lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
  }
}
