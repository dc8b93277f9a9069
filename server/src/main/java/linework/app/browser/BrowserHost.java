package linework.app.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import linework.base.command.Refusal;
import linework.base.threads.DeepThreads;
import linework.features.preview.Preview;

/**
 * Serves the viewer, and one document's preview, to a browser on this computer. Other users and
 * other web pages can reach a loopback port too, so each request must carry the secret in the
 * address, name this server as its Host, and come from no other Origin.
 */
public final class BrowserHost implements AutoCloseable {
  private static final String JSON = "application/json";
  private static final Map<String, String> FILES =
      Map.of(
          "viewer.js", "text/javascript; charset=utf-8",
          "viewer.css", "text/css; charset=utf-8",
          "codicon.ttf", "font/ttf");
  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Linework</title>
      <link rel="icon" href="data:,">
      <link rel="stylesheet" href="viewer.css">
      <body><script src="viewer.js"></script></body>
      </html>
      """;
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
  private static final int MOST_BODY_BYTES = 16 << 20;

  private final HttpServer server;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(new DeepThreads("linework-browser"));
  private final String root;
  private final List<String> hosts;
  private final Subject subject;

  /**
   * The document that is served.
   *
   * @param hasEditor whether an editor shows its code, which otherwise the viewer does
   * @param preview gives its preview, or throws when it is no longer open
   */
  public record Subject(String name, boolean hasEditor, Supplier<Preview> preview) {}

  @SuppressWarnings("ArrayRecordComponent") // A reply is sent once, and never compared.
  private record Reply(int status, String type, byte[] body) {
    static Reply text(int status, String message) {
      return new Reply(status, "text/plain; charset=utf-8", message.getBytes(UTF_8));
    }

    static Reply json(JsonElement value) {
      return new Reply(200, JSON, value.toString().getBytes(UTF_8));
    }
  }

  private BrowserHost(HttpServer server, Subject subject) {
    byte[] secret = new byte[16];
    new SecureRandom().nextBytes(secret);
    int port = server.getAddress().getPort();
    this.server = server;
    this.subject = subject;
    this.root = "/" + HexFormat.of().formatHex(secret) + "/";
    this.hosts = List.of("127.0.0.1:" + port, "localhost:" + port);
  }

  /** Starts to serve, on any free port if it is 0. */
  public static BrowserHost start(Subject subject, int port) throws IOException {
    // Without this, each small answer waits 40 ms for an acknowledgement of its headers.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    BrowserHost host =
        new BrowserHost(HttpServer.create(new InetSocketAddress(loopback, port), 0), subject);
    host.server.createContext("/", host::serve);
    host.server.setExecutor(host.threads);
    host.server.start();
    return host;
  }

  public URI address() {
    return URI.create("http://" + hosts.get(0) + root);
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply = replyTo(exchange);
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", reply.type);
      headers.set("Content-Security-Policy", POLICY);
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Referrer-Policy", "same-origin");
      headers.set("Cross-Origin-Resource-Policy", "same-origin");
      headers.set("Cache-Control", "no-store");
      boolean bodiless = exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(reply.status, bodiless ? -1 : reply.body.length);
      if (!bodiless) {
        exchange.getResponseBody().write(reply.body);
      }
    }
  }

  private Reply replyTo(HttpExchange exchange) throws IOException {
    String path = String.valueOf(exchange.getRequestURI().getRawPath());
    if (!isLocal(exchange.getRequestHeaders()) || !hasSecret(path)) {
      return Reply.text(403, "Open the preview at the whole address that Linework gave.");
    }
    String name = path.substring(root.length());
    return switch (exchange.getRequestMethod()) {
      case "GET", "HEAD" -> file(name);
      case "POST" -> command(name, exchange.getRequestBody().readNBytes(MOST_BODY_BYTES + 1));
      default -> Reply.text(405, "The preview takes only GET and POST.");
    };
  }

  private boolean isLocal(Headers headers) {
    List<String> named = headers.getOrDefault("Host", List.of());
    return named.size() == 1
        && hosts.contains(named.get(0))
        && headers.getOrDefault("Origin", List.of()).stream()
            .allMatch(("http://" + named.get(0))::equals);
  }

  /** The comparison takes the same time however much of a guess is right. */
  private boolean hasSecret(String path) {
    return path.length() >= root.length()
        && MessageDigest.isEqual(
            root.getBytes(UTF_8), path.substring(0, root.length()).getBytes(UTF_8));
  }

  private Reply file(String name) throws IOException {
    if (name.isEmpty()) {
      return new Reply(200, "text/html; charset=utf-8", PAGE.getBytes(UTF_8));
    }
    if (name.equals("document")) {
      JsonObject about = new JsonObject();
      about.addProperty("name", subject.name);
      about.addProperty("hasEditor", subject.hasEditor);
      return Reply.json(about);
    }
    String type = FILES.get(name);
    try (InputStream file =
        type == null ? null : BrowserHost.class.getResourceAsStream("/linework/viewer/" + name)) {
      return type == null || file == null
          ? Reply.text(404, "The preview has no such file.")
          : new Reply(200, type, file.readAllBytes());
    }
  }

  private Reply command(String name, byte[] body) {
    if (body.length > MOST_BODY_BYTES) {
      return Reply.text(413, "The request is too big.");
    }
    try {
      if (JsonParser.parseString(new String(body, UTF_8)) instanceof JsonObject argument) {
        return Reply.json(subject.preview.get().execute(name, argument));
      }
      return Reply.text(400, "A command takes one JSON object.");
    } catch (JsonParseException e) {
      return Reply.text(400, "A command takes one JSON object.");
    } catch (Refusal refusal) {
      return Reply.text(refusal.isBadArgument() ? 400 : 409, String.valueOf(refusal.getMessage()));
    } catch (CancellationException e) {
      return Reply.text(503, "The preview has stopped.");
    } catch (RuntimeException bug) {
      bug.printStackTrace();
      return Reply.text(500, "Linework could not answer, because of a bug of its own.");
    }
  }
}
