import { examples } from '../examples/index.ts';
import { views } from '../views/index.ts';
import type { DialogProps } from './dialog.tsx';

export function Gallery({ workspace, close }: DialogProps) {
  return (
    <>
      {views.map(({ name, title }) => (
        <section key={name} class="shelf">
          <h3 class="label">{title}</h3>
          <ul>
            {examples
              .filter(({ view }) => view === name)
              .map((example) => (
                <li key={example.title}>
                  <button
                    type="button"
                    class="entry"
                    onClick={() => {
                      workspace.open(example);
                      close();
                    }}
                  >
                    <span>{example.title}</span> <span class="caption">{example.lesson}</span>
                  </button>
                </li>
              ))}
          </ul>
        </section>
      ))}
    </>
  );
}
