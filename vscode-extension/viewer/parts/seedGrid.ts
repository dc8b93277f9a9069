import { OWN_RUN } from "../choices";
import { messageOf } from "../errors";
import { type Theme, watchTheme } from "../picture/theme";
import { unpack } from "../picture/unpack";
import type { Scene } from "../scene";
import type { Session } from "../session";
import { fetchStills, type StillRequest } from "../stills";
import { element, iconButton, labelled, onClick, type Part, setAttribute, setShown } from "./dom";
import { numberField } from "./numberField";
import { SeedTile } from "./seedTile";

const COLUMNS = 3;
const TILES = COLUMNS * COLUMNS;

/** The stills wait this long after a change, so that typing and sliders have the server first. */
const QUIET_MILLISECONDS = 300;

/** A still is painted as large as the whole grid, up to this width, so that its lines shrink too. */
const WIDEST_STILL = 600;

const ARROWS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -COLUMNS,
  ArrowDown: COLUMNS,
};

/** Stills of nine seeds in place of the picture, and the toolbar's button that opens them. */
export function seedGrid(session: Session, closing: AbortSignal): Part & { button: HTMLElement } {
  const { choices, camera, playback } = session;
  /** Empty while the grid is closed. */
  let tiles: SeedTile[] = [];
  let fetching = new AbortController();
  let fetched = "";
  /** The last version with no errors, which the server runs in place of any after it. */
  let goodVersion: number | undefined;
  let theme: Theme;
  watchTheme((latest) => (theme = latest), closing);
  closing.addEventListener("abort", () => fetching.abort());

  const button = iconButton(session, "sparkle", "Choose a seed", () =>
    tiles.length > 0 ? close() : open(),
  );
  const first = numberField(session, "First seed", (seed) =>
    Promise.resolve(showFrom(Math.trunc(seed))),
  );
  const more = onClick(element("button", "link", "More"), session, () =>
    showFrom((tiles[0]?.seed ?? 0) + TILES),
  );
  const list = element("div", "tiles");
  const header = element(
    "header",
    "",
    element("label", "", "Seeds from", first.element),
    more,
    iconButton(session, "close", "Close", close),
  );
  const grid = labelled(element("div", "seeds", header, list), "Seeds", "group");

  function open(): void {
    showFrom(TILES * Math.floor(choices.seed / TILES));
    setShown(grid, true);
    tiles.find(({ seed }) => seed === choices.seed)?.button.focus();
  }

  function close(): void {
    tiles = [];
    if (grid.contains(document.activeElement)) button.focus();
  }

  function showFrom(firstSeed: number): void {
    fetched = "";
    tiles = Array.from({ length: TILES }, (_, index) => new SeedTile(firstSeed + index));
    const choose = (seed: number) => () => {
      Object.assign(choices, { seed, caseIndex: OWN_RUN });
      close();
    };
    list.replaceChildren(...tiles.map((tile) => onClick(tile.button, session, choose(tile.seed))));
  }

  list.addEventListener("keydown", (event) => {
    const step = ARROWS[event.key];
    if (!step) return;
    event.preventDefault();
    tiles[tiles.findIndex((tile) => tile.button === event.target) + step]?.button.focus();
  });
  // Escape also works from a slider, which is tuned while the grid is open.
  document.addEventListener(
    "keydown",
    (event) => {
      if (event.key !== "Escape" || tiles.length === 0) return;
      close();
      session.changed();
    },
    { signal: closing },
  );

  function request(): StillRequest {
    const scale = Math.min(1, WIDEST_STILL / list.clientWidth);
    return {
      input: choices.input,
      picture: choices.picture,
      trial: session.trial,
      time: session.scene?.animation && choices.paused ? playback.time : undefined,
      view: {
        ...camera.goal(),
        width: Math.ceil(list.clientWidth * scale),
        height: Math.ceil(list.clientHeight * scale),
        ratio: 1,
      },
    };
  }

  function fill(wanted: StillRequest, signal: AbortSignal): void {
    async function show(seed: number, scene: Scene): Promise<void> {
      const artwork = await unpack(scene);
      if (signal.aborted) return;
      const { width, height, ratio, target = scene.fit } = wanted.view;
      const view = artwork?.view ?? { ...camera.view(), width, height, ratio, target };
      tiles.find((tile) => tile.seed === seed)?.show(scene, artwork, view, theme);
    }
    const seeds = tiles.map(({ seed }) => seed);
    fetchStills(session.connection, wanted, seeds, show, signal).catch((failure) => {
      if (!signal.aborted) session.announce(messageOf(failure));
    });
  }

  /** Starts the stills afresh after any change to what they would show. */
  function refresh(): void {
    if (session.scene?.stale === false) goodVersion = session.scene.version;
    const canRun = tiles.length > 0 && list.clientHeight > 0;
    const subject = canRun ? JSON.stringify([goodVersion, request(), theme]) : "nothing";
    if (subject === fetched) return;
    const delay = fetched === "" ? 0 : QUIET_MILLISECONDS;
    fetched = subject;
    fetching.abort();
    fetching = new AbortController();
    if (!canRun) return;
    for (const tile of tiles) tile.outdate();
    const { signal } = fetching;
    setTimeout(() => signal.aborted || fill(request(), signal), delay);
  }

  return {
    element: grid,
    button,
    render() {
      // With no file or no server there are no stills, but there is still the last picture.
      button.disabled = session.outage !== "";
      if (!session.scene?.random || button.disabled) close();
      setShown(grid, tiles.length > 0);
      setAttribute(button, "aria-pressed", tiles.length > 0);
      first.show(tiles[0]?.seed ?? 0);
      for (const tile of tiles)
        setAttribute(tile.button, "aria-current", tile.seed === choices.seed);
      refresh();
    },
  };
}
