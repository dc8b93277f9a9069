package linework.app.cli.command;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** A subcommand that reads text, and so has {@code --encoding}. Its console carries the choice. */
abstract class TextCommand extends Subcommand {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = ToCharset.class,
      description =
          "The encoding of files and input with no byte-order mark, such as windows-1252. The default is UTF-8.")
  Charset encoding = StandardCharsets.UTF_8;

  static final class ToCharset implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
      try {
        return Charset.forName(name);
      } catch (IllegalArgumentException unknown) {
        throw new TypeConversionException(
            "the name of an encoding, such as windows-1252, Shift_JIS or UTF-16LE");
      }
    }
  }
}
