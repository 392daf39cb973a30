// The sheet as it shows: the name, the progress, and the ways in and out for files.
import './sheet.css';

import { useEffect, useRef, useState } from 'preact/hooks';

import { SHEET_NOTE } from '../../wasm/blocks/index.ts';
import { fileNameOf, identityOf, scoreOf } from '../../wasm/homework/index.ts';
import { partOf } from '../../wasm/panels/index.ts';
import { useFileDrop } from '../shell/files.ts';
import { scoreInWords } from '../teach/index.ts';
import { Button, download, Notice, useRun } from '../ui/index.ts';
import { viewNamed } from '../views/index.ts';
import { goTo, type Homework, type Seat } from './homework.ts';
import { Loading } from './loading.tsx';
import { Marking } from './marking.tsx';
import { UNSAVED } from './seated.tsx';

interface Props {
  homework: Homework;
}

export function Sheet({ homework, faults }: Props & { faults: readonly string[] }) {
  const [files, setFiles] = useState<{ own?: File; marked?: File[] }>({});
  const [said, say] = useState<{ words: string; about: string }>();
  const drop = useFileDrop(true, (marked) => setFiles({ marked }));
  const { name } = homework.options.value;
  const seats = homework.seats.value;

  function handIn() {
    const text = homework.handIn();
    const student = homework.student.value;
    const file = fileNameOf({ sheet: name, student });
    if (student) download(file, text);
    else homework.visit();
    const words = student ? `Saved ${file}. Send it to your lecturer.` : 'Give your name first.';
    say({ words, about: text });
  }

  return (
    <section class="sheet" aria-label="Sheet" data-dropping={drop.over} {...drop.handlers}>
      <p class="sheet-title">
        <strong>Sheet</strong> {name}
      </p>
      <Name homework={homework} />
      <ol class="sheet-rows">
        {seats.map((seat) => (
          <Row key={seat.entry} homework={homework} seat={seat} />
        ))}
      </ol>
      {seats.length === 0 && <p class="muted">This page has no exercises.</p>}
      <div class="actions">
        {/* Leaving the name's field would start exercises, which may move this from under the hand. */}
        <Button kind="primary" onMouseDown={(event) => event.preventDefault()} onClick={handIn}>
          Hand in
        </Button>
        <Picker onPick={([own]) => setFiles({ own })}>Load a hand-in</Picker>
        <Picker multiple onPick={(marked) => setFiles({ marked })}>
          Mark hand-ins
        </Picker>
      </div>
      <p class="sheet-said" role="status">
        {said?.about === homework.file && said.words}
      </p>
      <p class="caption">{SHEET_NOTE}</p>
      {faults.map((fault) => (
        <Notice key={fault} kind="error">
          {fault}
        </Notice>
      ))}
      {homework.store.value.failing && <Notice kind="warning">{UNSAVED}</Notice>}
      {!homework.options.value.student && <Others homework={homework} />}
      {files.own && <Loading key={files.own} homework={homework} file={files.own} />}
      {files.marked && (
        <Marking key={files.marked} homework={homework} files={files.marked}>
          {files.marked.length === 1 && (
            <Button onClick={() => setFiles({ own: files.marked![0] })}>Load it as my work</Button>
          )}
          <Button kind="quiet" onClick={() => setFiles({})}>
            Close
          </Button>
        </Marking>
      )}
    </section>
  );
}

function Picker(props: { multiple?: boolean; onPick: (files: File[]) => void; children: string }) {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button kind="quiet" onClick={() => picker.current?.click()}>
        {props.children}
      </Button>
      <input
        ref={picker}
        type="file"
        hidden
        multiple={props.multiple}
        onChange={({ currentTarget: input }) => {
          if (input.files?.length) props.onPick([...input.files]);
          input.value = ''; // so that the same file can be chosen again
        }}
      />
    </>
  );
}

function Name({ homework }: Props) {
  const [student, store] = [homework.student.value, homework.store.value];
  const fixed = homework.options.value.student;
  useEffect(() => {
    if (student && !fixed) store.keepInTab(student);
  }, [store, student, fixed]);
  if (fixed) return <p class="sheet-name">{student}</p>;
  const take = (event: Event) => {
    event.preventDefault();
    homework.takeName();
  };
  return (
    <form class="sheet-name" onSubmit={take}>
      <label class="field">
        Your name
        <input
          type="text"
          autocomplete="name"
          spellcheck={false}
          value={homework.typed.value ?? student}
          onInput={(event) => (homework.typed.value = event.currentTarget.value)}
          onBlur={take}
        />
      </label>
      <Button type="submit">OK</Button>
    </form>
  );
}

/** The way back to work that was done under another name, or under a mistyped one. */
function Others({ homework }: Props) {
  const [store, student] = [homework.store.value, homework.student.value];
  const others = store.students.filter((name) => identityOf(name) !== identityOf(student));
  const previous = homework.previous.value;
  const { vary } = homework.options.value;
  const bring = () => {
    homework.merge(store.workOf(previous!));
    homework.previous.value = undefined;
  };
  return (
    <>
      {previous && student && (
        <Notice actions={!vary && <Button onClick={bring}>That was me: copy it here</Button>}>
          The work of “{previous}” is kept under that name.
          {vary && ' Each name has its own formulas, so work cannot move to another.'}
        </Notice>
      )}
      {others.length > 0 && (
        <div class="actions">
          <span class="reading-out">Also in this browser:</span>
          {others.map((name) => (
            <Button key={name} kind="quiet" onClick={() => homework.goToWorkOf(name)}>
              {name || 'no name'}
            </Button>
          ))}
        </div>
      )}
    </>
  );
}

function Row({ homework, seat }: Props & { seat: Seat }) {
  const { entry, number, exercise, fault, nameless } = seat;
  const answers = exercise && homework.answersTo(exercise.key);
  const run = useRun(!!answers && ((control) => scoreOf(exercise, answers, control)), [
    exercise,
    answers,
  ]);
  const { result: score, status } = run;
  const view = viewNamed(entry.attributes.view ?? 'count')!;
  const { title } = view.tasks![partOf(view.name, entry.attributes).name];
  const broken = fault || status === 'failed';
  const busy = !broken && !nameless && (!exercise || status === 'running');
  const words = score ? scoreInWords(score) : broken ? 'has an error' : busy ? '…' : 'not begun';
  return (
    <li aria-busy={busy}>
      <button type="button" onClick={() => goTo(entry.element)}>
        {number > 0 && `${number}. `}
        {title}
      </button>
      <span class="reading-out">
        {score?.done && <strong>done · </strong>}
        {words}
      </span>
    </li>
  );
}
