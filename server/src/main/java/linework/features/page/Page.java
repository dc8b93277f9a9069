package linework.features.page;

import java.util.Map;
import linework.base.source.Resources;

/** A whole page: one file with the style sheet in it, which is not allowed to load anything. */
public final class Page {
  private static final Html STYLE = new Html(Resources.text(Page.class, "page.css"));

  private Page() {}

  /** A page that can run no script. The body brings its own heading. */
  public static String of(String title, Html body) {
    return Html.fill(Page.class, "page", Map.of("title", title, "style", STYLE, "body", body))
        + "\n";
  }
}
