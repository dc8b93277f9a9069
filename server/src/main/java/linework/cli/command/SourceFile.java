package linework.cli.command;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import linework.cli.terminal.Console;
import linework.cli.terminal.DiagnosticPrinter;
import linework.cli.terminal.FileErrors;
import linework.command.Refusal;
import linework.ide.Checked;
import linework.ide.FixVerifier;
import linework.ir.Program;
import linework.lang.Analysis;
import linework.lang.Language;
import linework.lang.registry.Languages;
import linework.source.Code;
import linework.source.Decoded;
import linework.source.Diagnostic;
import linework.source.Encoding;
import linework.source.Phrases;
import linework.source.Source;
import linework.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A program's file, read and analysed.
 *
 * @param name as the user wrote it
 */
record SourceFile(String name, Path path, Language language, Decoded decoded, Analysis analysis) {

  static SourceFile read(String name, Console console) {
    Path path = console.path(name);
    Language language = languageOf(name, path);
    byte[] bytes;
    try (InputStream in = Files.newInputStream(path)) {
      bytes = in.readNBytes(Decoded.MOST_BYTES + 1);
      if (bytes.length <= Decoded.MOST_BYTES) {
        Decoded decoded = Decoded.of(bytes);
        if (decoded.looksGarbled()) {
          console.note(
              name
                  + " is not UTF-8, so it was read as Windows-1252, which seems to garble it; save it as UTF-8");
        }
        return new SourceFile(
            name, path, language, decoded, language.analyze(new Source(decoded.text())));
      }
      Decoded unread = new Decoded("", Encoding.detect(bytes, bytes.length), false);
      return new SourceFile(name, path, language, unread, tooLarge(language));
    } catch (IOException e) {
      throw FileErrors.cannot("read " + name, e);
    }
  }

  static Language languageOf(String name, Path path) {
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
    throw Refusal.because(
        "cannot tell which language " + name + " is in; its name must end in " + extensions());
  }

  static String extensions() {
    return Phrases.either(Languages.all().stream().map(Language::extension).toList());
  }

  Source source() {
    return analysis.model().source();
  }

  /** Its name without folders or extension. */
  String stem() {
    String own = String.valueOf(path.getFileName());
    return own.substring(0, own.length() - language.extension().length());
  }

  DiagnosticPrinter printer(Console console) {
    return new DiagnosticPrinter(console, name, source());
  }

  /** Where a diagnostic has no help, a fix's title is printed, so those fixes are tried first. */
  List<Diagnostic> diagnostics() {
    Checked file = new Checked(analysis.model(), analysis.diagnostics());
    FixVerifier verifier =
        new FixVerifier(
            source -> {
              Analysis fixed = language.analyze(source);
              return new Checked(fixed.model(), fixed.diagnostics());
            });
    return file.diagnostics().stream()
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
                    + Phrases.size(Decoded.MOST_BYTES)
                    + ", the most that Linework reads")
            .withHelp("this limit is fixed; a loop or a function can make a long program short");
    return new Analysis(language.analyze(new Source("")).model(), List.of(limit), null);
  }
}
