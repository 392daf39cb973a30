// Replaces a document's figures by what its format can show.
import { underSheet } from '../publish/index.ts';
import { changeBlocks, div, type Document, htmlOf, is, type Node, nodesIn, raw } from './ast.ts';
import { onFrame, roomsIn } from './beamer.ts';
import { tagsIn, withWholeElements } from './elements.ts';
import { type Figure, figuresOf, type Say } from './figures.ts';
import { liveHtml, quartoEmbeds, scriptFor, withFileInside } from './html.ts';
import { loadTikz, onPage, unspelledIn } from './latex.ts';
import { isAbsolute, LINE, type Plate, platesOf, UNIT, warnIfTiny } from './plate.ts';
import { type Settings, settingsOf } from './settings.ts';
import { inTypst } from './typst.ts';
import { inWords } from './words.ts';

export interface Job extends Settings {
  document: Document;
  format: string;
  /** Under Quarto, whose extension loads the script and TikZ in Quarto's way. */
  quarto: boolean;
  say: Say;
}

/** The figures by the block that they are in. */
type Sites = Map<Node, Figure[]>;
/** What takes the place of a block. */
type Writer = (node: Node, figures: Figure[]) => Node[];

const HTML = /^(html[45]?|chunkedhtml|revealjs|slidy|slideous|dzslides|s5)$/;
const FRAME = /<iframe\s[^>]*\bembed(\.html)?#/i;
/** In pixels: the height that a page has for a picture. */
const PAGE = 640;

/** For quarto/perebor.lua, which takes it out again. */
function tellQuarto({ meta }: Document, need: 'script' | 'tikz', files: string[] = []): void {
  const list = { t: 'MetaList', c: files.map((c) => ({ t: 'MetaString', c })) };
  meta['perebor-needs'] = { t: 'MetaMap', c: { [need]: { t: 'MetaBool', c: true }, files: list } };
}

function live({ document, format, quarto, site, say }: Job, sites: Sites): Writer {
  const files = [...sites.values()].flat().flatMap(({ file }) => file ?? []);
  if (quarto) tellQuarto(document, 'script', files);
  const script = quarto ? [] : scriptFor(document, site, say);
  const isSplit = format === 'chunkedhtml';
  // In the body, since -H replaces what a filter puts in the head, and a fragment has no head.
  if (!isSplit) document.blocks.push(...script);
  // A script that pandoc has embedded cannot tell where it came from.
  const page = site && isAbsolute(site) ? `${site}index.html` : undefined;
  const unlinked = [...sites.values()]
    .flat()
    .some(({ found, still }) => !still.sheet && !found.attributes.site);
  if (quarto && !page && unlinked && quartoEmbeds()) {
    say(
      'warning',
      'With embed-resources, “Open in Perebor” leads nowhere. Put the full address of a published copy of the site in perebor-site.',
    );
  }
  return (node, figures) => [
    raw('html', liveHtml(node, figures, page)),
    ...(isSplit ? script : []),
  ];
}

async function printed(job: Job, sites: Sites): Promise<Writer> {
  const { document, format, quarto, site, say } = job;
  if (site && !isAbsolute(site))
    say('warning', `The figures get no links, since perebor-site is not a full address: ${site}`);
  const plates = await platesOf([...sites.values()].flat(), job);
  const sceneOf = (figure: Figure, plate: Plate) => {
    const scene = plate.scene(LINE);
    if (scene) warnIfTiny(figure, Math.min(LINE / scene.width, PAGE / scene.height));
    return scene;
  };
  // XeLaTeX and LuaLaTeX leave out what their font lacks, and Quarto hides that they say so.
  const hasFonts = Object.keys(document.meta).some((key) => /mainfont/.test(key));
  const latex = ({ say }: Figure, tex: string) => {
    const rare = hasFonts ? [] : unspelledIn(tex).slice(0, 8);
    if (rare.length > 0) {
      say(
        'warning',
        `LaTeX’s usual fonts lack ${rare.join(' ')}. Use XeLaTeX or LuaLaTeX, with a mainfont or a CJKmainfont that has them.`,
      );
    }
    return raw('latex', tex);
  };
  let write: (figure: Figure, plate: Plate) => Node = (_, plate) => inWords(plate);
  if (format === 'latex') {
    write = (figure, plate) => latex(figure, onPage(plate, sceneOf(figure, plate)));
  } else if (format === 'beamer') {
    const byNode = [...sites].map(
      ([node, own]) => [node, own.map((one) => plates.get(one)!)] as const,
    );
    const rooms = roomsIn(document, new Map(byNode));
    write = (figure, plate) => {
      const { tex, scale } = onFrame(
        plate,
        rooms.get(figure.node) ?? { lines: 0, pictures: 1, width: LINE * UNIT },
      );
      warnIfTiny(figure, scale);
      return latex(figure, tex);
    };
  } else if (format === 'typst') {
    const kind = quarto ? '"quarto-float-fig", supplement: "Figure"' : 'image';
    write = (figure, plate) => raw('typst', inTypst(plate, sceneOf(figure, plate), kind));
  } else {
    say(
      'warning',
      `In ${format} the figures keep their words, but not their pictures. “perebor figure” writes those as SVG.`,
    );
  }
  if (format === 'latex' || format === 'beamer') {
    if (quarto) tellQuarto(document, 'tikz');
    else loadTikz(document);
  }
  // Other HTML may stand around an element, for the writer to keep or drop as it always does.
  return (node, figures) => [
    ...(is(node, 'RawBlock') ? [node] : []),
    ...figures.map((figure) => write(figure, plates.get(figure)!)),
  ];
}

/** Changes the document in place, and tells `say` of each error and warning. */
export async function filter(given: Omit<Job, keyof Settings>, root: string): Promise<void> {
  const job = { ...given, ...settingsOf(given.document) };
  const { document, format, timeout, say } = job;
  changeBlocks(document, withWholeElements);
  const sites: Sites = new Map();
  const isLive = HTML.test(format);
  const all = await figuresOf(document, { timeout, root }, say);
  for (const given of isLive ? underSheet(all) : all) {
    const figure = isLive ? await withFileInside(given) : given;
    sites.set(figure.node, [...(sites.get(figure.node) ?? []), figure]);
  }

  const htmls = Array.from(nodesIn(document), (node) => htmlOf(node) ?? '');
  if (!isLive && htmls.some((html) => FRAME.test(html)))
    say('warning', 'Cannot carry over a figure in an <iframe>. Write it as a block named perebor.');
  // An element that we could not read is still live in a browser.
  if (sites.size === 0 && !(isLive && htmls.some((html) => tagsIn(html).started > 0))) return;

  const write = isLive ? live(job, sites) : await printed(job, sites);
  changeBlocks(document, (blocks) =>
    blocks.flatMap((block) => {
      const figures = sites.get(block);
      if (!figures) return block;
      // Such as a slide's `fragment`.
      const classes = is(block, 'CodeBlock') ? block.c[0][1] : [];
      const others = classes.filter((name) => name !== figures[0].found.kind.name);
      return others.length > 0 ? div('', others, write(block, figures)) : write(block, figures);
    }),
  );
}
