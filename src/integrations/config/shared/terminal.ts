/** The parts of Node's `process` that are used, none of which a browser or a worker need have. */
interface Process {
  readonly env?: Readonly<Record<string, string | undefined>>;
  readonly stderr?: { readonly isTTY?: boolean };
  readonly exit?: (code: number) => never;
}

export function currentProcess(): Process {
  return (globalThis as { process?: Process }).process ?? {};
}

/** Whether standard error shows colour. As in Node, `FORCE_COLOR` wins over `NO_COLOR`. */
export function terminalHasColor(): boolean {
  const { env = {}, stderr } = currentProcess();
  if (env.FORCE_COLOR !== undefined) return !['0', 'false'].includes(env.FORCE_COLOR);
  return !env.NO_COLOR && env.TERM !== 'dumb' && stderr?.isTTY === true;
}

const EAST_ASIAN_WIDE =
  /^[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;
const EMOJI = /^\p{Emoji_Presentation}|^\p{Emoji}\ufe0f/u;
const INVISIBLE = /^[\p{Cf}\p{Mn}\p{Me}]+$/u;

let graphemes: Intl.Segmenter | undefined;

/** How many columns of a terminal a line of text takes. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const { segment } of (graphemes ??= new Intl.Segmenter()).segment(text)) {
    if (EAST_ASIAN_WIDE.test(segment) || EMOJI.test(segment)) width += 2;
    else if (!INVISIBLE.test(segment)) width += 1;
  }
  return width;
}
