package linework.features.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import linework.base.source.Resources;
import linework.base.source.Sha256;
import org.jspecify.annotations.Nullable;

/** A whole page: one file with the style sheet in it, which is not allowed to load anything. */
public final class Page {
  private static final Html STYLE = new Html(Resources.text(Page.class, "page.css"));

  /** The hash names the one script that the page's content security policy lets run. */
  private record Script(Html code, Html hash) {}

  private record Layout(String title, Html style, Html body, @Nullable Script script) {}

  private Page() {}

  /** A page that can run no script. The body brings its own heading. */
  public static String of(String title, Html body) {
    return fill(new Layout(title, STYLE, body, null));
  }

  /** A page whose {@linkplain Exhibit exhibits} play and light up. */
  public static String live(String title, Html body) {
    // A browser hashes a script with its line ends as LF, whatever a checkout has made of them.
    String code = Resources.text(Page.class, "page.js").replace("\r", "");
    return fill(new Layout(title, STYLE, body, new Script(new Html(code), new Html(sha256(code)))));
  }

  private static String fill(Layout layout) {
    return Html.fill(Page.class, "page", layout) + "\n";
  }

  private static String sha256(String text) {
    return Base64.getEncoder().encodeToString(Sha256.of(text.getBytes(UTF_8)));
  }
}
