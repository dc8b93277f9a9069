package linework.app.cli.startup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import linework.app.lsp.Server;

/** The part of the {@link ArchiveTraining} that sends an editor's requests to the server. */
final class EditorTraining {
  private static final List<String> FEATURES =
      List.of(
          "hover",
          "completion",
          "documentHighlight",
          "documentSymbol",
          "semanticTokens/full",
          "inlayHint",
          "foldingRange",
          "codeLens",
          "codeAction",
          "documentColor");
  private static final int POLL_MILLISECONDS = 5;
  private static final int MOST_POLLS = 4000;

  private final PipedOutputStream requests = new PipedOutputStream();
  private final ByteArrayOutputStream answers = new ByteArrayOutputStream();
  private final Gson gson = new Gson();
  private int lastId;

  private EditorTraining() {}

  /** Opens and edits each file, and gives the server's exit status. */
  static int perform(List<Path> files) throws IOException, InterruptedException {
    EditorTraining editor = new EditorTraining();
    PipedInputStream in = new PipedInputStream(editor.requests, 1 << 16);
    CompletableFuture<Integer> status =
        CompletableFuture.supplyAsync(() -> Server.serve(in, editor.answers));
    long parent = ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(0L);
    editor.ask("initialize", Map.of("processId", parent, "capabilities", Map.of()));
    for (Path file : files) {
      editor.visit(file.toUri().toString(), Files.readString(file));
    }
    editor.ask("shutdown", Map.of());
    editor.requests.close();
    return status.join();
  }

  private void visit(String uri, String text) throws IOException, InterruptedException {
    Map<String, Object> document = Map.of("uri", uri, "languageId", "", "version", 1, "text", text);
    Map<String, Object> position = Map.of("line", 5, "character", 6);
    Map<String, Object> range = Map.of("start", position, "end", position);
    Map<String, Object> params =
        Map.of(
            "textDocument",
            document,
            "position",
            position,
            "range",
            range,
            "context",
            Map.of("diagnostics", List.of(), "triggerKind", 1),
            "contentChanges",
            List.of(Map.of("range", range, "text", "")));
    send(Map.of("jsonrpc", "2.0", "method", "textDocument/didOpen", "params", params));
    send(Map.of("jsonrpc", "2.0", "method", "textDocument/didChange", "params", params));
    for (String feature : FEATURES) {
      ask("textDocument/" + feature, params);
    }
    ask(
        "workspace/executeCommand",
        Map.of("command", "linework.preview", "arguments", List.of(Map.of("uri", uri))));
  }

  private void ask(String method, Object params) throws IOException, InterruptedException {
    String id = "request-" + ++lastId + ".";
    answers.reset();
    send(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", params));
    for (int polls = 0; !answers.toString(UTF_8).contains(id); polls++) {
      if (polls == MOST_POLLS) {
        throw new IOException("no answer to " + method);
      }
      Thread.sleep(POLL_MILLISECONDS);
    }
  }

  private void send(Object message) throws IOException {
    byte[] json = gson.toJson(message).getBytes(UTF_8);
    requests.write(("Content-Length: " + json.length + "\r\n\r\n").getBytes(UTF_8));
    requests.write(json);
    requests.flush();
  }
}
