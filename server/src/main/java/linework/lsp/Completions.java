package linework.lsp;

import java.util.ArrayList;
import java.util.List;
import linework.ide.Completion;
import linework.model.Symbol;
import linework.source.Source;
import linework.source.Span;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemLabelDetails;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertReplaceEdit;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Completion, in the richest form that the client takes. */
final class Completions {
  private static final String ITEM = "textDocument.completion.completionItem.";

  private final Client client;
  private final Settings settings;

  Completions(Session session) {
    client = session.client();
    settings = session.settings();
  }

  CompletionList complete(Document document, Params params) {
    int offset = params.offset("position", document.source());
    Completion completion = Completion.at(document.model(), offset);
    List<CompletionItem> items = new ArrayList<>();
    // A point or a quote opens the list only where something special can follow it.
    if (completion.narrow() || !params.has("context.triggerCharacter")) {
      Writer writer = new Writer(document, completion.word(), offset);
      completion.items().forEach(item -> items.add(writer.write(item, items.size())));
    }
    return new CompletionList(completion.cut(), items);
  }

  /** Writes the items of one list. */
  private final class Writer {
    private final boolean snippets = client.can(ITEM + "snippetSupport");
    private final boolean labelDetails = client.can(ITEM + "labelDetailsSupport");
    private final String signatureHelp = settings.values().string("signatureHelpCommand", "");
    private final Document document;
    private final int offset;
    private final Range typed;
    private final Range word;

    Writer(Document document, Span word, int offset) {
      this.document = document;
      this.offset = offset;
      this.typed = document.range(new Span(word.start(), offset));
      this.word = document.range(word);
    }

    CompletionItem write(Completion.Item item, int rank) {
      CompletionItem result = new CompletionItem(item.label());
      result.setSortText(Integer.toString(1000 + rank));
      result.setDocumentation(
          client.documentation(ITEM + "documentationFormat", document, item.doc()));
      if (item instanceof Completion.Name name) {
        describe(result, kind(name.symbol()), name.symbol().signature(), name.symbol().type());
        insertName(result, name);
      } else if (item instanceof Completion.Snippet snippet) {
        describe(result, CompletionItemKind.Snippet, snippet.description(), snippet.description());
        insert(result, snippet.template().body(), indented(snippet.template().plainText()));
      } else {
        result.setKind(CompletionItemKind.Keyword);
        insert(result, item.label());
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

    private void insertName(CompletionItem result, Completion.Name name) {
      if (!name.call()) {
        insert(result, name.label());
      } else if (name.symbol().parameters().isEmpty()) {
        insert(result, name.label() + "()");
      } else {
        insert(result, name.label() + "($0)", name.label());
        if (!signatureHelp.isEmpty()) {
          result.setCommand(new Command("Show the parameters", signatureHelp));
        }
      }
    }

    private void insert(CompletionItem result, String snippet, String plain) {
      result.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : null);
      insert(result, snippets ? snippet : plain);
    }

    private void insert(CompletionItem result, String text) {
      result.setTextEdit(
          !typed.equals(word) && client.can(ITEM + "insertReplaceSupport")
              ? Either.forRight(new InsertReplaceEdit(text, typed, word))
              : Either.forLeft(new TextEdit(word, text)));
    }

    /** An editor indents a snippet's lines itself, but not plain text. */
    private String indented(String text) {
      Source source = document.source();
      return text.replace("\t", "    ").replace("\n", source.lineEnd() + source.indentAt(offset));
    }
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
