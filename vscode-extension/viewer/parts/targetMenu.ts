import { messageOf } from "../errors";
import { AS_GRADED, writeExerciseFiles, type WritingCommand } from "../exerciseFiles";
import type { SaveReply } from "../scene";
import type { Session } from "../session";
import { confirmReplacing } from "./dialog";
import { iconButton } from "./dom";
import { menu, type MenuItem } from "./menu";

/** The toolbar's Target button. Where there is a target, its first item changes no file. */
export function targetMenu(session: Session): HTMLElement {
  const { choices, connection } = session;

  async function write(command: WritingCommand): Promise<void> {
    const done = await writeExerciseFiles(
      command,
      (replace) => connection.ask<SaveReply>(command, { input: choices.input, replace }),
      confirmReplacing,
    );
    if (!done) return;
    Object.assign(choices, AS_GRADED);
    session.announce(done);
  }

  const writing = (label: string, command: WritingCommand, description?: string): MenuItem => ({
    label,
    description,
    action: () => void write(command).catch((failure) => session.announce(messageOf(failure))),
  });
  const show: MenuItem = {
    label: "Show the target",
    isChecked: () => choices.comparison,
    action() {
      choices.comparison = !choices.comparison;
      session.changed();
    },
  };
  const restorations = [
    writing("Restore the Target…", "linework.preview.restoreTarget", "As the course has it"),
    writing("Start Again…", "linework.preview.restoreProgram", "From the exercise's own program"),
  ];

  return menu(
    iconButton(session, "target", "Target", () => undefined),
    "Target actions",
    () => {
      const { comparison, exercise } = session.scene ?? {};
      const save = "linework.preview.saveTarget";
      return [
        ...(comparison ? [show] : []),
        ...(exercise ? restorations : []),
        comparison
          ? writing("Save as Target…", save, `In place of ${comparison.name}`)
          : writing("Save as Target", save),
      ];
    },
  );
}
