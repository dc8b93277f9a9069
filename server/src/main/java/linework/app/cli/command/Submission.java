package linework.app.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import linework.features.classroom.HandedFile;
import linework.features.compare.ProgramName;
import linework.features.compare.TargetFile;
import org.jspecify.annotations.Nullable;

/**
 * What one row of {@code compare} is about.
 *
 * @param latest the name of the same learner's copy that counts in its place, if there is one
 */
record Submission(HandedFile file, Kind kind, @Nullable String latest) {
  enum Kind {
    /** The user named the file. */
    NAMED,
    /** The file was found in a folder. */
    FOUND,
    /** An exercise has no program. The path is the folder and the exercise's name. */
    ABSENT
  }

  static Submission named(String name, Path path) {
    return new Submission(HandedFile.at(name, path), Kind.NAMED, null);
  }

  String name() {
    return file.name();
  }

  Path path() {
    return file.path();
  }

  boolean isTrace() {
    return kind == Kind.NAMED && TargetFile.endsIn(path(), TargetFile.TRACE);
  }

  /** Empty if its name is no program's, nor a trace's. */
  Optional<ProgramName> programName() {
    if (kind == Kind.ABSENT) {
      return Optional.of(new ProgramName(file.ownName(), null));
    }
    return isTrace() && !TargetFile.isTarget(name())
        ? Optional.of(new ProgramName(TargetFile.exerciseName(path()), null))
        : file.programName();
  }

  /** The language that its name tells, even if that is a target's name. */
  Optional<Language> language() {
    return file.language().or(() -> Languages.ofFile(name()));
  }
}
