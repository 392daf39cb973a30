// An exercise's side of the sheet.
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

import { NAME_WANTED } from '../../wasm/blocks/index.ts';
import { type Exercise, identityOf } from '../../wasm/homework/index.ts';
import { DutyContext } from '../teach/index.ts';
import { Button, Notice } from '../ui/index.ts';
import type { Theme } from '../workspace/form.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { type Homework, type Seat, sheets } from './homework.ts';

export const UNSAVED =
  'This browser’s storage is full or switched off, so your work lasts only while this page is ' +
  'open. Hand in before you leave: the file can be loaded back.';

export function openExercise(workspace: Workspace, exercise: Exercise, answers?: string): void {
  const { view, subject, caption } = exercise;
  const given = answers ? { answers } : {};
  const state = { ...subject.state, ...given, caption } as Record<string, string>;
  workspace.openLink({ text: subject.text, view, state });
}

export interface Placed {
  homework: Homework;
  seat: Seat;
  /** As `identityOf` gives it. */
  student: string;
}

/** Where the element is on the page's sheet. An effect that asks is run again when that changes. */
export function placeOf(element: Element): Placed | undefined {
  const homework = sheets.value.at(0);
  const seat = homework?.seats.value.find(({ entry }) => entry.element === element);
  return homework && seat && { homework, seat, student: identityOf(homework.student.value) };
}

/** If not, nothing of the old may stay in view: neither its formula nor a half-typed answer. */
export function isSameWork(before: Placed | undefined, after: Placed | undefined): boolean {
  if (!before || !after) return before === after;
  const { seat, student } = before;
  if (!seat.exercise) return true;
  return seat.exercise === after.seat.exercise && (!student || student === after.student);
}

interface Props extends Placed {
  workspace: Workspace;
  children: ComponentChildren;
}

/** Shows the student's instance in the workspace, with the answers that the sheet has for it. */
export function Seated({
  homework,
  seat: { entry, exercise, number },
  workspace,
  children,
}: Props) {
  const [arrival, setArrival] = useState<number>();
  const answers = exercise && homework.answersTo(exercise.key);
  const isSet = workspace.arrivals.value === arrival;
  const onSheet = isSet && workspace.text.value === exercise?.subject.text;
  const open = () => {
    if (!exercise) return;
    openExercise(workspace, exercise, answers);
    if (entry.complaint) workspace.complain(entry.complaint);
    setArrival(workspace.arrivals.peek());
  };
  useLayoutEffect(open, [workspace, exercise]);
  useLayoutEffect(() => {
    if (onSheet) workspace.setState({ answers });
  }, [workspace, onSheet, answers]);

  const record = (before: string | undefined, after: string) =>
    homework.record(exercise!.key, before, after);
  const name = homework.student.value;
  const way = !exercise ? null : onSheet ? (
    <>
      {/* On a shared computer, the name says whose work this is. */}
      <span class="sheet-way">
        <Button kind="quiet" onClick={homework.visit}>
          To the sheet
        </Button>{' '}
        <span class="reading-out sheet-way">
          Exercise {number}
          {name && (
            <>
              {' '}
              · <bdi>{name}</bdi>
            </>
          )}
        </span>
      </span>
      {homework.store.value.failing && <Notice kind="warning">{UNSAVED}</Notice>}
    </>
  ) : (
    <Notice actions={<Button onClick={open}>Back to Exercise {number}</Button>}>
      This one is for practice. It is not kept, and not handed in.
    </Notice>
  );
  const duty = { help: homework.options.value.help, record: onSheet ? record : undefined, way };
  return <DutyContext.Provider value={duty}>{children}</DutyContext.Provider>;
}

/** In place of an instance that there is not. */
export function Vacant({ homework, seat, theme }: Placed & { theme: Theme | undefined }) {
  return (
    <div class="root embed vacant" data-theme={theme}>
      {seat.fault ? (
        <Notice kind="error">{seat.entry.complaint ?? seat.fault}</Notice>
      ) : (
        <>
          <p>{NAME_WANTED}</p>
          <Button kind="quiet" onClick={homework.visit}>
            Give your name
          </Button>
        </>
      )}
    </div>
  );
}
