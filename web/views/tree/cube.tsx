import { useMemo } from 'preact/hooks';

import {
  cubeOverlay,
  type CubeState,
  cubeTiles,
  cubeTitle,
  type Outline,
  pathUnder,
  rounded,
} from '../../../wasm/figures/index.ts';
import { drawing } from '../../figure/drawing.tsx';

interface Props extends CubeState {
  outline: Outline;
  /** In pixels. */
  side: number;
  /** A tile was clicked, once or twice. */
  onTile?: (path: string, twice: boolean) => void;
}

/** One path for all the tiles of a style, and a layer of their own, so that a step redraws none. */
function tileLayer(outline: Outline, side: number) {
  const paths = [...cubeTiles(outline, side)].map(([style, tiles], at) => {
    const outlines = tiles.map(({ x, y, width, height }) => {
      const [w, h] = [rounded(width), rounded(height)];
      return `M${rounded(x)} ${rounded(y)}h${w}v${h}h-${w}z`;
    });
    return (
      <path
        key={at}
        d={outlines.join('')}
        fill={`var(--${style.fill})`}
        fill-opacity={style.opacity}
        stroke={`var(--${style.stroke})`}
        stroke-width={style.weight}
      />
    );
  });
  return (
    <svg class="cube-tiles" viewBox={`0 0 ${side} ${side}`} aria-hidden="true">
      {paths}
    </svg>
  );
}

/** The cube of assignments, divided by a tree. */
export function Cube({ outline, side, onTile, ...state }: Props) {
  const tiles = useMemo(() => tileLayer(outline, side), [outline, side]);
  const title = cubeTitle(outline);
  const shapes = cubeOverlay(outline, side, state);
  function onClick(event: MouseEvent) {
    const { left, top, width } = (event.currentTarget as Element).getBoundingClientRect();
    const [x, y] = [event.clientX - left, event.clientY - top].map((at) => (at * side) / width);
    onTile?.(pathUnder(outline, side, x, y), event.detail === 2);
  }
  return (
    <div
      class={onTile ? 'cube live' : 'cube'}
      style={{ '--side': `${side}px` }}
      role="img"
      aria-label={title}
      onClick={onClick}
    >
      {tiles}
      <svg viewBox={`0 0 ${side} ${side}`} aria-hidden="true">
        {drawing({ title, width: side, height: side, shapes })}
      </svg>
    </div>
  );
}
