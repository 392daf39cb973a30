// What the two exercises share.
import { useCallback } from 'preact/hooks';

import { run } from '../../../wasm/engine/index.ts';
import { taskScene } from '../../../wasm/figures/index.ts';
import type { Control } from '../../../wasm/panels/index.ts';
import type { PpszTry } from '../../../wasm/types/index.ts';
import { Figure } from '../../figure/index.tsx';

export const anotherCnf = async (seed: number, control: Control) =>
  (await run('generate', 'planted', { n: 5, k: 3, size: 12, seed, ...control })).text;

export function TaskFigure({
  position,
  choosing = false,
}: {
  position: PpszTry;
  choosing?: boolean;
}) {
  const scene = useCallback(
    (width: number) => taskScene(position, width, choosing),
    [position, choosing],
  );
  return <Figure name="my-try" scene={scene} maxHeight={700} />;
}
