package linework.app.lsp.features;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import linework.app.lsp.client.ClientSettings;
import linework.app.lsp.documents.Document;
import linework.app.lsp.documents.FileUris;
import linework.base.command.ArgumentBinder;
import linework.base.command.Default;
import linework.base.command.Refusal;
import linework.base.source.IoErrors;
import linework.base.source.Source;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.features.compare.Case;
import linework.features.compare.Exercise;
import linework.features.compare.Grade;
import linework.features.compare.TargetFile;
import linework.features.compare.Verdict;
import linework.features.preview.session.Comparison;
import linework.run.PreviewLimits;
import org.jspecify.annotations.Nullable;

/**
 * {@code linework.grade}: the verdict on a program that has a target, whether or not it is open.
 */
public final class GradeCommand {
  private record Argument(String uri, @Default("true") boolean run) {}

  /** The exercise's result, or that of one of its cases. docs/protocol.md explains each field. */
  private record Reply(String name, @Nullable String result, String hint, List<Reply> cases) {
    static Reply of(String name, Grade grade, List<Reply> cases) {
      return new Reply(name, grade.result().id(), grade.hint(), cases);
    }
  }

  private GradeCommand() {}

  public static void addTo(Commands commands, ClientSettings settings) {
    commands.addForFiles(
        "linework.grade",
        (json, open) -> {
          Argument given = ArgumentBinder.bind(json, Argument.class);
          Path file = FileUris.path(given.uri).orElse(null);
          return file == null
              ? null
              : grade(
                  file,
                  open.get(given.uri),
                  given.run,
                  PreviewEditor.limitsFor(Optional.of(file), settings));
        });
  }

  private static @Nullable Reply grade(
      Path file, @Nullable Document document, boolean run, PreviewLimits limits) {
    Language language =
        document != null ? document.language() : Languages.ofFile(file.toString()).orElse(null);
    Path path = language == null ? null : TargetFile.beside(file, language.stage()).orElse(null);
    if (language == null || path == null) {
      return null;
    }
    String name = String.valueOf(file.getFileName());
    if (!run) {
      return new Reply(name, null, "", List.of());
    }
    try {
      Exercise exercise =
          Exercise.load(
              new TargetFile(path, String.valueOf(path.getFileName())),
              List.of(),
              Case.plain(0, Case.Input.NONE),
              Comparison.RULES,
              limits::open,
              limits);
      // A document's own analysis is abandoned at the next edit.
      Analysis program =
          language.analyze(
              document != null
                  ? document.source()
                  : new Source(TargetFile.text(file, limits::open, limits.encoding())));
      Verdict verdict = exercise.grade(program, language, limits, UnaryOperator.identity());
      List<Reply> cases =
          verdict.cases().stream()
              .map(each -> Reply.of(each.of().name(), each.grade(), List.of()))
              .toList();
      return Reply.of(name, verdict.grade(), exercise.isPlain() ? List.of() : cases);
    } catch (Refusal unusable) {
      return new Reply(name, "unusable", "Linework " + unusable.getMessage() + ".", List.of());
    } catch (IOException e) {
      return new Reply(
          name, "errors", name + " cannot be read: " + IoErrors.reason(e) + ".", List.of());
    }
  }
}
