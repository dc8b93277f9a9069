package linework.features.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import linework.drawing.export.ExportException;
import linework.features.page.Html;
import linework.features.page.Page;
import org.commonmark.Extension;
import org.commonmark.ext.front.matter.YamlFrontMatterExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * A Markdown document as one page, with its fences shown and its images inside. Its own HTML is
 * kept, as in an editor's preview; the page's content security policy lets that HTML neither run
 * nor load anything.
 */
public final class MarkdownPage {
  private static final List<Extension> EXTENSIONS =
      List.of(
          TablesExtension.create(),
          StrikethroughExtension.create(),
          HeadingAnchorExtension.create(),
          YamlFrontMatterExtension.create());

  /** Matches an image's tag as far as its address. Group 1 is the address. */
  private static final Pattern IMAGE_TAG =
      Pattern.compile("(?i)<img\\s(?:[^<>]*?\\s)?src\\s*=\\s*(\"[^\"]*\"|'[^']*'|[^\\s>]+)");

  /** The work that needs the disk, or a user to report to. Lines count from 1. */
  public interface Surroundings {
    /** The markup for a fence that opens on this line. */
    Html show(Fence fence, int line) throws ExportException;

    /** An image as a data URI, or else its address unchanged. */
    String embed(String address, int line);

    void error(int line, String message);
  }

  private final Surroundings surroundings;

  private MarkdownPage(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  /** The page's title is its first heading, or else the name. */
  public static String of(String markdown, String name, Surroundings surroundings)
      throws ExportException {
    Node document =
        Parser.builder()
            .extensions(EXTENSIONS)
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build()
            .parse(markdown);
    List<Node> nodes = new ArrayList<>();
    collect(document, nodes);
    MarkdownPage page = new MarkdownPage(surroundings);
    for (Node node : nodes) {
      page.complete(node);
    }
    String title =
        nodes.stream()
            .filter(Heading.class::isInstance)
            .findFirst()
            .map(heading -> TextContentRenderer.builder().build().render(heading).strip())
            .orElse(name);
    Html body = new Html(HtmlRenderer.builder().extensions(EXTENSIONS).build().render(document));
    return Page.live(title, Html.fill(MarkdownPage.class, "handout", Map.of("body", body)));
  }

  private static void collect(Node node, List<Node> all) {
    all.add(node);
    for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
      collect(child, all);
    }
  }

  private void complete(Node node) throws ExportException {
    if (node instanceof FencedCodeBlock block) {
      replace(block);
    } else if (node instanceof Image image) {
      image.setDestination(surroundings.embed(image.getDestination(), lineOf(node)));
    } else if (node instanceof HtmlBlock html) {
      html.setLiteral(withImages(withoutComments(html.getLiteral()), lineOf(node)));
    } else if (node instanceof HtmlInline html) {
      html.setLiteral(withImages(withoutComments(html.getLiteral()), lineOf(node)));
    }
  }

  /** A mistyped fence does not show its code, which may be a solution. */
  private void replace(FencedCodeBlock block) throws ExportException {
    Optional<String> mistake = Fence.mistakeIn(block.getInfo());
    Optional<Fence> fence = Fence.of(block.getInfo(), block.getLiteral());
    if (mistake.isPresent()) {
      surroundings.error(lineOf(block), mistake.get());
      replace(block, "<p class=\"problem\">" + Html.message(mistake.get()).markup() + "</p>");
    } else if (fence.isPresent()) {
      replace(block, surroundings.show(fence.get(), lineOf(block)).markup());
    }
  }

  private static void replace(Node node, String markup) {
    HtmlBlock shown = new HtmlBlock();
    shown.setLiteral(markup);
    node.insertBefore(shown);
    node.unlink();
  }

  /** A comment may hold the teacher's notes, which anyone could read in the page's source. */
  private static String withoutComments(String html) {
    return html.replaceAll("(?s)<!--.*?-->", "");
  }

  private String withImages(String html, int line) {
    return IMAGE_TAG
        .matcher(html)
        .replaceAll(
            tag -> {
              String address = tag.group(1).replaceAll("^[\"']|[\"']$", "");
              String embedded = surroundings.embed(address, line);
              String start = html.substring(tag.start(), tag.start(1));
              return Matcher.quoteReplacement(
                  embedded.equals(address) ? tag.group() : start + '"' + embedded + '"');
            });
  }

  private static int lineOf(Node node) {
    return node.getSourceSpans().isEmpty()
        ? lineOf(node.getParent())
        : node.getSourceSpans().get(0).getLineIndex() + 1;
  }
}
