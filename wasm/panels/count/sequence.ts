// The count for a run of a parameter's values, without the assumed values.
import { PereborError, run } from '../../engine/index.ts';
import { type Cell, headed, layoutStrip } from '../../figures/index.ts';
import { formatCount, formatNumber } from '../../numbers/index.ts';
import { type Control, name, type Panel, say, type Subject } from '../common/index.ts';
import { assumedIn } from './assumptions.ts';
import { shortName } from './pictures.ts';

const USUAL_VALUES = 12;
export const MOST_VALUES = 100;

export interface Span {
  name: string;
  from: number;
  to: number;
}

/** A value has a count, or the reason why it has none. */
export interface Entry {
  value: number;
  count?: bigint;
  fault?: string;
}

/** What the state asks for, as in n=1..8, or else the values that lead up to the present one. */
function spanOf({ state, reading: { parameters } }: Subject): Span {
  const [, name, from, to] = /^(.+)=(-?\d{1,7})\.\.(-?\d{1,7})$/.exec(state.sequence ?? '') ?? [];
  if (parameters.some((parameter) => parameter.name === name)) {
    return { name, from: +from, to: Math.min(Math.max(+to, +from), +from + MOST_VALUES - 1) };
  }
  return leadingUpTo(parameters[0]);
}

export const leadingUpTo = ({ name, value }: { name: string; value: number }): Span => ({
  name,
  from: Math.max(Math.min(1, value), value - USUAL_VALUES + 1),
  to: value,
});

async function countEach(text: string, span: Span, control: Control, show: (so: Entry[]) => void) {
  const entries: Entry[] = [];
  for (let value = span.from; value <= span.to; value++) {
    try {
      const params = { [span.name]: value };
      const { count } = await run('count', text, { params, background: true, ...control });
      entries.push({ value, count });
    } catch (error) {
      if (!(error instanceof PereborError && /input|limit/.test(error.kind))) throw error;
      entries.push({ value, fault: error.message });
      if (error.kind === 'limit') break;
    }
    show([...entries]);
  }
  return entries;
}

export const countText = ({ count }: Entry) => (count === undefined ? '–' : formatCount(count));

export const sequence: Panel<Span, Entry[]> = {
  settings: spanOf,
  load: countEach,
  sight(entries, subject) {
    const { name: parameter, from } = spanOf(subject);
    const assuming = assumedIn(subject.state).literals.length > 0;
    const present = subject.reading.parameters.find((one) => one.name === parameter)!.value;
    const columns = entries.map((entry) =>
      [formatNumber(entry.value), countText(entry)].map((label): Cell => ({
        label,
        fill: entry.value === present ? 'accent-wash' : undefined,
      })),
    );
    function scene(width: number) {
      const strip = layoutStrip(
        'The sequence of counts',
        [shortName(parameter), 'count'],
        columns,
        width,
      );
      return assuming ? headed('Without the assumed values', strip, width) : strip;
    }
    return {
      sentence: say`From ${name(parameter)} = ${formatNumber(from)} on, the counts
        ${assuming && 'without the assumed values '}are ${entries.map(countText).join('; ')}.`,
      pictures: [{ name: 'sequence', scene, inHtml: true }],
    };
  },
};
