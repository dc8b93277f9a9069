package linework.app.cli.startup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import linework.app.cli.Main;
import linework.app.cli.command.WarmUpCommand;
import org.jspecify.annotations.Nullable;

/**
 * A file of classes that Java has already parsed and verified, with which Linework starts much
 * sooner. The launcher says where it belongs, and passes it to Java once it is there.
 *
 * <p>Beside it lie a lock for whoever is making it, and a stamp. The stamp says what the archive
 * was made from, and its last line is the archive's size and time. Java crashes on a damaged
 * archive, so the launcher passes over one that no longer matches that line.
 */
public final class ClassArchive {
  private static final String PROPERTY = "linework.archive";
  private static final String STAMP = ".stamp";
  private static final String LOCK = ".lock";

  /** A status from here up means that a signal ended the process, which says nothing about Java. */
  private static final int SIGNALLED = 128;

  /** The stamp's last line where there is no archive. */
  private static final String FAILED = "failed";

  /** A Java that cannot make an archive is not asked again at every start. */
  private static final Duration RETRY_AFTER = Duration.ofHours(1);

  /** Nearly twice the archive's size. */
  private static final long BYTES_NEEDED = 64 << 20;

  private final File archive;
  private final File jar;

  private ClassArchive(String archive) {
    this.archive = new File(archive).getAbsoluteFile();
    this.jar = new File(System.getProperty("java.class.path")).getAbsoluteFile();
  }

  /** The archive that the launcher named, if it named one. */
  public static @Nullable ClassArchive ofProcess() {
    String path = System.getProperty(PROPERTY, "");
    return path.isEmpty() ? null : new ClassArchive(path);
  }

  /** Makes the archive in a process of its own, which outlives a short command. */
  public void refreshInBackground() {
    try {
      if (!isFresh() && !failedLately() && isUnclaimed() && hasRoom()) {
        java(
                "-D" + PROPERTY + "=" + archive,
                "-cp",
                jar.getPath(),
                Main.class.getName(),
                WarmUpCommand.NAME)
            .start()
            .getOutputStream()
            .close();
      }
    } catch (IOException unwritable) {
      // Without an archive everything works, only more slowly.
    }
  }

  /** Waits for any other maker, makes the archive if need be, and tells whether there is one. */
  public boolean refresh() throws IOException, InterruptedException {
    try (FileChannel lock = openLock()) {
      lock.lock();
      if (!isFresh()) {
        removeOrphans();
        make();
      }
    }
    return archive.isFile();
  }

  private boolean isUnclaimed() throws IOException {
    try (FileChannel lock = openLock()) {
      return lock.tryLock() != null;
    }
  }

  private boolean isFresh() throws IOException {
    return read(beside(STAMP)).equals(origin() + sizeAndTime());
  }

  private boolean failedLately() throws IOException {
    long age = System.currentTimeMillis() - beside(STAMP).lastModified();
    return read(beside(STAMP)).equals(origin() + FAILED) && age < RETRY_AFTER.toMillis();
  }

  /** A stamp may be missing, or damaged too. */
  private static String read(File stamp) throws IOException {
    return stamp.isFile() ? new String(Files.readAllBytes(stamp.toPath()), UTF_8) : "";
  }

  private String sizeAndTime() {
    return archive.length() + " " + archive.lastModified();
  }

  private boolean hasRoom() {
    return archive.getParentFile().getUsableSpace() >= BYTES_NEEDED;
  }

  private String origin() {
    String java = System.getProperty("java.home") + " " + System.getProperty("java.vm.version");
    return identity(jar) + java + "\n";
  }

  private static String identity(File jar) {
    return jar + "\n" + jar.length() + " " + jar.lastModified() + "\n";
  }

  private void make() throws IOException, InterruptedException {
    String origin = origin();
    Path classes = beside(".classes").toPath();
    Path draft = beside(".draft").toPath();
    Files.deleteIfExists(archive.toPath());
    if (!hasRoom()) {
      throw new IOException("the disk is full");
    }
    try {
      int status =
          java(
                  "-XX:DumpLoadedClassList=" + classes,
                  "-cp",
                  jar.getPath(),
                  ArchiveTraining.class.getName())
              .start()
              .waitFor();
      if (status == 0) {
        status =
            java(
                    "-Xshare:dump",
                    "-XX:SharedClassListFile=" + classes,
                    "-XX:SharedArchiveFile=" + draft,
                    "-cp",
                    jar.getPath())
                .start()
                .waitFor();
      }
      if (status == 0) {
        publish(draft);
      }
      // A full disk says nothing about Java either.
      if (status == 0 || (status < SIGNALLED && hasRoom())) {
        Files.writeString(beside(STAMP).toPath(), origin + (status == 0 ? sizeAndTime() : FAILED));
      }
    } finally {
      Files.deleteIfExists(classes);
      Files.deleteIfExists(draft);
    }
  }

  private void publish(Path draft) throws IOException {
    // Java makes the file read-only, and Windows could then never replace it.
    draft.toFile().setWritable(true);
    try (FileChannel written = FileChannel.open(draft, WRITE)) {
      written.force(false);
    }
    // Any later write changes this time, and a container's image, which drops fractions, keeps it.
    Instant past = Instant.now().truncatedTo(ChronoUnit.MINUTES).minusSeconds(60);
    Files.setLastModifiedTime(draft, FileTime.from(past));
    Files.move(draft, archive.toPath(), ATOMIC_MOVE);
  }

  /** An update removes or replaces the jar, and would leave its archive for ever. */
  private void removeOrphans() throws IOException {
    try (DirectoryStream<Path> stamps =
        Files.newDirectoryStream(archive.toPath().getParent(), "*.jsa" + STAMP)) {
      for (Path stamp : stamps) {
        String text = read(stamp.toFile());
        boolean own = stamp.equals(beside(STAMP).toPath());
        if (!own && !text.startsWith(identity(new File(text.lines().findFirst().orElse(""))))) {
          String orphan = stamp.toString().substring(0, stamp.toString().length() - STAMP.length());
          for (String ending : List.of("", LOCK, STAMP)) {
            Files.deleteIfExists(Path.of(orphan + ending));
          }
        }
      }
    }
  }

  private FileChannel openLock() throws IOException {
    archive.getParentFile().mkdirs();
    return FileChannel.open(beside(LOCK).toPath(), CREATE, WRITE);
  }

  private File beside(String ending) {
    return new File(archive + ending);
  }

  /** The new process holds none of this one's streams, or a pipeline would wait for it. */
  private ProcessBuilder java(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseSerialGC",
            "-XX:+UseCompressedOops",
            "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    // The user's options are for their commands. Here a second collector would be fatal.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return builder
        .directory(archive.getParentFile())
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD);
  }
}
