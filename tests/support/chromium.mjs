import { existsSync } from "node:fs";
import { chromium } from "playwright-core";
import { optionalProgram } from "./programs.mjs";

const usualPlaces = [
  process.env.CHROMIUM,
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:/Program Files/Google/Chrome/Application/chrome.exe",
  "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
];

/** The browser's path, or undefined: guard tests with `describe.skipIf(!chromiumPath)`. */
export const chromiumPath =
  usualPlaces.find((path) => path && existsSync(path)) ??
  optionalProgram(
    // The shell has no browser's window to paint, and takes about a seventh less time.
    ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"],
    "Install Chromium or Chrome, or set CHROMIUM to its path.",
  );

/** A headless browser that can reach 127.0.0.1 and nothing else. */
export function launchChromium(moreArguments = []) {
  return chromium.launch({
    executablePath: chromiumPath,
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
      "--no-first-run",
      "--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1",
      ...moreArguments,
    ],
  });
}
