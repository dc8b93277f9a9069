package linework.preview;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import linework.command.Refusal;

/** The object that a command was given. A field of the wrong type is a {@link Refusal}. */
record Arguments(JsonObject json) {
  /** The largest whole number that JSON carries exactly. */
  static final long LARGEST = 1L << 53;

  Optional<String> string(String name) {
    return primitive(name, JsonPrimitive::isString, "a string").map(JsonPrimitive::getAsString);
  }

  boolean flag(String name) {
    return primitive(name, JsonPrimitive::isBoolean, "true or false")
        .map(JsonPrimitive::getAsBoolean)
        .orElse(false);
  }

  Optional<Double> number(String name) {
    return primitive(
            name, value -> value.isNumber() && Double.isFinite(value.getAsDouble()), "a number")
        .map(JsonPrimitive::getAsDouble);
  }

  Optional<Double> number(String name, double min, double max) {
    Optional<Double> value = number(name);
    if (value.isPresent() && (value.get() < min || value.get() > max)) {
      throw Refusal.ofArgument(name, "from " + plain(min) + " to " + plain(max));
    }
    return value;
  }

  /** A number that is not negative, without its fraction. */
  Optional<Long> amount(String name) {
    return number(name, 0, (double) LARGEST).map(Double::longValue);
  }

  Optional<Integer> index(String name) {
    return number(name, 0, Integer.MAX_VALUE).map(Double::intValue);
  }

  Optional<Arguments> object(String name) {
    return field(name, JsonElement::isJsonObject, "an object")
        .map(value -> new Arguments(value.getAsJsonObject()));
  }

  /** A field that must be there, as in {@code required("x", arguments::number)}. */
  static <T> T required(String name, Function<String, Optional<T>> read) {
    return read.apply(name).orElseThrow(() -> Refusal.ofArgument(name, "given"));
  }

  private Optional<JsonPrimitive> primitive(
      String name, Predicate<JsonPrimitive> fits, String what) {
    return field(name, value -> value instanceof JsonPrimitive simple && fits.test(simple), what)
        .map(JsonElement::getAsJsonPrimitive);
  }

  private Optional<JsonElement> field(String name, Predicate<JsonElement> fits, String what) {
    JsonElement value = json.get(name);
    if (value == null || value.isJsonNull()) {
      return Optional.empty();
    }
    if (!fits.test(value)) {
      throw Refusal.ofArgument(name, what);
    }
    return Optional.of(value);
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
