import type { Scene, Vector } from "../scene";

/** A number with no more digits than matter when things differ by `precision`. */
export function formatNumber(value: number, precision = Math.abs(value) / 1e4): string {
  if (!(Math.abs(value) > precision / 2)) return "0";
  const digits =
    Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(precision) + 1e-9) + 1;
  const whole = Math.abs(value) < 1e9 ? Math.floor(Math.log10(Math.abs(value))) + 1 : 1;
  const rounded = Number(value.toPrecision(Math.min(15, Math.max(1, digits, whole))));
  return (Math.abs(rounded) < 1e9 ? String(rounded) : rounded.toExponential()).replace("-", "−");
}

export function formatPoint(
  { x, y, z }: Vector,
  medium: Scene["medium"],
  precision: number,
): string {
  return (medium === "space" ? [x, y, z] : [x, y])
    .map((value) => formatNumber(value, precision))
    .join(", ");
}

/** A count too long to read, or for a double to hold, is rounded: "≈ 1.607e60". */
export function formatCount(count: number): string {
  return count <= Number.MAX_SAFE_INTEGER
    ? count.toLocaleString("en")
    : `≈ ${count.toExponential(3).replace("+", "")}`;
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}
