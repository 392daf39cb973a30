import { run } from '../../../wasm/engine/index.ts';
import { numberOf } from '../../../wasm/panels/index.ts';
import type { Derandomized, PpszQueries } from '../../../wasm/types/index.ts';
import { useGrowing } from '../../ui/index.ts';
import type { PanelProps } from './state.ts';

type Algorithm = PpszQueries['ppszDerandomized']['options']['algorithm'];

/** The whole deterministic search, as far as it has come. */
export function useSearch({ text, state }: PanelProps, algorithm: Algorithm) {
  const options = {
    algorithm,
    tau: numberOf(state.tau),
    independence: numberOf(state.independence),
  };
  return useGrowing<Derandomized>(
    (control, onPartial) => run('ppszDerandomized', text, { ...options, onPartial, ...control }),
    [text, algorithm, state.tau, state.independence],
  );
}
