import type { Paint } from '../../../formatters/paint.js';
import { cut, escapeText } from '../../../model/text.js';
import type { Mask } from './masks.js';
import type { FailedFile } from './parse-config.js';
import { widthOf } from './terminal.js';
import type { Span } from './tree.js';

const LINES_AROUND = 2;
/** A longer line, as a minified file has, is cut to a window around the mark. */
const MAX_LINE = 100;
const MARGIN = 30;

/** A part of one line as it may be shown. A mask that reaches into the part stands for all of itself. */
function visible(text: string, masks: readonly Mask[], { start, end }: Span): string {
  let shown = '';
  let at = start;
  for (const mask of masks) {
    if (mask.end <= at || mask.start >= end || at >= end) continue;
    const hidden = text.slice(Math.max(at, mask.start), Math.min(end, mask.end));
    const content = hidden.trimStart();
    const indent = hidden.slice(0, hidden.length - content.length);
    shown += text.slice(at, Math.max(at, mask.start));
    if (content) shown += indent + cut(mask.text, MAX_LINE);
    at = mask.end;
  }
  return escapeText((shown + text.slice(at, Math.max(at, end))).replaceAll('\t', '  '));
}

/** The numbered lines around a span, with the span underlined. */
export function excerpt(
  { text, lines, fatal }: FailedFile,
  masks: readonly Mask[],
  span: Span,
  paint: Paint,
): string[] {
  const { line } = lines.positionOf(span.start);
  const first = Math.max(1, line - LINES_AROUND);
  const last = fatal ? line : Math.max(line, Math.min(lines.count, line + LINES_AROUND));
  const gutter = (label: number | '') => paint('dim', `${`${label}`.padStart(`${last}`.length)} |`);

  // Never between the halves of a surrogate pair.
  const whole = (at: number) => at + Number((text.codePointAt(at - 1) ?? 0) > 0xffff);
  const show = (start: number, end: number) =>
    visible(text, masks, { start: whole(start), end: whole(end) });
  const showUpTo = (start: number, end: number, room: number) =>
    end - start > room ? `${show(start, start + room)}…` : show(start, end);

  function marked({ start, end }: Span): string[] {
    const isLong = end - start > MAX_LINE;
    const before =
      isLong && span.start - start > MARGIN
        ? `…${show(span.start - MARGIN, span.start)}`
        : show(start, span.start);
    // Past a syntax error, the end of a mark is not known.
    const markEnd = fatal ? end : Math.min(span.end, end);
    const mark = showUpTo(span.start, markEnd, isLong ? MAX_LINE - 2 * MARGIN : MAX_LINE);
    const after = showUpTo(markEnd, end, isLong ? MARGIN : MAX_LINE);
    const carets = '^'.repeat(fatal ? 1 : widthOf(mark) || 1);
    return [
      `${paint('red', '>')} ${gutter(line)} ${before}${mark}${after}`.replace(/……$/, '…'),
      `  ${gutter('')} ${' '.repeat(widthOf(before))}${paint('red', carets)}`,
    ];
  }

  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
    .flatMap((number) => {
      const { start, end } = lines.spanOf(number);
      return number === line
        ? marked({ start, end })
        : `  ${gutter(number)} ${showUpTo(start, end, MAX_LINE)}`;
    })
    .map((row) => row.trimEnd());
}
