import type { Paint } from '../../../formatters/paint.js';
import { widthOf } from '../shared/terminal.js';
import type { Row } from './rows.js';

/** One variable of the table. Each list is a cell of several lines. */
export interface TableRow {
  readonly names: readonly string[];
  readonly status: Row['status'];
  readonly needs: readonly string[];
  readonly notes: readonly string[];
}

const COLORS = { ok: 'green', missing: 'yellow', invalid: 'red' } as const;
const HEADINGS = ['Variable', 'Status', 'Needed'] as const;
const STATUS_WIDTH = 'missing'.length;

/** Gives a function that writes some of these rows under a heading, in line with all the others. */
export function tableWriter(
  rows: readonly TableRow[],
  paint: Paint,
): (section: readonly TableRow[]) => string[] {
  const nameWidth = rows
    .flatMap(({ names }) => names)
    .reduce((widest, name) => Math.max(widest, widthOf(name)), HEADINGS[0].length);
  const gap = (text: string, width: number) => ' '.repeat(width - widthOf(text) + 2);

  function line(name: string, status: string, text: string, painted = status): string {
    return `  ${name}${gap(name, nameWidth)}${painted}${gap(status, STATUS_WIDTH)}${text}`.trimEnd();
  }

  function write({ names, status, needs, notes }: TableRow): string[] {
    const texts = [...needs, ...notes.map((note) => paint('dim', note))];
    return Array.from({ length: Math.max(names.length, texts.length) }, (_, at) => {
      const [name = '', text = ''] = [names[at], texts[at]];
      return at ? line(name, '', text) : line(name, status, text, paint(COLORS[status], status));
    });
  }

  return (section) =>
    section.length ? [paint('dim', line(...HEADINGS)), ...section.flatMap(write)] : [];
}
