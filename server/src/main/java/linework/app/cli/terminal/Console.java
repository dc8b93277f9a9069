package linework.app.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import linework.base.command.Refusal;
import linework.base.source.IoErrors;

/**
 * The world of one command.
 *
 * @param folder where relative paths start
 * @param terminal whether someone is watching standard error
 * @param encoding that of the files and the input that have no byte-order mark
 */
public record Console(
    InputStream in,
    OutputStream out,
    PrintStream err,
    Path folder,
    boolean terminal,
    boolean colored,
    Charset encoding) {
  /** In place of a file's name, this means standard input or output. */
  public static final String STANDARD_STREAM = "-";

  public Console(
      InputStream in,
      OutputStream out,
      PrintStream err,
      Path folder,
      boolean terminal,
      boolean colored) {
    this(in, out, err, folder, terminal, colored, UTF_8);
  }

  public static Console ofProcess() {
    // The launcher says this, because Java cannot tell for standard error alone.
    boolean terminal =
        Boolean.getBoolean("linework.terminal") && !"dumb".equals(System.getenv("TERM"));
    if (terminal && System.getProperty("os.name").startsWith("Windows")) {
      Path windows = Path.of(Objects.requireNonNullElse(System.getenv("SystemRoot"), "C:/Windows"));
      Runtime.getRuntime().addShutdownHook(new Thread(WindowsConsole.useUtf8(windows)));
    }
    String noColor = System.getenv("NO_COLOR");
    return new Console(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        Path.of(""),
        terminal,
        terminal && (noColor == null || noColor.isEmpty()));
  }

  public Path path(String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException invalid) {
      if (File.separatorChar == '\\') {
        throw Refusal.because(
            "no file matches "
                + name
                + ", and on Windows a name cannot end in a space or hold any of < > : \" | ? *");
      }
      throw Refusal.because(
          "no file here can have the name "
              + name
              + "; if it has accents or another script, use a UTF-8 locale, as with LC_ALL=C.UTF-8");
    }
  }

  /**
   * Writes a command's result. A reader that has seen enough, such as {@code head}, is no error.
   */
  public void print(String text) {
    print(text.getBytes(UTF_8));
  }

  public void print(byte[] bytes) {
    try {
      out.write(bytes);
      out.flush();
    } catch (IOException e) {
      refuseUnlessClosedPipe(e);
    }
  }

  public static void refuseUnlessClosedPipe(IOException unwritten) {
    if (!IoErrors.isClosedPipe(unwritten)) {
      throw FileErrors.cannot("write the output", unwritten);
    }
  }

  /** For a program whose text would otherwise land in the middle of a picture. */
  public Console printingToErr() {
    return printingTo(err);
  }

  public Console printingTo(OutputStream other) {
    return new Console(in, other, err, folder, terminal, colored, encoding);
  }

  public Console reading(Charset other) {
    return new Console(in, out, err, folder, terminal, colored, other);
  }

  /** Writes to standard error, exactly. */
  public void tell(String text) {
    err.print(text);
  }

  public void complain(String message) {
    labelled("linework:", AnsiStyle.ERROR, message);
  }

  public void note(String message) {
    labelled("note:", AnsiStyle.NOTE, message);
  }

  /** A note that only a person needs, and that would clutter a script's log. */
  public void hint(String message) {
    if (terminal) {
      note(message);
    }
  }

  String styled(AnsiStyle style, String text) {
    return colored ? style.applyTo(text) : text;
  }

  private void labelled(String label, AnsiStyle style, String message) {
    tell(
        styled(style, label)
            + " "
            + String.join("\n", message.lines().map(Glyphs::harmless).toList())
            + "\n");
  }
}
