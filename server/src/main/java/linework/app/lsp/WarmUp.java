package linework.app.lsp;

import com.google.gson.Gson;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import linework.app.lsp.client.Client;
import linework.app.lsp.client.ClientSettings;
import linework.app.lsp.documents.Document;
import linework.app.lsp.documents.Documents;
import linework.app.lsp.features.Completions;
import linework.app.lsp.features.Decorations;
import linework.app.lsp.features.DiagnosticsPublisher;
import linework.app.lsp.features.Navigation;
import linework.app.lsp.features.Symbols;
import linework.app.lsp.features.Tooltips;
import linework.app.rpc.Workers;
import linework.backend.jvm.Listing;
import linework.base.source.Edit;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.Language;
import linework.compiler.ir.Program;
import linework.compiler.model.Model;
import linework.compiler.model.Token;
import org.eclipse.lsp4j.Position;

/**
 * Practises on the first document of each language while its author is still reading it. Java runs
 * code slowly until it has run it often, and the first keystrokes would otherwise pay for that. No
 * result is kept, and an edit ends all practice.
 *
 * <p>Every other round leaves out a token, since most keystrokes leave code half-typed.
 */
final class WarmUp implements Documents.Listener {
  private static final int MAX_LENGTH = 100_000;
  private static final int MAX_ROUNDS = 200;
  private static final long MAX_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** A prime, so that the rounds' gaps are scattered over the text. */
  private static final int STRIDE = 7919;

  private final Client client;
  private final ClientSettings settings;
  private final DiagnosticsPublisher diagnostics;
  private final Workers workers;
  private final Gson gson;
  private final Map<Language, Future<?>> practices = new HashMap<>();

  /**
   * @param gson the one that writes the real answers, since it learns each class on first use
   */
  WarmUp(
      Client client,
      ClientSettings settings,
      DiagnosticsPublisher diagnostics,
      Workers workers,
      Gson gson) {
    this.client = client;
    this.settings = settings;
    this.diagnostics = diagnostics;
    this.workers = workers;
    this.gson = gson;
  }

  @Override
  public void opened(Document document) {
    if (document.source().text().length() <= MAX_LENGTH) {
      practices.computeIfAbsent(
          document.language(), unused -> workers.run(() -> practise(document)));
    }
  }

  /** A language whose practice is cut short gets another with its next file. */
  @Override
  public void changed(Document document) {
    practices.values().removeIf(practice -> practice.cancel(true));
  }

  @Override
  public void closed(String uri) {}

  /**
   * One document is practised on at a time, so that an editor that restores five tabs does not lose
   * five cores.
   */
  private synchronized void practise(Document document) {
    // Asking for this first also waits for the diagnostics, which are more urgent.
    Program program = document.analysis().program();

    long start = System.nanoTime();
    for (int round = 0; round < MAX_ROUNDS && System.nanoTime() - start < MAX_NANOS; round++) {
      Source text = round % 2 == 0 ? document.source() : withoutAToken(document.model(), round);
      Document copy = new Document(document.uri(), 0, document.language(), text);
      gson.toJson(answers(copy, round), Writer.nullWriter());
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

  /** What an editor asks for after a keystroke. */
  private List<?> answers(Document copy, int round) {
    var references = copy.model().references();
    Position cursor =
        copy.position(
            references.isEmpty() ? 0 : references.get(round % references.size()).span().start());
    Span all = copy.source().whole();
    return Arrays.asList(
        copy.analysis().diagnostics().stream()
            .map(found -> diagnostics.convert(copy, found))
            .toList(),
        new Tooltips(client, diagnostics).hover(copy, cursor, List::of),
        new Completions(client, settings).complete(copy, cursor, null),
        Decorations.semanticTokens(copy, all, settings),
        Decorations.inlayHints(copy, all),
        Symbols.inDocument(copy, client),
        Navigation.folds(copy));
  }
}
