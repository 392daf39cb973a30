import { Fragment } from 'preact';

import { formatCount } from '../../../wasm/numbers/index.ts';
import { Name, Truth } from '../../ui/index.ts';

export const FEW_MOVES = 10;

interface Props {
  moves: readonly { name: string; value: boolean }[];
  most?: number;
}

/** x = 1, y = 0. Of a long list it shows the start. */
export function Moves({ moves, most = FEW_MOVES }: Props) {
  return (
    <>
      {moves.slice(0, most).map(({ name, value }, at) => (
        <Fragment key={name}>
          {at > 0 && ', '}
          <span class="math qbf-move">
            <Name>{name}</Name> = <Truth value={value} />
          </span>
        </Fragment>
      ))}
      {moves.length > most && ` and ${formatCount(moves.length - most)} more`}
    </>
  );
}

export const winnerOf = (value: boolean): string => (value ? '∃' : '∀');

/** A path from a link, or undefined if it is not one. */
export const pathOf = (text: string | undefined): string | undefined =>
  text !== undefined && /^[01]+$/.test(text) ? text : undefined;
