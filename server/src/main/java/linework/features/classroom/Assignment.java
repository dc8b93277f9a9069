package linework.features.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import linework.base.source.TextFile;
import linework.features.compare.ExerciseFolder;

/**
 * The exercises that were set.
 *
 * @param targets a file of each, by the exercise's name
 * @param exerciseOf tells the exercise that a file answers
 */
public record Assignment(
    Map<String, Path> targets, Function<HandedFile, Optional<String>> exerciseOf) {

  /** The exercises of a folder, each of which is answered by a file of its name. */
  public static Assignment of(ExerciseFolder folder) {
    return new Assignment(
        folder.targets(),
        file ->
            file.programName()
                .filter(name -> name.language() != null || !isCaseFile(file, folder))
                .flatMap(name -> name.answerAmong(folder.targets().keySet())));
  }

  private static boolean isCaseFile(HandedFile file, ExerciseFolder folder) {
    return folder.caseFiles().stream()
        .anyMatch(each -> file.ownName().equals(String.valueOf(each.getFileName())));
  }

  /** Empty for a file that answers none. */
  public Optional<String> answeredBy(HandedFile file) {
    return exerciseOf.apply(file);
  }

  /** The exercise that a file answers, or whose name it misspells. */
  Optional<String> meantBy(HandedFile file) {
    return answeredBy(file)
        .or(
            () ->
                file.programName()
                    .flatMap(
                        name -> targets.keySet().stream().filter(name::isSlipFor).findFirst()));
  }

  /** Whether the teacher keeps exercises in a folder of this name. */
  boolean isTopic(String folder) {
    return targets.values().stream()
        .anyMatch(target -> folder.equals(String.valueOf(target.resolveSibling("").getFileName())));
  }

  /**
   * Whether a file is its exercise's starter, with nothing changed but white space and encoding.
   */
  boolean isStarter(HandedFile file) {
    String exercise = answeredBy(file).orElse("");
    Path target = targets.get(exercise);
    if (target == null || file.language().isEmpty() || file.problem() != null) {
      return false;
    }
    Path starter = target.resolveSibling(exercise + file.language().get().extension());
    try {
      return !starter.equals(file.path()) && outlineOf(starter).equals(outlineOf(file.path()));
    } catch (IOException noStarter) {
      return false;
    }
  }

  /** A file's text without white space, and with one mark for whatever an encoding may garble. */
  private static String outlineOf(Path file) throws IOException {
    String text = TextFile.readProgram(file, UTF_8).text();
    return text.replaceAll("(?U)\\s", "").replaceAll("[?\\P{ASCII}]+", "?");
  }
}
