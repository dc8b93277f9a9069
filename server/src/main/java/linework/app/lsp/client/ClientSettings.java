package linework.app.lsp.client;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import linework.app.lsp.documents.FileUris;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.jspecify.annotations.Nullable;

/**
 * The user's settings, and the folders of the workspace. A setting of the wrong type has its
 * default.
 */
public final class ClientSettings {
  private final Charset encoding;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  /**
   * The {@code initializationOptions}. Only these name commands: a workspace's settings must not.
   */
  private volatile JsonObject options = new JsonObject();

  /** The options, with each later {@code linework} setting laid over them. */
  private volatile JsonObject values = new JsonObject();

  private volatile List<Path> folders = List.of();

  public ClientSettings(Charset encoding) {
    this.encoding = encoding;
  }

  /** The encoding of files on disk that have no byte-order mark, from the server's command line. */
  public Charset encoding() {
    return encoding;
  }

  /** The client's own command for showing the preview. */
  public Optional<String> previewCommand() {
    return text(options.get("previewCommand"));
  }

  /** The client's own command for showing signature help. */
  public Optional<String> signatureHelpCommand() {
    return text(options.get("signatureHelpCommand"));
  }

  public boolean highlightsSyntax() {
    return new JsonPrimitive(true).equals(values.get("highlightsSyntax"));
  }

  /** Whether inlay hints show, at the end of each line, the values that it took. */
  public boolean showsValues() {
    return new JsonPrimitive(true).equals(values.get("showValues"));
  }

  /** Any value but {@code true} withholds trust, so that a misspelt {@code "false"} is safe. */
  public boolean trusted() {
    JsonElement trusted = values.get("trusted");
    return trusted == null || trusted.isJsonNull() || trusted.equals(new JsonPrimitive(true));
  }

  /** A number under {@code preview}. One that is out of range counts as the nearest value. */
  public double previewLimit(String name, double otherwise, double min, double max) {
    return object(values.get("preview")).get(name) instanceof JsonPrimitive value
            && value.isNumber()
        ? Math.max(min, Math.min(max, value.getAsDouble()))
        : otherwise;
  }

  /** Those of the workspace's folders that are on this computer. */
  public List<Path> folders() {
    return folders;
  }

  /** Runs the action on the reader thread after each change of the settings or the folders. */
  public void listen(Runnable action) {
    listeners.add(action);
  }

  public void initialize(InitializeParams params) {
    options = object(params.getInitializationOptions());
    values = options;
    folders = paths(params.getWorkspaceFolders());
  }

  public void change(@Nullable Object settings) {
    JsonObject merged = values.deepCopy();
    merged.asMap().putAll(object(object(settings).get("linework")).asMap());
    values = merged;
    listeners.forEach(Runnable::run);
  }

  public void changeFolders(WorkspaceFoldersChangeEvent event) {
    List<Path> next = new ArrayList<>(folders);
    next.removeAll(paths(event.getRemoved()));
    next.addAll(paths(event.getAdded()));
    folders = List.copyOf(next);
    listeners.forEach(Runnable::run);
  }

  private static List<Path> paths(@Nullable List<WorkspaceFolder> folders) {
    return Stream.ofNullable(folders)
        .flatMap(List::stream)
        .flatMap(folder -> FileUris.path(folder.getUri()).stream())
        .toList();
  }

  private static JsonObject object(@Nullable Object json) {
    return json instanceof JsonObject object ? object : new JsonObject();
  }

  private static Optional<String> text(@Nullable JsonElement json) {
    return json instanceof JsonPrimitive text && text.isString() && !text.getAsString().isEmpty()
        ? Optional.of(text.getAsString())
        : Optional.empty();
  }
}
