package linework.features.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Model;
import linework.features.ide.Highlight;

/** Text with numbered lines, of which some may be marked. Lines count from 1. */
public final class CodeListing {
  private record Line(int number, boolean marked, List<Piece> pieces) {}

  /** The role is empty for text that has no colour. */
  private record Piece(String role, String text) {}

  private CodeListing() {}

  /** A program, coloured as in an editor. It may have errors. */
  public static Html of(Model model, Set<Integer> marked) {
    return of(model.source(), Highlight.ofEverything(model), marked);
  }

  /** Plain text, such as a program's output. */
  public static Html of(String text, Set<Integer> marked) {
    return of(new Source(text), List.of(), marked);
  }

  private static Html of(Source source, List<Highlight> highlights, Set<Integer> marked) {
    List<Line> lines = new ArrayList<>();
    int next = 0;
    for (int number = 1; number <= source.lineCount(); number++) {
      Span line = source.line(number - 1);
      List<Piece> pieces = new ArrayList<>();
      int shown = line.start();
      for (; next < highlights.size() && highlights.get(next).span().end() <= line.end(); next++) {
        Highlight colored = highlights.get(next);
        pieces.add(new Piece("", source.text(new Span(shown, colored.span().start()))));
        pieces.add(
            new Piece(colored.role().name().toLowerCase(Locale.ROOT), source.text(colored.span())));
        shown = colored.span().end();
      }
      pieces.add(new Piece("", source.text(new Span(shown, line.end()))));
      boolean afterLastLineEnd = number == source.lineCount() && line.isEmpty();
      if (!afterLastLineEnd || marked.contains(number)) {
        lines.add(new Line(number, marked.contains(number), pieces));
      }
    }
    return Html.fill(CodeListing.class, "listing", Map.of("lines", lines));
  }
}
