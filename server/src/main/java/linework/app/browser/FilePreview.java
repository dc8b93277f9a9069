package linework.app.browser;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import linework.base.threads.DeepThreads;
import linework.compiler.Language;
import linework.features.preview.Preview;

/** A browser preview that follows a file on disk. */
public final class FilePreview implements AutoCloseable {
  /**
   * Looking this often works on every system and network drive, through links, and for editors that
   * save by renaming, none of which holds for Java's {@code WatchService}.
   */
  private static final long LOOK_MILLISECONDS = 40;

  private final SavedFile file;
  private final Preview preview;
  private final BrowserHost host;
  private final CountDownLatch closed = new CountDownLatch(1);

  private FilePreview(SavedFile file, String name, int port) throws IOException {
    Preview live = new Preview(file);
    this.file = file;
    this.preview = live;
    this.host =
        BrowserHost.start(
            new BrowserHost.Subject(
                name,
                false,
                () -> {
                  file.requireReadable();
                  return live;
                }),
            port);
  }

  /** Starts to serve, on any free port if it is 0. */
  public static FilePreview start(Path path, Language language, int port) throws IOException {
    FilePreview started =
        new FilePreview(
            new SavedFile(path.toAbsolutePath(), language),
            String.valueOf(path.getFileName()),
            port);
    new DeepThreads("linework-follower").newThread(started::follow).start();
    return started;
  }

  public URI address() {
    return host.address();
  }

  /** Waits until it is closed. */
  public void await() throws InterruptedException {
    closed.await();
  }

  @Override
  public void close() {
    closed.countDown();
    preview.close();
    host.close();
  }

  private void follow() {
    int version = 1;
    try {
      while (!closed.await(LOOK_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        file.reload();
        if (file.text().version() != version) {
          version = file.text().version();
          preview.changed();
        }
        if (!file.isReadable()) {
          // The viewers ask again, and hear why.
          preview.close();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
