package linework.lsp;

import java.util.List;
import java.util.Optional;
import linework.ide.Definition;
import linework.ide.Fold;
import linework.ide.References;
import linework.ide.SelectionSteps;
import linework.model.Reference;
import linework.source.Span;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SelectionRange;
import org.jspecify.annotations.Nullable;

/** Ways around a file: definition, references, highlights, selection ranges and folds. */
final class Navigation {
  private Navigation() {}

  static @Nullable Location definition(Document document, Params params) {
    Optional<Definition> found =
        Definition.at(document.model(), params.offset("position", document.source()));
    return found
        .map(
            definition ->
                (definition.inLibrary() ? LibraryFile.of(document) : document)
                    .location(definition.name()))
        .orElse(null);
  }

  static List<Location> references(Document document, Params params) {
    boolean withDeclaration = params.flag("context.includeDeclaration", true);
    return mentions(document, params).stream()
        .filter(reference -> withDeclaration || reference.use() != Reference.Use.DECLARE)
        .map(reference -> document.location(reference.span()))
        .toList();
  }

  static List<DocumentHighlight> highlights(Document document, Params params) {
    return mentions(document, params).stream()
        .map(
            reference ->
                new DocumentHighlight(
                    document.range(reference.span()),
                    reference.use() == Reference.Use.READ
                        ? DocumentHighlightKind.Read
                        : DocumentHighlightKind.Write))
        .toList();
  }

  static List<SelectionRange> selectionRanges(Document document, Params params) {
    return params.objects("positions").stream()
        .map(
            position ->
                nest(
                    document,
                    SelectionSteps.around(document.model(), position.asOffset(document.source()))))
        .toList();
  }

  static List<FoldingRange> folds(Document document) {
    return Fold.of(document.model()).stream().map(Navigation::convert).toList();
  }

  private static List<Reference> mentions(Document document, Params params) {
    return References.at(document.model(), params.offset("position", document.source()));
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
