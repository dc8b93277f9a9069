import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { vi } from "vitest";

const patience = { timeout: 60_000, interval: 100 };

/** Helix has no scripts, so this types into it and reads its screen, through a tmux of its own. */
export class Helix {
  constructor(path, options) {
    this.options = { ...options, encoding: "utf8" };
    this.tmux("-f", "/dev/null", "new-session", "-d", "-x", "160", "-y", "30", path, "star.ff");
  }

  async work() {
    const seen = {};
    const [, line] = await this.screenShows(/^● +(\d+)/m);
    this.press("]", "d");
    const [message] = await this.screenShows(/\S.*`sied`.*/);
    seen.error = { line: Number(line), message };

    this.press("Space", "a");
    await this.screenShows(/Open the preview/);
    this.press("Enter");
    seen.fixed = await this.saveWhenShown(/0\.5 on side/);

    this.press("2", "G", "g", "l", "Space", "k");
    [seen.hover] = await this.screenShows(/side: .*/);

    this.press("Space", "r");
    await this.screenShows(/rename-to:/);
    this.press("C-u", "way", "Enter");
    seen.renamed = await this.saveWhenShown(/0\.5 on way/);

    this.press("Space", "a");
    await this.screenShows(/Open the preview/);
    // It is the last of the actions, and the menu wraps round.
    this.press("Up", "Enter");
    [seen.messages] = await this.screenShows(/http:\S+ /);

    this.press("u", "o", "1 on si", "C-x");
    seen.completions = (await this.screenShows(/ (si\w+) +variable/)).slice(1);
    return seen;
  }

  stop() {
    spawnSync("tmux", ["-S", "tmux.socket", "kill-server"], this.options);
  }

  tmux(...args) {
    return execFileSync("tmux", ["-S", "tmux.socket", ...args], this.options);
  }

  press(...keys) {
    this.tmux("send-keys", ...keys);
  }

  screenShows(pattern) {
    return vi.waitFor(() => {
      const screen = this.tmux("capture-pane", "-p", "-N");
      const match = pattern.exec(screen);
      if (!match) throw new Error(`Helix does not show ${pattern}:\n${screen}`);
      return match;
    }, patience);
  }

  /** Waits for an edit, and gives the text of the saved file. */
  async saveWhenShown(edit) {
    await this.screenShows(edit);
    this.press(":write", "Enter");
    await this.screenShows(/'star\.ff' written/);
    return readFileSync(join(this.options.cwd, "star.ff"), "utf8");
  }
}
