package linework.app.lsp.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import linework.app.rpc.OutdatedException;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.base.threads.Cancellation;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.model.Model;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/** One version of a document. Its text never changes: an edit makes a new version. */
public final class Document {
  /** Shorter texts are analysed faster than anyone types. */
  private static final int LONG_TEXT = 200_000;

  private final String uri;
  private final int version;
  private final Language language;
  private final Source source;
  private final Lock analyzing = new ReentrantLock();
  private @Nullable Analysis analysis;
  private @Nullable Thread analysisThread;
  private boolean abandoned;

  public Document(String uri, int version, Language language, Source source) {
    this.uri = uri;
    this.version = version;
    this.language = language;
    this.source = source;
  }

  /** Exactly as the client spelled it. */
  public String uri() {
    return uri;
  }

  /** The name of its file, or else the end of its URI. */
  public String name() {
    return FileUris.path(uri)
        .map(Path::getFileName)
        .map(Path::toString)
        .orElseGet(() -> uri.replaceFirst(".*[:/]", ""));
  }

  public int version() {
    return version;
  }

  public Language language() {
    return language;
  }

  public Source source() {
    return source;
  }

  /**
   * What the text means. The first thread to ask works it out while any others wait. If that thread
   * is cancelled the next takes over, so cancelling one request never fails another.
   *
   * @throws CancellationException if the calling thread is interrupted, or the text was {@linkplain
   *     #abandon abandoned}
   */
  public Analysis analysis() {
    try {
      analyzing.lockInterruptibly();
    } catch (InterruptedException e) {
      throw Cancellation.afterInterrupt();
    }
    try {
      if (analysis == null) {
        analysis = analyze();
      }
      return analysis;
    } finally {
      analyzing.unlock();
    }
  }

  /**
   * Says that this version is no longer the newest. If it is long and not yet analysed, it stays
   * so: otherwise each keystroke could add an analysis, until together they filled the memory.
   */
  synchronized void abandon() {
    abandoned = source.text().length() > LONG_TEXT;
    if (abandoned && analysisThread != null) {
      analysisThread.interrupt();
    }
  }

  private Analysis analyze() {
    setAnalysisThread(Thread.currentThread());
    try {
      return language.analyze(source);
    } finally {
      setAnalysisThread(null);
    }
  }

  private synchronized void setAnalysisThread(@Nullable Thread thread) {
    boolean wasAnalyzing = analysisThread != null;
    analysisThread = abandoned ? null : thread;
    if (abandoned) {
      if (wasAnalyzing) {
        // The interrupt was meant for the analysis alone.
        Thread.interrupted();
      }
      throw new OutdatedException();
    }
  }

  public Model model() {
    return analysis().model();
  }

  /** Past the end of a line or of the text, a position means that end. */
  public int offset(Position position) {
    return source.offset(
        new linework.base.source.Position(position.getLine(), position.getCharacter()));
  }

  /** Either end of the range may come first. */
  public Span span(Range range) {
    return Span.at(offset(range.getStart())).to(Span.at(offset(range.getEnd())));
  }

  public Position position(int offset) {
    var position = source.position(offset);
    return new Position(position.line(), position.column());
  }

  public Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  public Location location(Span span) {
    return new Location(uri, range(span));
  }

  public List<TextEdit> edits(List<Edit> edits) {
    return Edit.inOrder(edits).stream()
        .map(edit -> new TextEdit(range(edit.span()), edit.text()))
        .toList();
  }
}
