import { useMemo } from 'preact/hooks';

import { formatCount, plural } from '../../../wasm/numbers/index.ts';
import { integerOf, MOST_SEED } from '../../../wasm/panels/index.ts';
import type { RowsResult } from '../../../wasm/types/index.ts';
import { Icon } from '../../ui/icon.tsx';
import {
  Button,
  Caption,
  download,
  Name,
  Outcome,
  Scroller,
  Truth,
  useQuery,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import type { Assumptions } from './assumptions.tsx';
import { BoardTable } from './board.tsx';
import { arrange } from './boards.ts';

// Models are fetched a page at a time, so that most steps need no run.
const PAGE = 16n;
const MOST_VARIABLES_PAGED = 20_000;
const MOST_WITH_VALUES = 64;
const MOST_NAMED = 1000;
const MOST_CHANGES = 12;

interface Props {
  view: ViewProps;
  assumptions: Assumptions;
  /** How many models there are. A weighted or multiplied count does not tell. */
  total: bigint | undefined;
}

/** One model at a time, in the order of the truth table, or drawn at random. */
export function Models({ view: { state, setState, reading }, assumptions, total }: Props) {
  const { assume } = assumptions;
  const asked = /^0*[1-9]\d*$/.test(state.model ?? '') ? BigInt(state.model!) - 1n : 0n;
  const index = total !== undefined && asked >= total ? total - 1n : asked;
  const seed = integerOf(state.draw, 0, MOST_SEED);
  const drawn = seed !== undefined;

  // A page comes with the model before it and the one after.
  const size = reading.variables > MOST_VARIABLES_PAGED ? 1n : PAGE;
  const offset = index < size ? 0n : index - (index % size) - 1n;
  const page = useQuery(
    'models',
    !drawn && { offset: String(offset), limit: Number(size) + 2, assume },
  );
  const sample = useQuery('sample', drawn && { seed, assume });
  const at = drawn ? 0 : Number(index - offset);
  const isLast =
    total === undefined ? !!page.result && page.result.rows.length <= at + 1 : index + 1n >= total;

  const go = (to: bigint) =>
    setState({ model: to > 0n ? String(to + 1n) : undefined, draw: undefined });
  const random = () =>
    total === undefined ? setState({ draw: String((seed ?? 0) + 1) }) : go(randomBelow(total));
  const step = (label: string, by: bigint, blocked: boolean) => (
    <Button
      aria-label={label}
      title={label}
      aria-disabled={blocked && !drawn}
      onClick={() => (drawn ? go(index) : blocked || go(index + by))}
    >
      <Icon name={by < 0n ? 'back' : 'forward'} />
    </Button>
  );

  return (
    <>
      <div class="actions">
        <span class="stepper-buttons">
          {step('Previous model', -1n, index === 0n)}
          {step('Next model', 1n, isLast)}
        </span>
        <Button aria-label="Random model" onClick={random}>
          Random
        </Button>
        <span class="reading-out" aria-live="polite">
          {drawn ? `Drawn ${reading.weighted ? 'by weight' : 'at random'}` : ordinal(index + 1n)}
          {!drawn && total !== undefined && ` of ${formatCount(total)}`}
        </span>
      </div>
      <Outcome run={drawn ? sample : page} doing="Looking for a model">
        {(result) =>
          at < result.rows.length ? (
            <Model result={result} at={at} assumptions={assumptions} />
          ) : index > 0n && !drawn ? (
            <p>
              There are fewer models. <Button onClick={() => go(0n)}>Go to the first</Button>
            </p>
          ) : (
            <p>{drawn ? 'No model has a weight above 0.' : 'There is none.'}</p>
          )
        }
      </Outcome>
    </>
  );
}

function Model(props: { result: RowsResult; at: number; assumptions: Assumptions }) {
  const { result, at, assumptions } = props;
  const { names, rows } = result;
  const { boards, rest } = useMemo(() => arrange(names), [names]);
  const isTrue = (place: number) => rows[at][place] === '1';
  const long = rest.length > MOST_WITH_VALUES;
  const listed = long ? rest.filter(isTrue) : rest;
  const changes =
    long && at > 0 ? rest.filter((place) => rows[at][place] !== rows[at - 1][place]) : [];
  const lines = () => names.map((name, place) => `${name} = ${rows[at][place]}\n`).join('');
  const item = (place: number, withValue: boolean) => (
    <li key={place}>
      <Name>{names[place]}</Name>
      {withValue && (
        <>
          {' '}
          = <Truth value={isTrue(place)} />
        </>
      )}
    </li>
  );

  return (
    <>
      {boards.length > 0 && (
        <div class="count-boards">
          {boards.map((board) => (
            <BoardTable
              key={board.stem}
              {...{ board, names, assumptions }}
              label="The model"
              chequered
              squareAt={(place) => ({
                said: `= ${rows[at][place]}`,
                content: isTrue(place) && <span class="count-piece" />,
              })}
            />
          ))}
        </div>
      )}
      {long && (
        <Caption>
          It makes {formatCount(listed.length)} of {plural(rest.length, 'variable')} true
          {listed.length > MOST_NAMED
            ? `. The first ${formatCount(MOST_NAMED)} are:`
            : listed.length > 0
              ? ':'
              : '.'}
        </Caption>
      )}
      {listed.length > 0 && (
        <Scroller label="A satisfying assignment">
          <ul class="count-names count-model">
            {listed.slice(0, MOST_NAMED).map((place) => item(place, !long))}
          </ul>
        </Scroller>
      )}
      {changes.length > 0 && (
        <>
          <Caption>
            It differs from the one before in {plural(changes.length, 'variable')}
            {changes.length > MOST_CHANGES ? ', first in:' : ':'}
          </Caption>
          <ul class="count-names">
            {changes.slice(0, MOST_CHANGES).map((place) => item(place, true))}
          </ul>
        </>
      )}
      {long && (
        <div class="actions">
          <Button onClick={() => download('assignment.txt', lines())}>Download this model</Button>
        </div>
      )}
    </>
  );
}

/** A step must show, so a long number keeps its last digits. */
function ordinal(number: bigint): string {
  const digits = String(number);
  return digits.length <= 15 ? formatCount(number) : `${digits.slice(0, 5)}…${digits.slice(-5)}`;
}

/** Sixty-four spare bits leave no bias to speak of. */
function randomBelow(bound: bigint): bigint {
  const digit = () => Math.floor(16 * Math.random()).toString(16);
  return (
    BigInt(`0x${Array.from({ length: bound.toString(16).length + 16 }, digit).join('')}`) % bound
  );
}
