package linework.app.browser;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.util.List;

/**
 * The user's browser: the program that {@code BROWSER} names, or else the system's choice. Java's
 * own way, {@code Desktop.browse}, needs a display and a full desktop runtime.
 */
public final class SystemBrowser {
  private SystemBrowser() {}

  /** Tells whether the program could be started. It shares no stream with this process. */
  public static boolean open(URI address) {
    String system = System.getProperty("os.name");
    String chosen = System.getenv("BROWSER");
    String url = address.toString();
    List<String> command =
        chosen != null && !chosen.isEmpty()
            ? List.of(chosen, url)
            : system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", url)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", url);
    try {
      new ProcessBuilder(command)
          .redirectOutput(Redirect.DISCARD)
          .redirectError(Redirect.DISCARD)
          .start()
          .getOutputStream()
          .close();
      return true;
    } catch (IOException noBrowser) {
      return false;
    }
  }
}
