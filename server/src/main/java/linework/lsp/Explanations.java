package linework.lsp;

import java.util.List;
import linework.ide.CallSignature;
import linework.ide.Checked;
import linework.ide.Hover;
import linework.source.Span;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/** Hover and signature help. */
final class Explanations {
  private static final String SIGNATURES = "textDocument.signatureHelp.signatureInformation.";

  private final Client client;
  private final Diagnostics diagnostics;

  Explanations(Session session) {
    client = session.client();
    diagnostics = session.diagnostics();
  }

  org.eclipse.lsp4j.@Nullable Hover hover(Document document, Params params) {
    Checked file = new Checked(document.model(), diagnostics.of(document));
    return Hover.at(file, params.offset("position", document.source()))
        .map(
            hover ->
                new org.eclipse.lsp4j.Hover(
                    client.markup(
                        "textDocument.hover.contentFormat",
                        document.language().id(),
                        hover.prose()),
                    document.range(hover.span())))
        .orElse(null);
  }

  @Nullable SignatureHelp signatureHelp(Document document, Params params) {
    return CallSignature.at(document.model(), params.offset("position", document.source()))
        .map(
            signature ->
                new SignatureHelp(List.of(describe(document, signature)), 0, signature.active()))
        .orElse(null);
  }

  private SignatureInformation describe(Document document, CallSignature signature) {
    SignatureInformation information = new SignatureInformation(signature.label());
    information.setDocumentation(
        client.documentation(
            SIGNATURES + "documentationFormat", document.language().id(), signature.doc()));
    information.setParameters(
        signature.parameters().stream().map(span -> parameter(signature.label(), span)).toList());
    return information;
  }

  private ParameterInformation parameter(String label, Span span) {
    ParameterInformation parameter =
        new ParameterInformation(label.substring(span.start(), span.end()));
    if (client.can(SIGNATURES + "parameterInformation.labelOffsetSupport")) {
      parameter.setLabel(Tuple.two(span.start(), span.end()));
    }
    return parameter;
  }
}
