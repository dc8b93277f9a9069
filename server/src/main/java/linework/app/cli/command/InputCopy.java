package linework.app.cli.command;

import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import linework.app.cli.terminal.Console;
import linework.base.source.TextFile;
import linework.run.PreviewLimits;
import linework.run.Run;

/** Standard input, which keeps a copy of its start, so that a short run can be replayed. */
final class InputCopy extends FilterInputStream {
  private static final int MOST_BYTES = 1 << 20;

  private final Console console;
  private final ByteArrayOutputStream copy = new ByteArrayOutputStream();

  InputCopy(Console console) {
    super(console.in());
    this.console = console;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = super.read(bytes, offset, length);
    if (count > 0 && copy.size() <= MOST_BYTES) {
      copy.write(bytes, offset, count);
    }
    return count;
  }

  /**
   * The run again, for a sandbox, with all that it read as its input. Empty if that input is too
   * long, or cannot be read again.
   *
   * @param files the files that the run read in turn in place of standard input
   */
  Optional<Run> replayOf(Run run, List<String> files) {
    StringBuilder input = new StringBuilder();
    try {
      for (String file : files.isEmpty() ? List.of(Console.STANDARD_STREAM) : files) {
        byte[] bytes = bytesOf(file);
        if (input.length() + bytes.length > MOST_BYTES) {
          return Optional.empty();
        }
        String text = new TextFile(bytes, console.encoding()).text();
        input.append(text).append(text.isEmpty() || text.endsWith("\n") ? "" : "\n");
      }
    } catch (IOException unreadable) {
      return Optional.empty();
    }
    PreviewLimits limits = PreviewLimits.within(console.folder()).withEncoding(console.encoding());
    return Optional.of(new Run(run.variant(), run.settings(), input.toString(), limits));
  }

  private byte[] bytesOf(String file) throws IOException {
    if (file.equals(Console.STANDARD_STREAM)) {
      return copy.toByteArray();
    }
    Path path = console.path(file);
    if (!Files.isRegularFile(path)) {
      throw new IOException("a pipe can be read only once");
    }
    try (InputStream again = Files.newInputStream(path)) {
      return again.readNBytes(MOST_BYTES + 1);
    }
  }
}
