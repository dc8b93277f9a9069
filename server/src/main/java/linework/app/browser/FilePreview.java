package linework.app.browser;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import linework.base.files.FilePoller;
import linework.base.source.BadByte;
import linework.compiler.Language;
import linework.features.preview.Preview;

/** A browser preview that follows a file on disk. */
public final class FilePreview implements AutoCloseable {
  private static final Duration LOOK_INTERVAL = Duration.ofMillis(40);

  private final Preview preview;
  private final BrowserHost host;
  private final FilePoller poller;

  /**
   * Starts to serve, on any free port if it is 0.
   *
   * @param onBadByte hears when a file that had decoded is saved with a byte that does not
   */
  public FilePreview(
      Path path, Language language, Charset encoding, Consumer<BadByte> onBadByte, int port)
      throws IOException {
    SavedFile file = new SavedFile(path.toAbsolutePath(), language, encoding, onBadByte);
    Preview live = new Preview(file);

    this.preview = live;
    this.host =
        BrowserHost.start(
            new BrowserHost.Subject(
                String.valueOf(path.getFileName()),
                false,
                () -> {
                  file.requireReadable();
                  return live;
                }),
            port);
    this.poller = new FilePoller(LOOK_INTERVAL, () -> look(file, live), version -> live.changed());
  }

  public URI address() {
    return host.address();
  }

  @Override
  public void close() {
    poller.close();
    preview.close();
    host.close();
  }

  /** Reads the file again if it has changed, and gives its version. */
  private static int look(SavedFile file, Preview preview) {
    file.reload();
    if (!file.isReadable()) {
      // The viewers ask again, and hear why.
      preview.close();
    }
    return file.text().version();
  }
}
