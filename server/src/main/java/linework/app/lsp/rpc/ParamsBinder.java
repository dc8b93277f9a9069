package linework.app.lsp.rpc;

import static linework.base.command.Refusal.require;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.annotations.JsonAdapter;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import linework.base.command.Refusal;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.validation.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * Binds parameters to LSP4J's classes. Gson alone would read a missing line as 0 and the number 5
 * as the text "5", and would fail all of {@code initialize} for one odd capability, such as the
 * {@code []} that Lua writes for an empty object. So the fields that the server cannot do without
 * are checked first, and any other that is malformed is left out.
 */
record ParamsBinder(Gson gson) {
  /** Each must be well formed, and must be there unless the protocol makes it optional. */
  private static final Set<String> ESSENTIAL =
      Set.of(
          "textDocument",
          "uri",
          "text",
          "contentChanges",
          "position",
          "positions",
          "range",
          "start",
          "end",
          "line",
          "character",
          "newName",
          "query",
          "command",
          "arguments",
          "label",
          "color",
          "red",
          "green",
          "blue",
          "event");

  /**
   * @throws Refusal naming the first wrong field by its path, such as {@code position.line}
   */
  Object bind(@Nullable JsonElement params, Type type) {
    try {
      return gson.fromJson(
          checked(params instanceof JsonObject ? params : new JsonObject(), type, ""), type);
    } catch (JsonParseException e) {
      throw Refusal.ofArgument("params", "as the protocol describes them");
    }
  }

  private JsonElement checked(JsonElement json, Type type, String path) {
    if (type instanceof Class<?> kind
        && !kind.isEnum()
        && kind.getPackage() == Position.class.getPackage()) {
      return checkedFields(
          json instanceof JsonObject object ? object : new JsonObject(), kind, path);
    }
    if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
      require(json.isJsonArray(), path, "an array");
      // An item's fields are named alone: `text`, not `contentChanges.text`.
      json.getAsJsonArray()
          .asList()
          .replaceAll(item -> checked(item, list.getActualTypeArguments()[0], ""));
    } else if (type == String.class) {
      require(json instanceof JsonPrimitive text && text.isString(), path, "a string");
    } else if (type == int.class || type == Integer.class || type == double.class) {
      require(json instanceof JsonPrimitive number && number.isNumber(), path, "a number");
      // Clients write "the end of the line" as a huge column, which the cast makes the largest int.
      return type == double.class ? json : new JsonPrimitive((int) json.getAsDouble());
    } else {
      try {
        // A flag, an enum or a choice of types is well formed if Gson can read it.
        var unused = gson.fromJson(json, type);
      } catch (RuntimeException e) {
        throw Refusal.ofArgument(path, "as the protocol describes it");
      }
    }
    return json;
  }

  private JsonObject checkedFields(JsonObject object, Class<?> type, String path) {
    if (type.getSuperclass() != Object.class) {
      checkedFields(object, type.getSuperclass(), path);
    }
    for (Field field : type.getDeclaredFields()) {
      String name = field.getName();
      JsonElement value = Objects.requireNonNullElse(object.get(name), JsonNull.INSTANCE);
      // The capabilities have fields of these names too, which mean something else.
      boolean essential = ESSENTIAL.contains(name) && !path.startsWith("capabilities");
      boolean required =
          essential && (field.getType().isPrimitive() || field.isAnnotationPresent(NonNull.class));
      if ((required || !value.isJsonNull()) && !field.isAnnotationPresent(JsonAdapter.class)) {
        try {
          object.add(
              name,
              checked(value, field.getGenericType(), path.isEmpty() ? name : path + "." + name));
        } catch (Refusal refusal) {
          if (essential) {
            throw refusal;
          }
          object.remove(name);
        }
      }
    }
    return object;
  }
}
