// The order as a row of cards, with each step's value, bit and surviving solutions under it.
import type { Survivors } from '../../types/index.ts';
import { numeral, plainText, power, widthOf, type Label } from '../scene/label.ts';
import type { Color, Item, Mark, Shape, Style, Text } from '../scene/scene.ts';
import { nameOf, type Moment } from './trace-moment.ts';

const HEADINGS = 58;
// The least card and its gap hold the word "guessed" in a wide face, such as DejaVu Serif.
const CARD = { least: 46, roomy: 56, height: 50, gap: 8 };
const NAME_SIZE = 17;
const SMALL = 12;
const ROW = 23;
const ELLIPSIS = 14;
const NEXT = { word: 48, digit: 11, most: 8 };

/** The ids of the items, by step. */
export const cardId = (step: number) => `step-${step}`;
const bitId = (step: number) => `bit-${step}`;

export function targetOf(id: string): { kind: 'card' | 'bit'; step: number } {
  const [kind, step] = id.split('-');
  return { kind: kind === 'bit' ? 'bit' : 'card', step: Number(step) };
}

const small = (x: number, y: number, label: Label, color: Color = 'muted'): Text => ({
  kind: 'text',
  x,
  y,
  label,
  color,
  size: SMALL,
});

/** Short enough for a card: from 10,000 on, the nearest power of two. */
const brief = (count: bigint): Label =>
  count < 10_000 ? numeral(count) : ['≈', power(2, ((count * 181n) >> 7n).toString(2).length - 1)];

/** One long name would otherwise make every card wide. */
const sizeOf = (name: Label) => Math.max(SMALL, Math.min(NAME_SIZE, 60 / widthOf(name, 1)));

function card(moment: Moment, step: number, x: number, top: number, width: number): Item {
  const { run } = moment;
  const reached = step <= moment.step;
  const taken = reached ? run.steps.at(step - 1) : undefined;
  const stuck = reached && !taken && moment.current !== undefined;
  const how = taken?.forced ? 'forced' : 'guessed';
  const style: Style = taken
    ? { fill: `${how}-wash`, stroke: how, dash: taken.forced ? undefined : 'dashed' }
    : { fill: 'paper', stroke: stuck ? 'ink' : 'rule' };
  const name = nameOf(run.names, run.order[step - 1]);
  const box = { x: x - width / 2, y: top, width, height: CARD.height };
  const marks: Mark[] = [
    {
      kind: 'box',
      ...box,
      ...style,
      radius: taken && !taken.forced ? 12 : 3,
      weight: step === moment.step ? 2.2 : 1,
    },
    {
      kind: 'text',
      x,
      y: top + 14,
      label: name,
      size: sizeOf(name),
      color: reached ? 'ink' : 'muted',
    },
  ];
  const value = { kind: 'text', x, y: top + 37, size: NAME_SIZE } as const;
  if (taken) {
    const label = { text: taken.value ? '1' : '0', bold: true };
    marks.push({ ...value, label, color: taken.value ? 'true' : 'false' });
    marks.push(small(x, top + CARD.height + 11, how, how));
  } else if (stuck) marks.push({ ...value, label: run.conflict ? '⊥' : '?' });
  const state = taken ? `, ${how} to be ${Number(taken.value)}` : '';
  const description = `Step ${step}: ${plainText(name)}${state}`;
  return { kind: 'item', id: cardId(step), x, y: top + CARD.height / 2, description, marks };
}

function bit(step: number, value: boolean, x: number, y: number): Item {
  return {
    kind: 'item',
    id: bitId(step),
    x,
    y,
    description: `Flip the guess of step ${step}`,
    marks: [
      { kind: 'circle', x, y, radius: 10, fill: 'paper', stroke: 'guessed' },
      { ...small(x, y, value ? '1' : '0', 'guessed'), size: 13 },
    ],
  };
}

/** The bits that are waiting to be used. */
function nextBits({ run, step }: Moment, room: number): Label {
  const used = run.steps.slice(0, step).filter(({ forced }) => !forced).length;
  const shown = [...run.allBits.slice(used, used + Math.min(room, NEXT.most))];
  if (shown.length === 0) return 'none left';
  return ['next: ', shown.join(' '), used + shown.length < run.allBits.length ? ' …' : ''];
}

/** The steps that fit. The window moves in jumps, so that cards stay put while one steps. */
function windowOf({ run, step }: Moment, room: number): [first: number, last: number] {
  const n = run.order.length;
  const stride = Math.max(1, room - 3);
  const page = Math.floor(Math.max(0, step - 3) / stride);
  const first = Math.max(1, Math.min(page * stride + (room > 3 ? 1 : 3), step || 1, n - room + 1));
  return [first, Math.min(n, first + room - 1)];
}

export function strip(moment: Moment, top: number, width: number, survivors?: Survivors) {
  const { run } = moment;
  const sample = run.order.slice(0, 200).map((number) => nameOf(run.names, number));
  const widest = Math.max(0, ...sample.map((name) => widthOf(name, sizeOf(name))));
  const share = Math.floor((width - HEADINGS) / run.order.length) - CARD.gap;
  const cardWidth = Math.max(CARD.least, Math.min(CARD.roomy, share), widest + 10);
  const pitch = cardWidth + CARD.gap;
  const fitting = (space: number) => Math.max(1, Math.floor((space - HEADINGS) / pitch));
  const cut = run.order.length > fitting(width);
  const [first, last] = windowOf(moment, fitting(cut ? width - 2 * ELLIPSIS : width));
  const left = HEADINGS + (cut ? ELLIPSIS : 0);

  const bitsAt = top + CARD.height + 12 + ROW;
  const countsAt = bitsAt + ROW;
  const counts = survivors?.counts;
  const heading = (y: number, label: Label): Mark => ({ ...small(0, y, label), anchor: 'start' });
  const shapes: Shape[] = [
    heading(top + 14, 'order σ'),
    heading(top + 37, 'value'),
    heading(bitsAt, 'bits β'),
  ];
  if (counts) shapes.push(heading(countsAt, 'solutions'));
  if (first > 1) shapes.push(small(left - ELLIPSIS / 2, top + 14, '…'));
  if (last < run.order.length) {
    shapes.push(small(left + (last - first + 1) * pitch + ELLIPSIS / 2, top + 14, '…'));
  }
  for (let step = first; step <= last; ++step) {
    const x = left + (step - first + 0.5) * pitch;
    shapes.push(card(moment, step, x, top, cardWidth));
    const taken = step <= moment.step && run.steps.at(step - 1);
    if (!taken) continue;
    if (!taken.forced) shapes.push(bit(step, taken.value, x, bitsAt));
    if (step === survivors?.lostAt) {
      shapes.push(small(x, countsAt, { text: 'all lost', bold: true }, 'ink'));
    } else if (counts) shapes.push(small(x, countsAt, brief(counts[step])));
  }
  const waiting = left + Math.max(0, moment.step - first + 1) * pitch + CARD.gap;
  const digits = Math.floor((width - waiting - NEXT.word) / NEXT.digit);
  if ((moment.step <= run.steps.length || moment.picking) && digits > 0) {
    shapes.push({ ...small(waiting, bitsAt, nextBits(moment, digits)), anchor: 'start' });
  }
  return { shapes, bottom: (survivors ? countsAt : bitsAt) + ROW / 2 };
}
