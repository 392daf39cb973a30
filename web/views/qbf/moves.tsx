import { Fragment } from 'preact';

import { formatCount, Name, Truth } from '../../ui/index.ts';

const MOST_SHOWN = 24;

/** x = 1, y = 0. Of a long list it shows the start. */
export function Moves({ moves }: { moves: readonly { name: string; value: boolean }[] }) {
  return (
    <>
      {moves.slice(0, MOST_SHOWN).map(({ name, value }, at) => (
        <Fragment key={name}>
          {at > 0 && ', '}
          <span class="math qbf-move">
            <Name>{name}</Name> = <Truth value={value} />
          </span>
        </Fragment>
      ))}
      {moves.length > MOST_SHOWN && ` and ${formatCount(moves.length - MOST_SHOWN)} more`}
    </>
  );
}

export const winnerOf = (value: boolean): string => (value ? '∃' : '∀');

/** A path from a link, or undefined if it is not one. */
export const pathOf = (text: string | undefined): string | undefined =>
  text !== undefined && /^[01]+$/.test(text) ? text : undefined;
