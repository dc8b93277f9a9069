package linework.app.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.FileErrors;
import linework.base.command.Refusal;
import linework.base.files.AtomicFile;

/**
 * A file that a command writes.
 *
 * @param name as the user wrote it
 */
record OutputFile(String name, Path path) {
  static OutputFile named(String name, Console console) {
    return new OutputFile(name, console.path(name));
  }

  /** Opens a temporary file beside it, which shows at once whether it can be written. */
  AtomicFile draft() {
    Path folder = path.toAbsolutePath().getParent();
    if (folder != null && Files.notExists(folder)) {
      throw Refusal.because("cannot write " + name + ": its folder does not exist");
    }
    try {
      return AtomicFile.of(path);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  void save(byte[] bytes) {
    try (AtomicFile draft = draft()) {
      draft.output().write(bytes);
      draft.publish();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  Refusal unwritable(IOException cause) {
    return FileErrors.cannot("write " + name, cause);
  }
}
