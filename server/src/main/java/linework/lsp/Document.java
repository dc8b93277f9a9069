package linework.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import linework.lang.Analysis;
import linework.lang.Language;
import linework.model.Model;
import linework.source.Edit;
import linework.source.Source;
import linework.source.Span;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/** One version of a document. Its text never changes: an edit makes a new version. */
final class Document {
  private final String uri;
  private final int version;
  private final Language language;
  private final Source source;
  private final Lock analyzing = new ReentrantLock();
  private @Nullable Analysis analysis;

  Document(String uri, int version, Language language, Source source) {
    this.uri = uri;
    this.version = version;
    this.language = language;
    this.source = source;
  }

  /** Exactly as the client spelled it. */
  String uri() {
    return uri;
  }

  /** The name of its file, or else the end of its URI. */
  String name() {
    return Settings.path(uri)
        .map(Path::getFileName)
        .map(Path::toString)
        .orElseGet(() -> uri.replaceFirst(".*[:/]", ""));
  }

  int version() {
    return version;
  }

  Language language() {
    return language;
  }

  Source source() {
    return source;
  }

  /**
   * What the text means. The first thread to ask works it out while any others wait. If that thread
   * is cancelled the next takes over, so cancelling one request never fails another.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  Analysis analysis() {
    try {
      analyzing.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    try {
      if (analysis == null) {
        analysis = language.analyze(source);
      }
      return analysis;
    } finally {
      analyzing.unlock();
    }
  }

  Model model() {
    return analysis().model();
  }

  Position position(int offset) {
    var position = source.position(offset);
    return new Position(position.line(), position.column());
  }

  Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  Location location(Span span) {
    return new Location(uri, range(span));
  }

  List<TextEdit> edits(List<Edit> edits) {
    return edits.stream().map(edit -> new TextEdit(range(edit.span()), edit.text())).toList();
  }
}
