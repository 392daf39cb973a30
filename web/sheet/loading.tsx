// Loading a hand-in back, as the student's own work.
import { useState } from 'preact/hooks';

import { PereborError } from '../../wasm/engine/index.ts';
import { checkSheet, identityOf, LARGEST_HAND_IN, readHandIn } from '../../wasm/homework/index.ts';
import { Button, Notice, useRun } from '../ui/index.ts';
import { messageOf } from '../ui/outcome.tsx';
import type { Homework } from './homework.ts';

/** Of a huge file, only enough to tell that it is no hand-in. */
export const bytesOf = (file: File): Promise<ArrayBuffer> =>
  (file.size > LARGEST_HAND_IN ? file.slice(0, LARGEST_HAND_IN + 1) : file)
    .arrayBuffer()
    .catch(() => {
      throw new PereborError('input', 'It cannot be read. If it is a folder, give its files.');
    });

async function load(homework: Homework, file: File) {
  const handIn = await readHandIn(await bytesOf(file));
  const { name, student: fixed } = homework.options.value;
  checkSheet(handIn, name);
  if (fixed && identityOf(fixed) !== identityOf(handIn.student))
    throw new Error(`It is the work of “${handIn.student}”, and this sheet is for “${fixed}”.`);
  if (!fixed && handIn.student) homework.goToWorkOf(handIn.student);
  const clashes = Object.entries(homework.merge(handIn.work));
  const behind = Object.entries(handIn.work).some(([key, one]) => homework.answersTo(key) !== one);
  return { student: homework.student.value, clashes, behind };
}

export function Loading({ homework, file }: { homework: Homework; file: File }) {
  const { result, error } = useRun(() => load(homework, file), []);
  const [decided, setDecided] = useState<string>();
  if (error) {
    return (
      <Notice kind="error">
        Could not load {file.name}. {messageOf(error)}
      </Notice>
    );
  }
  if (result?.student !== homework.student.value) return null;
  const { student, clashes, behind } = result;
  const kept = ' Where this browser had newer work, that stays.';
  if (clashes.length === 0 || decided !== undefined) {
    return (
      <p role="status">
        Loaded {file.name}.{decided ?? (behind && kept)}
      </p>
    );
  }

  const numbers = homework.seats.value
    .filter(({ exercise }) => clashes.some(([key]) => key === exercise?.key))
    .map(({ number }) => `Exercise ${number}`);
  const replace = () => {
    for (const [key, answers] of clashes) homework.store.value.set(student, key, answers);
    setDecided('');
  };
  const actions = (
    <>
      <Button onClick={() => setDecided(kept)}>Keep this browser’s</Button>
      <Button onClick={replace}>Take the file’s</Button>
    </>
  );
  return (
    <div role="alert">
      <Notice kind="warning" actions={actions}>
        This browser and {file.name} have different moves in{' '}
        {numbers.join(', ') || 'an exercise that is no longer on the sheet'}.
      </Notice>
    </div>
  );
}
