package linework.app.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import linework.app.cli.Main;

/**
 * A real server in a process of its own, and a client that speaks raw JSON to it. Parameters are
 * anything that Gson can write, or a string of JSON, in which quotes may be single or left out.
 */
public final class ServerProcess implements AutoCloseable {
  private static final Gson GSON = new Gson();
  private static final int PATIENCE_SECONDS = 60;

  private final Process process;
  private final List<JsonObject> unread = new ArrayList<>();
  private boolean ended;
  private int lastId;

  /** What the process runs. With `-Dencoding=NAME` it goes through the command line. */
  public static void main(String[] args) {
    String encoding = System.getProperty("encoding");
    if (encoding != null) {
      Main.main(new String[] {"lsp", "--encoding", encoding});
    }
    System.exit(Server.serve(System.in, System.out));
  }

  /** A server that has been initialized with these parameters. */
  public static ServerProcess initialized(Object params, String... javaOptions) {
    ServerProcess server = new ServerProcess(javaOptions);
    server.request("initialize", params);
    server.notify("initialized", "{}");
    return server;
  }

  public ServerProcess(String... javaOptions) {
    this(Path.of("true"), javaOptions);
  }

  /**
   * @param browser the program that stands in for the user's browser
   */
  ServerProcess(Path browser, String... javaOptions) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xmx1g", "-Djava.awt.headless=true"));
    command.addAll(List.of(javaOptions));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), ServerProcess.class.getName()));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder
        .environment()
        .put("LINEWORK_CACHE", Path.of("target", "cache").toAbsolutePath().toString());
    builder.environment().put("BROWSER", browser.toString());
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Thread reader = new Thread(() -> read(process.getInputStream()));
    reader.setDaemon(true);
    reader.start();
  }

  public void open(String uri, String languageId, String text) {
    notify(
        "textDocument/didOpen",
        Map.of(
            "textDocument",
            Map.of("uri", uri, "languageId", languageId, "version", 1, "text", text)));
  }

  /** Replaces the whole text. */
  void change(String uri, int version, String text) {
    change(uri, version, List.of(Map.of("text", text)));
  }

  void change(String uri, int version, List<?> changes) {
    notify(
        "textDocument/didChange",
        Map.of("textDocument", Map.of("uri", uri, "version", version), "contentChanges", changes));
  }

  /** The next diagnostics published for that version. */
  JsonArray diagnostics(String uri, int version) {
    return await(
            "textDocument/publishDiagnostics",
            params ->
                params.get("uri").getAsString().equals(uri)
                    && params.has("version")
                    && params.get("version").getAsInt() == version)
        .getAsJsonArray("diagnostics");
  }

  public JsonElement command(String name, Object argument) {
    return result(sendCommand(name, argument));
  }

  public int sendCommand(String name, Object argument) {
    return send(
        "workspace/executeCommand", Map.of("command", name, "arguments", List.of(json(argument))));
  }

  public JsonElement request(String method, Object params) {
    return result(send(method, params));
  }

  /** Sends a request without waiting, and gives its id. */
  int send(String method, Object params) {
    write(Map.of("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", json(params)));
    return lastId;
  }

  public void notify(String method, Object params) {
    write(Map.of("jsonrpc", "2.0", "method", method, "params", json(params)));
  }

  void cancel(int id) {
    notify("$/cancelRequest", Map.of("id", id));
  }

  public JsonElement result(int id) {
    return part(response(id), "result");
  }

  /** The error that a request ended in, with its {@code code} and {@code message}. */
  JsonObject error(int id) {
    return part(response(id), "error").getAsJsonObject();
  }

  JsonObject response(int id) {
    return take(message -> !message.has("method") && json(id).equals(message.get("id")));
  }

  /** The parameters of the next matching notification. */
  JsonObject await(String method, Predicate<JsonObject> wanted) {
    return take(message -> calls(message, method) && wanted.test(message.getAsJsonObject("params")))
        .getAsJsonObject("params");
  }

  /** Answers the server's next request of that method, and gives its parameters. */
  public JsonObject answer(String method, Object result) {
    JsonObject request = take(message -> calls(message, method));
    write(Map.of("jsonrpc", "2.0", "id", request.get("id"), "result", json(result)));
    return request.getAsJsonObject("params");
  }

  /** Waits for a message that matches, and leaves the others unread. */
  synchronized JsonObject take(Predicate<JsonObject> wanted) {
    long deadline = System.nanoTime() + SECONDS.toNanos(PATIENCE_SECONDS);
    while (true) {
      for (int i = 0; i < unread.size(); i++) {
        if (wanted.test(unread.get(i))) {
          return unread.remove(i);
        }
      }
      if (ended || System.nanoTime() - deadline > 0) {
        throw new AssertionError(
            "The server " + (ended ? "ended" : "is silent") + ". Unread: " + unread);
      }
      try {
        wait(1000);
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    }
  }

  /** Sends any text as the body of a message. */
  void writeBody(String body) {
    writeRaw("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
  }

  void writeRaw(String text) {
    try {
      process.getOutputStream().write(text.getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Process process() {
    return process;
  }

  int exitStatus() throws InterruptedException {
    if (!process.waitFor(PATIENCE_SECONDS, SECONDS)) {
      throw new AssertionError("The server is still running.");
    }
    return process.exitValue();
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }

  public static JsonElement json(Object value) {
    return value instanceof String text ? JsonParser.parseString(text) : GSON.toJsonTree(value);
  }

  private void write(Object message) {
    writeBody(GSON.toJson(message));
  }

  private static boolean calls(JsonObject message, String method) {
    return message.has("method") && message.get("method").getAsString().equals(method);
  }

  private static JsonElement part(JsonObject response, String name) {
    if (!response.has(name)) {
      throw new AssertionError("No " + name + " in " + response);
    }
    return response.get(name);
  }

  private void read(InputStream in) {
    StringBuilder header = new StringBuilder();
    try {
      for (int c = in.read(); c >= 0; c = in.read()) {
        if (header.append((char) c).indexOf("\r\n\r\n") >= 0) {
          int length = Integer.parseInt(header.substring("Content-Length:".length()).strip());
          header.setLength(0);
          received(
              JsonParser.parseString(new String(in.readNBytes(length), UTF_8)).getAsJsonObject());
        }
      }
    } catch (IOException expected) {
      // Destroying the process closes the stream.
    } finally {
      synchronized (this) {
        ended = true;
        notifyAll();
      }
    }
  }

  private synchronized void received(JsonObject message) {
    unread.add(message);
    notifyAll();
  }
}
