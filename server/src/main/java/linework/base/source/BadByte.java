package linework.base.source;

import java.nio.charset.Charset;

/**
 * The first byte of a text that did not decode, and what users are told about it.
 *
 * @param line counted from 1
 */
public record BadByte(Charset charset, long line) {
  private static final String ADVICE =
      "; save the file as UTF-8, or name its encoding, as in `--encoding windows-1252`";

  /** For a text that is used all the same. */
  public String note(String name) {
    return "in " + name + ", " + cause() + ", and is read as \uFFFD" + ADVICE;
  }

  /** For a text that is refused. It can follow "cannot read FILE: ". */
  public String reason() {
    return cause() + ADVICE;
  }

  private String cause() {
    return "line " + line + " has a byte that is not valid " + charset.name();
  }
}
