package linework.lang.parse.scan;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * A string as a lexer reads it. Its offsets are UTF-16 units, like all of ours, where those of
 * ANTLR's own streams are code points.
 */
final class Utf16CharStream implements CharStream {
  /** The grammars treat all characters beyond ASCII alike, and ANTLR caches only ASCII steps. */
  private static final int BEYOND_ASCII = 0x7f;

  private final String text;
  private int index;

  Utf16CharStream(String text) {
    this.text = text;
  }

  @Override
  public int LA(int ahead) {
    int at = ahead > 0 ? index + ahead - 1 : index + ahead;
    return at >= 0 && at < text.length() ? Math.min(text.charAt(at), BEYOND_ASCII) : EOF;
  }

  @Override
  public void consume() {
    index++;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public void seek(int to) {
    index = to;
  }

  @Override
  public int size() {
    return text.length();
  }

  @Override
  public String getText(Interval interval) {
    return text.substring(interval.a, Math.min(interval.b + 1, text.length()));
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }
}
