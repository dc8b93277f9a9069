import * as vscode from "vscode";
import { messageOf } from "../viewer/errors";

/** Does something that the user asked for, and shows a failure as its one plain sentence. */
export async function reporting<Result>(
  action: () => Result | PromiseLike<Result>,
): Promise<Result | undefined> {
  try {
    return await action();
  } catch (error) {
    void vscode.window.showErrorMessage(plain(messageOf(error)));
    return undefined;
  }
}

/** A notification turns `[text](command:…)` into a link, and file names can hold anything. */
export function plain(text: string): string {
  return text.replaceAll("](", "]\u200b(");
}
