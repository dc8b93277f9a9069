package linework.features.preview.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import linework.base.files.FileStamp;
import linework.drawing.scene.Stage;
import linework.features.compare.Exercise;
import linework.features.compare.MisnamedFiles;
import linework.features.compare.TargetFile;
import linework.run.PreviewLimits;

/**
 * The target beside a program, as it is on the disk now. Two are equal while no file of the
 * exercise changes.
 */
record ExerciseStamp(Path program, Path target, List<Object> files) {
  static Optional<ExerciseStamp> beside(Path program, Stage stage, PreviewLimits limits) {
    return TargetFile.beside(program, stage)
        .map(target -> new ExerciseStamp(program, target, stampsOf(target, limits)));
  }

  /** A misnamed file counts too, since the exercise is refused while it is there. */
  private static List<Object> stampsOf(Path target, PreviewLimits limits) {
    List<Path> files = Exercise.filesOf(target, limits::open);
    Stream<Path> misnamed =
        Stream.of(TargetFile.exerciseBeside(target), TargetFile.inputBeside(target))
            .flatMap(wanted -> MisnamedFiles.inPlaceOf(wanted, files).stream());
    return Stream.concat(files.stream(), misnamed).map(ExerciseStamp::ofFile).toList();
  }

  /** A value that changes when the file does. */
  static Object ofFile(Path path) {
    try {
      return FileStamp.of(path);
    } catch (IOException missing) {
      return path;
    }
  }
}
