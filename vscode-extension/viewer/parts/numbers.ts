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

export function formatCount(count: number): string {
  return count.toLocaleString("en");
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}
