// The only place that reads settings. A workspace is somebody else's text, and VS Code's own guards
// (`scope: machine`, `restrictedConfigurations`) know a setting by one spelling only: before 1.132,
// `{"linework.java": {"arguments": […]}}` passes both. So nothing here reads the merged value.
import * as vscode from "vscode";

/** Which Java runs, and how. No workspace has a say in it, trusted or not. */
export function javaSettings(): { home: string; options: string[] } {
  const home = userValue("java.home") ?? "";
  const options = userValue("java.arguments") ?? [];
  if (!isString(home)) throw new Error("The setting linework.java.home must be a path in quotes.");
  if (!Array.isArray(options) || !options.every(isString)) {
    throw new Error('The setting linework.java.arguments must be a list, such as ["-Xmx4g"].');
  }
  return { home, options };
}

/** All the settings that the server is sent. It obeys more, such as `trusted`, from any client. */
export function serverSettings(): {
  preview: { timeLimit?: number; maxStrokes?: number };
  showValues: boolean;
} {
  return {
    preview: { timeLimit: limit("preview.timeLimit"), maxStrokes: limit("preview.maxStrokes") },
    showValues: trustedValues("showValues").find((value) => typeof value === "boolean") ?? false,
  };
}

/** A trusted workspace's number, or else the user's. Without either, the server has a default. */
function limit(key: string): number | undefined {
  return trustedValues(key).find((value) => typeof value === "number");
}

function trustedValues(key: string): unknown[] {
  return [vscode.workspace.isTrusted ? inspect(key)?.workspaceValue : undefined, userValue(key)];
}

/** In a remote window, this takes in the user's settings on the remote machine. */
function userValue(key: string): unknown {
  return inspect(key)?.globalValue;
}

function inspect(key: string) {
  return vscode.workspace.getConfiguration("linework").inspect<unknown>(key);
}

function isString(value: unknown): value is string {
  return typeof value === "string";
}
