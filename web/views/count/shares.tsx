import { useId, useMemo, useState } from 'preact/hooks';

import { formatCount } from '../../../wasm/numbers/index.ts';
import {
  isWeighted,
  type Marginals,
  type Share,
  shareOf,
  shares as panel,
  sharesPicture,
} from '../../../wasm/panels/count/index.ts';
import type { CountResult } from '../../../wasm/types/index.ts';
import { PictureExport } from '../../figure/picture-export.tsx';
import {
  Button,
  Caption,
  Name,
  Outcome,
  Prose,
  Scroller,
  useLoad,
  useSight,
} from '../../ui/index.ts';
import type { ViewProps } from '../../ui/view.ts';
import type { Assumptions } from './assumptions.tsx';
import { BoardTable } from './board.tsx';

const FIRST_ROWS = 60;
const MOST_UNFILTERED = 24;
const MOST_NAMED = 1000;
const MOST_UNFOLDED = 12;
const LONGEST_AT_FULL_SIZE = 16;

/** Room for a short name of wide capitals, and for a long one of usual letters. */
const nameWidth = (length: number) => `min(${length + 0.4}em, ${0.7 * length + 1.6}em, 52%)`;

interface Props {
  view: ViewProps;
  total: CountResult;
  assumptions: Assumptions;
}

/** In how many of the models each variable is true. It waits for the count, which it divides by. */
export const Shares = (props: Props) => (
  <Outcome run={useLoad(panel, props.view)} doing="Counting for each variable">
    {(data) => <ShareList {...props} data={data} />}
  </Outcome>
);

function ShareList({ data, view, total, assumptions }: Props & { data: Marginals }) {
  const { marginals, names, boards, rest } = data;
  const { sentence } = useSight(panel, data, view);
  const shares = useMemo(() => marginals.map((one) => shareOf(one, total)), [marginals, total]);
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
  const groups = isWeighted(total)
    ? ['True with all the weight', 'True with no weight']
    : ['Always true', 'Never true'];
  const longest = rows.reduce((most, { name }) => Math.max(most, name.length), 0);
  const id = useId();

  return (
    <>
      <Caption>
        <Prose>{sentence}</Prose>{' '}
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
      <PictureExport picture={sharesPicture(data, total, view)} />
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
