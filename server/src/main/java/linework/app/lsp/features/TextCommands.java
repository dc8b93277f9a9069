package linework.app.lsp.features;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import linework.app.lsp.client.Client;
import linework.app.lsp.documents.Document;
import linework.backend.dump.Dump;
import linework.backend.dump.Phase;
import linework.base.command.Refusal;
import linework.base.command.Whole;
import linework.base.source.Edit;
import linework.base.source.Fix;
import linework.base.source.Span;
import linework.features.ide.Nudge;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/** The commands that are about the text, as docs/protocol.md describes them. */
public final class TextCommands {
  private static final String APPLY_FIX = "linework.applyFix";

  private record Place(@Whole int line, @Whole int character) {
    int offsetIn(Document document) {
      return document.offset(new Position(line, character));
    }
  }

  private record Extent(Place start, Place end) {}

  private record Replacement(Extent range, String newText) {
    Edit in(Document document) {
      return new Edit(
          Span.at(range.start.offsetIn(document)).to(Span.at(range.end.offsetIn(document))),
          newText);
    }
  }

  private record FixArgument(@Whole int version, String title, List<Replacement> edits) {}

  private record DumpArgument(String stage) {}

  private record NudgeArgument(Place position, @Whole int steps, @Whole @Nullable Integer place) {}

  private TextCommands() {}

  public static void addTo(Commands commands, Client client) {
    commands.add("linework.nudge", NudgeArgument.class, TextCommands::nudge);
    commands.add("linework.dump", DumpArgument.class, TextCommands::dump);
    commands.add(APPLY_FIX, FixArgument.class, (document, fix) -> applyFix(document, fix, client));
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

  private static Object applyFix(Document document, FixArgument fix, Client client)
      throws InterruptedException, ExecutionException {

    if (fix.version != document.version()) {
      throw Refusal.because("The text has changed since this fix was offered.");
    }
    List<Edit> edits = fix.edits.stream().map(edit -> edit.in(document)).toList();
    return Map.of("applied", client.apply(fix.title, document, edits).get());
  }

  private static Object dump(Document document, DumpArgument argument) {

    Phase phase =
        Phase.withId(argument.stage)
            .orElseThrow(
                () ->
                    Refusal.ofArgument(
                        "stage",
                        "one of " + Arrays.stream(Phase.values()).map(Phase::id).toList()));
    if (phase.needsProgram() && document.analysis().program() == null) {
      throw Refusal.because("The compiler gets to this stage only once the program has no errors.");
    }
    return Map.of(
        "version",
        document.version(),
        "stage",
        phase.id(),
        "content",
        Dump.show(phase, document.analysis(), document.name()));
  }

  private static @Nullable Object nudge(Document document, NudgeArgument argument) {

    int offset = argument.position.offsetIn(document);
    OptionalInt place =
        argument.place != null ? OptionalInt.of(argument.place) : OptionalInt.empty();
    return Nudge.at(document.model(), offset, argument.steps, place)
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
