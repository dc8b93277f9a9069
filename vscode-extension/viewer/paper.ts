// The questions that a host asks before it exports a pen plot. The answers are remembered for all
// documents, because they describe the user's plotter.

/** Each is the text of the field of that name in `linework.render`. */
export type PlotSettings = Record<"paper" | "orientation" | "margin" | "pens", string>;

export interface PlotQuestion {
  name: keyof PlotSettings;
  label: string;
  /** The usual answers. */
  choices: string[];
  /** What else may be typed, if anything, and a regular expression for that. */
  other?: { hint: string; pattern: string };
}

const NUMBER = String.raw`\d+(\.\d+)?`;

export const PLOT_QUESTIONS: PlotQuestion[] = [
  {
    name: "paper",
    label: "Paper",
    choices: ["A6", "A5", "A4", "A3", "A2", "A1", "A0", "Letter", "Legal", "Tabloid"],
    other: { hint: "In mm, such as 300x200", pattern: `${NUMBER}x${NUMBER}` },
  },
  { name: "orientation", label: "Orientation", choices: ["Auto", "Landscape", "Portrait"] },
  {
    name: "margin",
    label: "Margin in mm",
    choices: [],
    other: { hint: "A number, such as 10", pattern: NUMBER },
  },
  {
    name: "pens",
    label: "Most pens",
    choices: [],
    other: { hint: "From 1 to 1000. Near colours share a pen", pattern: "[1-9]\\d{0,2}|1000" },
  },
];

const DEFAULTS: PlotSettings = { paper: "A4", orientation: "Auto", margin: "10", pens: "8" };

export function isAnswer({ choices, other }: PlotQuestion, text: string): boolean {
  return (
    choices.includes(text) || (other !== undefined && new RegExp(`^(${other.pattern})$`).test(text))
  );
}

/** What was stored may be anything, so an answer that does not fit gets its default. */
export function restorePlotSettings(stored: unknown): PlotSettings {
  const settings = { ...DEFAULTS };
  for (const question of PLOT_QUESTIONS) {
    const answer = (stored as Record<string, unknown> | null | undefined)?.[question.name];
    if (typeof answer === "string" && isAnswer(question, answer)) settings[question.name] = answer;
  }
  return settings;
}

/** A size in millimetres already says which way round the paper lies. */
export function questionsFor({ paper }: PlotSettings): PlotQuestion[] {
  return PLOT_QUESTIONS.filter(({ name }) => name !== "orientation" || !/^\d/.test(paper));
}

export function plotArguments(settings: PlotSettings): object {
  const asked = Object.fromEntries(
    questionsFor(settings).map(({ name }) => [name, settings[name]]),
  );
  return { ...asked, margin: Number(settings.margin), pens: Number(settings.pens) };
}
