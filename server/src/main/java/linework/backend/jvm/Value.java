package linework.backend.jvm;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import linework.backend.runtime.Context;
import linework.backend.runtime.Curve;
import linework.backend.runtime.IntVector;
import linework.backend.runtime.Numbers;
import linework.backend.runtime.Point;
import linework.backend.runtime.Stop;
import linework.backend.runtime.Vec2;
import linework.backend.runtime.text.SortedTable;
import linework.base.source.Phrases;
import linework.compiler.ir.Type;
import linework.compiler.model.Notation;
import linework.drawing.scene.Vector;
import org.jspecify.annotations.Nullable;

/**
 * A value of a running program, as its language writes it, and the parts that it is made of.
 *
 * @param held the value as the engine holds it
 * @param context the context of the value's run, which sorts a map's keys; other values need none
 */
public record Value(Type type, Object held, @Nullable Context context) {
  private static final int LONGEST_STRING = 10_000;
  private static final int MOST_ENTRIES_IN_TEXT = 20;
  private static final List<String> AXES = List.of("x", "y", "z");

  /**
   * A coordinate, a Curve's point, a Layer's curve, or a map's value.
   *
   * @param key the axis, the index or the map's key, as code
   * @param name the key, cut short if it is a long string
   */
  public record Part(Notation.Part kind, String key, String name, Value value) {}

  /** As {@link #text}, but with all of a long string or a large map. */
  public String wholeText() {
    if (type.isMap()) {
      return parts(0, size()).stream()
          .map(part -> part.key + ": " + part.value.wholeText())
          .collect(joining(", ", "{", "}"));
    }
    return type == Type.STRING ? quoted(held.toString()) : text();
  }

  public String text() {
    return switch (type) {
      case F32 -> Numbers.literal((float) held);
      case F64 -> Numbers.literal((double) held);
      case VEC2 -> Vec2.literal((long) held);
      case VEC3_F64 -> Numbers.literal((Vector) held);
      case STRING -> shortened(held.toString());
      case CURVE -> partTexts().collect(joining());
      case LAYER -> partTexts().collect(joining(", ", "[", "]"));
      default -> type.isMap() ? mapText() : held.toString();
    };
  }

  private Stream<String> partTexts() {
    return parts(0, size()).stream().map(part -> part.value.text());
  }

  /** How many parts it has. */
  public int size() {
    return switch (type) {
      case VEC2, POINT -> 2;
      case VEC3_I32, VEC3_F64 -> 3;
      case CURVE -> 4;
      case LAYER -> ((long[][]) held).length;
      default -> held instanceof SortedTable map ? map.size() : 0;
    };
  }

  /** At most {@code count} of its parts, from the index {@code start} on. */
  public List<Part> parts(int start, int count) {
    return IntStream.range(start, size()).limit(count).mapToObj(this::part).toList();
  }

  private Part part(int index) {
    if (held instanceof SortedTable map) {
      Context sorter = Objects.requireNonNull(context);
      Value key = item(map.keys(sorter, Stop.NOWHERE), index, type.key());
      return new Part(
          Notation.Part.MAP_ENTRY,
          key.wholeText(),
          key.text(),
          item(map.values(sorter, Stop.NOWHERE), index, type.value()));
    }
    if (held instanceof long[][] layer) {
      return part(Integer.toString(index), Type.CURVE, layer[index]);
    }
    if (held instanceof long[] curve) {
      return part(Integer.toString(index), Type.POINT, Curve.point(curve, index, Stop.NOWHERE));
    }
    String axis = AXES.get(index);
    if (held instanceof Point point) {
      return part(axis, Type.I64, index == 0 ? point.x() : point.y());
    }
    if (held instanceof Vector vector) {
      return part(axis, Type.F64, List.of(vector.x(), vector.y(), vector.z()).get(index));
    }
    if (held instanceof IntVector vector) {
      return part(axis, Type.I32, List.of(vector.x(), vector.y(), vector.z()).get(index));
    }
    return part(axis, Type.F32, index == 0 ? Vec2.x((long) held) : Vec2.y((long) held));
  }

  private Part part(String name, Type partType, Object value) {
    Notation.Part kind =
        switch (type) {
          case LAYER -> Notation.Part.CURVE;
          case CURVE -> Notation.Part.POINT;
          default -> Notation.Part.COORDINATE;
        };
    return new Part(kind, name, name, new Value(partType, value, context));
  }

  private Value item(SortedTable list, int index, Type itemType) {
    Object item = itemType == Type.STRING ? list.getText(index) : list.getNumber(index);
    return new Value(itemType, item, context);
  }

  /** No language has a way to write a map. A large one is not sorted just to be glanced at. */
  private String mapText() {
    return size() > MOST_ENTRIES_IN_TEXT
        ? "{" + Phrases.number(size()) + " entries}"
        : parts(0, size()).stream()
            .map(part -> part.name + ": " + part.value.text())
            .collect(joining(", ", "{", "}"));
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) > LONGEST_STRING
        ? quoted(text.substring(0, text.offsetByCodePoints(0, LONGEST_STRING))) + "…"
        : quoted(text);
  }

  private static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\t", "\\t")
        + '"';
  }
}
