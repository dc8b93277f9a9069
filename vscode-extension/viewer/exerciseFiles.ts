// The server's commands that write an exercise's files, for the viewer's menu and an editor's own.
import type { SaveReply } from "./scene";

/** Each command, and the word that says it was done. */
const DONE = {
  "linework.preview.saveTarget": "Saved",
  "linework.preview.restoreTarget": "Restored",
  "linework.preview.restoreProgram": "Restored",
};

/** The preview's choices after one of them. Grading always uses the first seed. */
export const AS_GRADED = { seed: 0, comparison: true };

export type WritingCommand = keyof typeof DONE;

/**
 * Runs one of those commands, and asks the user first if it would replace a file.
 *
 * @returns what to tell the user, or undefined if they declined
 */
export async function writeExerciseFiles(
  command: WritingCommand,
  send: (replace: boolean) => Promise<SaveReply | undefined>,
  confirm: (question: string) => Promise<boolean>,
): Promise<string | undefined> {
  let reply = await send(false);
  if (reply?.question && (await confirm(reply.question))) reply = await send(true);
  return reply?.saved ? `${DONE[command]} ${reply.name}.` : undefined;
}
