package linework.lsp;

import com.google.gson.Gson;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import linework.engine.Listing;
import linework.ir.Program;
import linework.lang.Language;
import linework.model.Model;
import linework.model.Token;
import linework.source.Edit;
import linework.source.Source;
import linework.source.Span;

/**
 * Practises on the first document of each language while its author is still reading it. Java runs
 * code slowly until it has run it often, and the first keystrokes would otherwise pay for that. No
 * result is kept, and any edit ends the practice.
 *
 * <p>Every other round leaves out a token, since most keystrokes leave code half-typed.
 */
final class WarmUp implements Documents.Listener {
  private static final int MAX_LENGTH = 100_000;
  private static final int MAX_ROUNDS = 200;
  private static final long MAX_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** A prime, so that the rounds' gaps are scattered over the text. */
  private static final int STRIDE = 7919;

  private static final List<String> METHODS =
      List.of(
          "hover",
          "completion",
          "semanticTokens/full",
          "inlayHint",
          "documentSymbol",
          "foldingRange");

  private final Session session;
  private final Gson gson;
  private final Set<Language> seen = new HashSet<>();
  private Future<?> practice = CompletableFuture.completedFuture(null);

  /**
   * @param gson the one that writes the real answers, since it learns each class on first use
   */
  WarmUp(Session session, Gson gson) {
    this.session = session;
    this.gson = gson;
  }

  @Override
  public void changed(Document document) {
    practice.cancel(true);
    if (document.source().text().length() <= MAX_LENGTH && seen.add(document.language())) {
      practice = session.workers().run(() -> practise(document));
    }
  }

  @Override
  public void closed(String uri) {}

  private void practise(Document document) {
    // Asking for this first also waits for the diagnostics, which are more urgent.
    Program program = document.analysis().program();
    Features features = new Features(session);
    long start = System.nanoTime();
    for (int round = 0; round < MAX_ROUNDS && System.nanoTime() - start < MAX_NANOS; round++) {
      Source text = round % 2 == 0 ? document.source() : withoutAToken(document.model(), round);
      Document copy = new Document(document.uri(), 0, document.language(), text);
      Params params = request(copy, round);
      copy.analysis()
          .diagnostics()
          .forEach(
              found ->
                  gson.toJson(session.diagnostics().convert(copy, found), Writer.nullWriter()));
      METHODS.forEach(
          method ->
              gson.toJson(features.answer("textDocument/" + method, params), Writer.nullWriter()));
      if (program != null && round == 0) {
        Listing.of(program);
      }
    }
  }

  private static Source withoutAToken(Model model, int round) {
    List<Token> tokens = model.tokens();
    Span gap = tokens.isEmpty() ? Span.at(0) : tokens.get(round * STRIDE % tokens.size()).span();
    return new Source(Edit.apply(model.source().text(), List.of(new Edit(gap, ""))));
  }

  private Params request(Document copy, int round) {
    var references = copy.model().references();
    int offset =
        references.isEmpty() ? 0 : references.get(round % references.size()).span().start();
    Object fields =
        Map.of(
            "textDocument",
            Map.of("uri", copy.uri()),
            "position",
            copy.position(offset),
            "range",
            copy.range(copy.source().whole()));
    return Params.of(gson.toJsonTree(fields), Map.of(copy.uri(), copy));
  }
}
