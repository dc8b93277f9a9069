package linework.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import linework.ide.Checked;
import linework.ide.QuickFix;
import linework.source.Span;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;

/** What the user can pick to have done: quick fixes, and the preview as an action and as a lens. */
final class Actions {
  private static final String PREVIEW_KIND = "source.openPreview";

  private final Client client;
  private final Settings settings;
  private final Diagnostics diagnostics;

  Actions(Session session) {
    client = session.client();
    settings = session.settings();
    diagnostics = session.diagnostics();
  }

  List<CodeLens> lenses(Document document) {
    return LibraryFile.is(document)
        ? List.of()
        : List.of(new CodeLens(document.range(Span.at(0)), preview("Preview", document), null));
  }

  /** Code actions, or bare commands for a client that knows no others. */
  List<Object> codeActions(Document document, Params params) {
    boolean literals = client.announces("textDocument.codeAction.codeActionLiteralSupport");
    Span selection = params.span("range", document.source());
    List<Object> actions = new ArrayList<>();
    if (wants(params, CodeActionKind.QuickFix)) {
      for (QuickFix fix :
          QuickFix.near(new Checked(document.model(), diagnostics.of(document)), selection)) {
        actions.add(
            literals ? literal(document, fix) : EditorCommands.applying(document, fix.fix()));
      }
    }
    if (wants(params, PREVIEW_KIND) && !LibraryFile.is(document)) {
      Command command = preview("Open the preview", document);
      CodeAction action = new CodeAction(command.getTitle());
      action.setKind(PREVIEW_KIND);
      action.setCommand(command);
      actions.add(literals ? action : command);
    }
    return actions;
  }

  private CodeAction literal(Document document, QuickFix fix) {
    CodeAction action = new CodeAction(fix.fix().title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(diagnostics.convert(document, fix.diagnostic())));
    action.setEdit(client.edit(document, fix.fix().edits()));
    if (client.can("textDocument.codeAction.isPreferredSupport")) {
      action.setIsPreferred(fix.preferred());
    }
    return action;
  }

  private Command preview(String title, Document document) {
    return new Command(
        title,
        settings.values().string("previewCommand", "linework.openPreview"),
        List.of(Map.of("uri", document.uri())));
  }

  /** Asking for a kind, such as {@code source}, asks for those below it too. */
  private static boolean wants(Params params, String kind) {
    List<String> only = params.strings("context.only");
    return only.isEmpty()
        || only.stream().anyMatch(asked -> asked.isEmpty() || (kind + ".").startsWith(asked + "."));
  }
}
