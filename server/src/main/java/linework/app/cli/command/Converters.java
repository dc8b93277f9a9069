package linework.app.cli.command;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The converters that options share. Each exception's message follows the word "takes". */
final class Converters {
  private Converters() {}

  /** A whole number, in the range that a subclass gives. */
  abstract static class Whole implements ITypeConverter<Long> {
    private final long least;
    private final long most;

    Whole(long least, long most) {
      this.least = least;
      this.most = most;
    }

    @Override
    public Long convert(String text) {
      try {
        long value = Long.parseLong(text);
        if (value >= least && value <= most) {
          return value;
        }
      } catch (NumberFormatException notWhole) {
        // The exception below says what is wanted.
      }
      String range =
          most < Long.MAX_VALUE ? " from " + least + " to " + most : " of " + least + " or more";
      throw new TypeConversionException("a whole number" + range);
    }
  }

  static final class Milliseconds extends Whole {
    Milliseconds() {
      super(0, Long.MAX_VALUE);
    }
  }

  static final class Seconds implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return Double.valueOf(
          matching(
                  text,
                  "\\+?(\\d{1,10}(\\.\\d*)?|\\.\\d+)",
                  "a number of 0 or more, such as 2 or 0.5")
              .group());
    }
  }

  static final class Count extends Whole {
    Count() {
      super(1, Integer.MAX_VALUE);
    }
  }

  /** Unlike picocli's own converter, this refuses NaN, Infinity and {@code 2d}. */
  static final class Decimal implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return Double.valueOf(
          matching(text, "-?(\\d+\\.?\\d*|\\.\\d+)", "a number, such as 2 or 0.5").group());
    }
  }

  static final class Bytes implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      Matcher size =
          matching(
              text,
              "([1-9]\\d{0,17})([KMG]?)B?",
              "a number of bytes, such as 5000, 64K, 900M or 2G");
      long unit =
          1L << (10 * List.of("", "K", "M", "G").indexOf(size.group(2).toUpperCase(Locale.ROOT)));
      return Math.min(Long.parseLong(size.group(1)), Long.MAX_VALUE / unit) * unit;
    }
  }

  /** Matches the text in any case, or refuses it as not what is wanted. */
  static Matcher matching(String text, String regex, String wanted) {
    Matcher match = Pattern.compile(regex, Pattern.CASE_INSENSITIVE).matcher(text);
    if (!match.matches()) {
      throw new TypeConversionException(wanted);
    }
    return match;
  }
}
