package linework.base.source;

import org.jspecify.annotations.Nullable;

/** The text from {@code start} up to, but not including, {@code end}. */
public record Span(int start, int end) {
  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  /** The span that {@link #place()} packed. */
  public static Span ofPlace(long place) {
    return new Span((int) (place >>> 32), (int) place);
  }

  /** This span as one number, which running programs and scenes carry without allocating. */
  public long place() {
    return (long) start << 32 | end;
  }

  public int length() {
    return end - start;
  }

  public boolean isEmpty() {
    return start == end;
  }

  /** Whether a cursor at the offset is inside this span or at either end of it. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  public boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }

  /** Whether two spans share a character, or an empty span lies strictly inside the other. */
  public boolean overlaps(Span other) {
    return start < other.end && other.start < end;
  }

  /** Whether they overlap, or one ends where the other starts. */
  public boolean touches(Span other) {
    return start <= other.end && other.start <= end;
  }

  /** The smallest span that holds both. */
  public Span to(Span other) {
    return new Span(Math.min(start, other.start), Math.max(end, other.end));
  }

  // Written out, because the generated ones cost every command tens of milliseconds to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span that && start == that.start && end == that.end;
  }

  @Override
  public int hashCode() {
    return 31 * start + end;
  }
}
