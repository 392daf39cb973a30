import { scaleLinear } from 'd3-scale';
import { numeral, power, type Label } from '../scene/label.ts';

export interface Axis {
  label: Label;
  /** Logarithmic, with ticks at powers of this base. Values of 0 or less are left out. */
  log?: 2 | 10;
  /** By default the data's ends, moved out to a tick. A linear y axis includes 0. */
  min?: number;
  max?: number;
  /** Runs from its largest value to its least. */
  reversed?: boolean;
  /** Ticks only at whole numbers. */
  integer?: boolean;
  ticks?: readonly number[];
  /** For values beyond a double, plot exponents and write them with `(e) => power(2, e)`. */
  format?: (value: number) => Label;
}

export interface Scale {
  /** Where a value lies: 0 at the axis's start and 1 at its end. Not finite if it has no place. */
  share(value: number): number;
  ticks: { value: number; label: Label }[];
}

// d3 may give this many times the ticks that it is asked for.
const TICK_EXCESS = 1.4;

const powerOf = (base: 2 | 10, exponent: number) =>
  base === 2 ? 2 ** exponent : Number(`1e${exponent}`);

function tickLabel(value: number, { log }: Axis, plain: boolean): Label {
  if (!log || plain) return Math.abs(value) < 1 ? String(value).replace('-', '−') : numeral(value);
  return power(log, Math.round(Math.log(value) / Math.log(log)));
}

/**
 * Fits an axis to `values`, with at most about `room` ticks. A logarithmic one is a linear scale of
 * exponents, since scaleLog would round its ends to any power and not to a tick.
 */
export function scaleOf(axis: Axis, values: readonly number[], room: number): Scale {
  const { log, min, max } = axis;
  const forward = (value: number) => (log ? (log === 2 ? Math.log2 : Math.log10)(value) : value);
  const data = values.map(forward).filter(Number.isFinite);
  if (data.length === 0) data.push(0);
  const low = min === undefined ? data.reduce((a, b) => Math.min(a, b)) : forward(min);
  let high = max === undefined ? data.reduce((a, b) => Math.max(a, b)) : forward(max);
  if (!(high > low)) high = low + 1;

  const whole = log !== undefined || axis.integer;
  const [from, to] = whole ? [Math.floor(low), Math.ceil(high)] : [low, high];
  const count = Math.min(Math.max(room / TICK_EXCESS, 2), whole ? to - from : Infinity);
  const nice = scaleLinear().domain([from, to]).nice(count);
  const [start, end] = nice.domain();
  const scale = scaleLinear(
    [min === undefined ? start : low, max === undefined ? end : high],
    axis.reversed ? [1, 0] : [0, 1],
  );
  const share = (value: number) => scale(forward(value)) ?? NaN;

  const ticks = axis.ticks ?? nice.ticks(count).map((at) => (log ? powerOf(log, at) : at));
  const plain =
    !!axis.ticks || ticks.every((value) => value >= (log === 2 ? 1 : 0.001) && value <= 10_000);
  return {
    share,
    ticks: ticks
      .filter((value) => Math.abs(share(value) - 0.5) < 0.500001)
      .map((value) => ({ value, label: axis.format?.(value) ?? tickLabel(value, axis, plain) })),
  };
}
