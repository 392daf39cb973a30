import { Caption, Scroller, Section } from '../ui/index.ts';

const OPERATORS = [
  ['not', '¬', "~  !  -  not  \\neg  a'"],
  ['and', '∧', '&  &&  *  and  \\land'],
  ['xor', '⊕', '^  xor  \\oplus'],
  ['or', '∨', '|  ||  +  or  \\lor'],
  ['implies', '→', '->  =>  implies  \\to'],
  ['iff', '↔', '<->  ==  iff  \\iff'],
];

const FORMS = [
  ['x1  x_1  x₁', 'Three spellings of one variable. Case matters.'],
  ['0  1  true  false', 'Constants.'],
  ['maj(a, b, c)', 'A gate; also and, or, xor, nand, nor and ite.'],
  ['atmost(2; a, b, c)', 'A counting gate; also atleast and exactly.'],
  ['gate[e8](a, b, c)', 'Any gate, by its truth table in hexadecimal.'],
  ['vars a, b, c;', 'Fixes the variables and their order.'],
  ['let g = a & b;', 'Names a subformula.'],
  ['forall x exists y:', 'A quantifier prefix, also ∀x ∃y.'],
  ['% a remark', 'A comment, to the end of the line.'],
];

const KEYS = [
  [
    'Ctrl+Space',
    'Lists the variables and gates; Tab takes one. \\land and its like become symbols.',
  ],
  ['Ctrl+Z', 'Undoes an edit, or the opening of an example.'],
  ['← →', 'Move between the views’ tabs, or between steps.'],
];

export function Help() {
  return (
    <>
      <p>
        <i>Perebor</i> is Russian for trying every possibility. Type a formula, and each view shows
        an algorithm that provably does better. A word with a dotted line explains itself when you
        press it, and the <a href="notes.html">lecture notes</a> tell the whole story.
      </p>
      <div class="columns">
        <Section title="Operators, tightest first">
          <Rows label="Operators" rows={OPERATORS} code={2} />
        </Section>
        <Section title="Keys">
          <Rows label="Keys" rows={KEYS} code={0} />
        </Section>
      </div>
      <Section title="The rest of the syntax">
        <Rows label="Syntax" rows={FORMS} code={0} />
      </Section>
      <Section title="Files">
        <p>
          Drop a file on the page, or use Open: a typed formula, DIMACS CNF (with projection and
          weights), QDIMACS or QCIR, in any usual encoding, gzipped or not, up to 32 MB.
        </p>
      </Section>
      <Caption>
        Everything runs in your browser, and works offline after one visit. Nothing that you type is
        sent anywhere.
      </Caption>
    </>
  );
}

/** `code` is the column that holds what one types. */
function Rows({ label, rows, code }: { label: string; rows: string[][]; code: number }) {
  return (
    <Scroller label={label}>
      <table class="reference">
        <tbody>
          {rows.map((row) => (
            <tr key={row[0]}>
              {row.map((cell, at) => (
                <td key={at}>{at === code ? <code>{cell}</code> : cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
