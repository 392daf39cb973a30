import { useState } from 'preact/hooks';

import type { Result } from '../../wasm/engine/index.ts';
import { plural } from '../../wasm/numbers/index.ts';
import {
  Button,
  Caption,
  Controls,
  NumberField,
  Outcome,
  Scroller,
  Select,
  useQuery,
} from '../ui/index.ts';
import { viewNamed } from '../views/index.ts';
import type { DialogProps } from './dialog.tsx';

type Family = Result<'families'>['families'][number];

const PREVIEW = 600;

export function Generate(props: DialogProps) {
  const [name, setName] = useState<string>();
  return (
    <Outcome run={useQuery('families', {}, '')}>
      {({ families }) => {
        const family = families.find((other) => other.name === name) ?? families[0];
        return (
          <>
            <Select
              label="Family"
              value={family.name}
              options={families.map(({ name, title }) => [name, title] as const)}
              onChange={setName}
            />
            <p>{family.description}</p>
            <Parameters key={family.name} family={family} {...props} />
          </>
        );
      }}
    </Outcome>
  );
}

function Parameters({ family, workspace, close }: DialogProps & { family: Family }) {
  const [values, setValues] = useState(() =>
    Object.fromEntries(family.parameters.map(({ name, initial }) => [name, initial])),
  );
  const generating = useQuery('generate', values, family.name);
  const open = () => {
    workspace.open({ text: generating.result?.text, view: viewNamed(family.view)?.name });
    close();
  };

  return (
    <>
      <Controls>
        {family.parameters.map(({ name, label, least, most }) => (
          <NumberField
            key={name}
            label={label}
            value={values[name]}
            min={least}
            max={most}
            onChange={(value) => setValues({ ...values, [name]: value })}
          />
        ))}
      </Controls>
      <Outcome run={generating} doing="Generating">
        {({ text }) => (
          <>
            <Scroller label="The generated text">
              <pre class="listing">
                {text.length > PREVIEW ? `${text.slice(0, PREVIEW)}…` : text}
              </pre>
            </Scroller>
            <Caption>{plural(text.length, 'character')}.</Caption>
          </>
        )}
      </Outcome>
      <Button kind="primary" disabled={!generating.result} onClick={open}>
        Open in the editor
      </Button>
    </>
  );
}
