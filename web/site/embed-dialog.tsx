import { h } from 'preact';
import { useState } from 'preact/hooks';

import { writeBlock } from '../../wasm/blocks/index.ts';
import type { Link } from '../../wasm/link/index.ts';
import { formatCount } from '../../wasm/numbers/index.ts';
import { addressOf } from '../../wasm/panels/index.ts';
import {
  Caption,
  Choice,
  Controls,
  CopyButton,
  Notice,
  Outcome,
  Select,
  Toggle,
  useRun,
} from '../ui/index.ts';
import type { DialogProps } from './dialog.tsx';
import { CaptionField, isLocal, LONGEST_SAFE_LINK } from './share.tsx';
import { type Attributes, elementAttributes, iframeSnippet, scriptSnippet } from './snippets.ts';

const LONGEST_EMBEDDED_TEXT = 200_000;

const FLAGS = [
  ['readonly', 'Read-only'],
  ['compact', 'Figure only'],
  ['hide-answer', 'Hide the answer'],
];

interface SnippetProps {
  link: Link;
  form: Attributes;
}

export function EmbedDialog({ workspace }: DialogProps) {
  const link = workspace.link.value;
  const [kind, setKind] = useState<'block' | 'script' | 'iframe'>('block');
  const [form, setForm] = useState<Attributes>({});
  const set = (name: string, value: string | false) => {
    const others = Object.entries(form).filter(([other]) => other !== name);
    setForm(Object.fromEntries(value === false ? others : [...others, [name, value]]));
  };

  if (workspace.concealed.value) {
    return (
      <p>
        A snippet would show this exercise’s answer. Its author can embed it from their draft, or
        write the formula and choose <strong>Do it</strong> in the Count view.
      </p>
    );
  }
  if (link.text.length > LONGEST_EMBEDDED_TEXT) {
    return (
      <p>
        This text is too long to paste into a page. Save it beside your notes, and name the file:{' '}
        <code>{'<perebor-playground src="formula.cnf">'}</code>.
      </p>
    );
  }
  return (
    <>
      <CaptionField workspace={workspace} />
      <Controls>
        <Choice
          label="Kind of snippet"
          value={kind}
          options={[
            ['block', 'Markdown'],
            ['script', 'HTML'],
            ['iframe', 'Iframe'],
          ]}
          onChange={setKind}
        />
        {FLAGS.map(([name, label]) => (
          <Toggle
            key={name}
            label={label}
            value={name in form}
            onChange={(on) => set(name, on && '')}
          />
        ))}
        <Select
          label="Theme"
          value={form.theme ?? ''}
          options={[
            ['', 'default'],
            ['light', 'light'],
            ['dark', 'dark'],
            ['auto', 'the reader’s'],
          ]}
          onChange={(theme) => set('theme', theme || false)}
        />
      </Controls>
      {kind === 'iframe' ? (
        <Iframe link={link} form={form} />
      ) : (
        <Script link={link} form={form} fenced={kind === 'block'} />
      )}
    </>
  );
}

function Script({ link, form, fenced }: SnippetProps & { fenced: boolean }) {
  const site: Attributes = isLocal() ? {} : { site: new URL('.', location.href).href };
  const attributes = elementAttributes(link, { ...form, ...site });
  return (
    <>
      <Snippet
        html={
          fenced
            ? writeBlock(link.text.trimEnd(), attributes)
            : scriptSnippet(link.text, attributes)
        }
      />
      <Caption>
        {fenced ? 'Paste it into Markdown, and have the page load' : 'Paste it into HTML, and save'}{' '}
        <a href="perebor.js" download>
          perebor.js
        </a>{' '}
        {fenced ? 'with a script tag.' : 'beside your notes.'} It is all that the figure needs, so
        it outlives this site.
        {isLocal() &&
          ' For its link to the full page, write the whole site there with “perebor site”.'}
      </Caption>
      <h3 class="label">Preview</h3>
      {h('perebor-playground', { key: JSON.stringify(form), ...attributes, formula: link.text })}
    </>
  );
}

function Iframe({ link, form }: SnippetProps) {
  const fields = Object.fromEntries(
    Object.entries(form).map(([name, value]) => [name, value || '1']),
  );
  const frame = new URL('embed.html', location.href).href;
  const encoding = useRun(
    () => addressOf({ ...link, state: { ...link.state, ...fields } }, frame),
    [form, link.state],
  );
  const height = 'compact' in form ? 560 : 800;
  return (
    <Outcome run={encoding}>
      {(url) => (
        <>
          <Snippet html={iframeSnippet(url, height)} />
          {url.length > LONGEST_SAFE_LINK && (
            <Notice kind="warning">
              The address has {formatCount(url.length)} characters, and some hosts cut long ones.
            </Notice>
          )}
          <Caption>
            For hosts that remove scripts. The figure loads from this site
            {isLocal() ? ', which only your computer can reach: publish it first.' : '.'}
          </Caption>
          <h3 class="label">Preview</h3>
          <iframe key={url} src={url} title="Preview" height={height} />
        </>
      )}
    </Outcome>
  );
}

function Snippet({ html }: { html: string }) {
  return (
    <>
      <textarea class="listing" aria-label="Snippet" rows={7} readOnly value={html} />
      <div class="actions">
        <CopyButton text={html} primary>
          Copy the snippet
        </CopyButton>
      </div>
    </>
  );
}
