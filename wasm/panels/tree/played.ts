// The panel that plays an algorithm line by line.
import {
  cubeScene,
  focusOf,
  momentAt,
  playedLevels,
  playedTreeScene,
  procedureAt,
  type TreeRun,
  treeRunFrames,
  treeRunOf,
} from '../../figures/index.ts';
import { formatCount, formatShare } from '../../numbers/index.ts';
import { bold, ifQuantified, type Panel, slideSteps } from '../common/index.ts';
import { open } from './growth.ts';
import { type KeptTree, keptTree, type TreeChoice } from './kept-tree.ts';
import { outlined } from './outlines.ts';
import { settingsOf } from './settings.ts';
import { stepSentence } from './step-sentence.ts';

export const PLAYED_LEVELS = { wide: 3, narrow: 2 };

export interface Played {
  run: TreeRun;
  /** Gives each node's formula and reason, as the steps come to need them. */
  kept: KeptTree;
  /** Whether no more of the run is to come. */
  final: boolean;
}

export const played: Panel<TreeChoice, Played> = {
  unfit: ifQuantified,
  settings: (subject) => settingsOf(subject).choices[0],
  load: (text, choice, control, show) =>
    outlined('run', text, choice, control, show, (outline) => ({
      run: treeRunOf(outline),
      kept: keptTree(text, choice),
    })),
  steps: {
    last: ({ run }) => run.last,
    lacking({ run, kept }, step) {
      const { path } = momentAt(run, step);
      if (kept.at(path)) return undefined;
      return (control) => open(kept, { depth: 1, open: [path], closed: [], node: path }, control);
    },
    async slides({ run, kept }, _, step, control) {
      const steps = slideSteps({ step, last: run.last });
      const paths = new Set(steps.map((one) => momentAt(run, one).path));
      await kept.fetch({ open: [...paths], ...control });
      return treeRunFrames(run, steps, kept.at);
    },
  },
  sight({ run, kept }, subject, step) {
    const { outline } = run;
    const moment = momentAt(run, step);
    const levels = playedLevels(run, settingsOf(subject).depth ?? PLAYED_LEVELS.wide);
    const selected = focusOf(moment);
    return {
      sentence: stepSentence(outline, moment, kept.at),
      pictures: [
        {
          name: `run-${outline.algorithm}`,
          scene: (width) => playedTreeScene(run, moment, levels, width),
          selected,
        },
        {
          name: `cube-${outline.algorithm}`,
          scene: (width) => cubeScene(outline, { played: { run, moment }, selected }, width),
        },
      ],
      facts: [
        ['models so far', bold(formatCount(moment.count))],
        ['settled', bold(formatShare(moment.settled, 1n << BigInt(outline.free)))],
        ['leaves', bold(formatCount(moment.leaves))],
      ],
      procedure: procedureAt(run, moment, kept.at),
      warnings: outline.warnings,
    };
  },
};
