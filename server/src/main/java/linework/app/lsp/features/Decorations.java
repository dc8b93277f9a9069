package linework.app.lsp.features;

import java.util.ArrayList;
import java.util.List;
import linework.app.lsp.client.ClientSettings;
import linework.app.lsp.documents.Document;
import linework.base.source.Position;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.features.ide.Highlight;
import linework.features.ide.Hint;
import linework.features.ide.InlineValues;
import linework.features.ide.SeenValues;
import linework.features.ide.ValueSite;
import org.eclipse.lsp4j.Color;
import org.eclipse.lsp4j.ColorInformation;
import org.eclipse.lsp4j.ColorPresentation;
import org.eclipse.lsp4j.ColorPresentationParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.InlineValue;
import org.eclipse.lsp4j.InlineValueVariableLookup;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * What the editor paints into the text: semantic tokens, inlay hints, inline values and colour
 * swatches.
 */
public final class Decorations {
  /**
   * The types are in the order of {@link Highlight.Role}, and the modifiers in that of their bits.
   */
  public static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(
          List.of(
              SemanticTokenTypes.Variable,
              SemanticTokenTypes.Parameter,
              SemanticTokenTypes.Function,
              SemanticTokenTypes.Method,
              SemanticTokenTypes.Property,
              SemanticTokenTypes.Struct,
              SemanticTokenTypes.EnumMember,
              SemanticTokenTypes.Keyword,
              SemanticTokenTypes.Type,
              SemanticTokenTypes.Number,
              SemanticTokenTypes.String,
              SemanticTokenTypes.Operator,
              SemanticTokenTypes.Comment),
          List.of(SemanticTokenModifiers.Declaration, SemanticTokenModifiers.DefaultLibrary));

  private static final int DECLARATION = 1;
  private static final int DEFAULT_LIBRARY = 2;

  private static final double FULL = 255;

  private Decorations() {}

  public static SemanticTokens semanticTokens(
      Document document, Span range, ClientSettings settings) {

    List<Integer> data = new ArrayList<>();
    Position previous = new Position(0, 0);
    for (Highlight highlight :
        settings.highlightsSyntax()
            ? Highlight.ofNames(document.model())
            : Highlight.ofEverything(document.model())) {
      Span span = highlight.span();
      if (span.overlaps(range)) {
        Position start = document.source().position(span.start());
        data.add(start.line() - previous.line());
        data.add(start.column() - (start.line() == previous.line() ? previous.column() : 0));
        data.add(span.length());
        data.add(tokenType(highlight));
        data.add(
            (highlight.declaration() ? DECLARATION : 0)
                | (highlight.provided() ? DEFAULT_LIBRARY : 0));
        previous = start;
      }
    }
    return new SemanticTokens(data);
  }

  public static List<InlayHint> inlayHints(Document document, Span range) {
    return Hint.in(document.model(), range).stream().map(hint -> convert(document, hint)).toList();
  }

  /** The values of the first of the document's runs, at the ends of the lines in a range. */
  public static List<InlayHint> valueHints(Document document, Span range, RecordedRuns runs) {
    Analysis analysis = document.analysis();
    Span lines = document.source().linesAt(range);
    List<ValueSite> sites = ValueSite.ofStatements(analysis, analysis.program(), lines);
    return (sites.isEmpty() ? List.<SeenValues>of() : runs.of(document))
        .stream()
            .limit(1)
            .flatMap(seen -> seen.atLineEnds(analysis, lines).stream())
            .filter(hint -> range.touches(hint.offset()))
            .map(hint -> convert(document, hint))
            .toList();
  }

  public static List<InlineValue> inlineValues(Document document, Span stop) {
    return InlineValues.at(document.model(), stop.start()).stream()
        .map(
            use ->
                new InlineValue(
                    new InlineValueVariableLookup(
                        document.range(use.span()), true, use.symbol().name())))
        .toList();
  }

  public static List<ColorInformation> colors(Document document) {
    return document.model().swatches().stream()
        .map(
            swatch ->
                new ColorInformation(
                    document.range(swatch.span()),
                    new Color(swatch.red() / FULL, swatch.green() / FULL, swatch.blue() / FULL, 1)))
        .toList();
  }

  public static List<ColorPresentation> colorPresentations(
      Document document, ColorPresentationParams params) {
    String text =
        document
            .model()
            .vocabulary()
            .notation()
            .color(
                level(params.getColor().getRed()),
                level(params.getColor().getGreen()),
                level(params.getColor().getBlue()));
    return List.of(
        new ColorPresentation(
            text, new TextEdit(document.range(document.span(params.getRange())), text)));
  }

  @SuppressWarnings("EnumOrdinal")
  private static int tokenType(Highlight highlight) {
    return highlight.role().ordinal();
  }

  private static InlayHint convert(Document document, Hint hint) {
    InlayHint result =
        new InlayHint(document.position(hint.offset()), Either.forLeft(hint.label()));
    if (hint.kind() != Hint.Kind.VALUES) {
      result.setKind(
          hint.kind() == Hint.Kind.PARAMETER ? InlayHintKind.Parameter : InlayHintKind.Type);
    }
    result.setPaddingLeft(hint.kind() == Hint.Kind.RESULT || hint.kind() == Hint.Kind.VALUES);
    result.setPaddingRight(hint.kind() == Hint.Kind.PARAMETER);
    return result;
  }

  private static long level(double share) {
    return Math.round(FULL * Math.max(0, Math.min(1, share)));
  }
}
