package linework.app.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;

/** The launcher with a jar of its own beside it, since tests run before the real one is packed. */
record Installation(Path folder) {
  static Installation in(Path folder) throws IOException {
    Files.createDirectories(folder.resolve("target"));
    for (String part : List.of("bin", "launcher")) {
      Files.createDirectories(folder.resolve(part));
      try (Stream<Path> files = Files.list(Path.of(part))) {
        for (Path file : files.toList()) {
          Files.copy(file, folder.resolve(file), COPY_ATTRIBUTES);
        }
      }
    }
    Installation installation = new Installation(folder);
    installation.pack(Path.of("target", "classes"));
    return installation;
  }

  /** A shell command, in which {@code linework} is this installation, and there is no cache. */
  ProcessBuilder shell(Path workingFolder, String script) throws IOException {
    // In a file, the script's text does not depend on the locale of the tests.
    Path file = Files.writeString(Files.createTempFile(folder, "script", ""), script);
    ProcessBuilder builder =
        new ProcessBuilder("/bin/sh", file.toString()).directory(workingFolder.toFile());
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("LINEWORK_CACHE", "");
    return builder;
  }

  Shell.Result run(Path workingFolder, String script) throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", "");
    Path err = Files.createTempFile(folder, "err", "");
    Process process =
        shell(workingFolder, script)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("`%s` ends", script).isTrue();
      return new Shell.Result(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
  }

  private void pack(Path classes) throws IOException {
    String libraries =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> entry.endsWith(".jar"))
            .map(entry -> Path.of(entry).toUri().toASCIIString())
            .collect(joining(" "));
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    manifest.getMainAttributes().put(Attributes.Name.IMPLEMENTATION_VERSION, "1.2.3");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, libraries);
    try (var jar =
        new JarOutputStream(
            Files.newOutputStream(folder.resolve("target/linework.jar")), manifest)) {
      copy(classes, classes, jar);
      // The real jar has LSP4J without its signatures. With them, Java 17 crashes as it archives a
      // lambda of one of its interfaces.
      Path signed =
          Path.of(
              URI.create(
                  MessageConsumer.class
                      .getProtectionDomain()
                      .getCodeSource()
                      .getLocation()
                      .toString()));
      try (FileSystem library = FileSystems.newFileSystem(signed)) {
        copy(library.getPath("/"), library.getPath("/org"), jar);
      }
    }
  }

  private static void copy(Path root, Path tree, JarOutputStream jar) throws IOException {
    try (Stream<Path> files = Files.walk(tree)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        jar.putNextEntry(new JarEntry(root.relativize(file).toString()));
        Files.copy(file, jar);
      }
    }
  }
}
