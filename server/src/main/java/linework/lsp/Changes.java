package linework.lsp;

import java.util.List;
import linework.format.Formatter;
import linework.ide.Checked;
import linework.ide.Rename;
import linework.ide.RenameException;
import linework.ide.Respacing;
import linework.lang.Analysis;
import linework.source.Source;
import linework.source.Span;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Requests that rewrite the text: renaming and formatting. */
final class Changes {
  private Changes() {}

  static Range prepareRename(Document document, Params params) throws RenameException {
    requireWritable(document);
    return document.range(
        Rename.target(document.model(), params.offset("position", document.source())).span());
  }

  static WorkspaceEdit rename(Document document, Params params, Client client)
      throws RenameException {
    requireWritable(document);
    int offset = params.offset("position", document.source());
    return client.edit(
        document,
        Rename.at(
            checked(document.analysis()),
            offset,
            params.string("newName").strip(),
            source -> checked(document.language().analyze(source))));
  }

  /** A file that does not parse is left alone. */
  static List<TextEdit> format(Document document, Params params) {
    Source source = document.source();
    Span range = params.rangeOrAll(source);
    String tidy =
        Formatter.format(document.model(), document.analysis().diagnostics()).orElse(source.text());
    return document.edits(
        Respacing.between(source.text(), tidy).stream()
            .filter(edit -> range.touches(edit.span().end()))
            .toList());
  }

  private static Checked checked(Analysis analysis) {
    return new Checked(analysis.model(), analysis.diagnostics());
  }

  private static void requireWritable(Document document) {
    if (LibraryFile.is(document)) {
      throw Errors.failed("The standard library is read-only.");
    }
  }
}
