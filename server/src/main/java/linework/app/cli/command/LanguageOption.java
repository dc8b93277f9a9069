package linework.app.cli.command;

import java.util.Locale;
import linework.app.cli.terminal.Console;
import linework.base.command.Refusal;
import linework.compiler.Language;
import linework.compiler.languages.Languages;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --language}, for the commands that can read a program from standard input. */
final class LanguageOption {
  @Option(
      names = "--language",
      paramLabel = "ID",
      converter = ToLanguage.class,
      description =
          "The language of the file -, which is standard input: firefly, firefly3d, frac, curve or strlang.")
  private @Nullable Language chosen;

  static final class ToLanguage implements ITypeConverter<Language> {
    @Override
    public Language convert(String id) {
      return Languages.withId(id.toLowerCase(Locale.ROOT))
          .orElseThrow(() -> new TypeConversionException(Languages.anyId()));
    }
  }

  /** The option also serves a name that tells no language, such as /dev/fd/63. */
  SourceFile read(String name, Console console) {
    if (chosen != null) {
      return SourceFile.read(name, Languages.ofFile(name).orElse(chosen), console);
    }
    if (name.equals(Console.STANDARD_STREAM)) {
      throw Refusal.because(
          "a program on standard input needs `--language ID`, where ID is " + Languages.anyId());
    }
    return SourceFile.read(name, console);
  }
}
