package linework.app.lsp;

import com.google.gson.GsonBuilder;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.logging.Level;
import java.util.logging.Logger;
import linework.app.lsp.rpc.Errors;
import linework.app.lsp.rpc.Lifecycle;
import linework.app.lsp.rpc.MessageReader;
import linework.app.lsp.rpc.Workers;
import linework.base.threads.DeepThreads;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.services.LanguageClient;

/** Runs the language server on two streams. */
public final class Server {
  private Server() {}

  /**
   * Serves one client, until it says to exit, its messages end or its process does.
   *
   * @return the exit status: 0 after a {@code shutdown} request, and 1 without one
   */
  @SuppressWarnings("FutureReturnValueIgnored")
  public static int serve(InputStream in, OutputStream out) {
    // There is always a free thread, so no request waits behind another.
    ExecutorService threads = Executors.newCachedThreadPool(new DeepThreads("linework-worker"));
    Lifecycle lifecycle = new Lifecycle();
    var server = new LineworkLanguageServer(lifecycle, new Workers(threads));
    Launcher<LanguageClient> launcher =
        MessageReader.launcherBuilder(lifecycle)
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(in)
            .setOutput(out)
            .setExecutorService(threads)
            .setExceptionHandler(Errors::describe)
            .configureGson(GsonBuilder::disableHtmlEscaping)
            .create();
    // A cancellation that crosses its answer is an everyday thing, but LSP4J would warn of each.
    Logger.getLogger(RemoteEndpoint.class.getName()).setLevel(Level.SEVERE);
    server.connect(
        launcher.getRemoteProxy(), launcher.getRemoteEndpoint().getJsonHandler().getGson());
    launcher.startListening();
    int status = lifecycle.awaitExit();
    server.close();
    threads.shutdownNow();
    return status;
  }
}
