// How many distinct subproblems the bottleneck method meets at each depth.
import { type Result, run } from '../../engine/index.ts';
import { bottleneckScene, widestLevel } from '../../figures/index.ts';
import { formatCount, plural } from '../../numbers/index.ts';
import { type Panel, say, term } from '../common/index.ts';
import { searchFacts, unfit } from './shared.ts';
import { qbfTerms } from './terms.ts';

export const subproblems: Panel<object, Result<'qbf'>> = {
  unfit,
  settings: () => ({}),
  load: (text, _settings, control) => run('qbf', text, { algorithm: 'bottleneck', ...control }),
  sight(result) {
    const { evictions } = result.stats;
    const { depth, count } = widestLevel(result.stats.subproblems);
    if (count === 0) {
      const sentence = 'The formula is constant, so there is no subproblem to solve.';
      return { sentence, pictures: [] };
    }
    const twice =
      evictions > 0 &&
      ` The table was full ${plural(evictions, 'time')}, so some subproblems count twice.`;
    return {
      sentence: say`The bottleneck method solves each ${term(qbfTerms.subproblem)} that it meets
        once: at most ${formatCount(count)} of them at any depth, first at depth
        ${formatCount(depth)}. Where the curve falls away from the dashed line is the
        ${term(qbfTerms.bottleneck)}.${twice}`,
      pictures: [{ name: 'bottleneck', scene: (width) => bottleneckScene(result, width) }],
      facts: searchFacts(result.stats),
    };
  },
};
