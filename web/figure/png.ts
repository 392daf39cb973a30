// Painted on a canvas: loading the SVG as an image would need img-src in the host's policy.
import {
  baselineOf,
  DASHES,
  type Mark,
  marksOf,
  PALETTE,
  type Scene,
  SCRIPT_SHIFT,
  SCRIPT_SIZE,
  spansOf,
  type Text,
  TEXT_SIZE,
} from '../../wasm/figures/index.ts';

// 288 dots an inch, unless that passes what every browser's canvas can hold.
const DENSITY = 3;
const LONGEST_SIDE = 16_000;
const MOST_PIXELS = 16_000_000;

function write(context: CanvasRenderingContext2D, text: Text, fonts: string): void {
  const { size = TEXT_SIZE, color = 'ink', anchor = 'middle' } = text;
  const spans = spansOf(text.label).map((span) => {
    const style = `${span.italic ? 'italic' : ''} ${span.bold ? 'bold' : ''}`;
    context.font = `${style} ${size * (span.script ? SCRIPT_SIZE : 1)}px ${fonts}`;
    return { ...span, font: context.font, width: context.measureText(span.text).width };
  });
  const width = spans.reduce((sum, span) => sum + span.width, 0);
  context.translate(text.x, text.y);
  if (text.upright) context.rotate(-Math.PI / 2);
  context.translate(-width * { start: 0, middle: 0.5, end: 1 }[anchor], baselineOf(text) - text.y);
  context.fillStyle = PALETTE[color];
  for (const span of spans) {
    context.font = span.font;
    context.fillText(span.text, 0, span.script ? SCRIPT_SHIFT[span.script] * size : 0);
    context.translate(span.width, 0);
  }
}

function paint(context: CanvasRenderingContext2D, mark: Mark, fonts: string): void {
  if (mark.kind === 'text') return write(context, mark, fonts);
  context.beginPath();
  if (mark.kind === 'circle') context.arc(mark.x, mark.y, mark.radius, 0, 2 * Math.PI);
  if (mark.kind === 'box') context.roundRect(mark.x, mark.y, mark.width, mark.height, mark.radius);
  if (mark.kind === 'path') {
    for (const [x, y] of mark.points) context.lineTo(x, y);
    if (mark.closed) context.closePath();
  }
  if (mark.fill) {
    context.globalAlpha = mark.opacity ?? 1;
    context.fillStyle = PALETTE[mark.fill];
    context.fill();
  }
  if (mark.stroke) {
    context.globalAlpha = 1;
    context.strokeStyle = PALETTE[mark.stroke];
    context.lineWidth = mark.weight ?? 1;
    context.setLineDash(mark.dash ? DASHES[mark.dash] : []);
    context.stroke();
  }
}

/** `fonts` is a CSS list of families. */
export function toPng(scene: Scene, fonts: string): Promise<Blob> {
  const { width, height } = scene;
  const density = Math.min(
    DENSITY,
    LONGEST_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  const canvas = document.createElement('canvas');
  [canvas.width, canvas.height] = [Math.ceil(width * density), Math.ceil(height * density)];
  const context = canvas.getContext('2d')!;
  context.fillStyle = PALETTE.paper;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(density, density);
  context.lineCap = context.lineJoin = 'round';
  for (const mark of marksOf(scene)) {
    context.save();
    paint(context, mark, fonts);
    context.restore();
  }
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The figure is too large.')))),
  );
}
