package linework.features.page;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import linework.base.source.Resources;

/**
 * Markup that is safe to put into a page. A template escapes each {@code {{value}}}, so users' text
 * stays text. Only an {@code Html} belongs between three braces.
 */
public record Html(String markup) {
  private static final Mustache.Compiler MUSTACHE = Mustache.compiler().emptyStringIsFalse(true);
  private static final Map<String, Template> TEMPLATES = new ConcurrentHashMap<>();

  /**
   * Fills the template {@code NAME.mustache}, which is a resource of the owner's package.
   *
   * @param values a record or a map. A section skips null, false, and an empty string or list
   */
  public static Html fill(Class<?> owner, String name, Object values) {
    Template template =
        TEMPLATES.computeIfAbsent(
            owner.getPackageName() + "." + name,
            key -> MUSTACHE.compile(Resources.text(owner, name + ".mustache").strip()));
    return new Html(template.execute(values));
  }

  /** A message, with the code that stands between backticks set as code. */
  public static Html message(String text) {
    return new Html(
        MUSTACHE.escaper.escape(text).replaceAll("&#x60;(.+?)&#x60;", "<code>$1</code>"));
  }

  public static Html join(List<Html> parts) {
    return new Html(parts.stream().map(Html::markup).collect(Collectors.joining("\n")));
  }

  @Override
  public String toString() {
    return markup;
  }
}
