import './sequence.css';

import { PereborError, run } from '../../../wasm/engine/index.ts';
import { formatCount } from '../../../wasm/numbers/index.ts';
import type { Control } from '../../../wasm/panels/index.ts';
import {
  Caption,
  Controls,
  Growing,
  Name,
  NumberField,
  Section,
  Select,
  useGrowing,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';

const USUAL_VALUES = 12;
const MOST_VALUES = 100;
const LARGEST = 999_999;

interface Span {
  name: string;
  from: number;
  to: number;
}

/** A value has a count, or the reason why it has none. */
interface Entry {
  value: number;
  count?: bigint;
  fault?: string;
}

/** What the state asks for, as in n=1..8, or else the values that lead up to the present one. */
function spanOf({ state, reading: { parameters } }: ViewProps): Span {
  const [, name, from, to] = /^(.+)=(-?\d{1,7})\.\.(-?\d{1,7})$/.exec(state.sequence ?? '') ?? [];
  if (parameters.some((parameter) => parameter.name === name)) {
    return { name, from: +from, to: Math.min(Math.max(+to, +from), +from + MOST_VALUES - 1) };
  }
  return leadingUpTo(parameters[0]);
}

const leadingUpTo = ({ name, value }: { name: string; value: number }): Span => ({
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

function List({ name, present, entries }: { name: string; present?: number; entries: Entry[] }) {
  const faulty = entries.find(({ fault }) => fault !== undefined);
  return (
    <>
      <ol class="sequence" aria-label={`The count for each ${name}`}>
        {entries.map(({ value, count, fault }) => (
          <li key={value} aria-current={value === present} title={fault ?? count?.toString()}>
            <span class="sequence-value">
              <Name>{name}</Name> = {value}
            </span>
            <span class="sequence-count">{count === undefined ? '–' : formatCount(count)}</span>
          </li>
        ))}
      </ol>
      {faulty && (
        <Caption>
          A dash marks a value at which the text cannot be counted. At <Name>{name}</Name> ={' '}
          {faulty.value}: {faulty.fault}
        </Caption>
      )}
    </>
  );
}

function Counts(view: ViewProps) {
  const { text, reading, setState } = view;
  const span = spanOf(view);
  const { name, from, to } = span;
  const counting = useGrowing<Entry[]>(
    (control, show) => countEach(text, span, control, show),
    [text, name, from, to],
  );
  const show = (next: Span) => setState({ sequence: `${next.name}=${next.from}..${next.to}` });
  const present = reading.parameters.find((parameter) => parameter.name === name)?.value;

  return (
    <>
      <Controls>
        {reading.parameters.length > 1 && (
          <Select
            label="Parameter"
            value={name}
            options={reading.parameters.map((one) => [one.name, one.name])}
            onChange={(next) => show(leadingUpTo(reading.parameters.find((p) => p.name === next)!))}
          />
        )}
        <NumberField
          label="From"
          value={from}
          min={-LARGEST}
          max={LARGEST}
          onChange={(value) => show({ ...span, from: value })}
        />
        <NumberField
          label="to"
          value={to}
          min={from}
          max={from + MOST_VALUES - 1}
          onChange={(value) => show({ ...span, to: value })}
        />
      </Controls>
      <Growing
        run={counting}
        doing={`Counting for ${name} = ${from + (counting.partial?.length ?? 0)}`}
      >
        {(entries) => <List name={name} present={present} entries={entries} />}
      </Growing>
    </>
  );
}

/** The count for a run of a parameter's values. A compact embed has it only if it names the run. */
export function Sequence({ view, assuming }: { view: ViewProps; assuming: boolean }) {
  return (
    <Section title="The sequence of counts" essential={view.state.sequence !== undefined}>
      <Counts {...view} />
      {assuming && <Caption>These are counted without the assumed values.</Caption>}
    </Section>
  );
}
