package linework.app.cli.command;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import linework.app.cli.terminal.Console;
import linework.base.command.Refusal;
import linework.base.source.Phrases;
import linework.compiler.languages.Languages;
import linework.drawing.export.ExportException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The top command. It turns whatever goes wrong into a message and an exit status. */
@Command(
    name = "linework",
    customSynopsis = "linework COMMAND [OPTION]... FILE",
    optionListHeading = "%nOptions:%n",
    commandListHeading = "%nCommands:%n",
    footer =
        "%nExit status: 0 success, 1 the program has errors, 2 wrong usage or a file that cannot be read or written, 3 an error while the program ran.")
public final class Linework {
  private static final List<Class<?>> SUBCOMMANDS =
      List.of(
          CheckCommand.class,
          RunCommand.class,
          RenderCommand.class,
          PreviewCommand.class,
          CompareCommand.class,
          GradeClassCommand.class,
          ExercisesCommand.class,
          FmtCommand.class,
          DumpCommand.class,
          CompileCommand.class,
          LspCommand.class,
          DapCommand.class,
          WarmUpCommand.class,
          HelpCommand.class);

  static {
    // Picocli would otherwise load the classes of every type that it can convert to.
    System.setProperty("picocli.converters.excludes", "java\\..*");
    System.setProperty("picocli.disable.closures", "true");
  }

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help. `linework COMMAND --help` shows a command's own.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Linework() {}

  /** Does what the words ask, and gives the exit status. */
  public static int run(List<String> words, Console console) {
    try {
      return execute(parser(words).parseArgs(words.toArray(new String[0])), console);
    } catch (ParameterException misuse) {
      console.complain(Misuse.explain(misuse));
      return ExitStatus.REFUSED;
    } catch (Refusal | ExportException refusal) {
      console.complain(String.valueOf(refusal.getMessage()));
      return ExitStatus.REFUSED;
    } catch (RuntimeException | Error failure) {
      return crashed(failure, console);
    }
  }

  /** Reading a subcommand's annotations is slow, so those that cannot be meant are left out. */
  private static CommandLine parser(List<String> words) {
    List<Class<?>> named =
        SUBCOMMANDS.stream()
            .filter(Subcommand.class::isAssignableFrom)
            .filter(type -> words.indexOf(type.getAnnotation(Command.class).name()) == 0)
            .toList();
    CommandLine parser = new CommandLine(new Linework());
    // A method reference here would make Java 17 leave CommandLine out of the class archive.
    for (Class<?> type : named.isEmpty() ? SUBCOMMANDS : named) {
      parser.addSubcommand(type);
    }
    if (named.isEmpty()) {
      parser.getCommandSpec().version(version()).usageMessage().description("", description());
    }
    // A file's name may start with @ or hold ${name}, and a later option replaces an earlier one.
    return parser
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(24)
        .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF));
  }

  private static int execute(ParseResult parsed, Console console) throws ExportException {
    if (parsed.isUsageHelpRequested() && parsed.hasSubcommand()) {
      console.print(parsed.subcommand().commandSpec().commandLine().getUsageMessage());
      return ExitStatus.SUCCESS;
    }
    StringWriter help = new StringWriter();
    CommandLine parser = parsed.commandSpec().commandLine().setOut(new PrintWriter(help));
    if (CommandLine.printHelpIfRequested(parsed)) {
      console.print(help.toString());
      return ExitStatus.SUCCESS;
    }
    if (!parsed.hasSubcommand()) {
      console.tell(parser.getUsageMessage());
      return ExitStatus.REFUSED;
    }
    Misuse.replacedValues(parsed.subcommand()).forEach(console::note);
    Subcommand command = (Subcommand) parsed.subcommand().commandSpec().userObject();
    return command.run(
        command instanceof TextCommand text ? console.reading(text.encoding) : console);
  }

  private static String description() {
    List<String> languages =
        Languages.all().stream()
            .map(language -> language.name() + " (" + language.extension() + ")")
            .toList();
    return "Checks, runs and draws programs in%n" + Phrases.all(languages) + ".";
  }

  private static String version() {
    String version = Linework.class.getPackage().getImplementationVersion();
    return "linework " + Objects.requireNonNullElse(version, "(not packaged)");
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
