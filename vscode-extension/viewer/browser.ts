import { messageOf } from "./errors";
import {
  type Host,
  type HostMessage,
  type Rendering,
  type SavedState,
  TEXT_FORMATS,
  type ViewerMessage,
} from "./messages";
import { plotArguments, restorePlotSettings } from "./paper";
import { askForPaper } from "./parts/paperDialog";
import { fromBase64 } from "./picture/unpack";
import type { Range } from "./positions";

/** The other keys in storage are the names of files, which have no slash. */
const PLOT_KEY = "/plot";

/** The host in a browser, where the server that sent the page also takes its commands. */
export class BrowserHost implements Host {
  private receive: (message: HostMessage) => void = () => undefined;
  private name = "";
  private hasEditor = false;

  listen(receive: (message: HostMessage) => void): void {
    this.receive = receive;
  }

  post(message: ViewerMessage): void {
    this.handle(message).catch((failure) => {
      this.receive(
        message.type === "request"
          ? { type: "failure", id: message.id, message: messageOf(failure) }
          : { type: "notice", message: messageOf(failure) },
      );
    });
  }

  private async handle(message: ViewerMessage): Promise<void> {
    switch (message.type) {
      case "ready":
        return this.open();
      case "request": {
        const result = await call(message.command, message.arguments);
        return this.receive({ type: "response", id: message.id, result });
      }
      case "select":
        return this.select(message.range, true);
      case "mark":
        return message.range ? this.select(message.range, false) : undefined;
      case "save":
        return message.plot
          ? this.plot(message.format, message.arguments)
          : this.save(message.format, message.arguments);
      case "remember":
        return store(this.name, message.state);
      default:
        // The protocol cannot mark `numbers` in another editor, and `open` offers none of the rest.
        return;
    }
  }

  private async open(): Promise<void> {
    const { name, hasEditor } = await call<{ name: string; hasEditor: boolean }>("document");
    this.name = name;
    this.hasEditor = hasEditor;
    document.title = `${name} – Linework`;
    this.receive({ type: "open", uri: name, name, state: recall(name), withoutEditor: !hasEditor });
  }

  private async select(range: Range, takeFocus: boolean): Promise<void> {
    if (!this.hasEditor) return;
    const selected = await call<boolean>("linework.preview.select", { range, takeFocus });
    if (!selected && takeFocus) {
      throw new Error(`Your editor did not go there. It is on line ${range.start.line + 1}.`);
    }
  }

  private async plot(format: string, argument: object): Promise<void> {
    const settings = await askForPaper(restorePlotSettings(recall(PLOT_KEY)));
    if (!settings) return;
    store(PLOT_KEY, settings);
    await this.save(format, { ...argument, ...plotArguments(settings) });
  }

  private async save(format: string, argument: object): Promise<void> {
    const { content, warning, plot } = await call<Rendering>("linework.render", {
      ...argument,
      format,
    });
    const link = document.createElement("a");
    link.download = `${this.name.replace(/\.[^.]*$/, "")}.${format}`;
    link.href = URL.createObjectURL(
      new Blob([TEXT_FORMATS.includes(format) ? content : fromBase64(content)]),
    );
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    const message = [plot && `${plot.summary}.`, warning].filter(Boolean).join(" ");
    if (message) this.receive({ type: "notice", message });
  }
}

async function call<Result>(path: string, argument?: object): Promise<Result> {
  const options = argument && { method: "POST", body: JSON.stringify(argument) };
  const unanswered = () => {
    throw new Error("Linework is not answering. If it has ended, start the preview again.");
  };
  const response = await fetch(path, options).catch(unanswered);
  const body = await response.text().catch(unanswered);
  // The page was served at this address, so the port now belongs to a preview with a new secret.
  if (response.status === 403)
    throw new Error("The preview was started again. Open the new address that Linework gave.");
  if (!response.ok) throw new Error(body);
  return JSON.parse(body) as Result;
}

function store(name: string, state: object): void {
  try {
    localStorage.setItem(name, JSON.stringify(state));
  } catch {
    // Storage that is full or turned off costs only the choices, after a reload.
  }
}

function recall(name: string): SavedState | undefined {
  try {
    return (JSON.parse(localStorage.getItem(name) ?? "null") as SavedState | null) ?? undefined;
  } catch {
    return undefined;
  }
}
