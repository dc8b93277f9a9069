package linework.app.cli.command;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.DiagnosticPrinter;
import linework.app.cli.terminal.FileErrors;
import linework.backend.runtime.Settings;
import linework.base.source.Diagnostic;
import linework.base.source.IoErrors;
import linework.base.source.Phrases;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.base.source.TextFile;
import linework.compiler.Analysis;
import linework.drawing.export.ExportException;
import linework.features.markdown.Fence;
import linework.features.markdown.MarkdownPage;
import linework.features.page.Html;
import linework.features.render.Rendering;
import linework.run.PreviewLimits;
import linework.run.Run;
import org.apache.commons.io.FilenameUtils;

/** Renders a Markdown file as a page, and tells of each problem with its line in that file. */
final class MarkdownRender implements MarkdownPage.Surroundings {
  /** Only these are put into a page, so that a document cannot have any other file copied there. */
  private static final Map<String, String> IMAGE_TYPES =
      Map.of(
          "png", "png", "jpg", "jpeg", "jpeg", "jpeg", "gif", "gif", "svg", "svg+xml", "webp",
          "webp", "avif", "avif", "bmp", "bmp");

  private final String name;
  private final Console console;
  private final RunFlags flags;
  private final Settings settings;
  private final Path folder;
  private int status = ExitStatus.SUCCESS;
  private boolean usesRandom;

  MarkdownRender(String name, RunFlags flags, Settings settings, Console console) {
    this.name = name;
    this.console = console;
    this.flags = flags;
    this.settings = settings;
    this.folder = console.path(name).toAbsolutePath().resolveSibling("");
  }

  static boolean isMarkdown(String name) {
    return name.matches("(?is).*\\.(md|markdown)");
  }

  /** Writes the page, even if a fence has an error, and gives the worst exit status. */
  int write(RenderedFile target) throws ExportException {
    TextFile file;
    try {
      file = TextFile.readProgram(console.path(name), console.encoding());
    } catch (IOException e) {
      throw FileErrors.cannot("read " + name, e);
    }
    file.badByte().ifPresent(bad -> console.note(bad.note(name)));
    target.write(MarkdownPage.of(file.text(), FilenameUtils.getName(name), this));
    return status;
  }

  boolean usesRandom() {
    return usesRandom;
  }

  @Override
  public Html show(Fence fence, int line) throws ExportException {
    Fence.Shown shown = fence.show(this::runOf, flags.deadline());
    Rendering.Result result = shown.result();
    if (shown.hasErrors()) {
      // Checked again at its place in the file, so that the lines in its messages are the file's.
      Source placed = placed(fence, line);
      new DiagnosticPrinter(console, name, placed).show(fence.language().analyze(placed).errors());
      status = Math.max(status, ExitStatus.ERRORS);
    } else if (result != null && result.outcome().failure() != null) {
      Diagnostic failure = result.outcome().failure();
      Span moved = new Span(failure.span().start() + line, failure.span().end() + line);
      new DiagnosticPrinter(console, name, placed(fence, line))
          .show(
              List.of(
                  Diagnostic.of(failure.code(), moved, failure.message())
                      .withHelp(failure.help())));
      status = ExitStatus.FAILED;
    } else if (result != null && result.blank()) {
      note(line, "this fence draws and prints nothing");
    }
    return shown.html();
  }

  /** As in {@code linework preview}, a program reads only in its own folder, and writes no file. */
  private Run runOf(Analysis analysis) {
    usesRandom |= analysis.model().usesRandom();
    PreviewLimits limits = PreviewLimits.within(folder).withEncoding(console.encoding());
    return Run.of(analysis, limits).withSettings(settings);
  }

  private static Source placed(Fence fence, int line) {
    return new Source("\n".repeat(line) + fence.code());
  }

  @Override
  public String embed(String address, int line) {
    if (address.startsWith("data:")) {
      return address;
    }
    try {
      return dataUri(address);
    } catch (IOException | IllegalArgumentException e) {
      note(line, "the image " + address + " is left out: " + IoErrors.reason(e));
      return address;
    }
  }

  private String dataUri(String address) throws IOException {
    if (address.matches("(?is)(https?:)?//.*")) {
      throw new IOException("a page loads nothing from the web; save the image beside " + name);
    }
    // In an address, a space may be %20, a + is itself, and the path ends at ? or #.
    String path = address.replaceFirst("[?#].*", "").replaceAll("%(?!\\p{XDigit}{2})", "%25");
    Path file = folder.resolve(URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8));
    Path real = file.toRealPath();
    String type =
        IMAGE_TYPES.get(FilenameUtils.getExtension(real.toString()).toLowerCase(Locale.ROOT));
    if (type == null || !Files.isRegularFile(real)) {
      throw new IOException("it is not a PNG, JPEG, GIF, SVG, WebP, AVIF or BMP file");
    }
    if (Files.size(real) > TextFile.MOST_BYTES) {
      throw new IOException("it is over " + Phrases.size(TextFile.MOST_BYTES));
    }
    return "data:image/"
        + type
        + ";base64,"
        + Base64.getEncoder().encodeToString(Files.readAllBytes(real));
  }

  @Override
  public void error(int line, String message) {
    note(line, message);
    status = Math.max(status, ExitStatus.ERRORS);
  }

  private void note(int line, String message) {
    console.note(name + ":" + line + ": " + message);
  }
}
