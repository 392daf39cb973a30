import { useId, useMemo, useState } from 'preact/hooks';

import { run } from '../../../wasm/engine/index.ts';
import { formatCount, formatNumber, formatShare } from '../../../wasm/numbers/index.ts';
import type { CountResult, Marginal } from '../../../wasm/types/index.ts';
import { Button, Caption, Name, Outcome, Scroller, useRun } from '../../ui/index.ts';
import type { Assumptions } from './assumptions.tsx';
import { BoardTable } from './board.tsx';
import { arrange } from './boards.ts';

/** The core's limit for marginals. */
export const MOST_SHARES = 40_000;
const FIRST_ROWS = 60;
const MOST_UNFILTERED = 24;
const MOST_NAMED = 1000;
const MOST_UNFOLDED = 12;
const LONGEST_AT_FULL_SIZE = 16;
const PRECISION = 10_000n;

interface Share {
  name: string;
  /** From 0 to 1, for drawing. */
  size: number;
  text: string;
  /** Its value, if it has only one. */
  constant?: boolean;
}

function shareOf({ name, count, denominator }: Marginal, total: CountResult): Share {
  const sign = total.count < 0n ? -1n : 1n;
  const [part, whole] = [sign * count * total.denominator, sign * total.count * denominator];
  const ratio = Number((part * PRECISION) / whole) / Number(PRECISION);
  // Only negative weights lead outside.
  const text =
    part < 0n || part > whole ? `${formatNumber(100 * ratio, 1)}%` : formatShare(part, whole);
  const constant = part === whole || (part === 0n ? false : undefined);
  return { name, size: Math.min(1, Math.max(0, ratio)), text, constant };
}

/** Room for a short name of wide capitals, and for a long one of usual letters. */
const nameWidth = (length: number) => `min(${length + 0.4}em, ${0.7 * length + 1.6}em, 52%)`;

interface Props {
  text: string;
  total: CountResult;
  assumptions: Assumptions;
}

/** In how many of the models each variable is true. It waits for the count, which it divides by. */
export function Shares(props: Props) {
  const { assume } = props.assumptions;
  const counting = useRun(
    (control) => run('marginals', props.text, { ...control, assume, background: true }),
    [props.text, JSON.stringify(assume)],
  );
  return (
    <Outcome run={counting} doing="Counting for each variable">
      {({ marginals }) => <ShareList {...props} marginals={marginals} />}
    </Outcome>
  );
}

function ShareList({ marginals, total, assumptions }: Props & { marginals: Marginal[] }) {
  const shares = useMemo(() => marginals.map((one) => shareOf(one, total)), [marginals, total]);
  const names = useMemo(() => marginals.map(({ name }) => name), [marginals]);
  const { boards, rest } = useMemo(() => arrange(names), [names]);
  const [filter, setFilter] = useState('');
  const [room, setRoom] = useState(FIRST_ROWS);
  const filtering = rest.length > MOST_UNFILTERED;
  const sought = filtering ? filter.trim().toLowerCase() : '';
  const found = rest
    .map((place) => shares[place])
    .filter(({ name }) => name.toLowerCase().includes(sought));
  // An assumed variable keeps its row, so that the same click takes the assumption back.
  const hasRow = ({ name, constant }: Share) =>
    constant === undefined || assumptions.valueOf(name) !== undefined;
  const rows = found.filter(hasRow);
  const weighted = total.type.includes('w');
  const groups = weighted
    ? ['True with all the weight', 'True with no weight']
    : ['Always true', 'Never true'];
  const longest = rows.reduce((most, { name }) => Math.max(most, name.length), 0);
  const id = useId();

  return (
    <>
      <Caption>
        How often each is true, in percent of the {weighted ? 'weight' : 'models'}.{' '}
        {boards.length > 0
          ? 'Click a square to assume 1, and again for 0.'
          : 'Click 0 or 1 to assume a value.'}
      </Caption>
      {boards.length > 0 && (
        <div class="count-boards">
          {boards.map((board) => (
            <BoardTable
              key={board.stem}
              {...{ board, names, assumptions }}
              label="The shares"
              squareAt={(place) => {
                const { size, text, constant } = shares[place];
                if (constant)
                  return { said: 'is true in 100%', content: <span class="count-piece" /> };
                const percent = Math.min(99, Math.max(1, Math.round(100 * size)));
                const content = constant === undefined && (
                  <span class="count-percent">{percent}</span>
                );
                // The root keeps small shares, such as the queens', apart to the eye.
                return { said: `is true in ${text}`, tint: Math.sqrt(size), content };
              }}
            />
          ))}
        </div>
      )}
      {filtering && (
        <span class="field">
          <label for={id}>Find a variable</label>
          <input
            id={id}
            type="text"
            value={filter}
            onInput={(event) => setFilter(event.currentTarget.value)}
          />
        </span>
      )}
      {rows.length > 0 && (
        <Scroller label="Each variable’s share">
          <ul
            class="count-shares"
            style={{ '--name-width': nameWidth(longest) }}
            data-long={longest > LONGEST_AT_FULL_SIZE}
          >
            {rows.slice(0, room).map((share) => (
              <ShareRow key={share.name} {...{ share, assumptions }} />
            ))}
          </ul>
          {rows.length > room && (
            <Button kind="quiet" onClick={() => setRoom(4 * room)}>
              Show more of the other {formatCount(rows.length - room)}
            </Button>
          )}
        </Scroller>
      )}
      {[true, false].map((value, at) => (
        <Group
          key={at}
          title={groups[at]}
          members={found.filter((one) => one.constant === value && !hasRow(one))}
        />
      ))}
      {sought && found.length === 0 && <p>No name holds that.</p>}
    </>
  );
}

function ShareRow({ share, assumptions }: { share: Share; assumptions: Assumptions }) {
  const { name, size, text } = share;
  const assumed = assumptions.valueOf(name);
  return (
    <li>
      <span>
        <Name>{name}</Name>
      </span>
      <span class="count-share" aria-hidden="true">
        {share.constant !== false && <span style={{ width: `${100 * size}%` }} />}
      </span>
      <span class="number" title={text}>
        {text.includes('×') ? '<0.01%' : text.replace('over ', '>')}
      </span>
      {[false, true].map((value) => (
        <Button
          key={value}
          aria-label={`Assume ${name} = ${+value}`}
          aria-pressed={assumed === value}
          onClick={() => assumptions.set(name, assumed === value ? undefined : value)}
        >
          {+value}
        </Button>
      ))}
    </li>
  );
}

function Group({ title, members }: { title: string; members: readonly Share[] }) {
  if (members.length === 0) return null;
  return (
    <details class="count-group" open={members.length <= MOST_UNFOLDED}>
      <summary>
        {title} ({formatCount(members.length)})
      </summary>
      <Scroller label={title}>
        <ul class="count-names">
          {members.slice(0, MOST_NAMED).map(({ name }) => (
            <li key={name}>
              <Name>{name}</Name>
            </li>
          ))}
          {members.length > MOST_NAMED && (
            <li>and {formatCount(members.length - MOST_NAMED)} more</li>
          )}
        </ul>
      </Scroller>
    </details>
  );
}
