package linework.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import linework.app.cli.command.Linework;
import linework.app.cli.terminal.Console;

/** Runs the command in this process, in a folder of its own. */
public record Shell(Path folder, InputStream input, boolean terminal, boolean colored) {
  public record Result(int status, String out, String err) {}

  public Shell(Path folder) {
    this(folder, InputStream.nullInputStream(), false, false);
  }

  public Shell feeding(byte[] bytes) {
    return new Shell(folder, new ByteArrayInputStream(bytes), terminal, colored);
  }

  Shell onTerminal(boolean inColor) {
    return new Shell(folder, input, true, inColor);
  }

  /** The words are separated by single spaces. */
  public Result run(String line) {
    return run(List.of(line.split(" ", -1)));
  }

  /**
   * Most tests of {@code compare} are about its verdicts, so it skips the slow search for causes.
   */
  public Result run(List<String> words) {
    List<String> quick = new ArrayList<>(words);
    if (words.indexOf("compare") == 0) {
      quick.add(1, "--no-causes");
    }
    return runAsTyped(quick);
  }

  public Result runAsTyped(List<String> words) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    var console =
        new Console(input, out, new PrintStream(err, true, UTF_8), folder, terminal, colored);
    int status = Linework.run(words, console);
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public Shell write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  public Shell write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.write(folder.resolve(name), bytes);
    return this;
  }

  String text(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  public byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(folder.resolve(name));
  }

  List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
