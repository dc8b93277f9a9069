package linework.app.lsp.features;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import linework.app.lsp.client.Capability;
import linework.app.lsp.client.Client;
import linework.app.lsp.client.ClientSettings;
import linework.app.lsp.documents.Document;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.compiler.model.Symbol;
import linework.features.ide.Completion;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionContext;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemDefaults;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemLabelDetails;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertReplaceEdit;
import org.eclipse.lsp4j.InsertReplaceRange;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/**
 * Completion, in the richest form that the client takes. Most of a list's cost is its size, so
 * where the client allows, the range is sent once and an item's documentation only when it is
 * shown.
 */
public final class Completions {

  /** Editors sort by text, where "10" comes before "9". So ranks count from 1000. */
  private static final int FIRST_RANK = 1000;

  private final Client client;
  private final ClientSettings settings;
  private volatile @Nullable Offer newest;

  public Completions(Client client, ClientSettings settings) {
    this.client = client;
    this.settings = settings;
  }

  public CompletionList complete(
      Document document, Position position, @Nullable CompletionContext context) {
    int offset = document.offset(position);
    Completion completion = Completion.at(document.model(), offset);
    // Typing `.` or a quote opens the list only where it narrows it, as `v.` does to `x` and `y`.
    if (context != null && context.getTriggerCharacter() != null && !completion.narrow()) {
      return new CompletionList(false, List.of());
    }
    Offer offer = new Offer(document, completion, offset);
    newest = offer;
    return offer.list();
  }

  /** The item with its documentation, or as it came if it is not from the newest list. */
  public CompletionItem resolve(CompletionItem item) {
    Offer offer = newest;
    int rank =
        item.getData() instanceof JsonPrimitive data && data.isNumber() ? data.getAsInt() : -1;
    if (offer == null || !offer.has(rank, item.getLabel())) {
      return item;
    }
    return offer.write(rank, true);
  }

  /**
   * One list, and how this client wants it written. It outlives its document, so it keeps no
   * analysis.
   */
  private final class Offer {
    private final boolean snippets = client.supports(Capability.SNIPPETS);
    private final boolean labelDetails = client.supports(Capability.LABEL_DETAILS);
    private final boolean sharesRange = client.supports(Capability.SHARED_EDIT_RANGE);
    private final boolean resolves = client.supports(Capability.RESOLVED_DOCUMENTATION);

    private final Source source;

    private final Completion completion;
    private final int offset;
    private final Either<Range, InsertReplaceRange> range;

    Offer(Document document, Completion completion, int offset) {
      this.source = document.source();

      this.completion = completion;
      this.offset = offset;
      Span word = completion.word();
      range =
          offset < word.end() && client.supports(Capability.INSERT_OR_REPLACE)
              ? Either.forRight(
                  new InsertReplaceRange(
                      document.range(new Span(word.start(), offset)), document.range(word)))
              : Either.forLeft(document.range(word));
    }

    CompletionList list() {
      List<CompletionItem> items = new ArrayList<>();
      for (int rank = 0; rank < completion.items().size(); rank++) {
        items.add(write(rank, false));
      }
      CompletionList list = new CompletionList(completion.cut(), items);
      if (sharesRange) {
        list.setItemDefaults(new CompletionItemDefaults());
        list.getItemDefaults().setEditRange(range);
      }
      return list;
    }

    boolean has(int rank, String label) {
      return rank >= 0
          && rank < completion.items().size()
          && completion.items().get(rank).label().equals(label);
    }

    /**
     * @param alone whether it is sent by itself, and so must be complete
     */
    CompletionItem write(int rank, boolean alone) {
      Completion.Item item = completion.items().get(rank);
      CompletionItem result = new CompletionItem(item.label());
      result.setSortText(Integer.toString(FIRST_RANK + rank));
      if (resolves && !alone) {
        result.setData(rank);
      } else {
        result.setDocumentation(
            client.documentation(Capability.MARKDOWN_IN_COMPLETIONS, item.doc()));
      }
      String text = item.label();
      if (item instanceof Completion.Name name) {
        describe(result, kind(name.symbol()), name.symbol().signature(), name.symbol().type());
        text = name.call() ? call(result, name) : text;
      } else if (item instanceof Completion.Word word) {
        result.setKind(kind(word.symbol()));
        result.setFilterText(word.symbol().name());
      } else if (item instanceof Completion.Snippet snippet) {
        describe(result, CompletionItemKind.Snippet, snippet.description(), snippet.description());
        text =
            snippets
                ? asSnippet(result, snippet.template().body())
                : indented(snippet.template().plainText());
      } else {
        result.setKind(CompletionItemKind.Keyword);
      }
      if (!sharesRange || alone) {
        result.setTextEdit(edit(text));
      } else if (!text.equals(item.label())) {
        result.setTextEditText(text);
      }
      return result;
    }

    private void describe(
        CompletionItem result, CompletionItemKind kind, String detail, String brief) {
      result.setKind(kind);
      result.setDetail(detail);
      if (labelDetails && !brief.isEmpty()) {
        result.setLabelDetails(new CompletionItemLabelDetails());
        result.getLabelDetails().setDescription(brief);
      }
    }

    private String call(CompletionItem result, Completion.Name callee) {
      Symbol function = callee.symbol();
      if (function.parameters().isEmpty()) {
        return function.name() + "()";
      }
      settings
          .signatureHelpCommand()
          .ifPresent(name -> result.setCommand(new Command("Parameters", name)));
      return snippets ? asSnippet(result, callee.template().body()) : function.name();
    }

    private Either<TextEdit, InsertReplaceEdit> edit(String text) {
      return range.isLeft()
          ? Either.forLeft(new TextEdit(range.getLeft(), text))
          : Either.forRight(
              new InsertReplaceEdit(
                  text, range.getRight().getInsert(), range.getRight().getReplace()));
    }

    /** An editor indents a snippet's lines itself, but not plain text. */
    private String indented(String text) {
      return text.replace("\t", "    ").replace("\n", source.lineEnd() + source.indentAt(offset));
    }
  }

  private static String asSnippet(CompletionItem result, String body) {
    result.setInsertTextFormat(InsertTextFormat.Snippet);
    return body;
  }

  private static CompletionItemKind kind(Symbol symbol) {
    return switch (symbol.kind()) {
      case VARIABLE, PARAMETER -> CompletionItemKind.Variable;
      case FUNCTION -> CompletionItemKind.Function;
      case METHOD -> CompletionItemKind.Method;
      case FIELD -> CompletionItemKind.Field;
      case GRAM -> CompletionItemKind.Class;
      case LETTER, WORD -> CompletionItemKind.Value;
    };
  }
}
