// Runs inside the webview, before the viewer, and offers it VS Code as its host.
import type { Host } from "../../viewer/messages";
import type { PageMessage, PanelState } from "./preview";

declare function acquireVsCodeApi(): {
  postMessage(message: unknown): void;
  setState(state: PanelState): void;
};

const vscode = acquireVsCodeApi();

const lineworkHost: Host = {
  post: (message) => vscode.postMessage(message),
  listen(receive) {
    window.addEventListener("message", ({ data, origin }: MessageEvent<PageMessage>) => {
      if (origin !== window.origin) return;
      if (data.type === "keep") vscode.setState(data.state);
      else receive(data);
    });
  },
};

Object.assign(window, { lineworkHost });
