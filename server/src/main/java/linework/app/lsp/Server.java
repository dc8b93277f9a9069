package linework.app.lsp;

import java.io.BufferedInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.logging.Logger;
import linework.app.rpc.Errors;
import linework.app.rpc.Workers;
import linework.base.threads.DeepThreads;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;

/** Runs the language server on two streams. */
public final class Server {
  private Server() {}

  public static int serve(InputStream in, OutputStream out) {
    return serve(in, out, StandardCharsets.UTF_8);
  }

  /**
   * Serves one client, until it says to exit, its messages end or its process does.
   *
   * @param encoding that of the files that it reads from disk
   * @return the exit status: 0 after a {@code shutdown} request, and 1 without one
   */
  @SuppressWarnings("FutureReturnValueIgnored")
  public static int serve(InputStream in, OutputStream out, Charset encoding) {
    // There is always a free thread, so no request waits behind another.
    ExecutorService threads = Executors.newCachedThreadPool(new DeepThreads("linework-worker"));
    Lifecycle lifecycle = new Lifecycle();
    Workers workers = new Workers(threads);
    var server = new LineworkLanguageServer(lifecycle, workers, encoding);
    Launcher<LanguageClient> launcher =
        new LSPLauncher.Builder<LanguageClient>()
            .setLocalService(server)
            .setRemoteInterface(LanguageClient.class)
            .setInput(new BufferedInputStream(in))
            .setOutput(out)
            .setExecutorService(threads)
            .setExceptionHandler(Errors::describe)
            .configureGson(ClientJson::configure)
            // Only what comes in is checked. `validateMessages` would walk each answer too.
            .wrapMessages(next -> next instanceof RemoteEndpoint ? lifecycle.guard(next) : next)
            .create();
    // A cancellation that crosses its answer is an everyday thing, but LSP4J would warn of each.
    Logger.getLogger(RemoteEndpoint.class.getName())
        .setFilter(entry -> !entry.getMessage().startsWith("Unmatched cancel"));
    server.connect(
        launcher.getRemoteProxy(), launcher.getRemoteEndpoint().getJsonHandler().getGson());
    workers.start(launcher.startListening()::get).whenComplete((end, failure) -> lifecycle.exit());
    int status = lifecycle.awaitExit();
    server.close();
    threads.shutdownNow();
    return status;
  }
}
