package linework.base.command;

import static linework.base.command.Refusal.require;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.reflect.TypeToken;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import linework.base.source.Digits;
import org.jspecify.annotations.Nullable;

/**
 * Binds a command's JSON argument to a record, such as this one:
 *
 * <pre>{@code
 * record Pick(double x, @Default("0") @Within(min = 0) int picture, @Nullable Long time) {}
 * }</pre>
 *
 * <p>A field is a string, a boolean, an int, a long, a double, a record, or a list or map of these,
 * or a BigInteger for a count that may also come as a string of digits. It must be given unless it
 * is {@code @Nullable} or has a {@link Default}. JSON's null counts as left out, and unknown fields
 * are ignored. A record's constructor may throw a {@link Refusal} too.
 *
 * <p>Gson alone would read {@code "1"} as a number and a missing number as 0, so the JSON is
 * checked against the record first.
 */
public final class ArgumentBinder {
  /** The largest whole number that JSON carries exactly. */
  public static final long LARGEST_LONG = 1L << 53;

  private static final Gson GSON = new Gson();

  /** Java would parse a record's annotations afresh for each request. */
  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          return Arrays.stream(type.getRecordComponents()).map(Field::new).toList();
        }
      };

  private record Field(RecordComponent component, boolean nullable) {
    Field(RecordComponent component) {
      this(component, component.getAnnotatedType().isAnnotationPresent(Nullable.class));
    }
  }

  private ArgumentBinder() {}

  /**
   * The argument as a record.
   *
   * @throws Refusal naming the first wrong field by its path, such as {@code view.width}
   */
  public static <R extends Record> R bind(JsonObject argument, Class<R> type) {
    JsonObject checked = checkedFields(argument, type, "");
    try {
      return GSON.fromJson(checked, type);
    } catch (RuntimeException e) {
      // Gson wraps what a constructor throws.
      throw e.getCause() instanceof Refusal refusal ? refusal : e;
    }
  }

  private static JsonObject checkedFields(JsonObject given, Class<?> type, String prefix) {
    JsonObject checked = new JsonObject();
    for (Field known : FIELDS.get(type)) {
      RecordComponent field = known.component;
      String path = prefix + field.getName();
      JsonElement value = given.get(field.getName());
      if (value == null || value.isJsonNull()) {
        value = defaultOf(field);
      }
      if (value != null) {
        checked.add(field.getName(), checked(value, field.getGenericType(), field, path));
      } else if (!known.nullable) {
        throw Refusal.ofArgument(path, "given");
      }
    }
    return checked;
  }

  private static @Nullable JsonElement defaultOf(RecordComponent field) {
    Default given = field.getAnnotation(Default.class);
    if (given == null) {
      return null;
    }
    return field.getType() == String.class
        ? new JsonPrimitive(given.value())
        : JsonParser.parseString(given.value());
  }

  private static JsonElement checked(
      JsonElement value, Type type, RecordComponent field, String path) {
    Class<?> kind = TypeToken.get(type).getRawType();
    if (kind.isRecord()) {
      require(value.isJsonObject(), path, "an object");
      return checkedFields(value.getAsJsonObject(), kind, path + ".");
    }
    if (kind == List.class) {
      require(value.isJsonArray(), path, "an array");
      Type itemType = ((ParameterizedType) type).getActualTypeArguments()[0];
      JsonArray items = new JsonArray();
      for (JsonElement item : value.getAsJsonArray()) {
        items.add(checked(item, itemType, field, path + "[" + items.size() + "]"));
      }
      return items;
    }
    if (kind == Map.class) {
      require(value.isJsonObject(), path, "an object");
      Type itemType = ((ParameterizedType) type).getActualTypeArguments()[1];
      JsonObject items = new JsonObject();
      value
          .getAsJsonObject()
          .asMap()
          .forEach((key, item) -> items.add(key, checked(item, itemType, field, path + "." + key)));
      return items;
    }
    if (kind == String.class) {
      require(value instanceof JsonPrimitive text && text.isString(), path, "a string");
      return value;
    }
    if (kind == boolean.class || kind == Boolean.class) {
      require(value instanceof JsonPrimitive flag && flag.isBoolean(), path, "true or false");
      return value;
    }
    if (kind == BigInteger.class) {
      return new JsonPrimitive(checkedCount(value, path));
    }
    boolean isNumber = value instanceof JsonPrimitive number && number.isNumber();
    boolean isExact = kind == long.class && field.isAnnotationPresent(Whole.class);
    boolean isDigits = isExact && value.isJsonPrimitive() && value.getAsString().matches("-?\\d+");
    require(isNumber || isDigits, path, "a number");
    return isExact ? exactLong(value, path) : checkedNumber(value.getAsDouble(), kind, field, path);
  }

  private static JsonPrimitive exactLong(JsonElement value, String path) {
    try {
      return new JsonPrimitive(value.getAsBigDecimal().longValueExact());
    } catch (NumberFormatException | ArithmeticException notALong) {
      throw Refusal.ofArgument(
          path, "a whole number from " + Long.MIN_VALUE + " to " + Long.MAX_VALUE);
    }
  }

  /** JavaScript's numbers lose the last digits of a large count, and its strings do not. */
  private static BigInteger checkedCount(JsonElement value, String path) {
    boolean isNumber = value instanceof JsonPrimitive number && number.isNumber();
    if (value.isJsonPrimitive() && value.getAsString().matches("\\d{1,400}")) {
      return new BigInteger(value.getAsString());
    }
    require(isNumber && Double.isFinite(value.getAsDouble()), path, "a number");
    require(value.getAsDouble() >= 0, path, "0 or more");
    return new BigDecimal(value.getAsDouble()).toBigInteger();
  }

  private static JsonPrimitive checkedNumber(
      double number, Class<?> kind, RecordComponent field, String path) {
    require(Double.isFinite(number), path, "a number");
    if (field.isAnnotationPresent(Whole.class)) {
      require(number == Math.rint(number), path, "a whole number");
    }
    boolean isInt = kind == int.class || kind == Integer.class;
    boolean isLong = kind == long.class || kind == Long.class;
    Within range = field.getAnnotation(Within.class);
    if (range != null) {
      double max = Math.min(range.max(), isInt ? Integer.MAX_VALUE : (double) LARGEST_LONG);
      if (number < range.min() || number > max) {
        throw Refusal.ofArgument(
            path, "from " + Digits.plain(range.min()) + " to " + Digits.plain(max));
      }
    }
    // The casts drop a fraction, and make a number that is too large the largest of its type.
    if (isInt) {
      return new JsonPrimitive((int) number);
    }
    return isLong ? new JsonPrimitive((long) number) : new JsonPrimitive(number);
  }
}
