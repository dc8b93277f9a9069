package linework.export;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that is written beside its place and moved there once it is whole. Closing one that was
 * not published removes it, and so does Ctrl+C.
 */
public final class AtomicFile implements Closeable {
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::removeUnfinished));
  }

  private final Path place;
  private final Path path;
  private final OutputStream output;

  private AtomicFile(Path place, Path path, OutputStream output) {
    this.place = place;
    this.path = path;
    this.output = output;
  }

  public static AtomicFile of(Path file) throws IOException {
    Path place = file.toAbsolutePath();
    if (Files.isDirectory(place)) {
      throw new FileSystemException(file.toString(), null, "it is a folder");
    }
    if (Files.isRegularFile(place)) {
      // A move would replace a link where the user means its file, and ignore a write protection.
      place = place.toRealPath();
      if (!Files.isWritable(place)) {
        throw new AccessDeniedException(file.toString());
      }
    } else if (Files.exists(place)) {
      // A pipe or a device has no content to keep, and must not be replaced.
      return new AtomicFile(place, place, Files.newOutputStream(place));
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path path = place.resolveSibling(".linework-" + unique + ".tmp");
    AtomicFile started = new AtomicFile(place, path, Files.newOutputStream(path, CREATE_NEW));
    UNFINISHED.add(path);
    return started;
  }

  /** Not buffered. */
  public OutputStream output() {
    return output;
  }

  /** Puts the file in its place, with the permissions of any that was there. */
  public void publish() throws IOException {
    output.close();
    if (path.equals(place)) {
      return;
    }
    PosixFileAttributeView old = Files.getFileAttributeView(place, PosixFileAttributeView.class);
    if (old != null && Files.exists(place)) {
      Files.setPosixFilePermissions(path, old.readAttributes().permissions());
    }
    Files.move(path, place, ATOMIC_MOVE);
    UNFINISHED.remove(path);
  }

  @Override
  public void close() throws IOException {
    try {
      output.close();
    } finally {
      if (UNFINISHED.remove(path)) {
        Files.deleteIfExists(path);
      }
    }
  }

  private static void removeUnfinished() {
    UNFINISHED.forEach(path -> path.toFile().delete());
  }
}
