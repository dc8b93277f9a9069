const NAMES = [
  "paper",
  "ink",
  "accent",
  "muted",
  "firefly",
  "red",
  "green",
  "blue",
  "purple",
] as const;

/** The picture's colours as 0xRRGGBB, each from the style sheet's variable of its name. */
export type Theme = Record<(typeof NAMES)[number], number> & {
  font: string;
  /** How much colour is left in the strokes that are not lit. */
  dimmed: number;
};

/** Calls back with the theme, at once and whenever it may have changed. */
export function watchTheme(onChange: (theme: Theme) => void, signal: AbortSignal): void {
  const update = () => onChange(readTheme());
  const observer = new MutationObserver(update);
  for (const node of [document.documentElement, document.body]) {
    observer.observe(node, { attributeFilter: ["class", "style"] });
  }
  signal.addEventListener("abort", () => observer.disconnect());
  for (const query of [
    "(prefers-color-scheme: dark)",
    "(forced-colors: active)",
    "(prefers-contrast: more)",
  ]) {
    matchMedia(query).addEventListener("change", update, { signal });
  }
  update();
}

export function css(color: number, opacity = 1): string {
  if (opacity === 1) return `#${color.toString(16).padStart(6, "0")}`;
  return `rgba(${color >> 16},${(color >> 8) & 255},${color & 255},${opacity})`;
}

/** Colours this close in red, in green and in blue look the same in a thin line. */
const SAME_COLOR = 12;

/** A stroke's own colour. Black, and the paper's colour, give `plain` instead. */
export function shownColor(color: number, { paper }: Theme, plain: number): number {
  const differs = (shift: number) =>
    Math.abs(((color >> shift) & 255) - ((paper >> shift) & 255)) > SAME_COLOR;
  return color !== 0 && (differs(16) || differs(8) || differs(0)) ? color : plain;
}

/** A colour thinned with the paper's. Unlike a transparent one, it stays even where lines cross. */
export function faded(color: number, paper: number, strength: number): number {
  const channel = (shift: number) =>
    Math.round(((color >> shift) & 255) * strength + ((paper >> shift) & 255) * (1 - strength)) <<
    shift;
  return channel(16) | channel(8) | channel(0);
}

export function readTheme(): Theme {
  const probe = document.body.appendChild(document.createElement("span"));
  probe.style.setProperty("forced-color-adjust", "none");
  const style = getComputedStyle(probe);
  const colors = NAMES.map((name) => {
    probe.style.color = `var(--${name})`;
    const [red = 0, green = 0, blue = 0] = style.color.match(/[\d.]+/g)?.map(Number) ?? [];
    return [name, (red << 16) | (green << 8) | blue];
  });
  const theme = {
    ...Object.fromEntries(colors),
    font: style.fontFamily,
    dimmed: Number(style.getPropertyValue("--dimmed")),
  } as Theme;
  probe.remove();
  return theme;
}
