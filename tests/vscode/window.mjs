import { basename, join } from "node:path";
import { launchChromium } from "../support/chromium.mjs";
import { removeFolder, scratchFolder, writeFiles } from "../support/scratch.mjs";
import { Host } from "./host.mjs";

const quietSettings = {
  "workbench.startupEditor": "none",
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
  "workbench.editor.enablePreview": false,
  // A tooltip under a resting pointer would cover the tabs.
  "workbench.hover.delay": 600_000,
  "editor.minimap.enabled": false,
  // Painting is done in software, so all that moves costs time.
  "workbench.reduceMotion": "on",
  "editor.cursorBlinking": "solid",
  // They would be read as part of the text.
  "editor.inlayHints.enabled": "off",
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
   * @param options.prepare what to do in the workspace's folder before VS Code opens it
   * @param options.settings the user's settings
   * @param options.env what to change in VS Code's environment
   * @param options.askForTrust whether the workspace starts untrusted
   * @param options.screen Playwright's options for the page
   */
  async start({ files = {}, prepare, settings, screen, ...options }) {
    this.home = scratchFolder();
    this.folder = join(this.home, "my drawings");
    writeFiles(this.folder, files);
    prepare?.(this.folder);
    this.host = await Host.start(this.home, {
      ...options,
      settings: { ...quietSettings, ...settings },
    });
    this.browser = await launchChromium();
    this.page = await this.browser.newPage({ viewport: { width: 1400, height: 800 }, ...screen });
    this.page.setDefaultTimeout(60_000);
    await this.visit("folder", this.folder);
  }

  /** Opens a "folder", or the "workspace" of a .code-workspace file, in this window. */
  async visit(kind, path) {
    await this.page.goto(`${this.host.url}?${kind}=${encodeURIComponent(path)}`);
    // VS Code starts before it has read a workspace file that is new to it, and one time in four it
    // then shows no folders. After a reload it starts from its own copy of the file.
    const folders = this.page.locator(".explorer-folders-view");
    for (let reloads = 0; ; reloads++) {
      await this.page.locator(".monaco-workbench .part.sidebar").waitFor();
      try {
        return await folders.waitFor({ timeout: 10_000 * (reloads + 1) });
      } catch (failure) {
        if (reloads === 3) throw failure;
        await this.page.reload();
      }
    }
  }

  async reload() {
    const loaded = this.page.waitForEvent("load");
    await this.command("Developer: Reload Window");
    await loaded;
  }

  /** Closes every editor, and throws unsaved changes away. */
  async tidy() {
    await this.press("Escape");
    const tabs = this.page.locator(".editor-group-container .tab");
    for (let open = await tabs.count(); open > 0; open = await tabs.count()) {
      await tabs.last().click();
      await this.command("View: Revert and Close Editor");
      await tabs.nth(open - 1).waitFor({ state: "detached" });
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
      .locator(`.editor-instance .monaco-editor[data-uri$="${encode(name)}"] .view-lines`)
      .first();
  }

  /** The lines that an editor shows, as plain text. */
  async text(name) {
    // In one step, since a line that is redrawn in between has no place any more.
    const lines = await this.editor(name).evaluateAll((editors) =>
      editors
        .flatMap((editor) => [...editor.querySelectorAll(".view-line")])
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((line) => line.textContent),
    );
    return lines.join("\n").replaceAll("\u00a0", " ");
  }

  /** As the status bar has it: "Ln 2, Col 1 (5 selected)". */
  cursor() {
    return this.page.locator('[id="status.editor.selection"]').innerText();
  }

  /** The number of the line that the preview has marked. */
  markedLine() {
    return this.page.evaluate(() => {
      const mark = document.querySelector('.view-overlays [class*="TextEditorDecorationType"]');
      const numbers = [...document.querySelectorAll(".line-numbers")];
      const beside = numbers.find(
        (it) => it.parentElement.offsetTop === mark?.parentElement.offsetTop,
      );
      return beside && Number(beside.textContent);
    });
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
    await this.#quickOpen(`>${title}`, title);
  }

  /** Opens a file of the workspace in the first column. */
  async open(name) {
    await this.command("View: Focus First Editor Group");
    await this.#quickOpen(join(this.folder, name), basename(name));
    await this.editor(basename(name)).waitFor();
  }

  /** Opens a file with its preview, and waits for the server's first answer. */
  async preview(name) {
    await this.open(name);
    await this.press("Ctrl+k", "v");
    await this.viewer.locator("body[data-version]").waitFor();
  }

  /** Waits until the preview's status line says this. */
  async status(text) {
    await this.viewer.locator("#status", { hasText: text }).waitFor();
  }

  /** The pixels of the picture, to compare with later ones. */
  pixels() {
    return this.viewer.locator("canvas.picture").evaluate((canvas) => canvas.toDataURL());
  }

  async goTo(line, column) {
    await this.#quickOpen(`:${line}:${column}`, `line ${line}`);
  }

  /** Clicks an item of the open list. */
  async choose(label) {
    await this.#item(label).click();
  }

  /** Renames a file in the Explorer. */
  async rename(from, to) {
    await this.command("View: Show Explorer");
    await this.page.getByRole("treeitem", { name: from, exact: true }).click({ button: "right" });
    await this.page.getByRole("menuitem", { name: "Rename" }).click({ delay: 200 });
    await this.page.locator(".explorer-item input").fill(to);
    await this.press("Enter");
  }

  /** Answers a save dialog with a file of the workspace, and returns its path. */
  async saveAs(name) {
    const path = join(this.folder, name);
    await this.page.locator(".quick-input-list").getByText("..", { exact: true }).waitFor();
    await this.page.locator(".quick-input-box input").fill(path);
    await this.page.locator(".quick-input-action").getByText("OK").click();
    return path;
  }

  #item(label) {
    return this.page.locator(".quick-input-list .monaco-list-row", { hasText: label }).first();
  }

  /** A webview that takes the focus late closes the box, and then a person would open it again. */
  async #quickOpen(text, label) {
    const input = this.page.locator(".quick-input-box input");
    for (let attempts = 12; ; attempts--) {
      try {
        // Keys pressed in a webview reach VS Code late or never, but its search box can be clicked.
        await this.page.locator(".command-center-quick-pick").click();
        await input.waitFor({ timeout: 3000 });
        // In one step: `fill` types into whatever has the focus, which a debugger's stop can take.
        await input.evaluate((box, value) => {
          box.value = value;
          box.dispatchEvent(new Event("input"));
        }, text);
        return await this.#item(label).click({ timeout: 5000 });
      } catch (failure) {
        if (attempts === 0) throw failure;
        if (await input.isVisible()) await input.press("Escape");
      }
    }
  }
}

/** As VS Code writes a name in a URI. */
function encode(name) {
  return encodeURIComponent(name).replace(
    /[!'()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
