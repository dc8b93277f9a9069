package linework.features.debug;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import linework.backend.jvm.SilentCanvas;
import linework.backend.runtime.Host;
import linework.base.source.Phrases;
import linework.base.source.Span;
import linework.drawing.scene.Canvas;
import linework.run.RealHost;
import org.jspecify.annotations.Nullable;

/**
 * Stands between all the runs of one program and the world. Whichever run first comes to a read or
 * a write really does it. Later runs read the same bytes, even from a file that has changed, and
 * their writes are dropped. Only one run may use it at a time.
 */
final class Journal {
  private static final int LARGEST_FILE = 256 << 20;

  /** A file that was opened, or standard output. */
  private static final class Entry {
    byte[] content = {};
    long written;
    @Nullable IOException failure;
  }

  private final Debugger.Listener listener;

  /** The host that really opens files. Its canvas and standard streams are not used. */
  private final Host real;

  /** Where the names of files start from, if they are on disk. */
  private final @Nullable Path folder;

  private final byte[] input;
  private final Entry standardOutput = new Entry();

  /** The files in the order of their opening, which is the same in every run. */
  private final List<Entry> opened = new ArrayList<>();

  private final Map<String, byte[]> lastRead = new HashMap<>();
  private long notesTold;

  /** With no {@code realFiles}, a program reads none, and those that it writes stay in memory. */
  Journal(Debuggee debuggee, boolean realFiles, Debugger.Listener listener) {
    Launch launch = debuggee.launch();
    Canvas unused = new SilentCanvas();
    this.listener = listener;
    this.folder = realFiles ? launch.folder() : null;
    this.input = launch.input().getBytes(UTF_8);
    this.real =
        realFiles
            ? new RealHost(
                unused,
                InputStream.nullInputStream(),
                List.of(),
                OutputStream.nullOutputStream(),
                launch.folder(),
                launch.charset(),
                (span, note) -> {})
            : debuggee.run().sandbox(unused);
  }

  /** The host of one more run. All that it prints is also written to {@code printed}. */
  Host host(Canvas canvas, OutputStream printed) {
    return new ReplayHost(canvas, printed);
  }

  /** The host of an expression. It reads the same input and files, and writes nothing. */
  Host scratchHost(Canvas canvas) {
    return new ReplayHost(canvas, OutputStream.nullOutputStream()) {
      @Override
      public OutputStream output() {
        return OutputStream.nullOutputStream();
      }

      @Override
      public InputStream openForReading(String file) throws IOException {
        byte[] known = lastRead.get(file);
        return new ByteArrayInputStream(known == null ? readAll(file) : known);
      }

      @Override
      public OutputStream openForWriting(String file) {
        return OutputStream.nullOutputStream();
      }

      @Override
      public void note(Span span, String message) {}
    };
  }

  /** A pipe could wait for ever, and {@code /dev/stdout} is the debugger's own connection. */
  static Path ordinary(Path path) throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new IOException(
          Files.isDirectory(path) ? "it is a folder" : "the debugger opens only ordinary files");
    }
    return path;
  }

  private String checked(String file) throws IOException {
    if (folder != null) {
      ordinary(folder.resolve(file));
    }
    return file;
  }

  private byte[] readAll(String file) throws IOException {
    try (InputStream in = real.openForReading(checked(file))) {
      byte[] content = in.readNBytes(LARGEST_FILE + 1);
      if (content.length > LARGEST_FILE) {
        throw new IOException("the debugger reads files of at most " + Phrases.size(LARGEST_FILE));
      }
      return content;
    }
  }

  private interface Opening {
    void fill(Entry entry) throws IOException;
  }

  private interface Destination {
    void append(byte[] bytes, int offset, int length) throws IOException;
  }

  private class ReplayHost implements Host {
    private final Canvas canvas;
    private final OutputStream printed;
    private int files;
    private long notes;

    ReplayHost(Canvas canvas, OutputStream printed) {
      this.canvas = canvas;
      this.printed = printed;
    }

    @Override
    public Canvas canvas() {
      return canvas;
    }

    @Override
    public Charset fileEncoding() {
      return real.fileEncoding();
    }

    @Override
    public InputStream input() {
      return new ByteArrayInputStream(input);
    }

    @Override
    public OutputStream output() {
      // A program writes whole strings, so no character is cut in two.
      Destination console =
          (bytes, offset, length) -> listener.printed(new String(bytes, offset, length, UTF_8));
      return new WriteOnce(standardOutput, console, printed);
    }

    @Override
    public InputStream openForReading(String file) throws IOException {
      byte[] content = open(entry -> entry.content = readAll(file)).content;
      lastRead.put(file, content);
      return new ByteArrayInputStream(content);
    }

    /** A file is open only while it is appended to, since the run may be given up at any step. */
    @Override
    public OutputStream openForWriting(String file) throws IOException {
      Destination destination =
          (bytes, offset, length) -> {
            try (OutputStream out = real.openForWriting(file)) {
              out.write(bytes, offset, length);
            }
          };
      Entry entry = open(unused -> real.openForWriting(checked(file)).close());
      return new WriteOnce(entry, destination, OutputStream.nullOutputStream());
    }

    @Override
    public void note(Span span, String message) {
      if (++notes > notesTold) {
        notesTold = notes;
        listener.logged(span, message);
      }
    }

    private Entry open(Opening firstTime) throws IOException {
      if (files == opened.size()) {
        Entry entry = new Entry();
        try {
          firstTime.fill(entry);
        } catch (IOException e) {
          entry.failure = e;
        }
        opened.add(entry);
      }
      Entry entry = opened.get(files++);
      if (entry.failure != null) {
        throw entry.failure;
      }
      return entry;
    }
  }

  /** Sends {@code destination} only the bytes that no earlier run wrote, and {@code copy} all. */
  private static final class WriteOnce extends OutputStream {
    private final Entry entry;
    private final Destination destination;
    private final OutputStream copy;
    private long position;

    WriteOnce(Entry entry, Destination destination, OutputStream copy) {
      this.entry = entry;
      this.destination = destination;
      this.copy = copy;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      copy.write(bytes, offset, length);
      position += length;
      int fresh = (int) Math.max(0, Math.min(length, position - entry.written));
      if (fresh > 0) {
        destination.append(bytes, offset + length - fresh, fresh);
        entry.written = position;
      }
    }
  }
}
