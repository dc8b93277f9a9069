package linework.app.lsp.features;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import linework.app.lsp.client.Client;
import linework.app.lsp.client.ClientSettings;
import linework.app.lsp.documents.Document;
import linework.app.lsp.documents.Documents;
import linework.app.lsp.documents.FileUris;
import linework.app.rpc.Workers;
import linework.base.threads.Cancellation;
import linework.drawing.scene.Stage;
import linework.features.compare.InputFile;
import linework.features.ide.SeenValues;
import linework.run.PreviewLimits;
import linework.run.Run;
import linework.run.replay.values.RunRecord;
import org.jspecify.annotations.Nullable;

/**
 * The values that each document's newest text took: those of its previews, or else of a trial run,
 * which starts when the values are first wanted. An edit drops them all.
 */
public final class RecordedRuns implements Documents.Listener {
  /** A request waits until a trial is this old, and then goes without its values. */
  private static final long PATIENCE_MILLISECONDS = 400;

  /** A longer text takes too long to compile just for a hover. */
  private static final int LONGEST_TEXT = 100_000;

  /**
   * @param awaited done once there is a record, or once waiting for it has taken long enough
   */
  private record TrialRun(
      Run run, Future<?> work, CompletableFuture<RunRecord> record, CompletableFuture<?> awaited) {}

  private final Client client;
  private final ClientSettings settings;
  private final Workers workers;
  private final Map<String, Document> newest = new HashMap<>();
  private final Map<String, List<RunRecord>> previewed = new HashMap<>();
  private final Map<String, TrialRun> trials = new HashMap<>();

  public RecordedRuns(Client client, ClientSettings settings, Workers workers) {
    this.client = client;
    this.settings = settings;
    this.workers = workers;
  }

  @Override
  public synchronized void changed(Document document) {
    closed(document.uri());
    newest.put(document.uri(), document);
  }

  @Override
  public synchronized void closed(String uri) {
    newest.remove(uri);
    previewed.remove(uri);
    stopTrial(uri);
  }

  /** A trial may now read other files, and the values at the lines' ends may be on or off. */
  public synchronized void settingsChanged() {
    List.copyOf(trials.keySet()).forEach(this::stopTrial);
    var unused = workers.run(client::refreshInlayHints);
  }

  synchronized void reportPreviews(Document document, List<RunRecord> records) {
    if (isNewest(document) && !records.equals(previewed.getOrDefault(document.uri(), List.of()))) {
      previewed.put(document.uri(), records);
      announce();
    }
  }

  /** The values of a document that has no errors. This may wait a moment for a trial run. */
  public List<SeenValues> of(Document document) {
    List<RunRecord> records = previewsOf(document);
    if (!records.isEmpty() || document.source().text().length() > LONGEST_TEXT) {
      String origin = records.size() == 1 ? "the preview" : "one preview";
      return records.stream().map(record -> new SeenValues(record, origin)).toList();
    }
    TrialRun trial = trialOf(document, runOf(document));
    if (trial == null) {
      return List.of();
    }
    Cancellation.await(trial.awaited.copy());
    boolean lacksInput =
        trial.run.program().stage().medium() == Stage.Medium.TEXT && trial.run.input().isEmpty();
    String origin = lacksInput ? "a trial run with no input" : "a trial run";
    return trial.record.isDone() ? List.of(new SeenValues(trial.record.join(), origin)) : List.of();
  }

  /** The run that a new preview would show. */
  private Run runOf(Document document) {
    Optional<Path> file = FileUris.path(document.uri());
    PreviewLimits limits = PreviewEditor.limitsFor(file, settings);
    Stage stage = document.language().stage();
    String input =
        file.map(path -> InputFile.beside(path, stage, limits::open, limits.encoding()))
            .map(InputFile::text)
            .orElse("");
    return Run.of(document.analysis(), limits).withInput(input);
  }

  private synchronized List<RunRecord> previewsOf(Document document) {
    return isNewest(document) ? previewed.getOrDefault(document.uri(), List.of()) : List.of();
  }

  private synchronized @Nullable TrialRun trialOf(Document document, Run run) {
    if (!isNewest(document)) {
      return null;
    }
    TrialRun trial = trials.get(document.uri());
    if (trial == null || !trial.run.input().equals(run.input())) {
      stopTrial(document.uri());
      trial = start(run);
      trials.put(document.uri(), trial);
    }
    return trial;
  }

  private TrialRun start(Run run) {
    CompletableFuture<RunRecord> record = new CompletableFuture<>();
    CompletableFuture<Boolean> awaited =
        record
            .thenApply(done -> true)
            .completeOnTimeout(false, PATIENCE_MILLISECONDS, MILLISECONDS);
    Future<?> work =
        workers.run(
            () -> {
              record.complete(RunRecord.brief(run));
              if (!awaited.join()) {
                announce();
              }
            });
    return new TrialRun(run, work, record, awaited);
  }

  private void stopTrial(String uri) {
    TrialRun trial = trials.remove(uri);
    if (trial != null) {
      trial.work.cancel(true);
    }
  }

  private boolean isNewest(Document document) {
    return document.equals(newest.get(document.uri()));
  }

  /** Sending blocks while the client is not reading, so a worker does it. */
  private void announce() {
    if (settings.showsValues()) {
      var unused = workers.run(client::refreshInlayHints);
    }
  }
}
