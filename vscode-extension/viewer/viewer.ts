import type { Choices } from "./choices";
import type { Connection } from "./connection";
import { Feed } from "./feed";
import type { LastGoodPictures } from "./lastGood";
import type { HostMessage, Opening } from "./messages";
import { banner } from "./parts/banner";
import { codePane } from "./parts/code";
import { comparisonPane } from "./parts/comparison";
import { element, type Part, setAttribute } from "./parts/dom";
import { dragNumbers } from "./parts/dragNumbers";
import { inspector } from "./parts/inspector";
import { noteList } from "./parts/notes";
import { matchesPane } from "./parts/matches";
import { outputPane } from "./parts/output";
import { inputPane } from "./parts/panes";
import { seedGrid } from "./parts/seedGrid";
import { sliders } from "./parts/sliders";
import { starterOffer } from "./parts/starter";
import { statusLine } from "./parts/status";
import { strokeMenu } from "./parts/strokeMenu";
import { timelineBar } from "./parts/timelineBar";
import { toolbar } from "./parts/toolbar";
import { tooltip } from "./parts/tooltip";
import { copyImage } from "./picture/copyImage";
import { picture } from "./picture/picture";
import { Session } from "./session";
import { listenForShortcuts } from "./shortcuts";

const REMEMBER_MILLISECONDS = 250;

/** After a stall, time goes on from where it was and does not leap. */
const LONGEST_TICK = 500;

/** The page for one document. After any change, it lets each part bring itself up to date. */
export class Viewer {
  private readonly session: Session;
  private readonly feed: Feed;
  private readonly parts: Part[] = [];
  private readonly closing = new AbortController();
  private shownByHost = true;
  private scheduled = false;
  private lastTick: number | undefined;
  private rememberSoon: number | undefined;
  private remembered = "";
  private rememberedRun: Pick<Choices, "input" | "caseIndex">;

  constructor(
    private readonly connection: Connection,
    opening: Opening,
    lastGood: LastGoodPictures,
  ) {
    this.session = new Session(connection, opening, lastGood, () => this.schedule());
    this.rememberedRun = { ...this.session.choices };
    this.feed = new Feed(connection, this.session);
    document.body.replaceChildren(this.build(opening.name));
    const { signal } = this.closing;
    document.addEventListener("visibilitychange", () => this.reconnect(), { signal });
    window.addEventListener("pagehide", () => this.remember(), { signal });
    listenForShortcuts(this.session.edits, signal);
    this.render();
    this.reconnect();
  }

  get uri(): string {
    return this.connection.uri;
  }

  receive(message: Exclude<HostMessage, Opening>): void {
    switch (message.type) {
      case "response":
        return this.connection.settle(message.id, { result: message.result });
      case "failure":
        return this.connection.settle(message.id, new Error(message.message));
      case "stop":
        return this.session.debug.follow(message.stop);
      case "notice":
        return this.session.announce(message.message);
      case "choose":
        Object.assign(this.session.choices, message.choices);
        return this.session.changed();
      case "copy":
        return void copyImage(this.session);
      case "export":
        return this.session.export(message.choice);
      case "visibility":
        this.shownByHost = message.visible;
        return this.reconnect();
    }
  }

  /** A hidden viewer asks for nothing, so its run rests and then ends. */
  reconnect(): void {
    this.lastTick = undefined;
    if (this.isVisible) {
      this.feed.start();
      this.schedule();
    } else {
      this.feed.stop();
      this.remember();
    }
  }

  close(): void {
    this.remember();
    this.feed.stop();
    this.session.timeline.close();
    this.connection.post({ type: "numbers", ranges: [] });
    this.closing.abort();
    this.connection.tell("linework.preview.close");
  }

  private get isVisible(): boolean {
    return this.shownByHost && !document.hidden && !this.closing.signal.aborted;
  }

  private build(name: string): HTMLElement {
    const { session } = this;
    const add = (part: Part) => {
      this.parts.push(part);
      return part.element;
    };
    const seeds = seedGrid(session, this.closing.signal);
    // The picture comes last, so that it measures itself after the others have taken their room.
    const bar = add(toolbar(session, seeds.button));
    const scrubber = add(timelineBar(session));
    const panes = [
      comparisonPane,
      inspector,
      sliders,
      inputPane,
      outputPane,
      matchesPane,
      codePane,
    ].map((make) => add(make(session)));
    const status = add(statusLine(session));
    const message = element("div", "messages", add(banner(session)), add(noteList(session)));
    const offer = add(starterOffer(session));
    const stage = element(
      "div",
      "stage",
      add(picture(session, name, this.closing.signal)),
      add(dragNumbers(session)),
      add(tooltip(session)),
      add(strokeMenu(session)),
      add(seeds),
    );
    return element(
      "div",
      "viewer",
      bar,
      stage,
      offer,
      scrubber,
      element("div", "panes", ...panes),
      message,
      status,
    );
  }

  private schedule(): void {
    this.feed.check();
    // The host needs typed input and the case at once: the next key may be F5.
    const { input, caseIndex } = this.session.choices;
    if (input !== this.rememberedRun.input || caseIndex !== this.rememberedRun.caseIndex)
      this.remember();
    if (this.scheduled) return;
    this.scheduled = true;
    requestAnimationFrame((now) => {
      this.scheduled = false;
      if (this.isVisible) this.tick(now);
    });
  }

  private tick(now: number): void {
    const moving = this.session.advance(Math.min(LONGEST_TICK, now - (this.lastTick ?? now)));
    this.lastTick = moving ? now : undefined;
    this.render();
    this.rememberSoon ??= window.setTimeout(
      () => this.remember(),
      moving ? 8 * REMEMBER_MILLISECONDS : REMEMBER_MILLISECONDS,
    );
    if (moving) this.schedule();
    else this.feed.check();
  }

  private render(): void {
    const { scene, playback, outage } = this.session;
    setAttribute(document.body, "data-medium", scene?.medium);
    setAttribute(document.body, "data-starter", scene?.starter && "");
    for (const part of this.parts) part.render();
    setAttribute(document.body, "data-version", scene?.version);
    setAttribute(document.body, "data-stale", scene && (scene.stale || outage !== ""));
    setAttribute(document.body, "data-time", scene && playback.time);
    setAttribute(
      document.body,
      "aria-busy",
      this.session.needsMore() || scene?.state === "running" || this.session.camera.isGliding,
    );
  }

  private remember(): void {
    clearTimeout(this.rememberSoon);
    this.rememberSoon = undefined;
    const paused = this.session.debug.isPausedByUser;
    const state = { ...this.session.choices, paused, render: this.session.renderArguments() };
    const text = JSON.stringify(state);
    if (text !== this.remembered) this.connection.post({ type: "remember", state });
    this.remembered = text;
    this.rememberedRun = state;
  }
}
