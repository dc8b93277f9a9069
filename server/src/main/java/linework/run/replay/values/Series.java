package linework.run.replay.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import linework.backend.jvm.Glimpse;
import org.jspecify.annotations.Nullable;

/**
 * The values that one expression or variable took in a run, in bounded memory. A time is the number
 * of statements and values that came before.
 */
public final class Series {
  /** How many of the first values are kept. */
  private static final int FIRST = 5;

  private final List<Glimpse> first = new ArrayList<>(1);
  private @Nullable Glimpse last;
  private @Nullable Glimpse least;
  private @Nullable Glimpse greatest;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  private long count;
  private long changes;
  private long firstTime;
  private long lastTime;

  Series() {}

  void add(Glimpse value, long time) {
    if (last == null) {
      firstTime = time;
    } else if (!value.isSameAs(last)) {
      changes++;
    }
    if (count++ < FIRST) {
      first.add(value);
    }
    last = value;
    lastTime = time;
    double number = value.number();
    if (number < min) {
      min = number;
      least = value;
    }
    if (number > max) {
      max = number;
      greatest = value;
    }
  }

  public long count() {
    return count;
  }

  public boolean isEmpty() {
    return count == 0;
  }

  /** How often a value differed from the one before it. */
  public long changes() {
    return changes;
  }

  /** The first few values, and then the last if it is not among them. */
  public List<Glimpse> samples() {
    return count > FIRST ? Stream.concat(first.stream(), Stream.of(last())).toList() : first;
  }

  /** The series must not be empty. */
  public Glimpse last() {
    return Objects.requireNonNull(last);
  }

  /** Whether there are values, and all equal {@code held}, as the running program holds it. */
  public boolean isAlways(Object held) {
    return count > 0 && changes == 0 && last().kept().equals(held);
  }

  /** The least and the greatest value, or nothing unless they are numbers. */
  public List<Glimpse> range() {
    return least == null || greatest == null ? List.of() : List.of(least, greatest);
  }

  /** How far from 0 its numbers went. */
  public double magnitude() {
    return range().isEmpty() ? 0 : Math.max(-min, max);
  }

  public long firstTime() {
    return firstTime;
  }

  public long lastTime() {
    return lastTime;
  }
}
