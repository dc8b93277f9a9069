package linework.app.lsp.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import linework.app.lsp.client.Capability;
import linework.app.lsp.client.Client;
import linework.app.lsp.client.ClientSettings;
import linework.app.lsp.documents.Document;
import linework.app.lsp.documents.LibraryFile;
import linework.base.source.Fix;
import linework.base.source.Span;
import linework.compiler.model.Checked;
import linework.features.ide.fix.ExtractVariable;
import linework.features.ide.fix.FixAll;
import linework.features.ide.fix.FixVerifier;
import linework.features.ide.fix.QuickFix;
import linework.features.preview.PreviewRequest;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * What the user can pick to have done: fixes, refactorings, and the preview as an action and a
 * lens.
 */
public record CodeActions(
    Client client, ClientSettings settings, DiagnosticsPublisher diagnostics) {
  private static final String PREVIEW_KIND = "source.openPreview";

  public static final List<String> KINDS =
      List.of(
          CodeActionKind.QuickFix,
          PREVIEW_KIND,
          CodeActionKind.SourceFixAll,
          CodeActionKind.RefactorExtract);

  public List<CodeLens> lenses(Document document) {
    List<Command> commands = new ArrayList<>();
    if (!LibraryFile.is(document)) {
      commands.add(preview("Preview", document));
    }
    if (document.source().text().isBlank()) {
      Object argument = Map.of("uri", document.uri(), "version", document.version());
      commands.add(
          new Command("Start with a small program", PreviewRequest.START.id, List.of(argument)));
    }
    return commands.stream()
        .map(command -> new CodeLens(document.range(Span.at(0)), command, null))
        .toList();
  }

  /** Code actions, or bare commands for a client that knows no others. */
  public List<Either<Command, CodeAction>> at(Document document, CodeActionParams params) {
    CodeActionContext context =
        Objects.requireNonNullElseGet(params.getContext(), CodeActionContext::new);
    boolean literals = client.supports(Capability.ACTION_LITERALS);
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    Checked file = new Checked(document.model(), diagnostics.of(document));
    Span selection = document.span(params.getRange());
    if (wants(context, CodeActionKind.QuickFix)) {
      List<QuickFix> fixes = QuickFix.near(file, selection, verifier(document));
      for (QuickFix fix : fixes) {
        actions.add(quickFix(document, fix));
      }
      if (fixes.stream().anyMatch(fix -> fix.fix().sure())) {
        fixAll(document, verifier(document))
            .filter(all -> all.count() > 1)
            .ifPresent(all -> actions.add(action(document, CodeActionKind.QuickFix, all.fix())));
      }
    }
    if (wants(context, CodeActionKind.SourceFixAll) && isFiltered(context)) {
      fixAll(document, FixVerifier.patient(document.language()::check))
          .ifPresent(all -> actions.add(action(document, CodeActionKind.SourceFixAll, all.fix())));
    }
    if (wants(context, CodeActionKind.RefactorExtract) && !LibraryFile.is(document)) {
      ExtractVariable.at(file, selection, verifier(document))
          .ifPresent(fix -> actions.add(action(document, CodeActionKind.RefactorExtract, fix)));
    }
    // Editors mark each line that has an automatic action, and the preview would mark them all.
    boolean automatic = context.getTriggerKind() == CodeActionTriggerKind.Automatic;
    if (!automatic && wants(context, PREVIEW_KIND) && !LibraryFile.is(document)) {
      Command command = preview("Open the preview", document);
      CodeAction action = new CodeAction(command.getTitle());
      action.setKind(PREVIEW_KIND);
      action.setCommand(command);
      actions.add(literals ? Either.forRight(action) : Either.forLeft(command));
    }
    return actions;
  }

  private Either<Command, CodeAction> quickFix(Document document, QuickFix fix) {
    Either<Command, CodeAction> action = action(document, CodeActionKind.QuickFix, fix.fix());
    if (action.isRight()) {
      action.getRight().setDiagnostics(List.of(diagnostics.convert(document, fix.diagnostic())));
      if (client.supports(Capability.PREFERRED_ACTIONS)) {
        action.getRight().setIsPreferred(fix.preferred());
      }
    }
    return action;
  }

  private Either<Command, CodeAction> action(Document document, String kind, Fix fix) {
    if (!client.supports(Capability.ACTION_LITERALS)) {
      return Either.forLeft(TextCommands.applying(document, fix));
    }
    CodeAction action = new CodeAction(fix.title());
    action.setKind(kind);
    action.setEdit(client.edit(document, fix.edits()));
    return Either.forRight(action);
  }

  /** Starts from all the errors, not just those shown, so that one check can confirm them all. */
  private static Optional<FixAll> fixAll(Document document, FixVerifier verifier) {
    return FixAll.of(document.analysis().checked(), verifier);
  }

  private static FixVerifier verifier(Document document) {
    return new FixVerifier(document.language()::check);
  }

  private static boolean isFiltered(CodeActionContext context) {
    return context.getOnly() != null && !context.getOnly().isEmpty();
  }

  private Command preview(String title, Document document) {
    return new Command(
        title,
        settings.previewCommand().orElse(PreviewCommands.OPEN),
        List.of(Map.of("uri", document.uri())));
  }

  /** Asking for a kind, such as {@code source}, asks for those below it too. */
  private static boolean wants(CodeActionContext context, String kind) {
    return !isFiltered(context)
        || context.getOnly().stream()
            .anyMatch(asked -> asked.isEmpty() || (kind + ".").startsWith(asked + "."));
  }
}
