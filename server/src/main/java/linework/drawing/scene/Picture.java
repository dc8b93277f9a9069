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
    Event.NewPicture current = new Event.NewPicture(0, "", false);
    int first = 0;
    for (int i = 0; i < events.size(); i++) {
      if (events.get(i) instanceof Event.NewPicture next) {
        if (!current.name().isEmpty() || next.position() > 0) {
          pictures.add(of(current, events.subList(first, i), next.position()));
        }
        first = i;
        current = next;
      }
    }
    pictures.add(of(current, events.subList(first, events.size()), strokeCount));
    return List.copyOf(pictures);
  }

  private static Picture of(Event.NewPicture start, List<Event> events, int to) {
    List<Frame> frames = new ArrayList<>();
    int cleared = start.position();
    Frame last = new Frame(cleared, cleared, 0, 0);
    for (Event event : events) {
      if (event instanceof Event.Pause pause) {
        last = new Frame(cleared, pause.position(), last.end(), pause.milliseconds());
        frames.add(last);
      } else {
        cleared = event.position();
      }
    }
    boolean animated = start.animated() || !frames.isEmpty();
    if (frames.isEmpty() || to > Math.max(last.to(), cleared)) {
      frames.add(new Frame(cleared, to, last.end(), 0));
    }
    return new Picture(start.name(), animated, start.position(), to, events, List.copyOf(frames));
  }
}
