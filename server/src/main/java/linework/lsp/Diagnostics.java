package linework.lsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import linework.source.Code;
import linework.source.Diagnostic;
import linework.source.Span;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/**
 * Publishes what is wrong with each document. Checking starts at once after an edit, and the next
 * edit cancels it.
 */
final class Diagnostics implements Documents.Listener {
  private record State(Document document, List<Diagnostic> fromRun, Future<?> publishing) {}

  private final Client client;
  private final Workers workers;
  private final Map<String, State> states = new HashMap<>();

  Diagnostics(Client client, Workers workers) {
    this.client = client;
    this.workers = workers;
  }

  @Override
  public synchronized void changed(Document document) {
    start(document, List.of());
  }

  @Override
  public synchronized void closed(String uri) {
    State old = states.remove(uri);
    if (old != null) {
      old.publishing.cancel(true);
      send(new PublishDiagnosticsParams(uri, List.of()));
    }
  }

  /**
   * Shows what went wrong in a run of this version, until the next edit or the next such report.
   */
  synchronized void reportRun(Document document, List<Diagnostic> found) {
    if (isNewest(document) && !fromRun(document).equals(found)) {
      start(document, found);
    }
  }

  /** What the checker found in this version, and then what its run did. */
  List<Diagnostic> of(Document document) {
    if (LibraryFile.is(document)) {
      return List.of();
    }
    return Stream.concat(document.analysis().diagnostics().stream(), fromRun(document).stream())
        .toList();
  }

  org.eclipse.lsp4j.Diagnostic convert(Document document, Diagnostic diagnostic) {
    var result =
        new org.eclipse.lsp4j.Diagnostic(
            document.range(diagnostic.span()),
            diagnostic.message()
                + (diagnostic.help().isEmpty() ? "" : "\nhelp: " + diagnostic.help()),
            diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "linework",
            diagnostic.code().id());
    if (diagnostic.code().fades()
        && client.lists(
            "textDocument.publishDiagnostics.tagSupport.valueSet",
            DiagnosticTag.Unnecessary.getValue())) {
      result.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    if (!diagnostic.related().isEmpty()
        && client.can("textDocument.publishDiagnostics.relatedInformation")) {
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

  private void start(Document document, List<Diagnostic> fromRun) {
    State old =
        states.put(
            document.uri(), new State(document, fromRun, workers.run(() -> publish(document))));
    if (old != null) {
      old.publishing.cancel(true);
    }
  }

  private void publish(Document document) {
    var converted = orExcuse(document).stream().map(found -> convert(document, found)).toList();
    synchronized (this) {
      // Whatever replaces this work interrupts it while holding the lock, so nothing stale is sent.
      if (!Thread.currentThread().isInterrupted()) {
        send(new PublishDiagnosticsParams(document.uri(), converted, document.version()));
      }
    }
  }

  /** If checking itself fails, the old diagnostics must not stay as if they were still true. */
  private List<Diagnostic> orExcuse(Document document) {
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

  private void send(PublishDiagnosticsParams params) {
    client.notify("textDocument/publishDiagnostics", params);
  }

  private synchronized List<Diagnostic> fromRun(Document document) {
    State state = states.get(document.uri());
    return state != null && state.document.equals(document) ? state.fromRun : List.of();
  }

  private boolean isNewest(Document document) {
    State state = states.get(document.uri());
    return state != null && state.document.equals(document);
  }
}
