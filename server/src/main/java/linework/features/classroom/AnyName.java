package linework.features.classroom;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import linework.base.source.Source;
import linework.base.source.TextFile;
import linework.features.compare.Exercise;
import linework.features.compare.ProgramName;
import linework.features.compare.Secrets;
import linework.features.compare.TargetFile;

/** With one target for all, any name will do, so a program must be told from data and notes. */
public final class AnyName {
  /** Names with no extension that are no learner's, such as README and Makefile. */
  static final String USUAL_NAMES = "README|LICEN[CS]E|COPYING|NOTICE|[A-Z][a-z]+file";

  private final Exercise exercise;
  private final Charset encoding;
  private final Set<String> expectedStems;

  private AnyName(Exercise exercise, HandedFile top, Charset encoding) {
    this.exercise = exercise;
    this.encoding = encoding;
    this.expectedStems = stemsOf(top.files());
  }

  /** The one exercise, which every program in and below a folder answers. */
  public static Assignment answering(Exercise exercise, HandedFile top, Charset encoding) {
    Path target = exercise.target().path();
    String name = TargetFile.exerciseName(target);
    AnyName any = new AnyName(exercise, top, encoding);
    any.expectedStems.add(new ProgramName(name, null).sharedStem());
    Set<String> programs = new HashSet<>();
    for (HandedFile folder : top.withAllFolders().toList()) {
      Set<String> beside = stemsOf(folder.children().stream());
      folder.children().stream()
          .filter(file -> any.isProgram(file, beside))
          .forEach(file -> programs.add(file.name()));
    }
    return new Assignment(
        Map.of(name, target),
        file -> Optional.of(name).filter(n -> programs.contains(file.name())));
  }

  private static Set<String> stemsOf(Stream<HandedFile> files) {
    return files
        .filter(file -> file.language().isPresent())
        .map(file -> file.programName().orElseThrow().sharedStem())
        .collect(toSet());
  }

  /** Beside {@code corner.ff}, a file {@code corner} is its data or its executable. */
  private boolean isProgram(HandedFile file, Set<String> stemsBeside) {
    ProgramName name = file.programName().orElse(null);
    if (name == null || file.path().toFile().isDirectory()) {
      return false;
    }
    if (name.language() != null) {
      return true;
    }
    if (stemsBeside.contains(name.sharedStem())
        || Secrets.isAmong(file.path(), List.of(exercise.target().path()))) {
      return false;
    }
    boolean bare = !TargetFile.endsIn(file.path(), ".txt");
    return (expectedStems.contains(name.sharedStem()) && (stemsBeside.isEmpty() || bare))
        || (file.path().toFile().length() <= ProgramName.MOST_CHECKED
            && ((bare && exercise.draws() && !name.stem().matches(USUAL_NAMES))
                || hasNoErrors(file)));
  }

  private boolean hasNoErrors(HandedFile file) {
    if (file.problem() != null) {
      return false;
    }
    try {
      Source text = new Source(TextFile.readProgram(file.path(), encoding).text());
      return !text.text().isBlank()
          && ProgramName.likeliestLanguage(text, exercise).analyze(text).program() != null;
    } catch (IOException noText) {
      return false;
    }
  }
}
