package linework.features.cause;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import linework.base.source.Source;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.features.compare.Case;
import linework.features.compare.Exercise;
import linework.features.compare.GradingRules;
import linework.features.compare.TargetFile;
import linework.features.compare.Verdict;
import linework.run.PreviewLimits;

/** Grades texts against a target on disk, and searches for their causes. */
record Marker(Exercise exercise, Language language, PreviewLimits limits) {
  static final Path COURSE = Path.of("src/test/resources/linework/features/compare/course");

  /** An endless program is soon given up. */
  static Marker of(Path target, Language language, String input) {
    Path folder = target.toAbsolutePath().getParent();
    PreviewLimits limits = new PreviewLimits(folder, List.of(folder), 10, 400_000);
    Exercise exercise =
        Exercise.load(
            new TargetFile(target, target.toString()),
            List.of(),
            Case.plain(0, new Case.Input("", input)),
            new GradingRules(null, Integer.MAX_VALUE),
            Files::newInputStream,
            limits);
    return new Marker(exercise, language, limits.withSeconds(0.2));
  }

  static Marker of(Path targetProgram) {
    return of(targetProgram, Languages.ofFile(targetProgram.toString()).orElseThrow(), "");
  }

  Analysis analyze(String text) {
    return language.analyze(new Source(text));
  }

  Verdict grade(Analysis program) {
    return exercise.grade(program, language, limits, run -> run);
  }

  Optional<Cause> causeOf(Analysis program, Verdict verdict) {
    return CauseSearch.find(exercise, program, language, limits.withSeconds(10), verdict);
  }
}
