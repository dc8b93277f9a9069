package linework.lsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import linework.lang.registry.Languages;
import linework.source.Source;

/** The newest version of each open document. Only the reader thread changes them. */
final class Documents {
  /** Hears of documents in order, on the reader thread, so it must do nothing slow. */
  interface Listener {
    /** A document was opened or edited. */
    void changed(Document document);

    void closed(String uri);

    /** The client asked about this place in a way that shows the cursor to be there. */
    default void cursorMoved(Document document, int offset) {}
  }

  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private volatile Map<String, Document> open = Map.of();

  void listen(Listener listener) {
    listeners.add(listener);
  }

  Optional<Document> newest(String uri) {
    return Optional.ofNullable(open.get(uri));
  }

  /** The open documents by URI, unaffected by later edits. */
  Map<String, Document> snapshot() {
    return open;
  }

  void open(Params params) {
    String uri = params.string("textDocument.uri");
    int version = params.integer("textDocument.version", 0);
    Source source = new Source(params.string("textDocument.text"));
    Languages.withId(params.string("textDocument.languageId", ""))
        .or(() -> Languages.ofFile(uri))
        .or(() -> Languages.ofFile(uri.replaceFirst("[?#].*", "")))
        .ifPresent(language -> put(new Document(uri, version, language, source)));
  }

  void change(Params params) {
    params
        .find("textDocument.uri")
        .ifPresent(
            old -> {
              int version = params.integer("textDocument.version", old.version() + 1);
              Source source = apply(old.source(), params.objects("contentChanges"));
              put(new Document(old.uri(), version, old.language(), source));
            });
  }

  void close(Params params) {
    String uri = params.string("textDocument.uri");
    Map<String, Document> next = new HashMap<>(open);
    Document closed = next.remove(uri);
    if (closed != null) {
      open = next;
      closed.abandon();
      listeners.forEach(listener -> listener.closed(uri));
    }
  }

  /** Takes the position in that field of a request to be the cursor's. */
  void noteCursor(Params params, String path) {
    params
        .find("textDocument.uri")
        .ifPresent(
            document -> {
              int offset = params.offset(path, document.source());
              listeners.forEach(listener -> listener.cursorMoved(document, offset));
            });
  }

  private void put(Document document) {
    Map<String, Document> next = new HashMap<>(open);
    Document before = next.put(document.uri(), document);
    open = next;
    if (before != null) {
      before.abandon();
    }
    listeners.forEach(listener -> listener.changed(document));
  }

  /** Each change refers to the text that the one before it left. */
  private static Source apply(Source before, List<Params> changes) {
    EditedText edited = new EditedText(before.text());
    for (Params change : changes) {
      if (change.has("range")) {
        edited.replace(
            change.position("range.start"), change.position("range.end"), change.string("text"));
      } else {
        edited = new EditedText(change.string("text"));
      }
    }
    return new Source(edited.text());
  }
}
