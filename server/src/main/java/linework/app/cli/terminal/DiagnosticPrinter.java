package linework.app.cli.terminal;

import java.util.List;
import linework.base.source.Diagnostic;
import linework.base.source.Position;
import linework.base.source.Source;
import linework.base.source.Span;

/** Tells a person about the diagnostics of one file, on standard error. */
public record DiagnosticPrinter(Console console, String file, Source source) {
  public void show(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      console.tell(text(diagnostic));
    }
  }

  public void note(Span span, String message) {
    console.tell(heading(span, AnsiStyle.NOTE, "note", message));
  }

  private String text(Diagnostic diagnostic) {
    AnsiStyle style = diagnostic.isError() ? AnsiStyle.ERROR : AnsiStyle.WARNING;
    String kind = (diagnostic.isError() ? "error[" : "warning[") + diagnostic.code().id() + "]";
    int lastOffset = diagnostic.span().start();
    for (Diagnostic.Related related : diagnostic.related()) {
      lastOffset = Math.max(lastOffset, related.span().start());
    }
    String margin = " ".repeat(Integer.toString(source.lineOf(lastOffset) + 1).length());
    String bar = console.styled(AnsiStyle.GUTTER, margin + " |");

    StringBuilder text =
        new StringBuilder(heading(diagnostic.span(), style, kind, diagnostic.message()));
    text.append(bar).append('\n');
    text.append(underlined(margin, diagnostic.span(), style, "^", diagnostic.label()));
    for (Diagnostic.Related related : diagnostic.related()) {
      text.append(underlined(margin, related.span(), AnsiStyle.GUTTER, "-", related.message()));
    }
    String help = help(diagnostic);
    if (!help.isEmpty()) {
      text.append(bar).append('\n').append(margin).append(' ');
      text.append(console.styled(AnsiStyle.NOTE, "help:"))
          .append(' ')
          .append(Glyphs.harmless(help))
          .append('\n');
    }
    return text.append('\n').toString();
  }

  /** A terminal has no quick fixes, but a fix's title says what to do. */
  private static String help(Diagnostic diagnostic) {
    if (!diagnostic.help().isEmpty() || diagnostic.fixes().isEmpty()) {
      return diagnostic.help();
    }
    String title = diagnostic.fixes().get(0).title();
    return Character.toLowerCase(title.charAt(0)) + title.substring(1);
  }

  private String heading(Span span, AnsiStyle style, String kind, String message) {
    Position at = source.position(span.start());
    String place = Glyphs.harmless(file) + ":" + (at.line() + 1) + ":" + (at.column() + 1) + ":";
    return console.styled(AnsiStyle.STRONG, place)
        + " "
        + console.styled(style, kind + ":")
        + " "
        + console.styled(AnsiStyle.STRONG, Glyphs.harmless(message))
        + "\n";
  }

  private String underlined(String margin, Span span, AnsiStyle style, String mark, String label) {
    SourceExcerpt excerpt = SourceExcerpt.of(source, span);
    String number = Integer.toString(excerpt.number());
    String marks =
        mark.repeat(excerpt.width()) + (label.isEmpty() ? "" : " " + Glyphs.harmless(label));
    return console.styled(AnsiStyle.GUTTER, margin.substring(number.length()) + number + " |")
        + (" " + excerpt.text()).stripTrailing()
        + "\n"
        + console.styled(AnsiStyle.GUTTER, margin + " |")
        + " "
        + " ".repeat(excerpt.indent())
        + console.styled(style, marks)
        + "\n";
  }
}
