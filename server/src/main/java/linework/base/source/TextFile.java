package linework.base.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * The whole text of a file, and how it was saved, so that it can be written back the same way. The
 * message of each failure can follow "cannot read FILE: " or "cannot write FILE: ".
 */
public final class TextFile {
  /** The size of the largest file that is read whole. */
  public static final int MOST_BYTES = 32 << 20;

  private final byte[] bytes;
  private final TextReader reader;
  private final String text;
  private final int badOffset;

  /** Decodes bytes, which are in the named encoding unless they start with a mark. */
  public TextFile(byte[] bytes, Charset named) throws IOException {
    this.bytes = bytes;
    this.reader = TextReader.of(new ByteArrayInputStream(bytes), named);
    StringWriter whole = new StringWriter(bytes.length);
    reader.decoded().transferTo(whole);
    String read = whole.toString();
    this.text = TextReader.repaired(read);
    this.badOffset =
        text.equals(read) ? -1 : Arrays.mismatch(read.toCharArray(), text.toCharArray());
  }

  public static TextFile read(InputStream in, Charset named) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new IOException("it is over " + Phrases.size(MOST_BYTES));
    }
    return new TextFile(bytes, named);
  }

  public static TextFile readProgram(Path file, Charset named) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      TextFile program = read(in, named);
      requirePlain(program.text);
      return program;
    }
  }

  /** Refuses a start that no program or trace has, whose syntax errors would not name the cause. */
  public static void requirePlain(String text) throws IOException {
    if (text.startsWith("{\\rtf")) {
      throw new IOException("it is saved as rich text (RTF); save it as plain text");
    }
    if (text.startsWith("PK\3\4")) {
      throw new IOException("it is a zip, or a document such as Word's; save it as plain text");
    }
    if (text.lastIndexOf('\0', 15) >= 0) {
      throw new IOException(
          "it holds zero bytes, as a binary file does, or UTF-32, or UTF-16 with no byte-order mark; save it as UTF-8, or name its encoding, as in `--encoding UTF-16LE`");
    }
  }

  /** Without the byte-order mark, and with its line ends untouched. */
  public String text() {
    return text;
  }

  /** The text, for a use that U+FFFD in place of a bad byte would spoil, such as grading. */
  public String exactText() throws IOException {
    requirePlain(text);
    Optional<BadByte> bad = badByte();
    if (bad.isPresent()) {
      throw new IOException(bad.get().reason());
    }
    return text;
  }

  public Optional<BadByte> badByte() {
    return badOffset < 0
        ? Optional.empty()
        : Optional.of(new BadByte(reader.charset(), new Source(text).lineNumber(badOffset)));
  }

  /** An edit of the text, saved like this file. It fails if the rest would not keep its bytes. */
  public byte[] encode(String edited) throws IOException {
    String original = exactText();
    String mark = reader.marked() ? TextReader.MARK : "";
    Charset charset = reader.charset();
    if (!charset.canEncode() || !Arrays.equals(bytes, (mark + original).getBytes(charset))) {
      throw new IOException(
          "saving it as " + charset + " would change its bytes; save it as UTF-8");
    }
    return (mark + edited).getBytes(charset);
  }
}
