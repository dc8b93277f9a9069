package linework.app.lsp.features;

import static java.util.stream.Collectors.toSet;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import linework.app.lsp.client.Capability;
import linework.app.lsp.client.Client;
import linework.app.lsp.documents.DiskIndex;
import linework.app.lsp.documents.Document;
import linework.app.lsp.documents.FileUris;
import linework.compiler.model.Symbol;
import linework.features.ide.FuzzyMatch;
import linework.features.ide.Outline;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The outline of a document, and the search for a name in the whole workspace. */
@SuppressWarnings("deprecation") // SymbolInformation is the form that every client reads.
public final class Symbols {
  private static final int MAX_FOUND = 500;

  private final DiskIndex<List<SymbolInformation>> disk;

  public Symbols(Charset encoding) {
    this.disk = new DiskIndex<>(encoding, Symbols::globals);
  }

  public static List<Either<SymbolInformation, DocumentSymbol>> inDocument(
      Document document, Client client) {
    return client.supports(Capability.NESTED_SYMBOLS)
        ? tree(document, Outline.of(document.model())).stream()
            .map(Either::<SymbolInformation, DocumentSymbol>forRight)
            .toList()
        : Outline.flat(document.model()).stream()
            .map(entry -> located(document, entry))
            .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
            .toList();
  }

  /**
   * Open documents count with their unsaved text. The shortest names match best, so they come
   * first.
   */
  public List<SymbolInformation> search(
      String query, Map<String, Document> documents, List<Path> folders) {
    Set<Path> open =
        documents.keySet().stream().flatMap(uri -> FileUris.path(uri).stream()).collect(toSet());
    return Stream.concat(
            documents.values().stream().map(Symbols::globals), disk.scan(folders, open).stream())
        .flatMap(List::stream)
        .filter(symbol -> FuzzyMatch.matches(query, symbol.getName()))
        .sorted(Comparator.comparingInt(symbol -> symbol.getName().length()))
        .limit(MAX_FOUND)
        .toList();
  }

  private static List<SymbolInformation> globals(Document document) {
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

  private static SymbolInformation located(Document document, Outline.Entry entry) {
    Symbol symbol = entry.symbol();
    return new SymbolInformation(
        symbol.name(),
        kind(symbol),
        document.location(symbol.site().name()),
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
