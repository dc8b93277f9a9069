package linework.app.lsp;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Teaches Gson two things that editors write, and that LSP4J's classes would refuse. */
final class ClientJson {
  private ClientJson() {}

  static void configure(GsonBuilder gson) {
    // "The end of the line" is written as column 4294967295, which the cast makes the largest int.
    JsonDeserializer<Integer> clamped = (json, type, context) -> (int) json.getAsDouble();
    gson.disableHtmlEscaping()
        .registerTypeAdapter(int.class, clamped)
        .registerTypeAdapterFactory(new EmptyArrayAsObject());
  }

  /** Lua cannot tell an empty object from an empty array, so Neovim writes both as {@code []}. */
  private static final class EmptyArrayAsObject implements TypeAdapterFactory {
    @Override
    public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
      if (!isObject(type)) {
        return null;
      }
      TypeAdapter<T> usual = gson.getDelegateAdapter(this, type);
      return new TypeAdapter<>() {
        @Override
        public void write(JsonWriter out, T value) throws IOException {
          usual.write(out, value);
        }

        @Override
        public T read(JsonReader in) throws IOException {
          if (in.peek() != JsonToken.BEGIN_ARRAY) {
            return usual.read(in);
          }
          in.skipValue();
          return usual.fromJson("{}");
        }
      };
    }

    /** One of the protocol's classes, or a choice such as that between a flag and its options. */
    private static boolean isObject(TypeToken<?> type) {
      return type.getRawType().getPackage() == Position.class.getPackage()
          || (type.getRawType() == Either.class
              && type.getType() instanceof ParameterizedType choice
              && choice.getActualTypeArguments()[0] == Boolean.class);
    }
  }
}
