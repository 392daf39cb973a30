import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';

import type { Board } from '../../../wasm/panels/count/index.ts';
import { Name, Scroller } from '../../ui/index.ts';
import type { Assumptions } from './assumptions.tsx';

const MOST_LABELLED = 16;
// In percent. Ink stays legible on it.
const STRONGEST_TINT = 55;
const MOVES: Partial<Record<string, [down: number, right: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

export interface Square {
  /** What a screen reader says of it, after the variable's name. */
  said: string;
  content?: ComponentChildren;
  /** How strongly it is tinted, from 0 to 1. */
  tint?: number;
}

interface Props {
  board: Board;
  label: string;
  /** Tints need a plain ground. */
  chequered?: boolean;
  names: readonly string[];
  assumptions: Assumptions;
  squareAt: (place: number) => Square;
}

/** A click on a square assumes it true, the next false, and the third frees it. */
export function BoardTable({ board, label, chequered, names, assumptions, squareAt }: Props) {
  const { stem, rows, columns, places } = board;
  const [focused, setFocused] = useState<number>();
  const all = places.flat();
  const tabStop =
    all.find((place) => place !== undefined && place === focused) ??
    all.find((place) => place !== undefined);
  const dense = Math.max(rows.length, columns.length) > MOST_LABELLED;
  const heading = (index: number) =>
    dense && index % 5 !== 0 ? <span class="unseen">{index}</span> : index;

  function square(place: number) {
    const name = names[place];
    const assumed = assumptions.valueOf(name);
    const { said, content, tint } = squareAt(place);
    const title = `${name} ${said}${assumed === undefined ? '' : ', assumed'}`;
    return (
      <button
        type="button"
        title={title}
        aria-label={title}
        data-assumed={assumed === undefined ? undefined : String(assumed)}
        tabIndex={place === tabStop ? 0 : -1}
        style={tint ? { '--tint': `${STRONGEST_TINT * tint}%` } : undefined}
        onFocus={() => setFocused(place)}
        onClick={() =>
          assumptions.set(name, assumed === undefined ? true : assumed ? false : undefined)
        }
      >
        {assumed === false ? '×' : content}
      </button>
    );
  }

  return (
    <Scroller label={`${label}: ${stem}`}>
      <table
        class="count-board"
        style={{ '--columns': columns.length }}
        data-dense={dense}
        data-chequered={chequered}
        onKeyDown={moveFocus}
      >
        <thead>
          <tr>
            <th scope="col">
              <Name>{stem}</Name>
            </th>
            {columns.map((column) => (
              <th key={column} scope="col">
                {heading(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <tr key={row}>
              <th scope="row">{heading(row)}</th>
              {places[at].map((place, column) => (
                <td key={column}>{place !== undefined && square(place)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

function moveFocus(event: KeyboardEvent): void {
  const move = MOVES[event.key];
  const from = (event.target as Element).closest('td');
  if (!move || !from) return;
  event.preventDefault();
  const { rows } = event.currentTarget as HTMLTableElement;
  const { rowIndex } = from.parentElement as HTMLTableRowElement;
  for (let step = 1; ; step++) {
    const [row, column] = [rowIndex + step * move[0], from.cellIndex + step * move[1]];
    const cell = row > 0 && column > 0 && rows.item(row)?.cells.item(column);
    if (!cell) return;
    const button = cell.querySelector('button');
    if (button) return button.focus();
  }
}
