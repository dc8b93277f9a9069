import type { Slider } from "../scene";
import { element, labelled, setAttribute } from "./dom";

export function rangeInput(label: string): HTMLInputElement {
  return labelled(Object.assign(element("input"), { type: "range" }), label);
}

export function setRange(
  input: HTMLInputElement,
  { min, max, step, value }: Omit<Slider, "name" | "mostDecimals">,
): void {
  setAttribute(input, "min", min);
  setAttribute(input, "max", max);
  setAttribute(input, "step", step);
  if (input.valueAsNumber !== value) input.valueAsNumber = value;
  input.style.setProperty("--filled", `${(100 * (value - min)) / (max - min || 1)}%`);
}
