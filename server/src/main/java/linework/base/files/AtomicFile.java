package linework.base.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that is written as a draft, and takes the place of the old one only once it is whole. The
 * owner, group, mode and links stay as they were. Closing one that was not published removes the
 * draft, and so does Ctrl+C.
 */
public final class AtomicFile implements Closeable {
  /** As on Linux. More than this is taken for a loop. */
  private static final int MOST_LINKS = 40;

  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::removeUnfinished));
  }

  private final Path target;
  private final Path draft;
  private final OutputStream output;

  private AtomicFile(Path target, Path draft) throws IOException {
    this.target = target;
    this.draft = draft;
    this.output = Files.newOutputStream(draft);
  }

  public static void write(Path file, byte[] bytes) throws IOException {
    try (AtomicFile atomic = of(file)) {
      atomic.output.write(bytes);
      atomic.publish();
    }
  }

  /** Starts the draft, which shows at once whether the file can be written. */
  public static AtomicFile of(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "it is a folder");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A pipe or a device has no content to keep, and must not be replaced.
      return new AtomicFile(file, file);
    }
    // A rename would ignore the write protection.
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    Path target = followLinks(file.toAbsolutePath());
    return new AtomicFile(target, startDraft(target));
  }

  /** Not buffered. */
  public OutputStream output() {
    return output;
  }

  /** For another program to write, in place of {@link #output}. */
  public Path draft() {
    return draft;
  }

  public void publish() throws IOException {
    output.close();
    if (draft.equals(target)) {
      return;
    }
    if (Files.notExists(target)) {
      Files.move(draft, target, ATOMIC_MOVE);
      return;
    }
    // The new text is on the disk before the old is given up, in case the power fails.
    try (FileChannel written = FileChannel.open(draft, WRITE)) {
      written.force(false);
    }
    if (!renamed()) {
      overwrite(target, draft);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      output.close();
    } finally {
      if (UNFINISHED.remove(draft)) {
        Files.deleteIfExists(draft);
      }
    }
  }

  /** Unlike {@code toRealPath}, this also follows a link to a file that is not there yet. */
  private static Path followLinks(Path file) throws IOException {
    Path path = file;
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links go round in a circle");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  private static Path startDraft(Path target) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".linework-" + unique + ".tmp");
    try {
      // Only a copy brings the access lists and extended attributes along.
      draft =
          Files.exists(target)
              ? Files.copy(target, draft, COPY_ATTRIBUTES)
              : Files.createFile(draft);
    } catch (IOException e) {
      if (!(e instanceof AccessDeniedException && Files.exists(target))) {
        throw e;
      }
      // The file may be written, though its folder may not.
      draft = Files.createTempFile("linework-", ".tmp");
    }
    UNFINISHED.add(draft);
    return draft;
  }

  /**
   * Renames the draft, unless that would change the owner or part the file from a hard link.
   * Windows does not tell, and a file that is mounted into a container cannot be renamed over.
   */
  private boolean renamed() {
    String kept = "unix:uid,gid,mode,nlink";
    try {
      if (Files.readAttributes(draft, kept).equals(Files.readAttributes(target, kept))) {
        Files.move(draft, target, ATOMIC_MOVE);
        return true;
      }
      return false;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  /**
   * Copies the draft into the old file. What makes the file longer is written first, so a full disk
   * shows while the old content is still whole. Ctrl+C waits for this.
   */
  private static synchronized void overwrite(Path target, Path draft) throws IOException {
    try (FileChannel from = FileChannel.open(draft);
        FileChannel to = FileChannel.open(target, WRITE)) {
      long oldSize = to.size();
      try {
        copy(from, to, oldSize);
      } catch (IOException e) {
        to.truncate(oldSize);
        throw e;
      }
      // A disk that copies on writing can still fill now, when the draft is the only whole copy.
      UNFINISHED.remove(draft);
      try {
        copy(from, to, 0);
        to.truncate(from.size()).force(false);
      } catch (IOException e) {
        throw new IOException(e.getMessage() + "; its new content is kept in " + draft, e);
      }
    }
    Files.delete(draft);
  }

  private static void copy(FileChannel from, FileChannel to, long start) throws IOException {
    Channels.newInputStream(from.position(start))
        .transferTo(Channels.newOutputStream(to.position(start)));
  }

  private static synchronized void removeUnfinished() {
    UNFINISHED.forEach(path -> path.toFile().delete());
  }
}
