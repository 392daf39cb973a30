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

/** The least of 1, 2, 5, 10, 20, … and their tenths that is at least `rough`. */
function niceStep(rough: number): number {
  const unit = 10 ** Math.floor(Math.log10(rough));
  return unit * ([1, 2, 5].find((factor) => factor * unit >= rough) ?? 10);
}

function tickLabel(value: number, { log }: Axis, plain: boolean): Label {
  if (!log || plain) return Math.abs(value) < 1 ? String(value).replace('-', '−') : numeral(value);
  return power(log, Math.round(Math.log(value) / Math.log(log)));
}

/** Fits an axis to `values`, with at most about `room` ticks. */
export function scaleOf(axis: Axis, values: readonly number[], room: number): Scale {
  const { log, min, max } = axis;
  const forward = (value: number) => (log ? (log === 2 ? Math.log2 : Math.log10)(value) : value);
  const data = values.map(forward).filter(Number.isFinite);
  if (data.length === 0) data.push(0);
  let low = min === undefined ? data.reduce((a, b) => Math.min(a, b)) : forward(min);
  let high = max === undefined ? data.reduce((a, b) => Math.max(a, b)) : forward(max);
  if (!(high > low)) high = low + 1;
  const step = Math.max(niceStep((high - low) / Math.max(room, 2)), log || axis.integer ? 1 : 0);
  if (min === undefined) low = Math.floor(low / step + 1e-9) * step;
  if (max === undefined) high = Math.ceil(high / step - 1e-9) * step;

  const steps = [];
  for (let at = Math.ceil(low / step - 1e-9); at <= high / step + 1e-9; ++at) steps.push(at * step);
  const tidy = (value: number) => Number(value.toPrecision(12));
  const ticks = axis.ticks ?? steps.map((at) => tidy(log ? log ** at : at));
  const plain =
    !!axis.ticks || ticks.every((value) => value >= (log === 2 ? 1 : 0.001) && value <= 10_000);
  const share = (value: number) => {
    const part = (forward(value) - low) / (high - low);
    return axis.reversed ? 1 - part : part;
  };
  return {
    share,
    ticks: ticks
      .filter((value) => Math.abs(share(value) - 0.5) < 0.500001)
      .map((value) => ({ value, label: axis.format?.(value) ?? tickLabel(value, axis, plain) })),
  };
}
