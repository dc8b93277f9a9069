package linework.app.lsp.features;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import linework.app.browser.BrowserHost;
import linework.app.browser.SystemBrowser;
import linework.app.lsp.client.Capability;
import linework.app.lsp.client.Client;
import linework.app.lsp.client.ClientSettings;
import linework.app.lsp.documents.Document;
import linework.app.lsp.documents.Documents;
import linework.app.lsp.documents.FileUris;
import linework.base.command.ArgumentBinder;
import linework.base.command.Refusal;
import linework.base.files.AtomicFile;
import linework.base.source.IoErrors;
import linework.drawing.export.Format;
import linework.features.preview.Preview;
import linework.features.preview.PreviewRequest;
import org.jspecify.annotations.Nullable;

/** The commands of the preview, each handed to the {@link Preview} of its document. */
public final class PreviewCommands implements Documents.Listener {
  static final String OPEN = "linework.openPreview";
  private static final int MOST_BROWSERS = 16;

  private final Client client;
  private final Documents documents;
  private final Function<Document, Preview> newPreview;
  private final Map<String, Preview> previews = new ConcurrentHashMap<>();

  /**
   * A browser's host outlives a closed document, so that its page carries on when it is opened
   * again.
   */
  private final Map<String, BrowserHost> browsers = new LinkedHashMap<>();

  private record Destination(String file, String format) {}

  public PreviewCommands(
      Client client,
      ClientSettings settings,
      Documents documents,
      DiagnosticsPublisher diagnostics,
      RecordedRuns runs) {
    this.client = client;
    this.documents = documents;
    newPreview =
        first ->
            new Preview(new PreviewEditor(client, settings, documents, diagnostics, runs, first));
  }

  public void addTo(Commands commands) {
    for (PreviewRequest command : PreviewRequest.values()) {
      commands.add(command.id, (document, argument) -> forward(command.id, document, argument));
    }
    commands.add("linework.renderToFile", this::renderToFile);
    commands.add(OPEN, (document, argument) -> openInBrowser(document));
  }

  public void settingsChanged() {
    previews.values().forEach(preview -> preview.changed());
  }

  @Override
  public synchronized void changed(Document document) {
    Preview preview = previews.get(document.uri());
    if (preview != null) {
      preview.changed();
    }
  }

  @Override
  public synchronized void closed(String uri) {
    Preview preview = previews.remove(uri);
    if (preview != null) {
      preview.close();
    }
  }

  @Override
  public void cursorMoved(Document document, int offset) {
    Preview preview = previews.get(document.uri());
    if (preview != null) {
      preview.guessCursor(offset);
    }
  }

  private @Nullable Object forward(String name, Document document, JsonObject argument) {
    // A request that raced with the document's closing is still answered, from its last text.
    Preview preview = previewOf(document.uri()).orElseGet(() -> newPreview.apply(document));
    JsonElement result = preview.execute(name, argument);
    // LSP4J would leave out JSON's null, and a response must have a result.
    return result.isJsonNull() ? null : result;
  }

  /** This is no command of the preview's own, because a browser may send any of those. */
  private JsonObject renderToFile(Document document, JsonObject argument) {
    Destination given = ArgumentBinder.bind(argument, Destination.class);
    Path file =
        FileUris.path(given.file()).orElseThrow(() -> Refusal.ofArgument("file", "a file URI"));
    var reply = (JsonObject) Objects.requireNonNull(forward("linework.render", document, argument));
    String content = reply.remove("content").getAsString();
    boolean isText = Format.withId(given.format()).orElseThrow().isText();
    try {
      AtomicFile.write(
          file, isText ? content.getBytes(UTF_8) : Base64.getDecoder().decode(content));
    } catch (IOException e) {
      throw Refusal.because(file.getFileName() + " cannot be saved: " + IoErrors.reason(e) + ".");
    }
    return reply;
  }

  private synchronized Optional<Preview> previewOf(String uri) {
    return documents
        .newest(uri)
        .map(document -> previews.computeIfAbsent(uri, unused -> newPreview.apply(document)));
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  private Object openInBrowser(Document document) {
    URI address = browserFor(document).address();
    String url = address.toString();
    if (!client.supports(Capability.SHOW_DOCUMENT)) {
      // Nothing tells whether a page appeared, so the address is shown as well.
      SystemBrowser.open(address);
    }
    client
        .openInBrowser(url)
        .thenAccept(
            opened -> {
              if (!opened) {
                client.showMessage("The preview is at " + url);
              }
            });
    return Map.of("url", url);
  }

  private BrowserHost browserFor(Document document) {
    String uri = document.uri();
    synchronized (browsers) {
      BrowserHost host = browsers.remove(uri);
      if (host == null) {
        host = startBrowser(uri, document.name());
      }
      browsers.put(uri, host);
      if (browsers.size() > MOST_BROWSERS) {
        String oldest = browsers.keySet().iterator().next();
        Objects.requireNonNull(browsers.remove(oldest)).close();
      }
      return host;
    }
  }

  private BrowserHost startBrowser(String uri, String name) {
    try {
      return BrowserHost.start(
          new BrowserHost.Subject(
              name,
              true,
              () ->
                  previewOf(uri)
                      .orElseThrow(() -> Refusal.because(name + " is not open in the editor."))),
          0);
    } catch (IOException e) {
      throw Refusal.because("The preview cannot be served to a browser: " + e.getMessage());
    }
  }

  public void close() {
    previews.values().forEach(preview -> preview.close());
    synchronized (browsers) {
      browsers.values().forEach(host -> host.close());
    }
  }
}
