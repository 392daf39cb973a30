import {
  Button,
  Caption,
  download,
  formatCount,
  Name,
  Outcome,
  type Reading,
  Scroller,
  Truth,
  useQuery,
} from '../../ui/index.ts';

const MOST_LISTED = 100;
export const MOST_TABULATED = 8;

export function SampleModel({ reading: { names, variables } }: { reading: Reading }) {
  return (
    <Outcome run={useQuery('model', {})} doing="Looking for a model">
      {({ assignment }) => {
        if (!assignment) return <p>There is none.</p>;
        const lines = () =>
          Object.entries(assignment).map(([name, value]) => `${name} = ${+value}\n`);
        return (
          <>
            <Scroller label="A satisfying assignment">
              <ul class="count-model">
                {names.slice(0, MOST_LISTED).map((name) => (
                  <li key={name}>
                    <Name>{name}</Name> = <Truth value={assignment[name]} />
                  </li>
                ))}
              </ul>
            </Scroller>
            {variables > MOST_LISTED && (
              <div class="actions">
                <Caption>
                  The first {MOST_LISTED} of {formatCount(variables)} variables.
                </Caption>
                <Button onClick={() => download('assignment.txt', lines().join(''))}>
                  Download all
                </Button>
              </div>
            )}
          </>
        );
      }}
    </Outcome>
  );
}

export function TruthTable() {
  return (
    <Outcome run={useQuery('truthTable', {})}>
      {({ names, values }) => (
        <Scroller label="The truth table">
          <table class="count-truth">
            <thead>
              <tr>
                {names.map((name) => (
                  <th key={name}>
                    <Name>{name}</Name>
                  </th>
                ))}
                <th>formula</th>
              </tr>
            </thead>
            <tbody>
              {Array.from(values, (value, row) => (
                <tr key={row} data-value={value}>
                  {names.map((name, at) => (
                    <td key={name}>{(row >> (names.length - 1 - at)) & 1}</td>
                  ))}
                  <td>
                    <Truth value={value === '1'} />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      )}
    </Outcome>
  );
}
