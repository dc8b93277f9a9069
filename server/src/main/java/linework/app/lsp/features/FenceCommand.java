package linework.app.lsp.features;

import java.util.Map;
import java.util.Optional;
import linework.app.lsp.client.ClientSettings;
import linework.app.lsp.documents.FileUris;
import linework.base.command.ArgumentBinder;
import linework.base.command.Refusal;
import linework.compiler.languages.Languages;
import linework.features.markdown.Fence;
import linework.run.PreviewLimits;
import linework.run.Run;

/** {@code linework.fence}: a fence of a Markdown document as HTML, run as a preview runs it. */
public final class FenceCommand {
  private record Argument(String uri, String info, String code) {}

  private FenceCommand() {}

  public static void addTo(Commands commands, ClientSettings settings) {
    commands.addForFiles(
        "linework.fence",
        (json, open) -> {
          Argument given = ArgumentBinder.bind(json, Argument.class);
          Fence fence =
              Fence.of(given.info, given.code)
                  .orElseThrow(
                      () ->
                          Refusal.ofArgument("info", "words that start with " + Languages.anyId()));
          Optional<String> mistake = Fence.mistakeIn(given.info);
          if (mistake.isPresent()) {
            throw Refusal.because(mistake.get());
          }
          PreviewLimits limits = PreviewEditor.limitsFor(FileUris.path(given.uri), settings);
          Fence.Shown shown = fence.show(analysis -> Run.of(analysis, limits), limits.deadline());
          return Map.of("html", shown.html().markup());
        });
  }
}
