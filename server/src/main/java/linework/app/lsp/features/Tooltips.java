package linework.app.lsp.features;

import java.util.List;
import java.util.function.Supplier;
import linework.app.lsp.client.Capability;
import linework.app.lsp.client.Client;
import linework.app.lsp.documents.Document;
import linework.base.source.Span;
import linework.compiler.Analysis;
import linework.compiler.model.Checked;
import linework.features.ide.CallSignature;
import linework.features.ide.Hover;
import linework.features.ide.Prose;
import linework.features.ide.SeenValues;
import linework.features.ide.ValueSite;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/** Hover and signature help. */
public record Tooltips(Client client, DiagnosticsPublisher diagnostics) {
  /** The document's runs are asked for only if the pointer is on something that has values. */
  public org.eclipse.lsp4j.@Nullable Hover hover(
      Document document, Position position, Supplier<List<SeenValues>> runs) {
    Checked file = new Checked(document.model(), diagnostics.of(document));
    int offset = document.offset(position);
    Analysis analysis = document.analysis();
    Prose values =
        ValueSite.at(analysis, analysis.program(), offset).isEmpty()
            ? Prose.NONE
            : SeenValues.describe(runs.get(), analysis, offset, document.language().id());
    return Hover.at(
            file, offset, values, diagnostics.coverageOf(document).describe(offset).orElse(""))
        .map(
            hover ->
                new org.eclipse.lsp4j.Hover(
                    client.markup(Capability.MARKDOWN_IN_HOVERS, hover.prose()),
                    document.range(hover.span())))
        .orElse(null);
  }

  public @Nullable SignatureHelp signatureHelp(Document document, Position position) {
    return CallSignature.at(document.model(), document.offset(position))
        .map(signature -> new SignatureHelp(List.of(describe(signature)), 0, signature.active()))
        .orElse(null);
  }

  private SignatureInformation describe(CallSignature signature) {
    SignatureInformation information = new SignatureInformation(signature.label());
    information.setDocumentation(
        client.documentation(Capability.MARKDOWN_IN_SIGNATURES, signature.doc()));
    information.setParameters(
        signature.parameters().stream().map(span -> parameter(signature.label(), span)).toList());
    return information;
  }

  private ParameterInformation parameter(String label, Span span) {
    ParameterInformation parameter =
        new ParameterInformation(label.substring(span.start(), span.end()));
    if (client.supports(Capability.PARAMETER_OFFSETS)) {
      parameter.setLabel(Tuple.two(span.start(), span.end()));
    }
    return parameter;
  }
}
