package linework.app.cli.command;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import linework.app.cli.terminal.Console;
import linework.base.command.Refusal;
import linework.base.source.Phrases;
import linework.compiler.languages.Languages;
import linework.drawing.export.ExportException;

/** Picks the subcommand, and turns whatever goes wrong into a message and an exit status. */
public final class Dispatcher {
  private static final List<Subcommand> COMMANDS =
      List.of(
          new CheckCommand(),
          new RunCommand(),
          new RenderCommand(),
          new PreviewCommand(),
          new CompareCommand(),
          new ExercisesCommand(),
          new FmtCommand(),
          new DumpCommand(),
          new CompileCommand(),
          new LspCommand(),
          new DapCommand(),
          new WarmUpCommand());

  private Dispatcher() {}

  /** Does what the words ask, and gives the exit status. */
  public static int run(List<String> words, Console console) {
    try {
      return dispatch(words, console);
    } catch (Refusal | ExportException refusal) {
      console.complain(String.valueOf(refusal.getMessage()));
      return ExitStatus.REFUSED;
    } catch (RuntimeException | Error failure) {
      return crashed(failure, console);
    }
  }

  private static int dispatch(List<String> words, Console console) throws ExportException {
    if (words.isEmpty()) {
      console.tell(help());
      return ExitStatus.REFUSED;
    }
    List<String> rest = words.subList(1, words.size());
    switch (words.get(0)) {
      case "-h", "--help", "help" ->
          console.print(rest.isEmpty() ? help() : named(rest.get(0)).usage().help());
      case "-V", "--version" -> console.print("linework " + version() + "\n");
      default -> {
        Subcommand command = named(words.get(0));
        ParsedArguments arguments = command.usage().parse(rest);
        if (!arguments.asksForHelp()) {
          return command.run(arguments, console);
        }
        console.print(command.usage().help());
      }
    }
    return ExitStatus.SUCCESS;
  }

  private static Subcommand named(String name) {
    for (Subcommand command : COMMANDS) {
      if (command.usage().name().equals(name)) {
        return command;
      }
    }
    String advice =
        Languages.ofFile(name).isPresent()
            ? "put one before the file, as in `linework run " + name + "`"
            : "the commands are "
                + Phrases.all(COMMANDS.stream().map(command -> command.usage().name()).toList());
    throw Refusal.because("`" + name + "` is not a command; " + advice);
  }

  private static String help() {
    String commands =
        COMMANDS.stream()
            .map(Subcommand::usage)
            .map(
                usage ->
                    "  " + usage.name() + " ".repeat(10 - usage.name().length()) + usage.summary())
            .collect(Collectors.joining("\n"));
    String languages =
        Phrases.all(
            Languages.all().stream()
                .map(language -> language.name() + " (" + language.extension() + ")")
                .toList());
    return String.join(
        "\n",
        "Usage: linework COMMAND [OPTION]... FILE",
        "",
        "Checks, runs and draws programs in",
        languages + ".",
        "",
        "Commands:",
        commands,
        "",
        "Options:",
        "  -h, --help      Show this help. `linework COMMAND --help` shows a command's own.",
        "  -V, --version   Show the version.",
        "",
        "Exit status: 0 success, 1 the program has errors, 2 wrong usage or a file that",
        "cannot be read or written, 3 an error while the program ran.",
        "");
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Dispatcher.class.getPackage().getImplementationVersion(), "(not packaged)");
  }

  private static int crashed(Throwable failure, Console console) {
    if (failure instanceof OutOfMemoryError) {
      console.complain(
          "error[limit]: this needs more than the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory that Java has; give it more, as with JDK_JAVA_OPTIONS=-Xmx8g");
      return ExitStatus.FAILED;
    }
    console.complain(
        "Linework has a bug, and could not finish. To report it, run this again with LINEWORK_DEBUG=1");
    if (System.getenv("LINEWORK_DEBUG") != null) {
      console.tell(failure + "\n");
      Arrays.stream(failure.getStackTrace()).forEach(frame -> console.tell("  at " + frame + "\n"));
    }
    return ExitStatus.BUG;
  }
}
