import type { ComponentChildren } from 'preact';
import { useContext, useErrorBoundary, useRef, useState } from 'preact/hooks';

import type { Subject } from '../../wasm/panels/index.ts';
import { Editor } from '../editor/editor.tsx';
import { Doubts, Problems } from '../editor/problems.tsx';
import { isCut, ReadAs } from '../editor/read-as.tsx';
import { Frame } from '../frame/index.ts';
import { DutyContext } from '../teach/index.ts';
import { Button, Notice, Tucked } from '../ui/index.ts';
import { messageOf } from '../ui/outcome.tsx';
import { StageContext } from '../ui/stage.ts';
import { slipsIn } from '../ui/view.ts';
import { openFile, useFileDrop } from './files.ts';
import type { Form } from '../workspace/form.ts';
import { Lesson } from './lesson.tsx';
import { useMargin } from './margin.ts';
import { HallControls, ProjectorButton, useHall } from './projector.tsx';
import { Parameters } from './parameters.tsx';
import { Tabs } from './tabs.tsx';
import type { Remark, Workspace } from '../workspace/workspace.ts';

interface Props {
  workspace: Workspace;
  form: Form;
}

const LONGEST_ECHO = 2000;

/** Whether the formula was read just as it is written, so that showing it again would say nothing. */
function isEcho({ text, reading }: Pick<Subject, 'text' | 'reading'>): boolean {
  const bare = (written: string) => written.replace(/%.*|\s/g, '');
  return text.length <= LONGEST_ECHO && bare(text) === bare(reading.readAs);
}

/** The text beside its view. The site and every embed are this component in a different frame. */
export function Playground({ workspace, form: given, page = false }: Props & { page?: boolean }) {
  const concealed = workspace.concealed.value;
  const onSheet = !!useContext(DutyContext);
  // With no editor, tabs or settings, nothing leads to the answer or to another exercise.
  const form = concealed || onSheet ? { ...given, compact: true, readonly: true } : given;
  const { compact, readonly } = form;
  const drop = useFileDrop(page || !readonly, ([file]) => openFile(workspace, file));
  const lastRead = workspace.lastRead.value;
  // A student needs all of the formula.
  const editor = !compact || (onSheet && !concealed && !!lastRead && isCut(lastRead.reading));
  const remark = workspace.remark.value;
  const { ref: marginRef, margin, occupied } = useMargin();
  const element = useRef<HTMLDivElement>(null);
  const hall = useHall(element);
  const stage = { ...workspace.stage(form, !workspace.current.value), margin, hall };

  return (
    <StageContext.Provider value={stage}>
      <div
        ref={element}
        class="playground"
        data-view={workspace.view.value.name}
        data-echo={!compact && !!lastRead && isEcho(lastRead)}
        data-compact={compact}
        data-aside={occupied}
        data-dropping={drop.over}
        {...drop.handlers}
      >
        <div class="source">
          {remark && <RemarkNotice workspace={workspace} remark={remark} />}
          {editor && <Editor workspace={workspace} readonly={readonly} />}
          {!editor && (!concealed || workspace.failed.value) && <Problems workspace={workspace} />}
          {!concealed && !onSheet && (
            <Tucked at="top">
              <Parameters workspace={workspace} />
            </Tucked>
          )}
          {lastRead && !concealed && <ReadAs reading={lastRead.reading} />}
          {page && workspace.secret.value && <Secrecy workspace={workspace} />}
        </div>
        <div class="answer">
          {!compact && (
            <div class="tab-row">
              {!hall && <Tabs workspace={workspace} />}
              {page && <ProjectorButton />}
            </div>
          )}
          <Lesson workspace={workspace} onward={page} />
          {!concealed && <Doubts workspace={workspace} />}
          <div
            id="stage"
            class="stage stack"
            role={compact ? 'group' : 'tabpanel'}
            aria-label={workspace.view.value.title}
          >
            <Curtain key={form.hideAnswer} closed={form.hideAnswer}>
              <CurrentView key={workspace.view.value.name} workspace={workspace} form={form} />
            </Curtain>
          </div>
        </div>
        <div class="margin" ref={marginRef} inert={workspace.failed.value} />
        {hall && (
          <HallControls hall={hall}>{!compact && <Tabs workspace={workspace} />}</HallControls>
        )}
        <p class="unseen" role="status">
          {workspace.announcement}
        </p>
      </div>
    </StageContext.Provider>
  );
}

function Secrecy({ workspace }: { workspace: Workspace }) {
  const leave = () => workspace.open({ text: '' });
  return workspace.concealed.value ? (
    <Notice actions={<Button onClick={leave}>Start a text of my own</Button>}>
      The formula is hidden, since it is the answer.
    </Notice>
  ) : (
    <Notice>
      This formula is the answer, and a link or an embed hides it. State the problem in the caption,
      under Share or Embed.
    </Notice>
  );
}

function RemarkNotice({ workspace, remark }: { workspace: Workspace; remark: Remark }) {
  const { kind, text, action } = remark;
  const actions = (
    <>
      {action && <Button onClick={action.perform}>{action.label}</Button>}
      <Button kind="quiet" onClick={() => (workspace.remark.value = undefined)}>
        Dismiss
      </Button>
    </>
  );
  return (
    <Notice kind={kind} actions={actions}>
      {text}
    </Notice>
  );
}

// The view does not exist until then, so that neither events nor screen readers give it away.
function Curtain({ closed, children }: { closed: boolean; children: ComponentChildren }) {
  const [revealed, setRevealed] = useState(false);
  if (!closed || revealed) return <>{children}</>;
  const reveal = (event: Event) => {
    const stage = (event.currentTarget as Element).closest<HTMLElement>('.stage')!;
    stage.tabIndex = -1;
    stage.focus({ preventScroll: true });
    setRevealed(true);
  };
  return (
    <div class="not-applicable curtain">
      <p>Work it out first.</p>
      <Button kind="primary" onClick={reveal}>
        Reveal the answer
      </Button>
    </div>
  );
}

function CurrentView({ workspace, form }: Props) {
  const [fault, forgetFault] = useErrorBoundary() as [unknown, () => void];
  const lastRead = workspace.lastRead.value;
  const failed = workspace.failed.value;

  if (fault) {
    const reset = () => {
      workspace.open({ state: {} });
      forgetFault();
    };
    return (
      <Notice kind="error" actions={<Button onClick={reset}>Reset the view</Button>}>
        This view failed, which is a bug: {messageOf(fault)}
      </Notice>
    );
  }
  if (failed && workspace.text.value.trim() === '') {
    return <p class="not-applicable muted">There is no formula yet.</p>;
  }
  return (
    <>
      {failed && (
        <Notice>
          {lastRead
            ? 'The text has an error. What is shown here belongs to the text before it.'
            : 'The text has an error, so there is nothing to show yet.'}
        </Notice>
      )}
      {slipsIn(workspace.state.value, workspace.view.value).map((slip) => (
        <Notice key={slip} kind="warning">
          {slip}
        </Notice>
      ))}
      {lastRead ? (
        <div class={workspace.current.value ? 'view' : 'view stale'} inert={failed}>
          <Frame
            of={workspace.view.value}
            arrival={workspace.arrivals.value}
            view={{
              ...lastRead,
              state: workspace.state.value,
              setState: workspace.setState,
              open: workspace.open,
              choosePart: workspace.choosePart,
              compact: form.compact,
              readonly: form.readonly,
            }}
          />
        </div>
      ) : (
        !failed && <p class="muted waiting">Reading…</p>
      )}
    </>
  );
}
