package linework.app.lsp.features;

import java.util.List;
import linework.app.lsp.documents.Document;
import linework.app.lsp.documents.LibraryFile;
import linework.base.source.Span;
import linework.compiler.model.Reference;
import linework.features.ide.Definition;
import linework.features.ide.Fold;
import linework.features.ide.References;
import linework.features.ide.SelectionSteps;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SelectionRange;
import org.jspecify.annotations.Nullable;

/** Ways around a file: definition, references, highlights, selection ranges and folds. */
public final class Navigation {
  private Navigation() {}

  public static @Nullable Location definition(Document document, Position position) {
    return Definition.at(document.model(), document.offset(position))
        .map(
            found ->
                (found.inLibrary() ? LibraryFile.of(document) : document).location(found.name()))
        .orElse(null);
  }

  public static List<Location> references(Document document, ReferenceParams params) {
    boolean withDeclaration = params.getContext().isIncludeDeclaration();
    return mentions(document, params.getPosition()).stream()
        .filter(reference -> withDeclaration || reference.use() != Reference.Use.DECLARE)
        .map(reference -> document.location(reference.span()))
        .toList();
  }

  public static List<DocumentHighlight> highlights(Document document, Position position) {
    return mentions(document, position).stream()
        .map(
            reference ->
                new DocumentHighlight(
                    document.range(reference.span()),
                    reference.use() == Reference.Use.READ
                        ? DocumentHighlightKind.Read
                        : DocumentHighlightKind.Write))
        .toList();
  }

  public static List<SelectionRange> selectionRanges(Document document, List<Position> positions) {
    return positions.stream()
        .map(
            position ->
                nest(document, SelectionSteps.around(document.model(), document.offset(position))))
        .toList();
  }

  public static List<FoldingRange> folds(Document document) {
    return Fold.of(document.model()).stream().map(Navigation::convert).toList();
  }

  private static List<Reference> mentions(Document document, Position position) {
    return References.at(document.model(), document.offset(position));
  }

  private static SelectionRange nest(Document document, List<Span> steps) {
    return new SelectionRange(
        document.range(steps.get(0)),
        steps.size() == 1 ? null : nest(document, steps.subList(1, steps.size())));
  }

  private static FoldingRange convert(Fold fold) {
    FoldingRange range = new FoldingRange(fold.firstLine(), fold.lastLine());
    range.setKind(fold.comment() ? FoldingRangeKind.Comment : null);
    return range;
  }
}
