import { useState } from 'preact/hooks';

import { TEXT_LIMIT, tooLarge } from '../../wasm/engine/index.ts';
import { welcome } from '../examples/counting.ts';
import type { Workspace } from '../workspace/workspace.ts';

export function openFile(workspace: Workspace, file: File): void {
  // Refused by its size, so that a file of gigabytes is never brought into memory.
  const bytes = file.size > TEXT_LIMIT ? Promise.reject(tooLarge()) : file.arrayBuffer();
  // Whoever brings a file to the first screen wants its count, not the example's view.
  const untouched =
    workspace.text.peek() === welcome.text && workspace.view.peek().name === welcome.view;
  const view = untouched ? 'count' : undefined;
  void workspace.load(`“${file.name}”`, bytes, (text) => workspace.open({ text, view }, 'file'));
}

/** Handlers for an element that takes dropped files, and whether one is over it. */
export function useFileDrop(enabled: boolean, take: (files: File[]) => void) {
  const [over, setOver] = useState(false);
  const takes = (event: DragEvent) => {
    if (!enabled || !event.dataTransfer?.types.includes('Files')) return false;
    event.preventDefault();
    return true;
  };
  const handlers = {
    onDragOver: (event: DragEvent) => setOver(takes(event)),
    onDragLeave: () => setOver(false),
    // Captured, or the editor would insert the file as UTF-8 at the pointer.
    onDropCapture: (event: DragEvent) => {
      setOver(false);
      const files = [...(event.dataTransfer?.files ?? [])];
      if (!takes(event) || files.length === 0) return;
      event.stopPropagation();
      take(files);
    },
  };
  return { over, handlers };
}
