package linework.drawing.scene;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** A scene's events, kept as two numbers each because an animation can have millions. */
final class Events extends AbstractList<Event> implements RandomAccess {
  static final int WIDTH = 2;
  static final int PAUSE = 0;
  static final int CLEAR = 1;
  static final int STILL = 2;
  static final int ANIMATION = 3;

  private final NumberTable.Rows rows;
  private final List<String> names;

  private Events(NumberTable.Rows rows, List<String> names) {
    this.rows = rows;
    this.names = names;
  }

  /** Leaves out the events after the given stroke, which a run still going may have added. */
  static Events upTo(int strokeCount, NumberTable.Rows rows, List<String> names) {
    int count = rows.size();
    while (count > 0 && (int) rows.get(count - 1, 0) > strokeCount) {
      count--;
    }
    return new Events(rows.first(count), names);
  }

  static long head(int kind, int position) {
    return (long) kind << 32 | position;
  }

  @Override
  public int size() {
    return rows.size();
  }

  @Override
  public Event get(int index) {
    long head = rows.get(Objects.checkIndex(index, size()), 0);
    long value = rows.get(index, 1);
    int kind = (int) (head >>> 32);
    int position = (int) head;
    return switch (kind) {
      case PAUSE -> new Event.Pause(position, value);
      case CLEAR -> new Event.Clear(position);
      default -> new Event.NewPicture(position, names.get((int) value), kind == ANIMATION);
    };
  }
}
