package linework.app.dap;

import linework.features.debug.RunProgress;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;

/** The protocol's events, and two of our own that let a preview follow. Clients may ignore them. */
public interface DebugClient extends IDebugProtocolClient {
  /** All that decides what a run does. */
  record Started(String text, long seed, String input) {}

  @JsonNotification("linework/started")
  void started(Started run);

  /** Comes just before each {@code stopped}. */
  @JsonNotification("linework/progress")
  void progress(RunProgress progress);
}
