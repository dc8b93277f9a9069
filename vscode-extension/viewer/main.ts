import "./style/viewer.css";
import { BrowserHost } from "./browser";
import { Connection } from "./connection";
import { LastGoodPictures } from "./lastGood";
import type { Host } from "./messages";
import { Viewer } from "./viewer";

declare global {
  interface Window {
    lineworkHost?: Host;
  }
}

const host = window.lineworkHost ?? new BrowserHost();
const lastGood = new LastGoodPictures();
let viewer: Viewer | undefined;

host.listen((message) => {
  if (message.type !== "open") {
    viewer?.receive(message);
  } else if (message.uri === viewer?.uri) {
    viewer.reconnect();
  } else {
    viewer?.close();
    // The host remembers nothing of a new Untitled-1, which must not get the old one's picture.
    if (!message.state) lastGood.forget(message.uri);
    viewer = new Viewer(new Connection(host, message.uri), message, lastGood);
  }
});
host.post({ type: "ready" });
