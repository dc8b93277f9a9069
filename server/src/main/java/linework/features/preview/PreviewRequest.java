package linework.features.preview;

import java.util.Arrays;
import linework.base.command.Refusal;

/** The commands that a {@link Preview} carries out. docs/protocol.md describes them. */
public enum PreviewRequest {
  SCENE("linework.preview"),
  PICK("linework.preview.pick"),
  INSPECT("linework.preview.inspect"),
  CURSOR("linework.preview.cursor"),
  SELECT("linework.preview.select"),
  SLIDE("linework.preview.slide"),
  HANDLES("linework.preview.handles"),
  DRAG("linework.preview.drag"),
  DROP("linework.preview.drop"),
  START("linework.preview.start"),
  FIX("linework.preview.fix"),
  UNDO("linework.preview.undo"),
  REDO("linework.preview.redo"),
  HISTORY("linework.preview.history"),
  INPUT_FILE("linework.preview.inputFile"),
  CASE("linework.preview.case"),
  SOURCE("linework.preview.source"),
  SAVE_TARGET("linework.preview.saveTarget"),
  RESTORE_TARGET("linework.preview.restoreTarget"),
  RESTORE_PROGRAM("linework.preview.restoreProgram"),
  CLOSE("linework.preview.close"),
  RENDER("linework.render");

  public final String id;

  PreviewRequest(String id) {
    this.id = id;
  }

  static PreviewRequest withId(String id) {
    return Arrays.stream(values())
        .filter(command -> command.id.equals(id))
        .findFirst()
        .orElseThrow(() -> Refusal.ofArgument("command", "one of the preview's"));
  }
}
