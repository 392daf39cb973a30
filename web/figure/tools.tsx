import type { ComponentChildren } from 'preact';

import { Action, Tucked } from '../ui/index.ts';
import { ExportMenu } from './export-menu.tsx';

type Move = (() => void) | false;

/** The row under a picture: its own controls, its exports, and its zoom if there is any to do. */
export function FigureTools(props: {
  exporting: Parameters<typeof ExportMenu>[0];
  zoom: { out: Move; in: Move; fit: Move } | false;
  children?: ComponentChildren;
}) {
  const { zoom } = props;
  const tool = (label: string, text: string, move: Move) => (
    <Action kind="quiet" aria-label={label} title={label} does={move}>
      {text}
    </Action>
  );
  return (
    <Tucked at="foot">
      <div class="figure-tools">
        <ExportMenu {...props.exporting} />
        {props.children}
        {zoom && (
          <span class="figure-zoom">
            {tool('Zoom out', '−', zoom.out)}
            {tool('Zoom in', '+', zoom.in)}
            {tool('Fit the figure', 'Fit', zoom.fit)}
          </span>
        )}
      </div>
    </Tucked>
  );
}
