// Brings a page's exhibits to life: it plays their animations, and links strokes to lines of code.
// VS Code's Markdown preview runs it too, and there the exhibits change as the user types.
(() => {
  /** How near a stroke the pointer must be, in the screen's pixels. */
  const REACH = 24;
  const PIECES_PER_CURVE = 16;

  // Lighting

  /** Lights a line of the listing, and all that it drew. With no line, it lights nothing. */
  function light(exhibit, line) {
    if (exhibit.querySelector(".line.lit")?.dataset.line === line) return;
    for (const part of exhibit.querySelectorAll("[data-line]")) {
      part.classList.toggle("lit", part.dataset.line === line);
    }
    exhibit.classList.toggle("lighting", line !== undefined);
  }

  /** Scrolls only the listing, so that the drawing stays under the pointer. */
  function revealLitLine(exhibit) {
    const line = exhibit.querySelector(".line.lit");
    if (!line) return;
    const listing = line.closest(".listing");
    const [own, room] = [line, listing].map((it) => it.getBoundingClientRect());
    const bottom = Math.min(room.bottom, innerHeight);
    if (own.top < room.top || own.bottom > bottom) {
      listing.scrollTop += own.top - (room.top + bottom) / 2;
    }
  }

  /** A stroke is too thin for a finger to hit, so this takes the nearest one that shows. */
  function lineNear(svg, { clientX, clientY }) {
    const toDrawing = svg.getScreenCTM().inverse();
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toDrawing);
    let nearest = { distance: REACH * toDrawing.a };
    for (const group of svg.querySelectorAll(":not(.frame) > [data-line], .shown > [data-line]")) {
      for (const segment of segmentsOf(group)) {
        const distance = distanceTo(segment, x, y);
        if (distance <= nearest.distance) nearest = { distance, line: group.dataset.line };
      }
    }
    return nearest.line;
  }

  let knownSegments = new WeakMap();

  /** A group's strokes as straight segments. Its paths hold only the commands M, L and C. */
  function segmentsOf(group) {
    if (knownSegments.has(group)) return knownSegments.get(group);
    const segments = [];
    let pen;
    for (const path of group.children) {
      for (const [, command, numbers] of path.getAttribute("d").matchAll(/([MLC])([^MLC]+)/g)) {
        const given = numbers.split(" ").map(Number);
        for (const point of command === "C" ? alongCurve([...pen, ...given]) : [given]) {
          if (command !== "M") segments.push([...pen, ...point]);
          pen = point;
        }
      }
    }
    knownSegments.set(group, segments);
    return segments;
  }

  function alongCurve([x1, y1, x2, y2, x3, y3, x4, y4]) {
    return Array.from({ length: PIECES_PER_CURVE }, (_, piece) => {
      const t = (piece + 1) / PIECES_PER_CURVE;
      const [a, b, c, d] = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
      return [a * x1 + b * x2 + c * x3 + d * x4, a * y1 + b * y2 + c * y3 + d * y4];
    });
  }

  function distanceTo([x1, y1, x2, y2], x, y) {
    const [dx, dy] = [x2 - x1, y2 - y1];
    const along = ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy) || 0;
    const share = Math.min(1, Math.max(0, along));
    return Math.hypot(x1 + share * dx - x, y1 + share * dy - y);
  }

  /** The lines that drew something can be reached with Tab. */
  function offerLines(exhibit) {
    const strokes = [...exhibit.querySelectorAll("svg [data-line]")];
    const drawing = new Set(strokes.map((group) => group.dataset.line));
    for (const line of exhibit.querySelectorAll(".line")) {
      if (drawing.has(line.dataset.line)) line.tabIndex = 0;
    }
  }

  function onPointer(event) {
    const exhibit = event.target.closest?.(".exhibit");
    const svg = exhibit && event.target.closest("svg");
    for (const other of document.querySelectorAll(".exhibit.lighting")) {
      if (other !== exhibit) light(other, undefined);
    }
    if (svg) {
      light(exhibit, lineNear(svg, event));
      revealLitLine(exhibit);
    } else if (exhibit) {
      light(exhibit, event.target.closest(".line[tabindex]")?.dataset.line);
    }
  }

  /** A finger that scrolls the page is not pointing. */
  document.addEventListener("pointermove", (it) => it.pointerType !== "touch" && onPointer(it));
  document.addEventListener("pointerup", onPointer);
  document.addEventListener("focusin", onPointer);

  // Playing

  /** Plays a figure in a loop, until the signal is given. */
  function animate(figure, signal) {
    const button = figure.querySelector("button");
    // An animation that is a GIF has no slider, and plays by itself.
    const slider = figure.querySelector("input");
    const frames = [...figure.querySelectorAll(".frame")].map((group) => ({
      group,
      appears: Number(group.dataset.appears),
      vanishes: Number(group.dataset.vanishes),
    }));
    let request;

    function show(time) {
      slider.value = time;
      for (const { group, appears, vanishes } of frames) {
        group.classList.toggle("shown", appears <= time && time < vanishes);
      }
    }

    function setPlaying(playing) {
      figure.classList.toggle("playing", playing);
      button.textContent = playing ? "Pause" : "Play";
      cancelAnimationFrame(request);
      if (!playing || !slider) return;
      const zero = performance.now() - slider.valueAsNumber;
      const tick = () => {
        show((performance.now() - zero) % slider.max);
        request = requestAnimationFrame(tick);
      };
      tick();
    }

    function seek() {
      setPlaying(false);
      show(Math.min(slider.valueAsNumber, slider.max - 1));
    }

    button.onclick = () => setPlaying(!figure.classList.contains("playing"));
    if (slider) slider.oninput = seek;
    signal.addEventListener("abort", () => cancelAnimationFrame(request));
    figure.classList.add("started");
    const prefersStill = matchMedia("(prefers-reduced-motion: reduce)").matches;
    if (slider && prefersStill) show(frames.at(-1)?.appears ?? 0);
    setPlaying(!prefersStill);
  }

  let running = new AbortController();

  function start() {
    running.abort();
    running = new AbortController();
    knownSegments = new WeakMap();
    document.querySelectorAll(".exhibit").forEach(offerLines);
    for (const player of document.querySelectorAll(".exhibit .player")) {
      animate(player.closest("figure"), running.signal);
    }
  }

  // The preview may run this before its document is there, or after.
  start();
  addEventListener("load", start);
  addEventListener("vscode.markdown.updateContent", start);
})();
