package linework.lsp;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** The user's settings, and the folders of the workspace. */
final class Settings {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile Params values = Params.of(null, Map.of());
  private volatile List<Path> folders = List.of();

  /** The {@code initializationOptions}, with each later {@code linework} setting laid over them. */
  Params values() {
    return values;
  }

  /** Those of the workspace's folders that are on this computer. */
  List<Path> folders() {
    return folders;
  }

  /** Runs the action on the reader thread after each change of the settings or the folders. */
  void listen(Runnable action) {
    listeners.add(action);
  }

  void initialize(Params params) {
    values = params.object("initializationOptions");
    folders =
        params.has("workspaceFolders")
            ? paths(params.objects("workspaceFolders"))
            : FileUris.path(params.string("rootUri", "")).stream().toList();
  }

  void change(Params params) {
    JsonObject merged = values.json().deepCopy();
    merged.asMap().putAll(params.object("settings.linework").json().asMap());
    values = Params.of(merged, Map.of());
    listeners.forEach(Runnable::run);
  }

  void changeFolders(Params params) {
    List<Path> next = new ArrayList<>(folders);
    next.removeAll(paths(params.objects("event.removed")));
    next.addAll(paths(params.objects("event.added")));
    folders = List.copyOf(next);
    listeners.forEach(Runnable::run);
  }

  private static List<Path> paths(List<Params> folders) {
    return folders.stream()
        .flatMap(folder -> FileUris.path(folder.string("uri")).stream())
        .toList();
  }
}
