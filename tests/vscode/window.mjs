import { join } from "node:path";
import { launchChromium } from "../support/chromium.mjs";
import { removeFolder, scratchFolder, writeFiles } from "../support/scratch.mjs";
import { Host } from "./host.mjs";

const quietSettings = {
  "workbench.startupEditor": "none",
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
  "workbench.editor.enablePreview": false,
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
  "files.hotExit": "onExit",
  "git.enabled": false,
  "chat.commandCenter.enabled": false,
  "extensions.ignoreRecommendations": true,
  "remote.autoForwardPorts": false,
  // The terminal's text can be read only where it is not painted on a canvas.
  "terminal.integrated.gpuAcceleration": "off",
};

/** A real VS Code window on a scratch workspace, used through keys and the mouse as a person would. */
export class Window {
  /**
   * @param options.vsix the extension to install
   * @param options.files the workspace, as `{ path: content }`
   * @param options.settings the user's settings
   * @param options.env what to change in VS Code's environment
   * @param options.askForTrust whether the workspace starts untrusted
   * @param options.screen Playwright's options for the page
   */
  static async open({ files = {}, settings, screen, ...options }) {
    const window = new Window();
    try {
      window.home = scratchFolder();
      window.folder = join(window.home, "my drawings");
      writeFiles(window.folder, files);
      window.host = await Host.start(window.home, {
        ...options,
        settings: { ...quietSettings, ...settings },
      });
      window.browser = await launchChromium();
      window.page = await window.browser.newPage({
        viewport: { width: 1400, height: 800 },
        permissions: ["clipboard-read", "clipboard-write"],
        ...screen,
      });
      window.page.setDefaultTimeout(60_000);
      await window.page.goto(`${window.host.url}?folder=${encodeURIComponent(window.folder)}`);
      await window.page.locator(".explorer-folders-view").waitFor();
      return window;
    } catch (error) {
      await window.close();
      throw error;
    }
  }

  async close() {
    await this.browser?.close();
    await this.host?.stop();
    removeFolder(this.home);
  }

  /** The page inside the visible preview. */
  get viewer() {
    return this.page
      .frameLocator("iframe.webview.ready >> visible=true")
      .frameLocator("#active-frame");
  }

  /** The lines of a document's editor. */
  editor(name) {
    return this.page
      .locator(
        `.editor-instance .monaco-editor[data-uri$="${encodeURIComponent(name)}"] .view-lines`,
      )
      .first();
  }

  /** The lines that an editor shows, as plain text. */
  async text(name) {
    const lines = await this.editor(name)
      .locator(".view-line")
      .evaluateAll((elements) =>
        elements.sort((a, b) => a.offsetTop - b.offsetTop).map((line) => line.textContent),
      );
    return lines.join("\n").replaceAll("\u00a0", " ");
  }

  /** As the status bar has it: "Ln 2, Col 1 (5 selected)". */
  cursor() {
    return this.page.locator('[id="status.editor.selection"]').innerText();
  }

  notification(text) {
    return this.page.locator(".notification-toast", { hasText: text });
  }

  tab(title) {
    return this.page.locator(".tabs-container .tab", { hasText: title });
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key.replace("Ctrl", "ControlOrMeta"));
  }

  async type(text, delay = 0) {
    await this.page.keyboard.type(text, { delay });
  }

  /** Runs a command from the palette. */
  async command(title) {
    await this.#quickOpen(`>${title}`);
    await this.choose(title);
  }

  /** Opens a file of the workspace in the first column. */
  async open(name) {
    await this.command("View: Focus First Editor Group");
    await this.#quickOpen(join(this.folder, name));
    await this.choose(name);
    await this.editor(name).waitFor();
  }

  async goTo(line, column) {
    await this.#quickOpen(`:${line}:${column}`);
    await this.choose(`line ${line}`);
  }

  /** Clicks an item of the open list. */
  async choose(label) {
    await this.page
      .locator(".quick-input-list .monaco-list-row", { hasText: label })
      .first()
      .click();
  }

  async #quickOpen(text) {
    // Keys pressed in a webview reach VS Code late or never, but its search box can be clicked.
    await this.page.locator(".command-center-quick-pick").click();
    await this.page.locator(".quick-input-box input").fill(text);
  }
}
