package linework.app.cli.command;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import linework.base.source.Source;
import linework.base.source.TextFile;
import linework.features.compare.ProgramName;
import linework.features.compare.TargetFile;

/**
 * What one row of {@code compare} is about.
 *
 * @param name what the row calls it. Unlike the path, it may have lost bytes that do not decode.
 */
record Submission(String name, Path path, Kind kind) {
  enum Kind {
    /** The user named the file. */
    NAMED,
    /** It was found in a folder. */
    FOUND,
    /** It should be there. Its path is the folder and the exercise's name. */
    ABSENT
  }

  boolean isTrace() {
    return kind == Kind.NAMED && TargetFile.endsIn(path, TargetFile.TRACE);
  }

  /** Empty if its name is no program's, nor a trace's. */
  Optional<ProgramName> programName() {
    if (kind == Kind.ABSENT) {
      return Optional.of(new ProgramName(String.valueOf(path.getFileName()), null));
    }
    return isTrace() && !TargetFile.isTarget(name)
        ? Optional.of(new ProgramName(TargetFile.exerciseName(path), null))
        : ProgramName.of(path);
  }

  /** The text of a file whose language has yet to be found. */
  Source text(Charset encoding) throws IOException {
    requireOrdinaryFile();
    return new Source(TextFile.readProgram(path, encoding).text());
  }

  /** A search finds links and pipes too. To open a pipe would wait for ever. */
  void requireOrdinaryFile() throws IOException {
    if (kind == Kind.FOUND && !Files.isRegularFile(path)) {
      throw new IOException(
          Files.isSymbolicLink(path)
              ? "it is a link that leads to no file"
              : "it is not an ordinary file");
    }
  }

  Path folder() {
    return path.resolveSibling("");
  }
}
