package linework.app.dap;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import linework.base.source.Position;
import linework.features.debug.Launch;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArgumentsPathFormat;
import org.eclipse.lsp4j.debug.Source;

/** How a client counts lines and columns, and names files. */
record ClientConventions(int firstLine, int firstColumn, boolean usesUris) {
  static ClientConventions of(InitializeRequestArguments client) {
    return new ClientConventions(
        Boolean.FALSE.equals(client.getLinesStartAt1()) ? 0 : 1,
        Boolean.FALSE.equals(client.getColumnsStartAt1()) ? 0 : 1,
        InitializeRequestArgumentsPathFormat.URI.equals(client.getPathFormat()));
  }

  int line(Position position) {
    return position.line() + firstLine;
  }

  int column(Position position) {
    return position.column() + firstColumn;
  }

  /** A program as the client names it. One that is no file, as an untitled one, keeps its name. */
  Source source(String program) {
    Source source = new Source();
    source.setName(Launch.nameOf(program));
    File file = new File(program);
    source.setPath(usesUris && file.isAbsolute() ? file.toPath().toUri().toString() : program);
    return source;
  }

  /**
   * Two names of one file may differ by a link or a drive letter's case, and either may be a URI.
   */
  static boolean isSameFile(String first, String second) {
    try {
      return first.equals(second) || Files.isSameFile(path(first), path(second));
    } catch (IOException | IllegalArgumentException notAFile) {
      return false;
    }
  }

  private static Path path(String name) {
    return Path.of(Launch.pathOf(name));
  }
}
