package linework.app.lsp;

import static linework.app.lsp.ServerProcess.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import linework.app.lsp.client.Client;
import linework.app.lsp.client.ClientSettings;
import linework.app.lsp.documents.Document;
import linework.app.lsp.documents.Documents;
import linework.app.lsp.features.Commands;
import linework.app.lsp.features.DiagnosticsPublisher;
import linework.app.lsp.features.RecordedRuns;
import linework.app.lsp.features.TextCommands;
import linework.app.rpc.Workers;
import linework.base.command.Refusal;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.Language;
import linework.compiler.model.Token;
import linework.compiler.syntax.Samples;
import linework.compiler.syntax.Samples.Sample;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every feature answers for any text, and every place in its answer lies inside that text. */
class AnyTextTest {
  private static final String URI = "untitled:1";
  private static final Gson GSON = new MessageJsonHandler(Map.of()).getGson();
  private static final List<String> METHODS =
      List.of(
          "completion",
          "hover",
          "signatureHelp",
          "definition",
          "references",
          "documentHighlight",
          "selectionRange",
          "foldingRange",
          "documentSymbol",
          "semanticTokens/full",
          "inlayHint",
          "documentColor",
          "codeLens",
          "codeAction",
          "prepareRename",
          "rename",
          "formatting");

  private static final Map<String, JsonRpcMethod> SIGNATURES =
      ServiceEndpoints.getSupportedMethods(TextDocumentService.class);

  private final Documents documents = new Documents();
  private final Commands commands = new Commands();
  private final DiagnosticsPublisher diagnostics;
  private final Endpoint service;

  record Mutation(int at, int removed, String inserted) {}

  AnyTextTest() {
    Client client = new Client();
    client.initialize(json(TwoClients.EVERYTHING));
    ClientSettings settings = new ClientSettings(StandardCharsets.UTF_8);
    Workers workers = new Workers(Runnable::run);
    diagnostics = new DiagnosticsPublisher(client, workers);
    service =
        ServiceEndpoints.toEndpoint(
            new LineworkTextDocumentService(
                documents,
                client,
                settings,
                diagnostics,
                new RecordedRuns(client, settings, workers),
                workers));
    TextCommands.addTo(commands, client);
  }

  @ParameterizedTest
  @MethodSource("linework.compiler.syntax.Samples#examples")
  void everyPrefixOfAnExample(Sample example) throws Exception {
    String text = example.text();
    List<Span> comments =
        example.language().analyze(new Source(text)).model().tokens().stream()
            .filter(token -> token.kind() == Token.Kind.COMMENT)
            .map(Token::span)
            .toList();
    for (int end = 0; end <= text.length(); end++) {
      if (!isLikeTheOneBefore(text, end, comments)) {
        askEverything(example.language(), text.substring(0, end), end);
      }
    }
  }

  /** One more space, or letter in the middle of a comment or word, gives much the same tokens. */
  private static boolean isLikeTheOneBefore(String text, int end, List<Span> comments) {
    return text.startsWith("  ", end - 2)
        || text.substring(Math.max(0, end - 2), Math.min(text.length(), end + 1)).matches("\\w{3}")
        || comments.stream().anyMatch(each -> each.start() + 4 < end && end < each.end() - 2);
  }

  @Property(seed = "1", tries = 1500)
  void anyMutationOfAnExample(
      @ForAll("examples") Sample example, @ForAll("mutations") List<Mutation> mutations)
      throws Exception {
    StringBuilder text = new StringBuilder(example.text());
    int cursor = 0;
    for (Mutation mutation : mutations) {
      cursor = mutation.at() % (text.length() + 1);
      text.replace(cursor, cursor + mutation.removed(), mutation.inserted());
    }
    askEverything(example.language(), text.toString(), cursor);
  }

  @Provide
  Arbitrary<Sample> examples() {
    return Arbitraries.of(Samples.examples());
  }

  @Provide
  Arbitrary<List<Mutation>> mutations() {
    Arbitrary<String> inserted =
        Arbitraries.oneOf(
            Arbitraries.of(
                "", "\r\n", "\r", "/*", "*/", "//", "😀", "\ud83d", "−", "“", " if ", " else ",
                " int ", " let ", "->", "1.", "$1"),
            Arbitraries.strings().withChars("(){}[]<>'\".,;=+-*%$#^\\ \na0").ofMaxLength(3));
    return Combinators.combine(
            Arbitraries.integers()
                .between(0, 1 << 20)
                .withDistribution(RandomDistribution.uniform()),
            Arbitraries.integers().between(0, 12),
            inserted)
        .as(Mutation::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(4);
  }

  void askEverything(Language language, String text, int cursor) throws Exception {
    documents.open(new TextDocumentItem(URI, language.id(), 1, text));
    Document document = documents.newest(URI).orElseThrow();
    Object position = document.position(cursor);
    JsonObject fields =
        json(Map.of(
                "textDocument",
                Map.of("uri", URI),
                "uri",
                URI,
                "position",
                position,
                "positions",
                List.of(position),
                "range",
                document.range(document.source().whole()),
                "newName",
                "fresh",
                "steps",
                -3,
                "context",
                json("{diagnostics: [], includeDeclaration: true, triggerKind: 1}"),
                "options",
                json("{tabSize: 4, insertSpaces: true}")))
            .getAsJsonObject();

    try {
      for (String method : METHODS) {
        check(answer(method, fields), document.source());
      }
      check(
          GSON.toJsonTree(
              document.analysis().diagnostics().stream()
                  .map(found -> diagnostics.convert(document, found))
                  .toList()),
          document.source());
      Object nudge =
          commands.execute(
              new ExecuteCommandParams("linework.nudge", List.of(fields)), documents.snapshot());
      check(
          nudge == null ? null : GSON.toJsonTree(nudge).getAsJsonObject().get("edits"),
          document.source());
    } catch (RuntimeException | AssertionError failure) {
      throw new AssertionError("in " + new StringBuilder(text).insert(cursor, '‸'), failure);
    }
  }

  private JsonElement answer(String method, JsonObject fields) {
    String name = "textDocument/" + method;
    Object params = GSON.fromJson(fields, SIGNATURES.get(name).getParameterTypes()[0]);
    try {
      return GSON.toJsonTree(service.request(name, params).join());
    } catch (CompletionException failure) {
      assertThat(failure.getCause()).isInstanceOf(Refusal.class);
      assertThat(method).containsIgnoringCase("rename");
      return null;
    }
  }

  private static void check(JsonElement json, Source source) {
    if (json instanceof JsonArray array) {
      array.forEach(item -> check(item, source));
    } else if (json instanceof JsonObject object) {
      if (object.has("character")) {
        offset(object, source);
      } else if (object.has("start")) {
        require(
            offset(object.getAsJsonObject("start"), source)
                <= offset(object.getAsJsonObject("end"), source),
            object);
      } else if (object.has("endLine")) {
        require(object.get("endLine").getAsInt() < source.lineCount(), object);
      } else if (object.get("data") instanceof JsonArray tokens) {
        checkTokens(tokens, source);
      } else if (!object.has("uri") || object.get("uri").getAsString().equals(URI)) {
        object.asMap().values().forEach(value -> check(value, source));
      }
    }
  }

  /** Tokens come in order, do not overlap, and each stays on its line. */
  private static void checkTokens(JsonArray data, Source source) {
    int line = 0;
    int column = 0;
    int length = 0;
    for (int i = 0; i < data.size(); i += 5) {
      int down = data.get(i).getAsInt();
      int across = data.get(i + 1).getAsInt();
      require(down > 0 || (down == 0 && across >= length), data);
      line += down;
      column = down == 0 ? column + across : across;
      length = data.get(i + 2).getAsInt();
      require(length > 0 && column + length <= source.line(line).length(), data);
    }
  }

  private static int offset(JsonObject position, Source source) {
    var line = source.line(position.get("line").getAsInt());
    int column = position.get("character").getAsInt();
    require(0 <= column && column <= line.length(), position);
    return line.start() + column;
  }

  private static void require(boolean inside, JsonElement place) {
    if (!inside) {
      throw new AssertionError("not inside the text: " + place);
    }
  }
}
