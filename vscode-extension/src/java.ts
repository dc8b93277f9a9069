import * as vscode from "vscode";
import { javaArguments, javaEnvironment } from "../../server/launcher/command.mjs";
import { findJava, javaDownloads, usualPlaces } from "../../server/launcher/java.mjs";
import { plain } from "./failures";
import { javaSettings } from "./settings";

/** A process to start, with no shell in between. */
export interface Launch {
  program: string;
  args: string[];
  /** What to add to the environment. */
  env: Record<string, string>;
}

/** Starts the bundled jar. */
export class Java {
  constructor(private readonly context: vscode.ExtensionContext) {}

  /** How to run `linework ARGS`. Where there is no Java, tells the user how to get it instead. */
  launch(args: string[], { terminal }: { terminal: boolean }): Launch | undefined {
    const { home, options } = javaSettings();
    const java = this.find(home);
    if (!java) return undefined;
    const server = this.context.asAbsolutePath("dist/server");
    return {
      program: java,
      args: javaArguments(args, { java, server, terminal, options }),
      env: javaEnvironment(),
    };
  }

  private find(setting: string): string | undefined {
    const chosen = findJava([setting]);
    if ("java" in chosen) return chosen.java;

    const found = findJava([this.context.asAbsolutePath("dist/runtime"), ...usualPlaces()]);
    const badSetting =
      setting && `The setting linework.java.home is "${setting}". ${chosen.problem}`;
    if ("java" in found) {
      if (badSetting) void warn(`${badSetting} It is using ${found.java} instead.`);
      return found.java;
    }
    void explain(
      `${badSetting || found.problem} Install Java and restart VS Code, or set where it is.`,
    );
    return undefined;
  }
}

async function warn(message: string): Promise<void> {
  if (await vscode.window.showWarningMessage(plain(message), "Open Setting")) openSetting();
}

async function explain(message: string): Promise<void> {
  const choice = await vscode.window.showErrorMessage(plain(message), "Get Java", "Open Setting");
  if (choice === "Get Java") void vscode.env.openExternal(vscode.Uri.parse(javaDownloads));
  if (choice === "Open Setting") openSetting();
}

function openSetting(): void {
  // In a remote window it is a setting of the remote machine, and the usual page does not list it.
  const page = vscode.env.remoteName ? "openRemoteSettings" : "openSettings";
  void vscode.commands.executeCommand(`workbench.action.${page}`, { query: "linework.java.home" });
}
