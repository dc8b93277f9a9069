package linework.app.lsp.features;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import linework.app.lsp.documents.Document;
import linework.app.rpc.Errors;
import linework.base.command.ArgumentBinder;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.jspecify.annotations.Nullable;

/**
 * What {@code workspace/executeCommand} can do. Each command takes one object, whose {@code uri}
 * names an open document, unless the command is for any file.
 */
public final class Commands {
  /**
   * A command's code. It runs on a thread of its own, which is interrupted if the client cancels
   * the command.
   */
  interface Handler<A> {
    @Nullable Object run(Document document, A argument) throws Exception;
  }

  /** A command whose {@code uri} need not be open. It is given the documents that are. */
  interface FileHandler {
    @Nullable Object run(JsonObject argument, Map<String, Document> open) throws Exception;
  }

  private record Target(String uri) {}

  private final Map<String, FileHandler> handlers = new LinkedHashMap<>();

  void add(String name, Handler<JsonObject> handler) {
    addForFiles(name, (argument, open) -> handler.run(documentOf(argument, open), argument));
  }

  void addForFiles(String name, FileHandler handler) {
    handlers.put(name, handler);
  }

  <A extends Record> void add(String name, Class<A> type, Handler<A> handler) {
    add(name, (document, json) -> handler.run(document, ArgumentBinder.bind(json, type)));
  }

  public List<String> names() {
    return List.copyOf(handlers.keySet());
  }

  public @Nullable Object execute(ExecuteCommandParams params, Map<String, Document> open)
      throws Exception {
    String name = params.getCommand();
    FileHandler handler = handlers.get(name);
    if (handler == null) {
      throw Errors.invalidParams("There is no command `" + name + "`.");
    }
    List<Object> arguments = params.getArguments();
    if (arguments == null
        || arguments.size() != 1
        || !(arguments.get(0) instanceof JsonObject argument)) {
      throw Errors.invalidParams("The `arguments` of `" + name + "` must be one object.");
    }
    return handler.run(argument, open);
  }

  private static Document documentOf(JsonObject argument, Map<String, Document> open) {
    String uri = ArgumentBinder.bind(argument, Target.class).uri();
    Document document = open.get(uri);
    if (document == null) {
      throw Errors.invalidParams("`" + uri + "` is not an open Linework document.");
    }
    return document;
  }
}
