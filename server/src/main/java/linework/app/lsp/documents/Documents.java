package linework.app.lsp.documents;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import linework.base.source.Source;
import linework.compiler.languages.Languages;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;

/** The newest version of each open document. Only the reader thread changes them. */
public final class Documents {
  /** Hears of documents in order, on the reader thread, so it must do nothing slow. */
  public interface Listener {
    default void opened(Document document) {
      changed(document);
    }

    void changed(Document document);

    void closed(String uri);

    /** The client asked about this place in a way that shows the cursor to be there. */
    default void cursorMoved(Document document, int offset) {}
  }

  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private volatile Map<String, Document> open = Map.of();

  public void listen(Listener listener) {
    listeners.add(listener);
  }

  public Optional<Document> newest(String uri) {
    return Optional.ofNullable(open.get(uri));
  }

  /** The open documents by URI, unaffected by later edits. */
  public Map<String, Document> snapshot() {
    return open;
  }

  public void open(TextDocumentItem item) {
    String uri = item.getUri();
    Optional.ofNullable(item.getLanguageId())
        .flatMap(Languages::withId)
        .or(() -> Languages.ofFile(uri))
        .or(() -> Languages.ofFile(uri.replaceFirst("[?#].*", "")))
        .map(language -> new Document(uri, item.getVersion(), language, new Source(item.getText())))
        .ifPresent(document -> put(document, Listener::opened));
  }

  public void change(
      VersionedTextDocumentIdentifier id, List<TextDocumentContentChangeEvent> changes) {
    Document old = open.get(id.getUri());
    if (old != null) {
      int version = Objects.requireNonNullElse(id.getVersion(), old.version() + 1);
      put(
          new Document(old.uri(), version, old.language(), apply(old.source(), changes)),
          Listener::changed);
    }
  }

  public void close(String uri) {
    Map<String, Document> next = new HashMap<>(open);
    Document closed = next.remove(uri);
    if (closed != null) {
      open = next;
      closed.abandon();
      listeners.forEach(listener -> listener.closed(uri));
    }
  }

  /**
   * The protocol never says where the cursor is, but editors ask for highlights and actions there.
   */
  public void moveCursor(String uri, Position position) {
    Document document = open.get(uri);
    if (document != null) {
      listeners.forEach(listener -> listener.cursorMoved(document, document.offset(position)));
    }
  }

  private void put(Document document, BiConsumer<Listener, Document> event) {
    Map<String, Document> next = new HashMap<>(open);
    Document before = next.put(document.uri(), document);
    open = next;
    if (before != null) {
      before.abandon();
    }
    listeners.forEach(listener -> event.accept(listener, document));
  }

  /** Each change refers to the text that the one before it left. */
  private static Source apply(Source before, List<TextDocumentContentChangeEvent> changes) {
    EditedText edited = new EditedText(before.text());
    for (var change : changes) {
      if (change.getRange() != null) {
        edited.replace(change.getRange().getStart(), change.getRange().getEnd(), change.getText());
      } else {
        edited = new EditedText(change.getText());
      }
    }
    return new Source(edited.text());
  }
}
