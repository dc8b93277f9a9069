package linework.lsp;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import linework.ide.FuzzyMatch;
import linework.ide.Outline;
import linework.model.Symbol;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The outline of a document, and the search for a name in the whole workspace. */
final class Symbols {
  private static final int MAX_FOUND = 500;

  private final Client client;
  private final Settings settings;
  private final DiskIndex<List<WorkspaceSymbol>> disk = new DiskIndex<>(Symbols::globals);

  Symbols(Session session) {
    client = session.client();
    settings = session.settings();
  }

  List<?> inDocument(Document document) {
    if (client.can("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport")) {
      return tree(document, Outline.of(document.model()));
    }
    return Outline.flat(document.model()).stream().map(entry -> located(document, entry)).toList();
  }

  /**
   * Open documents count with their unsaved text. The shortest names match best, so they come
   * first.
   */
  List<WorkspaceSymbol> inWorkspace(Params params) {
    String query = params.string("query");
    Set<Path> open =
        params.documents().keySet().stream()
            .flatMap(uri -> FileUris.path(uri).stream())
            .collect(toSet());
    return Stream.concat(
            params.documents().values().stream().map(Symbols::globals),
            disk.scan(settings.folders(), open).stream())
        .flatMap(List::stream)
        .filter(symbol -> FuzzyMatch.matches(query, symbol.getName()))
        .sorted(Comparator.comparingInt(symbol -> symbol.getName().length()))
        .limit(MAX_FOUND)
        .toList();
  }

  private static List<WorkspaceSymbol> globals(Document document) {
    return Outline.flat(document.model()).stream()
        .filter(entry -> !entry.local())
        .map(entry -> located(document, entry))
        .toList();
  }

  private static List<DocumentSymbol> tree(Document document, List<Outline> outlines) {
    return outlines.stream()
        .map(
            outline ->
                new DocumentSymbol(
                    outline.symbol().name(),
                    kind(outline.symbol()),
                    document.range(outline.span()),
                    document.range(outline.symbol().site().name()),
                    outline.symbol().type(),
                    tree(document, outline.children())))
        .toList();
  }

  /** On the wire this is also the older {@code SymbolInformation}, which every client reads. */
  private static WorkspaceSymbol located(Document document, Outline.Entry entry) {
    Symbol symbol = entry.symbol();
    return new WorkspaceSymbol(
        symbol.name(),
        kind(symbol),
        Either.forLeft(document.location(symbol.site().name())),
        entry.container().isEmpty() ? null : entry.container());
  }

  private static SymbolKind kind(Symbol symbol) {
    return switch (symbol.kind()) {
      case VARIABLE, PARAMETER -> SymbolKind.Variable;
      case FUNCTION, METHOD -> SymbolKind.Function;
      case GRAM -> SymbolKind.Class;
      case FIELD, LETTER, WORD -> SymbolKind.Field;
    };
  }
}
