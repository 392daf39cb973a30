// A sheet where nothing runs, and what it does to the stills of its page.
import { NAME_WANTED, ONE_SHEET, SHEET_NOTE } from '../blocks/index.ts';
import { isExercise } from '../homework/index.ts';
import { block, cardOf, paint, prose, styled } from './card.ts';
import type { Found } from './page.ts';
import type { SheetStill, Still } from './still.ts';

const SMALL = `font:.8em/1.25 system-ui,'Segoe UI',Roboto,sans-serif;color:${paint('muted')}`;
const ROW = 'display:flex;align-items:center;box-sizing:border-box';
const BUTTON = `padding:6px 10px;border:1px solid transparent;${SMALL}`;

/** It has the measures of web/sheet/sheet.css, and a line to spare. */
export function sheetHtml({ name, student, exercises }: SheetStill, theme: string): string {
  const rows = Array.from({ length: exercises }, (_, at) =>
    styled(`${ROW};height:2em;border-top:1px solid ${paint('rule')}`, `Exercise ${at + 1}`),
  );
  const asked = styled(SMALL, 'It takes your name once the script has loaded.');
  const actions = ['Hand in', 'Load a hand-in', 'Mark hand-ins'].map((one) => styled(BUTTON, one));
  const parts = [
    block('', prose([{ text: 'Sheet', bold: true }, ' ', name])),
    styled(`${ROW};min-height:38px`, student ? prose(student) : asked),
    block('', rows.join('') || 'This page has no exercises.'),
    styled(`${ROW};flex-wrap:wrap;gap:4px;min-height:38px;visibility:hidden`, actions.join('')),
    block(`font-size:.84em;color:${paint('muted')}`, prose(SHEET_NOTE)),
  ];
  return cardOf(parts.join(''), 'gap:10px;padding:16px 16px calc(16px + 1.3em)', theme);
}

interface Worked {
  found: Found;
  still: Still;
  say: (severity: 'error', message: string) => void;
}

/** The figures of a page that comes to life. With `vary`, none shows the lecturer's instance. */
export function underSheet<Figure extends Worked>(figures: Figure[]): Figure[] {
  const [first, ...others] = figures.filter(({ still }) => still.sheet);
  if (!first) return figures;
  for (const { say } of others) say('error', ONE_SHEET);
  const exercises = new Set(figures.filter(({ found }) => isExercise(found.attributes)));
  const sheet = { ...first.still.sheet!, exercises: exercises.size };
  const withheld = { caption: '', formula: '', question: NAME_WANTED, warnings: [] };
  return figures.map((figure) => {
    if (figure === first) return { ...figure, still: { ...figure.still, sheet } };
    return sheet.vary && exercises.has(figure) ? { ...figure, still: withheld } : figure;
  });
}
