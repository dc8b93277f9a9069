package linework.app.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import linework.app.lsp.client.Client;
import linework.app.lsp.client.ClientSettings;
import linework.app.lsp.documents.Documents;
import linework.app.lsp.features.DiagnosticsPublisher;
import linework.app.rpc.Workers;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  private final List<FutureTask<?>> started = new ArrayList<>();
  private final Documents documents = new Documents();

  WarmUpTest() {
    Workers workers = new Workers(task -> started.add((FutureTask<?>) task));
    Client client = new Client();
    documents.listen(
        new WarmUp(
            client,
            new ClientSettings(StandardCharsets.UTF_8),
            new DiagnosticsPublisher(client, workers),
            workers,
            new MessageJsonHandler(Map.of()).getGson()));
  }

  @Test
  void openingMoreFilesCancelsNothing() {
    open("a.ff");
    open("b.ff");
    open("c.cv");
    assertThat(started).hasSize(2).noneMatch(Future::isCancelled);
  }

  @Test
  void anEditEndsThePracticeUntilTheNextFile() {
    open("a.ff");
    edit("a.ff");
    edit("a.ff");
    open("b.ff");
    assertThat(started).map(Future::isCancelled).containsExactly(true, false);
  }

  @Test
  void aFinishedPracticeIsNotRepeated() {
    open("a.ff");
    started.get(0).run();
    edit("a.ff");
    open("b.ff");
    assertThat(started).hasSize(1);
  }

  private void open(String uri) {
    documents.open(new TextDocumentItem(uri, "", 1, "a = 1"));
  }

  private void edit(String uri) {
    documents.change(
        new VersionedTextDocumentIdentifier(uri, 2),
        List.of(new TextDocumentContentChangeEvent("a = 2")));
  }
}
