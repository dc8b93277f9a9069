import type { Scene, Stroke, Write } from "../scene";
import type { Session } from "../session";
import {
  element,
  icon,
  labelled,
  onClick,
  type Part,
  setAttribute,
  setShown,
  whenChanged,
} from "./dom";
import { TextHighlights } from "./textHighlights";
import { listenForKeys, timelineKeys } from "./timelineKeys";

/** Selecting code takes the focus away, so a click first waits to see if it selects a word. */
const DOUBLE_CLICK_MILLISECONDS = 250;

/**
 * What a program printed, with a tab for each file that it would have written. For a text program
 * it does what the picture does for a drawing: it shows the lit writes and the timeline's.
 */
export function outputPane(session: Session): Part {
  const { timeline } = session;
  const text = labelled(element("pre"), "Output", "tabpanel");
  text.tabIndex = 0;
  const tabs = labelled(element("header"), "Output and files", "tablist");
  const pane = element("section", "pane output", tabs, text);
  const highlights = new TextHighlights(text);
  const isText = () => session.scene?.medium === "text";
  /** The name of the file that is shown, if one is. */
  let chosen: string | undefined;
  const outputOf = ({ files }: Scene) => files.findIndex(({ name }) => name === chosen) + 1;
  const choose = (output: number) => (chosen = session.scene?.files[output - 1]?.name);

  async function pick({ clientX, clientY }: MouseEvent, scene: Scene): Promise<void> {
    const where = { output: outputOf(scene), offset: highlights.offsetAt(clientX, clientY) };
    const [stroke] = await Promise.all([
      session.connection.ask<Stroke>("linework.preview.pick", where).catch(() => undefined),
      new Promise((resolve) => setTimeout(resolve, DOUBLE_CLICK_MILLISECONDS)),
    ]);
    if (getSelection()?.isCollapsed === false || session.scene?.run !== scene.run) return;
    timeline.follow(stroke);
    if (stroke) session.select(stroke.source.range);
    else session.unlight();
    session.changed();
  }
  text.addEventListener("click", (event) => {
    if (session.scene && isText()) void pick(event, session.scene);
  });
  text.addEventListener("scroll", () => isText() && session.changed());
  listenForKeys(text, session, () => (isText() ? timelineKeys(session) : {}));

  const fillTabs = whenChanged((...files: string[]) => {
    const fileTabs = files.map((name) =>
      Object.assign(element("button", "tab file", icon("file"), name), {
        title: `${name}: the preview shows it here, and writes nothing to disk`,
      }),
    );
    tabs.replaceChildren(
      ...[element("button", "tab", "Output"), ...fileTabs].map((tab, output) =>
        onClick(Object.assign(tab, { role: "tab" }), session, () => choose(output)),
      ),
    );
  });
  const fillText = whenChanged((content: string, follows: boolean) => {
    const atEnd = text.scrollTop + text.clientHeight >= text.scrollHeight - 4;
    highlights.setText(content);
    if (follows && atEnd) text.scrollTop = text.scrollHeight;
  });
  const goToWrite = whenChanged((write: Write | undefined) => write && choose(write.output));
  const goToLit = whenChanged((...lit: string[]) => {
    const first = lit.findIndex(Boolean);
    if (session.scene && first >= 0 && !lit[outputOf(session.scene)]) choose(first);
  });

  return {
    element: pane,
    render() {
      const { scene, choices } = session;
      setShown(pane, scene !== undefined && (isText() || (choices.output && scene.output !== "")));
      if (!scene) return;
      const { write } = timeline;
      const lit = scene.lit ? scene.litText : [];
      goToLit(...lit);
      goToWrite(write);
      const output = outputOf(scene);
      fillTabs(...scene.files.map(({ name }) => name));
      [...tabs.children].forEach((tab, index) => {
        setAttribute(tab, "aria-selected", index === output);
        setAttribute(tab, "data-lit", lit[index] ? "" : undefined);
      });
      const content = scene.files[output - 1]?.text ?? printed(session, scene);
      fillText(content, scene.animation !== undefined);
      if (!isText()) return;
      // Of a long output, a debugger gives only the end, where the run's offsets do not hold.
      const fits = output > 0 || !session.debug.stop || scene.output.startsWith(content);
      const isReplaying = timeline.isOpen && (write !== undefined || timeline.position === 0);
      highlights.show({
        lit: fits && lit.length > 0 ? (lit[output] ?? "") : undefined,
        write: fits && write?.output === output ? write : undefined,
        unwrittenFrom: fits && isReplaying ? (write?.lengths[output] ?? 0) : undefined,
      });
    },
  };
}

/** Standard output, as far as playback or a debugger has come. */
function printed({ playback, debug }: Session, { output, animation }: Scene): string {
  const unprinted = playback.isOver || animation?.loops ? 0 : (playback.frame?.unprinted ?? 0);
  return debug.stop?.output ?? output.slice(0, Math.max(0, output.length - unprinted));
}
