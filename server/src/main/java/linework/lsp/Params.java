package linework.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import linework.source.Position;
import linework.source.Source;
import linework.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * An object that the client sent, with the documents as they were when it arrived. A field is named
 * by its path, such as {@code textDocument.uri}. One that is missing or of the wrong type fails the
 * request with {@code InvalidParams}.
 */
record Params(JsonObject json, Map<String, Document> documents) {
  static Params of(@Nullable Object json, Map<String, Document> documents) {
    return new Params(json instanceof JsonObject object ? object : new JsonObject(), documents);
  }

  /** The open document that a command's {@code uri} names. */
  Document document() {
    return find("uri")
        .orElseThrow(
            () ->
                Errors.invalidParams("`" + string("uri") + "` is not an open Linework document."));
  }

  /** The document whose URI is in that field, if it is open. */
  Optional<Document> find(String path) {
    return Optional.ofNullable(documents.get(string(path)));
  }

  /** The field, or JSON's null. */
  JsonElement get(String path) {
    JsonElement value = json;
    for (String name : path.split("\\.", -1)) {
      value = value instanceof JsonObject object ? object.get(name) : null;
    }
    return value == null ? JsonNull.INSTANCE : value;
  }

  boolean has(String path) {
    return !get(path).isJsonNull();
  }

  String string(String path) {
    if (get(path) instanceof JsonPrimitive value && value.isString()) {
      return value.getAsString();
    }
    throw mustBe(path, "a string");
  }

  String string(String path, String otherwise) {
    return has(path) ? string(path) : otherwise;
  }

  double number(String path) {
    if (get(path) instanceof JsonPrimitive value
        && value.isNumber()
        && Double.isFinite(value.getAsDouble())) {
      return value.getAsDouble();
    }
    throw mustBe(path, "a number");
  }

  double number(String path, double otherwise) {
    return has(path) ? number(path) : otherwise;
  }

  /** A whole number. One too large for an int counts as the largest. */
  int integer(String path) {
    double value = number(path);
    if (value != Math.rint(value)) {
      throw mustBe(path, "a whole number");
    }
    return (int) value;
  }

  int integer(String path, int otherwise) {
    return has(path) ? integer(path) : otherwise;
  }

  boolean flag(String path, boolean otherwise) {
    if (get(path) instanceof JsonPrimitive value && value.isBoolean()) {
      return value.getAsBoolean();
    }
    if (has(path)) {
      throw mustBe(path, "true or false");
    }
    return otherwise;
  }

  /** The object in that field, or an empty one where the field holds none. */
  Params object(String path) {
    return of(get(path), documents);
  }

  /** The objects in an array, or none where the field is missing. */
  List<Params> objects(String path) {
    if (get(path) instanceof JsonArray array
        && array.asList().stream().allMatch(JsonElement::isJsonObject)) {
      return array.asList().stream().map(item -> of(item, documents)).toList();
    }
    if (has(path)) {
      throw mustBe(path, "an array of objects");
    }
    return List.of();
  }

  /** The strings and numbers in an array, as text, or none where the field holds no array. */
  List<String> strings(String path) {
    return get(path) instanceof JsonArray array
        ? array.asList().stream()
            .filter(JsonElement::isJsonPrimitive)
            .map(JsonElement::getAsString)
            .toList()
        : List.of();
  }

  /** The offset that a position means. Past the end of a line or of the text, it means that end. */
  int offset(String path, Source source) {
    return source.offset(position(path));
  }

  Position position(String path) {
    return new Position(integer(path + ".line"), integer(path + ".character"));
  }

  /** The offset that this object, itself a position, means. */
  int asOffset(Source source) {
    return source.offset(new Position(integer("line"), integer("character")));
  }

  /** The span of the {@code range} field, or the whole text where there is none. */
  Span rangeOrAll(Source source) {
    return has("range") ? span("range", source) : source.whole();
  }

  /** The span that a range means, whichever of its ends comes first. */
  Span span(String path, Source source) {
    return Span.at(offset(path + ".start", source)).to(Span.at(offset(path + ".end", source)));
  }

  private static RuntimeException mustBe(String path, String what) {
    return Errors.invalidParams("`" + path + "` must be " + what + ".");
  }
}
