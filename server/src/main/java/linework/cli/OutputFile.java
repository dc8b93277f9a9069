package linework.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import linework.files.AtomicFile;

/**
 * A file that a command writes.
 *
 * @param name as the user wrote it
 */
record OutputFile(String name, Path path) {
  static OutputFile named(String name, Console console) throws Refusal {
    return new OutputFile(name, console.path(name));
  }

  /** Starts the file beside its place, which shows at once whether it can be written. */
  AtomicFile draft() throws Refusal {
    Path folder = path.toAbsolutePath().getParent();
    if (folder != null && Files.notExists(folder)) {
      throw new Refusal("cannot write " + name + ": its folder does not exist");
    }
    try {
      return AtomicFile.of(path);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  void save(byte[] bytes) throws Refusal {
    try (AtomicFile draft = draft()) {
      draft.output().write(bytes);
      draft.publish();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  Refusal unwritable(IOException cause) {
    return new Refusal("write " + name, cause);
  }
}
