package linework.compiler.languages.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class StandardLibraryTest {
  /** The library is checked once for each class loader, so the test needs a loader of its own. */
  @Test
  void anEditThatCancelsItsFirstCheckBreaksNothing() throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    try (var loader =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Method standard =
          loader.loadClass(StandardLibrary.class.getName()).getDeclaredMethod("standard");
      standard.setAccessible(true);

      Thread.currentThread().interrupt();
      try {
        assertThatThrownBy(() -> standard.invoke(null))
            .hasCauseInstanceOf(CancellationException.class);
      } finally {
        Thread.interrupted();
      }
      assertThat(standard.invoke(null)).isNotNull();
    }
  }
}
