import { useRef, useState } from 'preact/hooks';

import { type Scene, toSvg, toTikz } from '../../wasm/figures/index.ts';
import { download } from '../ui/download.ts';
import { toPng } from './png.ts';

export interface Export {
  /** Such as `LaTeX table`. */
  label: string;
  /** The file's name. */
  file: string;
  content: () => BlobPart | Promise<BlobPart>;
}

const MEDIA_TYPES: Partial<Record<string, string>> = { svg: 'image/svg+xml', png: 'image/png' };

export function ExportMenu(props: {
  name: string;
  scene: () => Scene;
  dot?: boolean;
  more?: readonly Export[];
}) {
  const { name, scene } = props;
  const [open, setOpen] = useState(false);
  const [failure, setFailure] = useState('');
  const opener = useRef<HTMLButtonElement>(null);
  const fonts = () => getComputedStyle(opener.current!).getPropertyValue('--figure-font');
  const dot = { label: 'DOT', file: `${name}.dot`, content: () => scene().dot?.() ?? '' };
  const exports: Export[] = [
    { label: 'SVG', file: `${name}.svg`, content: () => toSvg(scene()) },
    { label: 'PNG', file: `${name}.png`, content: () => toPng(scene(), fonts()) },
    { label: 'TikZ', file: `${name}.tex`, content: () => toTikz(scene()) },
    ...(props.dot ? [dot] : []),
    ...(props.more ?? []),
  ];

  async function save({ label, file, content }: Export) {
    try {
      download(file, await content(), MEDIA_TYPES[file.slice(-3)] ?? 'application/octet-stream');
      setFailure('');
    } catch (error) {
      setFailure(`No ${label} could be made. ${error instanceof Error ? error.message : ''}`);
    }
  }
  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Escape' || !open) return;
    event.stopPropagation();
    setOpen(false);
    opener.current?.focus();
  }

  return (
    <span class="figure-export" onKeyDown={onKeyDown}>
      <button
        type="button"
        class="button quiet"
        aria-expanded={open}
        ref={opener}
        onClick={() => setOpen(!open)}
      >
        Export
      </button>
      {open &&
        exports.map((one) => (
          <button key={one.file} type="button" class="button" onClick={() => void save(one)}>
            {one.label}
          </button>
        ))}
      {failure && <span role="alert">{failure}</span>}
    </span>
  );
}
