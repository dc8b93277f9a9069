import type * as vscode from "vscode";
import { type Choices, chosenCase } from "../../viewer/choices";
import type { DebuggedRun } from "../../viewer/messages";
import type { Server } from "../server";

export type ChosenRun = Required<DebuggedRun> & { useInputFile: boolean };

/** The fields of a launch for the run that a preview shows: its case, or else its seed and input. */
export async function chosenRun(
  server: Server,
  uri: vscode.Uri,
  choices: Choices,
): Promise<ChosenRun> {
  const caseIndex = chosenCase(choices);
  const ofCase =
    caseIndex !== undefined &&
    (await server
      .execute<DebuggedRun | null>("linework.preview.case", { uri: uri.toString(), caseIndex })
      // The debugger works without the server.
      .catch(() => null));
  const { seed, input } = choices;
  return { seed, input, set: {}, call: "", useInputFile: !ofCase, ...ofCase };
}
