// Structured QBF: Santhanam's Definition 14 and Theorem 15. It does not depend on the formula.
import { run } from '../../engine/index.ts';
import { STRUCTURED, type StructuredRow, structuredScene } from '../../figures/index.ts';
import { formatCount } from '../../numbers/index.ts';
import { type Panel, say } from '../common/index.ts';
import { unfit } from './shared.ts';

export const structured: Panel<object, StructuredRow[]> = {
  unfit,
  settings: () => ({}),
  async load(_text, _settings, control, show) {
    const nodesOn = async (family: string, options: { n: number; k?: number; seed?: number }) => {
      const { text } = await run('generate', family, { ...options, ...control });
      return (await run('qbf', text, { algorithm: 'bottleneck', ...control })).stats.nodes;
    };
    const { step, most, seeds, occurrences: k } = STRUCTURED;
    const rows: StructuredRow[] = [];
    for (let n = step; n <= most; n += step) {
      let random = 0;
      for (let seed = 1; seed <= seeds; ++seed) {
        random = Math.max(random, await nodesOn('bounded-qbf', { n, k, seed }));
      }
      rows.push({ n, random, chain: await nodesOn('equality-chain', { n: n / 2 }) });
      show([...rows]);
    }
    return rows;
  },
  sight(rows) {
    const { n, chain, random } = rows[rows.length - 1];
    return {
      sentence: say`With ${n} variables, the bottleneck method visits ${formatCount(chain)} nodes on
        the chain of equalities, and up to ${formatCount(random)} on random formulas.`,
      pictures: [{ name: 'structured-qbf', scene: (width) => structuredScene(rows, width) }],
    };
  },
};
