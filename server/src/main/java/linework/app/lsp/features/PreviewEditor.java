package linework.app.lsp.features;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import linework.app.lsp.client.Client;
import linework.app.lsp.client.ClientSettings;
import linework.app.lsp.documents.Document;
import linework.app.lsp.documents.Documents;
import linework.app.lsp.documents.FileUris;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.Span;
import linework.features.preview.session.Editor;
import linework.features.preview.session.VersionedText;
import linework.run.PreviewLimits;
import linework.run.replay.coverage.CoverageReport;
import linework.run.replay.values.RunRecord;

/** The client, as the editor of one previewed document. */
final class PreviewEditor implements Editor {
  private static final long REPLY_SECONDS = 10;

  private final Client client;
  private final ClientSettings settings;
  private final Documents documents;
  private final DiagnosticsPublisher diagnostics;
  private final RecordedRuns runs;
  private final String uri;
  private final Optional<Path> file;

  /** Stands in once the document is closed. */
  private volatile Document lastSeen;

  PreviewEditor(
      Client client,
      ClientSettings settings,
      Documents documents,
      DiagnosticsPublisher diagnostics,
      RecordedRuns runs,
      Document first) {
    this.client = client;
    this.settings = settings;
    this.documents = documents;
    this.diagnostics = diagnostics;
    this.runs = runs;
    this.uri = first.uri();
    this.lastSeen = first;
    // VS Code names the text that a debugger runs `debug:PATH?SESSION`. It has that file's target.
    this.file = FileUris.path(uri.replaceFirst("^debug:(/[^?]*).*", "file://$1"));
  }

  @Override
  public VersionedText text() {
    Document document = documents.newest(uri).orElse(lastSeen);
    lastSeen = document;
    return new VersionedText(
        document.version(), document.language(), document.source(), document::analysis);
  }

  @Override
  public PreviewLimits limits() {
    return limitsFor(file, settings);
  }

  static PreviewLimits limitsFor(Optional<Path> file, ClientSettings settings) {
    List<Path> folders = settings.folders();
    return new PreviewLimits(
            file.map(Path::getParent).or(() -> folders.stream().findFirst()).orElse(Path.of("")),
            settings.trusted() ? folders : List.of(),
            settings.previewLimit("timeLimit", PreviewLimits.DEFAULT_SECONDS, 1, 600),
            (long)
                settings.previewLimit(
                    "maxStrokes", (double) PreviewLimits.DEFAULT_LINES, 1_000, 12_000_000))
        .withEncoding(settings.encoding());
  }

  @Override
  public Optional<Path> file() {
    return file;
  }

  @Override
  public void report(VersionedText text, List<Diagnostic> failures) {
    documentOf(text).ifPresent(document -> diagnostics.reportRun(document, failures));
  }

  @Override
  public void showCoverage(VersionedText text, CoverageReport coverage) {
    documentOf(text).ifPresent(document -> diagnostics.reportCoverage(document, coverage));
  }

  @Override
  public void showValues(VersionedText text, List<RunRecord> records) {
    documentOf(text).ifPresent(document -> runs.reportPreviews(document, records));
  }

  @Override
  public boolean select(VersionedText text, Span span, boolean takeFocus) {
    return documentOf(text)
        .map(document -> reply(client.select(document, span, takeFocus)))
        .orElse(false);
  }

  @Override
  public boolean apply(VersionedText text, String label, List<Edit> edits) {
    return documentOf(text)
        .map(document -> reply(client.apply(label, document, edits)))
        .orElse(false);
  }

  private Optional<Document> documentOf(VersionedText text) {
    return documents.newest(uri).filter(document -> document.source().equals(text.source()));
  }

  private static boolean reply(CompletableFuture<Boolean> asked) {
    return asked.completeOnTimeout(false, REPLY_SECONDS, TimeUnit.SECONDS).join();
  }
}
