package linework.features.preview;

import java.util.Map;
import java.util.Optional;
import linework.base.command.Within;
import linework.drawing.scene.Stage;
import linework.features.compare.Case;
import linework.features.compare.Exercise;
import linework.features.compare.InputFile;
import linework.features.preview.session.Editor;
import linework.features.preview.session.PreviewActor;
import linework.features.preview.session.SceneRequest;
import org.jspecify.annotations.Nullable;

/** The commands that run the program, with the case or the input file that stands beside it. */
final class RunCommands {
  private final Editor editor;
  private final PreviewActor actor;
  private final RestoreCommands restores;

  record ChosenCase(@Within(min = 0) int caseIndex) {}

  /** A case as the fields of a debugger's launch. JavaScript would round a large seed. */
  record CaseRun(String seed, String input, Map<String, Double> set, @Nullable String call) {
    static CaseRun of(Case chosen) {
      return new CaseRun(
          Long.toString(chosen.seed()), chosen.input().text(), chosen.set(), chosen.call());
    }
  }

  /** What the files beside the program give its run: a case, and an input. */
  private record Given(@Nullable Case chosen, @Nullable InputFile file) {
    SceneRequest appliedTo(SceneRequest request) {
      if (chosen == null) {
        return request.withRun(
            request.seed(), InputFile.choose(request.input(), file), request.changes());
      }
      // A viewer that follows a debugger asks for the debugger's run, which may be of another case.
      return request.upToClear() != null
          ? request
          : request.withRun(chosen.seed(), chosen.input().text(), chosen.changes());
    }
  }

  RunCommands(Editor editor, PreviewActor actor, RestoreCommands restores) {
    this.editor = editor;
    this.actor = actor;
    this.restores = restores;
  }

  @Nullable SceneReply scene(SceneRequest request) {
    Given given = given(request);
    boolean isExercise = restores.isExercise();
    SceneRequest applied = given.appliedTo(request);
    SceneReply reply =
        actor.scene(
            applied,
            scene -> new SceneReply(scene, applied, given.file, given.chosen != null, isExercise));
    // The request may have waited long for news, and the files may have changed meanwhile.
    boolean waited = reply != null && request.after() != null;
    return waited && !given.equals(given(request)) ? scene(request.withoutWaiting()) : reply;
  }

  private Given given(SceneRequest request) {
    Case chosen = caseAt(request.caseIndex()).orElse(null);
    if (chosen == null) {
      return new Given(null, inputFile());
    }
    Case.Input input = chosen.input();
    return new Given(
        chosen, input.name().isEmpty() ? null : new InputFile(input.name(), input.text(), null));
  }

  @Nullable CaseRun caseRun(ChosenCase chosen) {
    return caseAt(chosen.caseIndex).map(CaseRun::of).orElse(null);
  }

  private Optional<Case> caseAt(@Nullable Integer index) {
    return index == null
        ? Optional.empty()
        : editor.file().flatMap(file -> Exercise.caseOf(file, index, editor.limits()));
  }

  @Nullable InputFile inputFile() {
    Stage stage = editor.text().language().stage();
    return editor
        .file()
        .map(
            file ->
                InputFile.beside(file, stage, editor.limits()::open, editor.limits().encoding()))
        .orElse(null);
  }

  ExportedFile render(ExportedFile.Argument request) {
    String name = editor.file().map(file -> String.valueOf(file.getFileName())).orElse("Untitled");
    Case chosen = caseAt(request.caseIndex()).orElseGet(() -> ownRun(request));
    return ExportedFile.of(editor.text(), name, editor.limits(), request, chosen);
  }

  private Case ownRun(ExportedFile.Argument request) {
    String input = InputFile.require(request.input(), inputFile());
    return Case.plain(request.seed(), new Case.Input("", input));
  }
}
