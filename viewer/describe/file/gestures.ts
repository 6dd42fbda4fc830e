// Keys and dropped files, anywhere on the page.
import type { Signal } from '@preact/signals';
import type { Store } from '../../state/store';
import { openFiles, saveFile } from './disk';
import { historyOf } from './history';

/** Boxes whose typing is not in the file yet keep the browser's own undo. */
const TYPING = 'textarea, input:not([type=range], [type=checkbox], [type=radio], [data-settled=true])';

function onKey(store: Store, event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const key = event.key.toLowerCase();
  const typing = event.target instanceof HTMLElement && event.target.matches(TYPING) ? event.target : undefined;
  if (key === 's') {
    // Leaving the box writes its value.
    typing?.blur();
    typing?.focus();
    saveFile(store);
  } else if (typing) return;
  else if (key === 'y' || (key === 'z' && event.shiftKey)) historyOf(store).redo();
  else if (key === 'z') historyOf(store).undo();
  else return;
  event.preventDefault();
}

/** `dragging` is true while a file hovers over the page. Returns the means to stop. */
export function watchGestures(store: Store, dragging: Signal<boolean>): () => void {
  const controller = new AbortController();
  const { signal } = controller;
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    dragging.value = event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null);
    if (event.type === 'drop') void openFiles(store, Array.from(event.dataTransfer.files));
  };
  addEventListener('keydown', (event) => onKey(store, event), { signal });
  for (const type of ['dragover', 'dragleave', 'drop'] as const)
    addEventListener(type, onDrag, { signal, capture: true });
  return () => controller.abort();
}
