package linework.app.lsp.features;

import java.util.List;
import linework.app.lsp.documents.Document;
import linework.app.lsp.documents.LibraryFile;
import linework.base.command.Refusal;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.features.format.Formatter;
import linework.features.format.Indent;
import linework.features.ide.Rename;
import linework.features.ide.Respacing;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextEdit;

/** Requests that rewrite the text: renaming and formatting. */
public final class Refactorings {
  private Refactorings() {}

  public static Range prepareRename(Document document, Position position) {
    requireWritable(document);
    return document.range(Rename.target(document.model(), document.offset(position)).span());
  }

  public static List<Edit> rename(Document document, RenameParams params) {
    requireWritable(document);
    return Rename.at(
        document.analysis().checked(),
        document.offset(params.getPosition()),
        params.getNewName().strip(),
        document.language()::check);
  }

  /** A file that does not parse is left alone. */
  public static List<TextEdit> format(Document document, Span range, FormattingOptions options) {
    Indent indent =
        !options.containsKey("tabSize")
            ? Indent.USUAL
            : Indent.of(
                options.getTabSize(),
                options.containsKey("insertSpaces") && !options.isInsertSpaces());
    Source source = document.source();

    String tidy =
        Formatter.format(document.model(), document.analysis().diagnostics(), indent)
            .orElse(source.text());
    return document.edits(
        Respacing.between(source.text(), tidy).stream()
            .filter(edit -> range.touches(edit.span().end()))
            .toList());
  }

  private static void requireWritable(Document document) {
    if (LibraryFile.is(document)) {
      throw Refusal.because("The standard library is read-only.");
    }
  }
}
