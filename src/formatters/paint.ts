const CODES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
} as const;

export type Paint = (style: keyof typeof CODES, text: string) => string;

/** Styles text for a terminal, or leaves it plain. */
export function painter(color: boolean | undefined): Paint {
  return (style, text) => {
    const [open, close] = CODES[style];
    return color ? `\u001b[${open}m${text}\u001b[${close}m` : text;
  };
}
