package linework.lsp;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import linework.dump.Dump;
import linework.dump.Phase;
import linework.ide.Nudge;
import linework.source.Edit;
import linework.source.Fix;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/** The commands that are about the text, as docs/protocol.md describes them. */
final class EditorCommands {
  private static final String APPLY_FIX = "linework.applyFix";

  private EditorCommands() {}

  static void install(Session session) {
    session.commands().register("linework.nudge", EditorCommands::nudge);
    session.commands().register("linework.dump", EditorCommands::dump);
    session.commands().register(APPLY_FIX, argument -> applyFix(argument, session.client()));
  }

  /** The command that applies a fix, for a client whose code actions cannot carry edits. */
  static Command applying(Document document, Fix fix) {
    Object argument =
        Map.of(
            "uri",
            document.uri(),
            "version",
            document.version(),
            "title",
            fix.title(),
            "edits",
            document.edits(fix.edits()));
    return new Command(fix.title(), APPLY_FIX, List.of(argument));
  }

  private static Object applyFix(Params argument, Client client)
      throws InterruptedException, ExecutionException {
    Document document = argument.document();
    if (argument.integer("version") != document.version()) {
      throw Errors.failed("The text has changed since this fix was offered.");
    }
    List<Edit> edits =
        argument.objects("edits").stream()
            .map(edit -> new Edit(edit.span("range", document.source()), edit.string("newText")))
            .toList();
    return Map.of("applied", client.apply(argument.string("title"), document, edits).get());
  }

  private static Object dump(Params argument) {
    Document document = argument.document();
    Phase phase =
        Phase.withId(argument.string("stage"))
            .orElseThrow(
                () ->
                    Errors.invalidParams(
                        "`stage` must be one of "
                            + Arrays.stream(Phase.values()).map(Phase::id).toList()
                            + "."));
    if (phase.needsProgram() && document.analysis().program() == null) {
      throw Errors.failed("The compiler gets to this stage only once the program has no errors.");
    }
    return Map.of(
        "version",
        document.version(),
        "stage",
        phase.id(),
        "content",
        Dump.show(phase, document.analysis(), document.name()));
  }

  private static @Nullable Object nudge(Params argument) {
    Document document = argument.document();
    int offset = argument.offset("position", document.source());
    OptionalInt place =
        argument.has("place") ? OptionalInt.of(argument.integer("place")) : OptionalInt.empty();
    return Nudge.at(document.model(), offset, argument.integer("steps"), place)
        .map(nudge -> describe(document, nudge))
        .orElse(null);
  }

  private static Object describe(Document document, Nudge nudge) {
    int start = nudge.edit().span().start();
    Position cursor = document.position(start);
    cursor.setCharacter(cursor.getCharacter() + nudge.cursor() - start);
    return Map.of(
        "version",
        document.version(),
        "edits",
        document.edits(List.of(nudge.edit())),
        "position",
        cursor,
        "place",
        nudge.place());
  }
}
