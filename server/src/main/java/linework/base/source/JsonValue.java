package linework.base.source;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A value in a JSON file that people write. It knows its line, which Gson's values do not, and each
 * method refuses a value of the wrong type with that line.
 *
 * @param refusal makes the exception for a clause such as "on line 3, …"
 * @param label what messages call it, such as {@code `points`}
 * @param token the kind of its first token
 * @param text that token's text
 */
public record JsonValue(
    Function<String, RuntimeException> refusal,
    int line,
    String label,
    JsonToken token,
    String text,
    Map<String, JsonValue> fields,
    List<JsonValue> items) {

  public static JsonValue parse(Function<String, RuntimeException> refusal, String json)
      throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      try {
        if (parser.nextToken() == null) {
          throw mistake(refusal, 1, "the file is empty; write at least `{}`");
        }
        JsonValue whole = read(refusal, parser, "the file", lineOf(parser));
        if (parser.nextToken() != null) {
          throw mistake(refusal, lineOf(parser), "this stands after the last `}`");
        }
        return whole;
      } catch (JsonProcessingException bad) {
        int line = parser.currentLocation().getLineNr();
        throw mistake(refusal, line, "this is not valid JSON: " + reason(bad));
      }
    }
  }

  private static JsonValue read(
      Function<String, RuntimeException> refusal, JsonParser parser, String label, int line)
      throws IOException {
    JsonToken token = parser.currentToken();
    String text = parser.getText();
    Map<String, JsonValue> fields = new LinkedHashMap<>();
    List<JsonValue> items = new ArrayList<>();
    while (token == JsonToken.START_ARRAY && parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(read(refusal, parser, "each entry of " + label, lineOf(parser)));
    }
    while (token == JsonToken.START_OBJECT && parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      int nameLine = lineOf(parser);
      parser.nextToken();
      if (fields.put(name, read(refusal, parser, "`" + name + "`", nameLine)) != null) {
        throw mistake(refusal, nameLine, "`" + name + "` is given twice");
      }
    }
    return new JsonValue(refusal, line, label, token, text, fields, items);
  }

  private static int lineOf(JsonParser parser) {
    return parser.currentTokenLocation().getLineNr();
  }

  /** The parser's words, without those that are meant for a programmer. */
  private static String reason(JsonProcessingException bad) {
    String words =
        bad.getOriginalMessage()
            .replaceAll(" \\(code [^)]*\\)", "")
            .replaceFirst("(?s) \\((start marker|for |not recognized|JSON String).*", "")
            .replaceFirst(": was expecting$", "")
            .replace("maybe a (non-standard) comment?", "JSON has no comments");
    return Character.toLowerCase(words.charAt(0)) + words.substring(1);
  }

  /** An object's fields, each of which must have one of these names. */
  public Map<String, JsonValue> object(String... names) {
    object()
        .forEach(
            (name, field) -> {
              if (!List.of(names).contains(name)) {
                throw field.mistake(
                    "there is no field `" + name + "` here; use " + either(List.of(names)));
              }
            });
    return fields;
  }

  public Map<String, JsonValue> object() {
    require(token == JsonToken.START_OBJECT, "an object, in `{ }`");
    return fields;
  }

  public List<JsonValue> list() {
    require(token == JsonToken.START_ARRAY, "a list, in `[ ]`");
    return items;
  }

  public String string() {
    require(token == JsonToken.VALUE_STRING && !text.isBlank(), "some text, in double quotes");
    return text;
  }

  /** The text of a string, a number, {@code true} or {@code false}. */
  public String scalar() {
    require(token.isScalarValue() && token != JsonToken.VALUE_NULL, "a number or some text");
    return text;
  }

  public boolean bool() {
    require(token.isBoolean(), "`true` or `false`, with no quotes");
    return token == JsonToken.VALUE_TRUE;
  }

  public double number() {
    require(token.isNumeric(), "a number, with no quotes");
    double number = Double.parseDouble(text);
    require(Double.isFinite(number), "a smaller number");
    return number;
  }

  public long whole() {
    require(number() == Math.rint(number()), "a whole number");
    try {
      return new BigDecimal(text).longValueExact();
    } catch (ArithmeticException | NumberFormatException large) {
      throw mistake(label + " must be a whole number that fits 64 bits");
    }
  }

  /** The index of this string among the words. */
  public int oneOf(List<String> words) {
    require(words.contains(string()), either(words) + ", not `" + text + "`");
    return words.indexOf(text);
  }

  public void require(boolean holds, String mustBe) {
    if (!holds) {
      throw mistake(label + " must be " + mustBe);
    }
  }

  public RuntimeException mistake(String what) {
    return mistake(refusal, line, what);
  }

  private static RuntimeException mistake(
      Function<String, RuntimeException> refusal, int line, String what) {
    return refusal.apply("on line " + line + ", " + what);
  }

  private static String either(List<String> words) {
    return Phrases.either(words.stream().map(word -> "`" + word + "`").toList());
  }
}
