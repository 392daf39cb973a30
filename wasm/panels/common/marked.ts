// The parts of a task that the core provides.
import { type Options, type Query, type Result, run } from '../../engine/index.ts';
import { answersOf } from './answers.ts';
import type { Control, Instance, Subject } from './panel.ts';
import { cleared } from './state.ts';

/** The keys that name variables or numbers of one formula. */
const FORMULA_KEYS = ['set', 'order', 'goal'];

/** Of a task that this query marks, with these options beside the answers. */
export function markedBy<Q extends Query & `${string}Exercise`>(
  query: Q,
  optionsOf: (subject: Subject) => Options<Q>,
) {
  return {
    settings: (subject: Subject) => ({
      ...optionsOf(subject),
      answers: answersOf(subject.state),
    }),
    load: (text: string, settings: Options<Q>, control: Control): Promise<Result<Q>> =>
      run(query, text, { ...settings, ...control }),
    async another(subject: Subject, draw: number, control: Control): Promise<Instance> {
      const options = { ...optionsOf(subject), of: query, draw, ...control };
      const { text, solution, keeps } = await run('another', subject.text, options);
      const lucky = solution && { follow: solution, bits: undefined };
      return { text, state: { ...cleared(keeps ? [] : FORMULA_KEYS), ...lucky } };
    },
  };
}
