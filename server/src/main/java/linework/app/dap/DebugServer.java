package linework.app.dap;

import com.google.gson.JsonDeserializer;
import java.io.InputStream;
import java.io.OutputStream;
import linework.app.lsp.rpc.Errors;
import linework.base.threads.DeepThreads;
import org.eclipse.lsp4j.debug.RestartArguments;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;

/** Runs the debug adapter on two streams. */
public final class DebugServer {
  private DebugServer() {}

  /**
   * Serves one client, until it disconnects or its messages end.
   *
   * @param realFiles whether programs may read and write files on disk
   */
  public static void serve(InputStream in, OutputStream out, boolean realFiles) {
    try (var adapter = new LineworkDebugAdapter(realFiles)) {
      JsonDeserializer<RestartArguments> restart =
          (json, type, context) -> new LineworkDebugAdapter.Relaunch(json.getAsJsonObject());
      Launcher<DebugClient> launcher =
          new DebugLauncher.Builder<DebugClient>()
              .setLocalService(adapter)
              .setRemoteInterface(DebugClient.class)
              .setInput(in)
              .setOutput(out)
              .setExceptionHandler(Errors::describe)
              .configureGson(
                  gson ->
                      gson.disableHtmlEscaping()
                          .registerTypeAdapter(RestartArguments.class, restart))
              .create();
      adapter.connect(launcher.getRemoteProxy());
      var reader = new RequestReader(in, launcher, adapter);
      // Requests compile the program and its expressions, which needs a deep stack.
      var unused = new DeepThreads("linework-dap").call(reader::readAll);
    }
  }
}
