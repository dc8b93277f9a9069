package linework.app.cli.startup;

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
import java.util.ArrayList;
import java.util.List;
import linework.app.cli.Main;
import linework.app.cli.command.WarmUpCommand;
import org.jspecify.annotations.Nullable;

/**
 * A file of classes that Java has already parsed and verified, with which Linework starts much
 * sooner. The launcher says where it belongs, and passes it to Java once it is there.
 *
 * <p>Beside it lie a stamp, which says what it was made from, and a lock for whoever is making it.
 */
public final class ClassArchive {
  private static final String PROPERTY = "linework.archive";
  private static final String STAMP = ".stamp";
  private static final String LOCK = ".lock";

  /** A status from here up means that a signal ended the process, which says nothing about Java. */
  private static final int SIGNALLED = 128;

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
      if (!isFresh() && isUnclaimed()) {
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
        make();
        removeOrphans();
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
    return beside(STAMP).isFile()
        && Files.readString(beside(STAMP).toPath()).equals(origin() + archive.length());
  }

  private String origin() {
    String java = System.getProperty("java.home") + " " + System.getProperty("java.vm.version");
    return identity(jar) + java + "\n";
  }

  private static String identity(File jar) {
    return jar + "\n" + jar.length() + " " + jar.lastModified() + "\n";
  }

  /** A failure is stamped too, so that a Java that cannot do this is not asked at every start. */
  private void make() throws IOException, InterruptedException {
    String origin = origin();
    Path classes = beside(".classes").toPath();
    Path draft = beside(".draft").toPath();
    Files.deleteIfExists(archive.toPath());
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
        // Java makes the file read-only, and Windows could then never replace it.
        draft.toFile().setWritable(true);
        Files.move(draft, archive.toPath(), ATOMIC_MOVE);
      }
      if (status < SIGNALLED) {
        Files.writeString(beside(STAMP).toPath(), origin + archive.length());
      }
    } finally {
      Files.deleteIfExists(classes);
      Files.deleteIfExists(draft);
    }
  }

  /** An update removes or replaces the jar, and would leave its archive for ever. */
  private void removeOrphans() throws IOException {
    try (DirectoryStream<Path> stamps =
        Files.newDirectoryStream(archive.toPath().getParent(), "*.jsa" + STAMP)) {
      for (Path stamp : stamps) {
        String text = Files.readString(stamp);
        if (!text.startsWith(identity(new File(text.lines().findFirst().orElse(""))))) {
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

  /** It holds none of this process's streams, or a pipeline would wait for it. */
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
