// The exercise of writing a formula for a problem in words. The subject's formula is its answer.
import { run } from '../../engine/index.ts';
import { type Label, listed } from '../../figures/index.ts';
import { formatCount, inflected, plural } from '../../numbers/index.ts';
import type { Diagnostic, ExerciseOptions, WritePosition, WriteWhy } from '../../types/index.ts';
import { answersOf, bold, formula, joined, name, say, type Task, truth } from '../common/index.ts';

const named = (names: string[]) => listed(names.map(name));

/** A remark on the text as a whole stands at its start, and has no place worth telling. */
const placed = ({ message, line, column, to }: Diagnostic) =>
  to === 0 ? message : `${line > 1 ? `Line ${line}, column` : 'Column'} ${column}: ${message}`;

function difference(why: WriteWhy & { kind: 'differs' }, names: string[]): Label {
  const { extra, missing, row, unused } = why;
  const values = names.map((one, at) => [name(one), '\u00a0=\u00a0', truth(row[at] === '1')]);
  const [is, wanted] = extra > 0n ? ['true', 'false'] : ['false', 'true'];
  return say`Your formula, ${formula(why.formula)}, is ${is}${names.length > 0 && [' at ', joined(values, ', ')]},
    where it should be ${wanted}. It is true on ${plural(extra, 'assignment')} where it should be
    false, and false on ${formatCount(missing)} where it should be
    true.${unused.length > 0 && say` It does not mention ${named(unused)}.`}`;
}

function explain(why: WriteWhy, { names }: WritePosition): Label {
  const doubts = 'doubts' in why && why.doubts.map((doubt) => `${placed(doubt)} `);
  switch (why.kind) {
    case 'unread':
      return why.problems.map(placed).join(' ');
    case 'equivalent':
      return say`${doubts}${formula(why.formula)} is true on exactly the right assignments.`;
    case 'differs':
      return say`${doubts}${difference(why, names)}`;
    case 'hint':
      return say`${
        why.models !== null &&
        `The formula must be true on ${formatCount(why.models)} of the ${plural(2n ** BigInt(names.length), 'assignment')}. `
      }Write each condition by itself, and join them with ∧.`;
  }
}

export const write: Task<ExerciseOptions, WritePosition, WriteWhy> = {
  secret: true,
  unfit: ({ reading }) =>
    reading.quantified ? 'This exercise needs a formula without quantifiers.' : undefined,
  settings: ({ state }) => ({ answers: answersOf(state) }),
  load: (text, settings, control) => run('writeExercise', text, { ...settings, ...control }),
  task: () => 'Write a formula for the problem in the caption. Any equivalent formula is right.',
  explain,
  sight: ({ position: { names }, score }) => ({
    sentence: score.done
      ? say`The formula is ${bold('equivalent')} to the answer.`
      : names.length > 0
        ? say`Use the ${inflected(names.length, 'variable', 'variables')} ${named(names)}.`
        : 'Use no variables.',
    pictures: [],
    score,
  }),
};
