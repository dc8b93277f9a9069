package linework.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import linework.backend.runtime.Host;
import linework.base.source.Note;
import linework.base.source.Span;
import linework.drawing.scene.Canvas;
import org.jspecify.annotations.Nullable;

/**
 * The host of a program that is not trusted, such as a half-typed one. The files that it writes
 * stay in memory, and it reads only where its limits say.
 */
public final class Sandbox implements Host {
  private static final int MOST_FILES = 100;
  private static final int MOST_NOTES = 20;

  private final Canvas canvas;
  private final String input;
  private final OutputBuffer output;
  private final PreviewLimits limits;
  private final Map<Path, Written> written = new LinkedHashMap<>();
  private final Set<Note> notes = new LinkedHashSet<>();
  private volatile @Nullable Note badByteNote;

  /** A file by the name that the program first gave it, and what this run added to it. */
  public record Written(String name, OutputBuffer content) {}

  Sandbox(Canvas canvas, String input, OutputBuffer output, PreviewLimits limits) {
    this.canvas = canvas;
    this.input = input;
    this.output = output;
    this.limits = limits;
  }

  @Override
  public Canvas canvas() {
    return canvas;
  }

  @Override
  public InputStream input() {
    return new ByteArrayInputStream(input.getBytes(UTF_8));
  }

  @Override
  public Charset fileEncoding() {
    return limits.encoding();
  }

  @Override
  public OutputBuffer output() {
    return output;
  }

  /** Writing appends, so a file reads as what is on disk and then what this run wrote. */
  @Override
  public synchronized InputStream openForReading(String file) throws IOException {
    Path path = resolve(file);
    Written added = written.get(path);
    if (added == null) {
      return limits.open(path);
    }
    InputStream fresh = new ByteArrayInputStream(added.content.toByteArray());
    return Files.isRegularFile(path) && limits.mayRead(path)
        ? new SequenceInputStream(limits.open(path), fresh)
        : fresh;
  }

  @Override
  public synchronized OutputStream openForWriting(String file) throws IOException {
    Path path = resolve(file);
    if (written.size() >= MOST_FILES && !written.containsKey(path)) {
      throw new IOException(
          "the preview shows at most " + MOST_FILES + " files; run it in a terminal for more");
    }
    return written.computeIfAbsent(path, unused -> new Written(file, new OutputBuffer())).content;
  }

  @Override
  public synchronized void note(Span span, String message) {
    if (notes.size() < MOST_NOTES) {
      notes.add(new Note(span, message));
    }
  }

  @Override
  public void badByte(Span span, String message) {
    badByteNote = new Note(span, message);
    note(span, message);
  }

  @Nullable Note badByteNote() {
    return badByteNote;
  }

  public synchronized List<Written> written() {
    return List.copyOf(written.values());
  }

  /** Standard output, and then the files that were written, in their order. */
  public synchronized List<OutputBuffer> outputs() {
    List<OutputBuffer> all = new ArrayList<>(List.of(output));
    written.values().forEach(file -> all.add(file.content));
    return all;
  }

  public synchronized List<Note> notes() {
    return List.copyOf(notes);
  }

  private Path resolve(String file) throws IOException {
    try {
      if (!file.isEmpty()) {
        return limits.folder().resolve(file).toAbsolutePath().normalize();
      }
    } catch (InvalidPathException e) {
      // It is refused below, like an empty name.
    }
    throw new IOException("no file can have that name");
  }
}
