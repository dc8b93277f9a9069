package linework.features.render;

import java.util.List;
import java.util.Map;
import java.util.Set;
import linework.compiler.model.Model;
import linework.features.page.CodeListing;
import linework.features.page.Exhibit;
import linework.features.page.Html;
import linework.features.page.Page;

/** Editions side by side, each above the options that make it, and then their program. */
public final class EditionsPage {
  private record Item(String flags, Html exhibit) {}

  private EditionsPage() {}

  /** The editions are shown in the map's order. */
  public static String of(String title, Model code, Map<Edition, Exhibit> editions) {
    List<Item> items =
        editions.entrySet().stream()
            .map(each -> new Item(each.getKey().flags(code), each.getValue().alone(code.source())))
            .toList();
    Map<String, Object> values =
        Map.of("title", title, "editions", items, "listing", CodeListing.of(code, Set.of()));
    return Page.of(title, Html.fill(EditionsPage.class, "editions", values));
  }
}
