// What Export offers, for the viewer's menu and for an editor's own list.

/** Said before the user is asked for a format, paper or a file's name. */
export const HAS_ERRORS = "The program has errors, so there is nothing to export.";

export interface ExportChoice {
  format: string;
  /** Whether the host asks for the paper first. */
  plot?: boolean;
  /** Whether it holds all of an animation, and not one frame. */
  hasEveryFrame?: boolean;
  label: string;
  description: string;
}

const CHOICES: ExportChoice[] = [
  { format: "svg", label: "SVG drawing", description: "Sharp at any size, to print or edit" },
  {
    format: "svg",
    plot: true,
    label: "Pen plot…",
    description: "An SVG on paper, ready for a plotter",
  },
  { format: "png", label: "PNG image", description: "To share, or put in a document" },
  { format: "bmp", label: "BMP image", description: "Plain pixels, not compressed" },
  {
    format: "gif",
    hasEveryFrame: true,
    label: "GIF animation",
    description: "The drawing in motion, in a loop",
  },
  {
    format: "html",
    hasEveryFrame: true,
    label: "Web page",
    description: "What the program makes, beside its code",
  },
  {
    format: "trace",
    hasEveryFrame: true,
    label: "Trace of strokes",
    description: "Each stroke as text, to compare",
  },
  { format: "obj", label: "OBJ model", description: "Lines in space, for a 3D program" },
];

/** A page holds every picture, and what a text program makes of its input. */
export function exportArguments({ format }: ExportChoice, shown: object, input: string): object {
  return format === "html" ? { ...shown, picture: undefined, input } : shown;
}

/** The ways to export a drawing that the server can give in these formats. */
export function exportChoices(formats: string[]): ExportChoice[] {
  return CHOICES.filter(({ format }) => formats.includes(format));
}
