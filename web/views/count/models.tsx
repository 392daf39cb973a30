import { useMemo } from 'preact/hooks';

import { formatCount, plural } from '../../../wasm/numbers/index.ts';
import { chosenModel, modelAmong, type ModelRows } from '../../../wasm/panels/count/index.ts';
import { PictureExport } from '../../figure/picture-export.tsx';
import { Icon } from '../../ui/icon.tsx';
import {
  Button,
  Caption,
  download,
  Name,
  Outcome,
  Prose,
  Scroller,
  Truth,
  useLoad,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import type { Assumptions } from './assumptions.tsx';
import { BoardTable } from './board.tsx';

const MOST_WITH_VALUES = 64;
const MOST_NAMED = 1000;
const MOST_CHANGES = 12;

interface Props {
  view: ViewProps;
  assumptions: Assumptions;
  /** How many models there are. A weighted or multiplied count does not tell. */
  total: bigint | undefined;
}

export function Models({ view, assumptions, total }: Props) {
  const { setState } = view;
  const panel = useMemo(() => modelAmong(total), [total]);
  const page = useLoad(panel, view);
  const { index, seed, at, title } = chosenModel(view, total);
  const drawn = seed !== undefined;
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
      data-by={Number(by)}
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
          {title}
        </span>
      </div>
      <Outcome run={page} doing="Looking for a model">
        {(result) =>
          at < result.rows.length ? (
            <>
              <Model result={result} at={at} assumptions={assumptions} />
              {!view.compact && (
                <PictureExport picture={panel.sight(result, view, 0).pictures[0]} />
              )}
            </>
          ) : (
            <p>
              <Prose>{panel.sight(result, view, 0).sentence}</Prose>{' '}
              {index > 0n && !drawn && <Button onClick={() => go(0n)}>Go to the first</Button>}
            </p>
          )
        }
      </Outcome>
    </>
  );
}

function Model(props: { result: ModelRows; at: number; assumptions: Assumptions }) {
  const { result, at, assumptions } = props;
  const { names, rows, boards, rest } = result;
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

/** Sixty-four spare bits leave no bias to speak of. */
function randomBelow(bound: bigint): bigint {
  const digit = () => Math.floor(16 * Math.random()).toString(16);
  return (
    BigInt(`0x${Array.from({ length: bound.toString(16).length + 16 }, digit).join('')}`) % bound
  );
}
