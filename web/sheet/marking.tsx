// The lecturer's side: a class's hand-ins as a table. Nothing here is stored.
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';

import {
  csvOf,
  fileNameOf,
  markAll,
  type Marks,
  SCORE_FIELDS,
  totalOf,
} from '../../wasm/homework/index.ts';
import { plural } from '../../wasm/numbers/index.ts';
import { scoreInWords } from '../teach/index.ts';
import { Button, download, Notice, Outcome, Scroller, useRun } from '../ui/index.ts';
import { entries } from './entries.ts';
import type { Homework } from './homework.ts';
import { bytesOf } from './loading.tsx';
import { Moves } from './moves.tsx';

/** About the share of the work that reading the files is. */
const READING = 0.2;

interface Props {
  homework: Homework;
  files: File[];
  /** Further actions. */
  children: ComponentChildren;
}

export function Marking({ homework, files, children }: Props) {
  const sheet = homework.sheet.value;
  const reads = entries.value.map(({ read }) => read);
  const [chosen, choose] = useState<{ marks: Marks; at: number }>();
  const run = useRun(
    reads.every(({ exercise, fault }) => exercise ?? fault) &&
      (async ({ signal, onProgress }) => {
        choose(undefined);
        const tell = (share: number) => onProgress({ share, nodes: 0, leaves: 0, tries: 0 });
        const handed = files.map((file, at) => ({
          name: file.name,
          read() {
            signal.throwIfAborted();
            tell((READING * at) / files.length);
            return bytesOf(file);
          },
        }));
        const onMarked = (marked: number, all: number) =>
          tell(READING + ((1 - READING) * marked) / all);
        return markAll(sheet, handed, { signal, onMarked });
      }),
    [sheet],
  );
  const students = run.result?.students ?? [];
  const name = fileNameOf({ sheet: sheet.name, student: 'marks' }).replace(/txt$/, 'csv');
  const save = () => {
    const csv = csvOf(sheet, students);
    // Without the mark, Excel takes UTF-8 for something else.
    download(name, /[^\n -~]/.test(csv) ? `\ufeff${csv}` : csv, 'text/csv');
  };

  return (
    <div class="sheet-marking stack">
      <div class="actions">
        <strong role="status">
          {run.result
            ? `Marked ${plural(students.length, 'student')}`
            : plural(files.length, 'file')}
        </strong>
        {students.length > 0 && <Button onClick={save}>Download the CSV</Button>}
        {children}
      </div>
      {reads.map(
        ({ fault }) => fault && <Notice kind="error">An exercise is left out. {fault}</Notice>,
      )}
      <Outcome run={run} doing="Marking">
        {({ problems }) => (
          <>
            {problems.length > 0 && (
              <Scroller label="Problems with the files">
                {problems.map(({ severity, file, message }, at) => (
                  <Notice key={at} kind={severity}>
                    <bdi>{file}</bdi>: {message}
                  </Notice>
                ))}
              </Scroller>
            )}
            {students.length > 0 && <Table students={students} chosen={chosen} choose={choose} />}
            {chosen && <Moves key={chosen} {...chosen} />}
          </>
        )}
      </Outcome>
    </div>
  );
}

function Table(props: {
  students: Marks[];
  chosen: { marks: Marks; at: number } | undefined;
  choose: (chosen: { marks: Marks; at: number }) => void;
}) {
  const { students, chosen, choose } = props;
  const cell = (marks: Marks, { answers, score }: Marks['exercises'][number], at: number) =>
    answers ? (
      <button
        type="button"
        aria-pressed={chosen?.marks === marks && chosen.at === at}
        title={`${score.done ? 'done · ' : ''}${scoreInWords(score)}`}
        onClick={() => choose({ marks, at })}
      >
        {score.done && '✓ '}
        {score.right}·{score.wrong}·{score.hints}
      </button>
    ) : (
      '–'
    );
  return (
    <>
      <Scroller label="Marks">
        <table>
          <thead>
            <tr>
              <th scope="col">student</th>
              {[...SCORE_FIELDS, ...students[0].exercises.map((_, at) => `Ex. ${at + 1}`)].map(
                (head) => (
                  <th key={head} scope="col" class="number">
                    {head}
                  </th>
                ),
              )}
            </tr>
          </thead>
          <tbody>
            {students.map((marks, row) => (
              <tr key={row}>
                <th scope="row" title={marks.file}>
                  <bdi>{marks.student || <i>{marks.file}</i>}</bdi>
                </th>
                {[
                  ...SCORE_FIELDS.map((field) => totalOf(marks, field)),
                  ...marks.exercises.map((one, at) => cell(marks, one, at)),
                ].map((content, column) => (
                  <td key={column} class="number">
                    {content}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <p class="caption">
        An exercise shows right·wrong·hints, and ✓ if it is done. Choose one to see its moves.
      </p>
    </>
  );
}
