package linework.app.dap;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import linework.base.source.Position;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;

/** How a client counts lines and columns, and names files. */
record ClientConventions(int firstLine, int firstColumn) {
  static ClientConventions of(InitializeRequestArguments client) {
    return new ClientConventions(
        Boolean.FALSE.equals(client.getLinesStartAt1()) ? 0 : 1,
        Boolean.FALSE.equals(client.getColumnsStartAt1()) ? 0 : 1);
  }

  int line(Position position) {
    return position.line() + firstLine;
  }

  int column(Position position) {
    return position.column() + firstColumn;
  }

  /** Two names may differ by a link, by a drive letter's case, or in that one is a URI. */
  static boolean isSameFile(String first, String second) {
    try {
      return first.equals(second) || Files.isSameFile(path(first), path(second));
    } catch (IOException | IllegalArgumentException notAFile) {
      return false;
    }
  }

  private static Path path(String name) {
    return name.startsWith("file:") ? Path.of(URI.create(name)) : Path.of(name);
  }
}
