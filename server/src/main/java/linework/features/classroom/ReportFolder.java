package linework.features.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import linework.base.command.Refusal;
import linework.base.source.IoErrors;
import linework.features.compare.Secrets;
import org.apache.commons.io.FileUtils;

/**
 * The folder that a grading writes. All is first written as a draft inside it, so a grading that
 * fails or is stopped changes nothing. A list of checksums tells the files that a later grading may
 * replace from the teacher's own.
 */
public final class ReportFolder implements AutoCloseable {
  public static final String INDEX = "index.html";
  public static final String GRADES = "grades.csv";
  public static final String PUPILS = "pupils";

  private static final String OWN = ".linework-";
  private static final String LIST = OWN + "grading";

  /** The process's id follows. */
  private static final String DRAFT = OWN + "draft-";

  private record Move(Path from, Path to) {}

  private final Path folder;
  private final String name;
  private final boolean existed;
  private final Path draft;
  private final Map<String, Path> drafts = new TreeMap<>();
  private final Thread onInterrupt = new Thread(this::discard);
  private int scratchFiles;
  private boolean discarded;

  /**
   * Starts a draft.
   *
   * @param name what messages call the folder
   */
  public ReportFolder(Path folder, String name) {
    this.name = name;
    this.existed = Files.exists(folder);
    try {
      if (existed && !Files.isDirectory(folder)) {
        throw new IOException("it is not a folder");
      }
      this.folder = (existed ? folder : Files.createDirectories(folder)).toRealPath();
      requireReplaceable(List.of(INDEX, GRADES), earlierFiles());
      removeAbandonedDrafts();
      this.draft =
          Files.createDirectory(this.folder.resolve(DRAFT + ProcessHandle.current().pid()));
    } catch (IOException e) {
      throw unwritable(e);
    }
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /** Whether this grading writes into a folder, or an earlier one did. */
  boolean isThisOrAnother(Path other) {
    return Secrets.isAmong(other, List.of(folder)) || Files.exists(other.resolve(LIST));
  }

  /** Whether a real path is that of something that a grading writes. */
  boolean holds(Path file) {
    return Stream.of(INDEX, GRADES, PUPILS, LIST).map(folder::resolve).anyMatch(file::startsWith)
        || file.startsWith(draft);
  }

  /** A new file with this text, which lasts as long as the draft. */
  synchronized Path scratchFile(String text) {
    if (discarded) {
      throw Refusal.because("the grading was stopped");
    }
    try {
      return Files.write(draft.resolve(Integer.toString(scratchFiles++)), text.getBytes(UTF_8));
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  String read(Path scratchFile) {
    try {
      return Files.readString(scratchFile);
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Adds a file to the draft, by its path in the folder with {@code /} between names. */
  synchronized void add(String file, String text) {
    drafts.put(file, scratchFile(text));
  }

  /**
   * Puts all of the draft in place of the earlier grading, or none of it. Ctrl+C waits for this.
   */
  synchronized void publish() {
    Deque<Move> done = new ArrayDeque<>();
    try {
      List<String> earlier = earlierFiles();
      requireReplaceable(List.copyOf(drafts.keySet()), earlier);
      StringBuilder list = new StringBuilder();
      for (Map.Entry<String, Path> file : drafts.entrySet()) {
        list.append(checksum(file.getValue())).append("  ").append(file.getKey()).append('\n');
      }
      add(LIST, list.toString());
      List<Move> moves = new ArrayList<>();
      Stream.concat(earlier.stream(), Stream.of(LIST))
          .map(folder::resolve)
          .filter(Files::exists)
          .forEach(old -> moves.add(new Move(old, draft.resolve("old" + moves.size()))));
      drafts.forEach((file, path) -> moves.add(new Move(path, folder.resolve(file))));
      Files.createDirectories(folder.resolve(PUPILS));
      for (Move move : moves) {
        Files.move(move.from, move.to);
        done.push(move);
      }
    } catch (IOException e) {
      // On Windows, a file that is open in a spreadsheet cannot be moved.
      done.forEach(move -> move.to.toFile().renameTo(move.from.toFile()));
      throw unwritable(e);
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException stopping) {
      // The hook has nothing left to do.
    }
  }

  Refusal unwritable(IOException cause) {
    return Refusal.because("cannot write into " + name + ": " + IoErrors.reason(cause));
  }

  private synchronized void discard() {
    discarded = true;
    FileUtils.deleteQuietly(draft.toFile());
    if (!existed) {
      // Only an empty folder is deleted.
      folder.toFile().delete();
    }
  }

  /** The files that an earlier grading wrote, and that nobody has changed since. */
  private List<String> earlierFiles() throws IOException {
    Path list = folder.resolve(LIST);
    List<String> files = new ArrayList<>();
    for (String line : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
      String file = line.substring(line.indexOf(' ') + 1).strip();
      Path path = folder.resolve(file).normalize();
      if (path.startsWith(folder)
          && Files.isRegularFile(path, NOFOLLOW_LINKS)
          && line.startsWith(checksum(path))) {
        files.add(file);
      }
    }
    return files;
  }

  private void requireReplaceable(List<String> files, List<String> earlier) throws IOException {
    Path pupils = folder.resolve(PUPILS);
    if (Files.exists(pupils, NOFOLLOW_LINKS) && !Files.isDirectory(pupils, NOFOLLOW_LINKS)) {
      throw new IOException("its " + PUPILS + " is not a folder");
    }
    for (String file : files) {
      Path path = folder.resolve(file);
      if (Files.exists(path, NOFOLLOW_LINKS)
          && !earlier.contains(file)
          && !Secrets.isAmong(path, earlier.stream().map(folder::resolve).toList())) {
        throw new IOException(
            "its "
                + file
                + " is your own, or was changed since the last grading; move it, or choose another folder");
      }
    }
  }

  /** Windows ends a process without letting it tidy up. */
  private void removeAbandonedDrafts() throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      for (Path path : all.toList()) {
        String own = String.valueOf(path.getFileName());
        if (own.startsWith(DRAFT) && own.substring(DRAFT.length()).matches("\\d{1,18}")) {
          long id = Long.parseLong(own.substring(DRAFT.length()));
          if (id == ProcessHandle.current().pid() || ProcessHandle.of(id).isEmpty()) {
            FileUtils.deleteQuietly(path.toFile());
          }
        }
      }
    }
  }

  private static String checksum(Path file) throws IOException {
    return Likeness.digest(Files.readAllBytes(file));
  }
}
