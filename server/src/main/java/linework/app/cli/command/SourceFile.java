package linework.app.cli.command;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import linework.app.cli.terminal.Console;
import linework.app.cli.terminal.DiagnosticPrinter;
import linework.app.cli.terminal.FileErrors;
import linework.base.command.Refusal;
import linework.base.source.Code;
import linework.base.source.Diagnostic;
import linework.base.source.Phrases;
import linework.base.source.Source;
import linework.base.source.Span;
import linework.base.source.TextFile;
import linework.compiler.Analysis;
import linework.compiler.Language;
import linework.compiler.ir.Program;
import linework.compiler.languages.Languages;
import linework.compiler.model.Checked;
import linework.features.ide.fix.FixVerifier;
import org.jspecify.annotations.Nullable;

/**
 * A program's file, read and analysed.
 *
 * @param name as the user wrote it
 */
record SourceFile(String name, Path path, Language language, TextFile saved, Analysis analysis) {
  /** For a command whose standard input is not for a program's text. */
  static SourceFile read(String name, Console console) {
    if (name.equals(Console.STANDARD_STREAM)) {
      throw Refusal.because(
          "this command cannot read a program from standard input; save it in a file, and name that");
    }
    return read(name, languageOf(name, console.path(name)), console);
  }

  static SourceFile read(String name, Language language, Console console) {
    try {
      return read(name, console.path(name), language, console);
    } catch (IOException e) {
      throw FileErrors.cannot("read " + title(name), e);
    }
  }

  static SourceFile read(String name, Path path, Language language, Console console)
      throws IOException {
    // Java 17 seeks, which fails on a pipe, in standard input unless it is buffered, and in a
    // named file if it is.
    try (InputStream in =
        name.equals(Console.STANDARD_STREAM)
            ? new BufferedInputStream(console.in())
            : Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(TextFile.MOST_BYTES + 1);
      boolean fits = bytes.length <= TextFile.MOST_BYTES;
      TextFile saved = new TextFile(fits ? bytes : new byte[0], console.encoding());
      TextFile.requirePlain(saved.text());
      saved.badByte().ifPresent(bad -> console.note(bad.note(title(name))));
      Analysis analysis = fits ? language.analyze(new Source(saved.text())) : tooLarge(language);
      return new SourceFile(name, path, language, saved, analysis);
    }
  }

  private static Language languageOf(String name, Path path) {
    if (Files.isDirectory(path)) {
      throw Refusal.because(name + " is a folder; name one of the programs in it");
    }
    Language language = Languages.ofFile(name).orElse(null);
    if (language != null) {
      return language;
    }
    if (Files.notExists(path)) {
      throw FileErrors.cannot("read " + name, new NoSuchFileException(name));
    }
    throw unknownLanguage(name);
  }

  static Refusal unknownLanguage(String name) {
    return Refusal.because(
        "cannot tell which language "
            + name
            + " is in; its name must end in "
            + Languages.anyExtension());
  }

  boolean isPiped() {
    return name.equals(Console.STANDARD_STREAM);
  }

  /** What a message calls it. */
  String title() {
    return title(name);
  }

  private static String title(String name) {
    return name.equals(Console.STANDARD_STREAM) ? "<stdin>" : name;
  }

  Source source() {
    return analysis.model().source();
  }

  /** Its name without folders, which a page may show to anyone. */
  String ownName() {
    return stem() + language.extension();
  }

  /** Its name without folders or extension. */
  String stem() {
    if (Languages.ofFile(name).isEmpty()) {
      return "program";
    }
    String own = String.valueOf(path.getFileName());
    return own.substring(0, own.length() - language.extension().length());
  }

  DiagnosticPrinter printer(Console console) {
    return new DiagnosticPrinter(console, title(), source());
  }

  /** Where a diagnostic has no help, a fix's title is printed, so those fixes are tried first. */
  List<Diagnostic> diagnostics() {
    Checked file = analysis.checked();
    FixVerifier verifier = new FixVerifier(language::check);
    return analysis.diagnostics().stream()
        .map(each -> each.help().isEmpty() ? each.withFixes(verifier.offered(file, each)) : each)
        .toList();
  }

  /** The program, or null once its errors are shown. Warnings alone are shown only to a person. */
  @Nullable Program program(Console console) {
    if (analysis.program() == null || console.terminal()) {
      printer(console).show(diagnostics());
    }
    return analysis.program();
  }

  private static Analysis tooLarge(Language language) {
    Diagnostic limit =
        Diagnostic.of(
                Code.LIMIT,
                Span.at(0),
                "this file is larger than "
                    + Phrases.size(TextFile.MOST_BYTES)
                    + ", the most that Linework reads")
            .withHelp("this limit is fixed; a loop or a function can make a long program short");
    return new Analysis(language.analyze(new Source("")).model(), List.of(limit), null);
  }
}
