import "./style/viewer.css";
import { BrowserHost } from "./browser";
import { Connection } from "./connection";
import type { Host } from "./messages";
import { Viewer } from "./viewer";

declare global {
  interface Window {
    lineworkHost?: Host;
  }
}

const host = window.lineworkHost ?? new BrowserHost();
let viewer: Viewer | undefined;

host.listen((message) => {
  if (message.type !== "open") {
    viewer?.receive(message);
  } else if (message.uri === viewer?.uri) {
    viewer.reconnect();
  } else {
    viewer?.close();
    viewer = new Viewer(new Connection(host, message.uri), message);
  }
});
host.post({ type: "ready" });
