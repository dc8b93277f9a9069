import { VIEWS } from "../choices";
import { copyImage } from "../picture/copyImage";
import type { Scene } from "../scene";
import type { Session } from "../session";
import {
  setIcon,
  element,
  iconButton,
  labelled,
  type Part,
  setAttribute,
  setShown,
  whenChanged,
} from "./dom";
import { exportMenu } from "./exportMenu";
import { targetMenu } from "./targetMenu";

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4];

/** One row of controls, with only those that mean something for the scene. */
export function toolbar(session: Session, seedButton: HTMLElement): Part {
  const { choices, camera, playback, timeline, edits } = session;
  const updates: ((scene: Scene | undefined) => void)[] = [];

  function when(control: HTMLElement, applies: (scene: Scene) => boolean): HTMLElement {
    updates.push((scene) =>
      setShown(control, scene !== undefined && scene.starter === undefined && applies(scene)),
    );
    return control;
  }

  function toggle(icon: string, label: string, isOn: () => boolean, flip: () => void): HTMLElement {
    const button = iconButton(session, icon, label, flip);
    updates.push(() => setAttribute(button, "aria-pressed", isOn()));
    return button;
  }

  /** For a browser, where a finger has no Ctrl+Z. The two come and go together, so neither moves. */
  function historyButton(direction: "undo" | "redo", icon: string, label: string): HTMLElement {
    const button = iconButton(session, icon, label, () => edits.travel(direction));
    updates.push(() => {
      setShown(button, edits.steps.undo + edits.steps.redo > 0);
      setAttribute(button, "aria-disabled", edits.steps[direction] === 0);
    });
    return button;
  }

  function pane(icon: string, label: string, name: "sliders" | "output" | "code"): HTMLElement {
    return toggle(
      icon,
      label,
      () => choices[name],
      () => (choices[name] = !choices[name]),
    );
  }

  function chooser(
    label: string,
    options: () => string[],
    chosen: () => number,
    choose: (index: number) => void,
  ): HTMLElement {
    const select = labelled(element("select"), label);
    select.title = label;
    select.addEventListener("change", () => {
      choose(select.selectedIndex);
      session.changed();
    });
    const fill = whenChanged((...names: string[]) =>
      select.replaceChildren(...names.map((name) => new Option(name))),
    );
    updates.push(() => {
      fill(...options());
      if (select.selectedIndex !== chosen()) select.selectedIndex = chosen();
    });
    return element("span", "chooser", select);
  }

  const pictures = chooser(
    "Picture",
    () => numbered(session.scene?.pictures ?? []),
    () => choices.picture,
    (index) => {
      choices.picture = index;
      choices.target = null;
      playback.restart();
    },
  );

  const viewNames = Object.keys(VIEWS) as (keyof typeof VIEWS)[];
  const views = chooser(
    "View",
    () => (camera.standardView ? viewNames : [...viewNames, "Parallel"]),
    () =>
      camera.standardView
        ? viewNames.findIndex((name) => name === camera.standardView)
        : viewNames.length,
    (index) => camera.fit(viewNames[index]),
  );

  const play = iconButton(session, "play", "Play", () => playback.toggle());
  updates.push(() =>
    playback.isPlaying ? setIcon(play, "debug-pause", "Pause") : setIcon(play, "play", "Play"),
  );
  const player = element(
    "span",
    "group",
    play,
    iconButton(session, "debug-continue", "Next frame", () => playback.step()),
    iconButton(session, "debug-restart", "Restart", () => playback.restart()),
    chooser(
      "Speed",
      () => SPEEDS.map((speed) => `${speed}×`),
      () => SPEEDS.indexOf(choices.speed),
      (index) => (choices.speed = SPEEDS[index] ?? 1),
    ),
  );

  const hasAxes = () => choices.axes ?? session.scene?.axes ?? false;
  const draws = (scene: Scene) => scene.medium !== "text";
  const copy = () => void copyImage(session);

  const bar = element(
    "div",
    "toolbar",
    when(pictures, (scene) => scene.pictures.length > 1),
    when(views, (scene) => scene.medium === "space"),
    when(player, (scene) => scene.animation !== undefined),
    when(seedButton, (scene) => scene.random),
    element("span", "spring"),
    historyButton("undo", "discard", "Undo"),
    historyButton("redo", "redo", "Redo"),
    when(
      iconButton(session, "screen-full", "Fit", () => camera.fit()),
      draws,
    ),
    when(
      toggle("symbol-numeric", "Axes", hasAxes, () => (choices.axes = !hasAxes())),
      draws,
    ),
    when(
      toggle(
        "history",
        "Timeline",
        () => timeline.isOpen,
        () => timeline.toggle(),
      ),
      (scene) => draws(scene) || scene.writeCount > 0 || timeline.isOpen,
    ),
    when(
      pane("settings", "Sliders", "sliders"),
      (scene) => scene.sliders.length > scene.overridden.length,
    ),
    when(pane("output", "Printed text", "output"), (scene) => draws(scene) && scene.output !== ""),
    when(pane("code", "Code", "code"), () => !session.hasEditor),
    when(targetMenu(session), () => true),
    when(iconButton(session, "copy", "Copy Image", copy), draws),
    when(exportMenu(session), () => true),
  );
  return {
    element: labelled(bar, "Preview", "group"),
    render() {
      const { scene } = session;
      for (const update of updates) update(scene);
      const hasControls =
        bar.querySelector(":scope > :is(button, .menu-holder):not([hidden])") !== null;
      setShown(bar, !scene || draws(scene) || hasControls);
    },
  };
}

/** Tells apart pictures that share a name. */
function numbered(names: string[]): string[] {
  const counts = new Map<string, number>();
  return names.map((name) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${count})`;
  });
}
