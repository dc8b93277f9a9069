package linework.drawing.scene;

import java.util.ArrayList;
import java.util.List;
import linework.base.collections.Sorted;

/**
 * One picture of a scene, made of the strokes from {@code from} up to, but not including, {@code
 * to}.
 *
 * @param name empty where the program names none
 * @param animated whether it was announced as an animation, or has a pause
 * @param frames at least one: a frame for each pause, and one for anything drawn after the last
 */
public record Picture(
    String name, boolean animated, int from, int to, List<Event> events, List<Frame> frames) {
  /** In milliseconds. */
  public long duration() {
    return frames.get(frames.size() - 1).end();
  }

  /** The frame that stands for the whole picture: the last one that is not empty. */
  public Frame still() {
    int last = frames.size() - 1;
    while (last > 0 && frames.get(last).isEmpty()) {
      last--;
    }
    return frames.get(last);
  }

  /** The frame that shows at a time. The last one stays for ever. */
  public Frame at(long milliseconds) {
    int showing = Sorted.firstWhere(frames, frame -> frame.end() > milliseconds);
    return frames.get(Math.min(showing, frames.size() - 1));
  }

  /** Splits a run of {@code strokeCount} strokes into pictures and frames, at its events. */
  public static List<Picture> cut(List<Event> events, int strokeCount) {
    List<Picture> pictures = new ArrayList<>();
    Builder current = new Builder("", false, 0);
    int first = 0;
    for (int i = 0; i < events.size(); i++) {
      Event event = events.get(i);
      if (event instanceof Event.NewPicture next) {
        if (!current.name.isEmpty() || next.position() > 0) {
          pictures.add(current.end(next.position(), events.subList(first, i)));
        }
        first = i;
        current = new Builder(next.name(), next.animated(), next.position());
      } else if (event instanceof Event.Pause pause) {
        current.show(pause.position(), pause.milliseconds());
      } else {
        current.cleared = event.position();
      }
    }
    pictures.add(current.end(strokeCount, events.subList(first, events.size())));
    return List.copyOf(pictures);
  }

  private static final class Builder {
    private final String name;
    private final boolean announced;
    private final int from;
    private final List<Frame> frames = new ArrayList<>();
    private int cleared;
    private int shown;
    private long time;

    Builder(String name, boolean announced, int from) {
      this.name = name;
      this.announced = announced;
      this.from = from;
      this.cleared = from;
      this.shown = from;
    }

    void show(int to, long duration) {
      Frame frame = new Frame(cleared, to, time, duration);
      frames.add(frame);
      shown = to;
      time = frame.end();
    }

    Picture end(int to, List<Event> events) {
      boolean paused = !frames.isEmpty();
      if (!paused || to > Math.max(shown, cleared)) {
        show(to, 0);
      }
      return new Picture(name, announced || paused, from, to, events, List.copyOf(frames));
    }
  }
}
