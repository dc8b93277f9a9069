import "./viewer.css";
import type { Host } from "./messages";

declare global {
  interface Window {
    lineworkHost?: Host;
  }
}

window.lineworkHost?.post({ type: "ready" });
