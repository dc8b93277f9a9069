package linework.lsp;

import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import linework.preview.Editor;
import linework.preview.VersionedText;
import linework.run.PreviewLimits;
import linework.source.Diagnostic;
import linework.source.Edit;
import linework.source.Span;

/** The client, as the editor of one previewed document. */
final class PreviewEditor implements Editor {
  private static final long REPLY_SECONDS = 10;

  private final Session session;
  private final String uri;
  private final Optional<Path> folder;

  /** Stands in once the document is closed. */
  private volatile Document lastSeen;

  PreviewEditor(Session session, Document first) {
    this.session = session;
    this.uri = first.uri();
    this.lastSeen = first;
    this.folder = FileUris.path(first.uri()).map(Path::getParent);
  }

  @Override
  public VersionedText text() {
    Document document = session.documents().newest(uri).orElse(lastSeen);
    lastSeen = document;
    return new VersionedText(
        document.version(), document.language(), document.source(), document::analysis);
  }

  @Override
  public PreviewLimits allowance() {
    List<Path> folders = session.settings().folders();
    Params values = session.settings().values();
    boolean trusted =
        !values.has("trusted") || values.get("trusted").equals(new JsonPrimitive(true));
    return new PreviewLimits(
        folder.or(() -> folders.stream().findFirst()).orElse(Path.of("")),
        trusted ? folders : List.of(),
        setting("preview.timeLimit", PreviewLimits.DEFAULT_SECONDS, 1, 600),
        (long)
            setting("preview.maxStrokes", (double) PreviewLimits.DEFAULT_LINES, 1_000, 12_000_000));
  }

  @Override
  public void report(VersionedText text, List<Diagnostic> failures) {
    documentOf(text).ifPresent(document -> session.diagnostics().reportRun(document, failures));
  }

  @Override
  public boolean select(VersionedText text, Span span, boolean takeFocus) {
    return documentOf(text)
        .map(document -> reply(session.client().select(document, span, takeFocus)))
        .orElse(false);
  }

  @Override
  public boolean apply(VersionedText text, String label, Edit edit) {
    return documentOf(text)
        .map(document -> reply(session.client().apply(label, document, List.of(edit))))
        .orElse(false);
  }

  /** A setting that is no number has its default, and one out of range the nearest value. */
  private double setting(String path, double otherwise, double min, double max) {
    return session.settings().values().get(path) instanceof JsonPrimitive value && value.isNumber()
        ? Math.max(min, Math.min(max, value.getAsDouble()))
        : otherwise;
  }

  private Optional<Document> documentOf(VersionedText text) {
    return session
        .documents()
        .newest(uri)
        .filter(document -> document.source().equals(text.source()));
  }

  private static boolean reply(CompletableFuture<Boolean> asked) {
    return asked.completeOnTimeout(false, REPLY_SECONDS, TimeUnit.SECONDS).join();
  }
}
