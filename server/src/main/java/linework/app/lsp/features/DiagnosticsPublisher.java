package linework.app.lsp.features;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import linework.app.lsp.client.Capability;
import linework.app.lsp.client.Client;
import linework.app.lsp.documents.Document;
import linework.app.lsp.documents.Documents;
import linework.app.lsp.documents.LibraryFile;
import linework.app.rpc.Errors;
import linework.app.rpc.Workers;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Span;
import linework.run.replay.coverage.CoverageReport;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/**
 * Publishes what is wrong with each document. Checking starts at once after an edit, and the next
 * edit cancels it.
 */
public final class DiagnosticsPublisher implements Documents.Listener {
  private record State(
      Document document, List<Diagnostic> fromRun, CoverageReport coverage, List<Span> faded) {}

  private final Client client;
  private final Workers workers;
  private final Map<String, State> states = new HashMap<>();
  private final Map<String, Future<?>> publishing = new HashMap<>();

  /**
   * Sending blocks while the client is not reading. Edits take this object's lock, so sending needs
   * another.
   */
  private final Lock sending = new ReentrantLock();

  public DiagnosticsPublisher(Client client, Workers workers) {
    this.client = client;
    this.workers = workers;
  }

  @Override
  public synchronized void changed(Document document) {
    start(new State(document, List.of(), CoverageReport.NONE, List.of()));
  }

  @Override
  public synchronized void closed(String uri) {
    states.remove(uri);
    publish(uri, () -> new PublishDiagnosticsParams(uri, List.of()));
  }

  /**
   * Shows what went wrong in a run of this version, until the next edit or the next such report.
   */
  synchronized void reportRun(Document document, List<Diagnostic> found) {
    stateOf(document)
        .filter(old -> !old.fromRun.equals(found))
        .ifPresent(old -> start(new State(document, found, old.coverage, old.faded)));
  }

  /** Fades the code that did not run, until the next edit or the next such report. */
  synchronized void reportCoverage(Document document, CoverageReport coverage) {
    State old = stateOf(document).orElse(null);
    if (old == null) {
      return;
    }
    List<Span> faded =
        client.supports(Capability.FADED_DIAGNOSTICS) ? coverage.neverRan() : List.of();
    State next = new State(document, old.fromRun, coverage, faded);
    if (faded.equals(old.faded)) {
      states.put(document.uri(), next);
    } else {
      start(next);
    }
  }

  CoverageReport coverageOf(Document document) {
    return stateOf(document).map(State::coverage).orElse(CoverageReport.NONE);
  }

  /** What the checker found in this version, and then what its run did. */
  List<Diagnostic> of(Document document) {
    if (LibraryFile.is(document)) {
      return List.of();
    }
    return Stream.concat(document.analysis().diagnostics().stream(), fromRun(document).stream())
        .toList();
  }

  public org.eclipse.lsp4j.Diagnostic convert(Document document, Diagnostic diagnostic) {
    var result =
        new org.eclipse.lsp4j.Diagnostic(
            document.range(diagnostic.span()),
            diagnostic.messageAndHelp(),
            diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "linework",
            diagnostic.code().id());
    if (diagnostic.code().fades() && client.supports(Capability.FADED_DIAGNOSTICS)) {
      result.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    if (!diagnostic.related().isEmpty() && client.supports(Capability.RELATED_PLACES)) {
      result.setRelatedInformation(
          diagnostic.related().stream()
              .map(
                  related ->
                      new DiagnosticRelatedInformation(
                          document.location(related.span()), related.message()))
              .toList());
    }
    return result;
  }

  /** Editors fade a hint with this tag, and do not count it as a problem. */
  private static org.eclipse.lsp4j.Diagnostic fading(Document document, Span span) {
    var hint =
        new org.eclipse.lsp4j.Diagnostic(
            document.range(span),
            "faded, because the preview never came to this code",
            DiagnosticSeverity.Hint,
            "linework",
            "not-run");
    hint.setTags(List.of(DiagnosticTag.Unnecessary));
    return hint;
  }

  private void start(State state) {
    Document document = state.document;
    states.put(document.uri(), state);
    publish(
        document.uri(),
        () ->
            new PublishDiagnosticsParams(
                document.uri(),
                Stream.concat(
                        orFailure(document).stream().map(found -> convert(document, found)),
                        state.faded.stream().map(span -> fading(document, span)))
                    .toList(),
                document.version()));
  }

  private void publish(String uri, Supplier<PublishDiagnosticsParams> work) {
    Future<?> older = publishing.get(uri);
    if (older != null) {
      older.cancel(true);
    }
    publishing.values().removeIf(Future::isDone);
    publishing.put(uri, workers.run(() -> send(work.get())));
  }

  /** If checking itself fails, the old diagnostics must not stay as if they were still true. */
  private List<Diagnostic> orFailure(Document document) {
    try {
      return of(document);
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | VirtualMachineError failure) {
      return List.of(
          Diagnostic.of(Code.LIMIT, Span.at(0), "this file could not be checked")
              .withHelp(Errors.describe(failure).getMessage()));
    }
  }

  /** Older work is interrupted before newer work starts, so it can never send after it. */
  private void send(PublishDiagnosticsParams params) {
    try {
      sending.lockInterruptibly();
    } catch (InterruptedException superseded) {
      return;
    }
    try {
      if (!Thread.currentThread().isInterrupted()) {
        client.publish(params);
      }
    } finally {
      sending.unlock();
    }
  }

  private List<Diagnostic> fromRun(Document document) {
    return stateOf(document).map(State::fromRun).orElse(List.of());
  }

  /** The document's state, if this version is still the newest. */
  private synchronized Optional<State> stateOf(Document document) {
    return Optional.ofNullable(states.get(document.uri()))
        .filter(state -> state.document.equals(document));
  }
}
