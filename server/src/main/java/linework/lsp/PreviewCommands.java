package linework.lsp;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import linework.command.Refusal;
import linework.preview.BrowserHost;
import linework.preview.Preview;
import org.eclipse.lsp4j.MessageType;
import org.jspecify.annotations.Nullable;

/** The commands of the preview, each handed to the {@link Preview} of its document. */
final class PreviewCommands implements Documents.Listener {
  private static final List<String> FORWARDED =
      List.of(
          "linework.preview",
          "linework.preview.pick",
          "linework.preview.inspect",
          "linework.preview.cursor",
          "linework.preview.select",
          "linework.preview.slide",
          "linework.preview.source",
          "linework.preview.close",
          "linework.render");
  private static final int MOST_BROWSERS = 16;

  private final Session session;
  private final Map<String, Preview> previews = new ConcurrentHashMap<>();

  /** These outlive a closed document, so that its page carries on when it is opened again. */
  private final Map<String, BrowserHost> browsers = new LinkedHashMap<>();

  private PreviewCommands(Session session) {
    this.session = session;
  }

  static void install(Session session) {
    PreviewCommands commands = new PreviewCommands(session);
    for (String name : FORWARDED) {
      session.commands().register(name, argument -> commands.forward(name, argument));
    }
    session.commands().register("linework.openPreview", commands::openInBrowser);
    session.documents().listen(commands);
    session
        .settings()
        .listen(() -> commands.previews.values().forEach(preview -> preview.changed()));
    session.onEnd(commands::end);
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

  private @Nullable Object forward(String name, Params argument) throws InterruptedException {
    Document document = argument.document();
    try {
      // A request that raced with the document's closing is still answered, from its last text.
      Preview preview =
          previewOf(document.uri())
              .orElseGet(() -> new Preview(new PreviewEditor(session, document)));
      JsonElement result = preview.execute(name, argument.json());
      // LSP4J would leave out JSON's null, and a response must have a result.
      return result.isJsonNull() ? null : result;
    } catch (Refusal refusal) {
      String message = String.valueOf(refusal.getMessage());
      throw refusal.isBadArgument() ? Errors.invalidParams(message) : Errors.failed(message);
    }
  }

  private synchronized Optional<Preview> previewOf(String uri) {
    return session
        .documents()
        .newest(uri)
        .map(
            document ->
                previews.computeIfAbsent(
                    uri, unused -> new Preview(new PreviewEditor(session, document))));
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  private Object openInBrowser(Params argument) {
    String url = browserFor(argument.document()).address().toString();
    session
        .client()
        .openInBrowser(url)
        .thenAccept(
            opened -> {
              if (!opened) {
                session.client().showMessage(MessageType.Info, "The preview is at " + url);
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
      throw Errors.failed("The preview cannot be served to a browser: " + e.getMessage());
    }
  }

  private void end() {
    previews.values().forEach(preview -> preview.close());
    synchronized (browsers) {
      browsers.values().forEach(host -> host.close());
    }
  }
}
