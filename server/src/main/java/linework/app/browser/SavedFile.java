package linework.app.browser;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import linework.base.command.Refusal;
import linework.base.files.AtomicFile;
import linework.base.files.FileStamp;
import linework.base.source.BadByte;
import linework.base.source.Diagnostic;
import linework.base.source.Edit;
import linework.base.source.IoErrors;
import linework.base.source.Span;
import linework.base.source.TextFile;
import linework.compiler.Language;
import linework.features.preview.session.Editor;
import linework.features.preview.session.VersionedText;
import linework.run.PreviewLimits;
import org.jspecify.annotations.Nullable;

/** A document that is only a file. Nothing shows its code, and a slider saves it. */
final class SavedFile implements Editor {
  /** File times are coarse, so for this long after a save an equal time proves nothing. */
  private static final long UNSETTLED_MILLISECONDS = 2_000;

  private final Path path;
  private final Language language;
  private final PreviewLimits limits;
  private final Consumer<BadByte> onBadByte;
  private boolean hasBadByte;
  private volatile VersionedText text;
  private volatile @Nullable String trouble;

  /** Null for a file that is not there. */
  private @Nullable FileStamp stamp;

  SavedFile(Path path, Language language, Charset encoding, Consumer<BadByte> onBadByte)
      throws IOException {
    this.path = path;
    this.language = language;
    this.limits =
        PreviewLimits.within(Objects.requireNonNull(path.getParent())).withEncoding(encoding);
    this.onBadByte = onBadByte;
    TextFile saved = TextFile.readProgram(path, encoding);
    this.hasBadByte = saved.badByte().isPresent();
    this.text = VersionedText.of(1, language, saved.text());
  }

  /** Looks at the file again. Another text gets the next version. */
  synchronized void reload() {
    FileStamp seen = stamp;

    try {
      FileStamp file = FileStamp.of(path);
      stamp = file;
      boolean settled =
          Math.abs(System.currentTimeMillis() - file.modified().toMillis())
              > UNSETTLED_MILLISECONDS;
      // A save often empties the file first, so an empty one is believed at the second look.
      if (file.equals(seen) ? settled && file.size() > 0 : file.size() == 0) {
        return;
      }
      TextFile saved = TextFile.readProgram(path, limits.encoding());
      if (!hasBadByte) {
        saved.badByte().ifPresent(onBadByte);
      }
      hasBadByte = saved.badByte().isPresent();
      trouble = null;
      if (!saved.text().equals(text.source().text())) {
        text = VersionedText.of(text.version() + 1, language, saved.text());
      }
    } catch (IOException e) {
      // Some editors move the old file away first, so a missing one too is believed only then.
      stamp = Files.exists(path) ? stamp : null;
      if (Objects.equals(stamp, seen)) {
        trouble =
            path.getFileName()
                + " cannot be read: "
                + (stamp == null ? "it is gone" : IoErrors.reason(e))
                + ".";
      }
    }
  }

  boolean isReadable() {
    return trouble == null;
  }

  /** Refuses while the file cannot be read. */
  void requireReadable() {
    String reason = trouble;
    if (reason != null) {
      throw Refusal.because(reason);
    }
  }

  @Override
  public VersionedText text() {
    return text;
  }

  @Override
  public PreviewLimits limits() {
    return limits;
  }

  @Override
  public Optional<Path> file() {
    return Optional.of(path);
  }

  @Override
  public void report(VersionedText ran, List<Diagnostic> failures) {}

  @Override
  public boolean select(VersionedText shown, Span span, boolean takeFocus) {
    return false;
  }

  @Override
  public synchronized boolean apply(VersionedText shown, String label, List<Edit> edits) {
    try {
      TextFile saved = TextFile.readProgram(path, limits.encoding());
      if (!saved.text().equals(shown.source().text())) {
        return false;
      }
      AtomicFile.write(path, saved.encode(Edit.apply(saved.text(), edits)));
      // The next edit may come before the next look, as when an undo key is held down.
      reload();
      return true;
    } catch (IOException e) {
      throw Refusal.because(path.getFileName() + " cannot be saved: " + IoErrors.reason(e) + ".");
    }
  }
}
