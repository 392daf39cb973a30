import './sequence.css';

import {
  countText,
  type Entry,
  leadingUpTo,
  MOST_VALUES,
  named,
  sequence,
  type Span,
} from '../../../wasm/panels/count/index.ts';
import {
  Caption,
  Controls,
  Growing,
  Name,
  NumberField,
  Section,
  Select,
  useLoad,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';

const LARGEST = 999_999;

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
            <span class="sequence-count">{countText({ value, count })}</span>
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
  const { reading, setState } = view;
  const span = sequence.settings(view);
  const { name, from, to } = span;
  const counting = useLoad(sequence, view);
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
    <Section title="The sequence of counts" essential={named(view).sequence}>
      <Counts {...view} />
      {assuming && <Caption>These are counted without the assumed values.</Caption>}
    </Section>
  );
}
