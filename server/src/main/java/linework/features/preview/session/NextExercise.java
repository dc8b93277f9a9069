package linework.features.preview.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import linework.base.collections.NaturalOrder;
import linework.compiler.languages.Languages;
import linework.features.compare.TargetFile;

/** Finds the exercise that follows another in its folder, in the order of their names. */
final class NextExercise {
  private static final Comparator<Path> ORDER =
      Comparator.comparing(file -> String.valueOf(file.getFileName()), NaturalOrder.NAMES);

  private NextExercise() {}

  /** The name of its program's file. Empty after the last one. */
  static Optional<String> after(Path program) {
    try (Stream<Path> files = Files.list(program.resolveSibling("."))) {
      return files
          .filter(file -> ORDER.compare(file, program) > 0)
          .sorted(ORDER)
          .filter(NextExercise::isExercise)
          .findFirst()
          .map(file -> String.valueOf(file.getFileName()));
    } catch (IOException | UncheckedIOException unlisted) {
      return Optional.empty();
    }
  }

  private static boolean isExercise(Path file) {
    return Languages.ofFile(file.toString())
        .flatMap(language -> TargetFile.beside(file, language.stage()))
        .isPresent();
  }
}
