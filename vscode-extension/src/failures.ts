import * as vscode from "vscode";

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

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A notification turns `[text](command:…)` into a link, and file names can hold anything. */
export function plain(text: string): string {
  return text.replaceAll("](", "]\u200b(");
}
