package linework.lsp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@code workspace/executeCommand} can do. Each command takes one object as its argument. */
final class Commands {
  /** A command. It has a thread to itself, which is interrupted if the client cancels it. */
  interface Command {
    @Nullable Object run(Params argument) throws Exception;
  }

  private final Map<String, Command> byName = new LinkedHashMap<>();

  /** Adds a command. They are all announced at {@code initialize}, so none can come later. */
  void register(String name, Command command) {
    byName.put(name, command);
  }

  Set<String> names() {
    return byName.keySet();
  }

  @Nullable Object execute(Params params) throws Exception {
    String name = params.string("command");
    Command command = byName.get(name);
    if (command == null) {
      throw Errors.invalidParams("There is no command `" + name + "`.");
    }
    List<Params> arguments = params.objects("arguments");
    if (arguments.size() != 1) {
      throw Errors.invalidParams("`" + name + "` takes one object as its argument.");
    }
    return command.run(arguments.get(0));
  }
}
