package linework.lsp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.jsonrpc.Endpoint;

/** All that the server knows and can do for one client. */
final class Session {
  private final Workers workers = new Workers();
  private final Documents documents = new Documents();
  private final Settings settings = new Settings();
  private final Commands commands = new Commands();
  private final List<Runnable> endings = new ArrayList<>();
  private final Client client;
  private final Diagnostics diagnostics;

  Session(Endpoint remote) {
    client = new Client(remote);
    diagnostics = new Diagnostics(client, workers);
    documents.listen(diagnostics);
  }

  Workers workers() {
    return workers;
  }

  Documents documents() {
    return documents;
  }

  Settings settings() {
    return settings;
  }

  Commands commands() {
    return commands;
  }

  Client client() {
    return client;
  }

  Diagnostics diagnostics() {
    return diagnostics;
  }

  /** Runs the action when the server is about to exit. */
  synchronized void onEnd(Runnable action) {
    endings.add(action);
  }

  synchronized void end() {
    endings.forEach(Runnable::run);
    workers.stop();
  }
}
