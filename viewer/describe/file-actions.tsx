import { useSignal } from '@preact/signals';
import { Download, FolderOpen, LayoutGrid, Link, Redo2, Undo2, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { IconButton } from '../components/icon-button';
import { useStore } from '../state/store';
import { Dialog } from './dialog';
import './file-actions.css';
import { notice, openFiles, saveFile } from './file/disk';
import { watchGestures } from './file/gestures';
import { historyOf, textOf } from './file/history';
import { lazy } from './lazy';
import { Share } from './share';

const Gallery = lazy(async () => (await import('./gallery')).Gallery);

export function FileActions(): JSX.Element {
  const store = useStore();
  const history = historyOf(store);
  const picker = useRef<HTMLInputElement>(null);
  const dialog = useSignal<'Examples' | 'Share'>();
  const dragging = useSignal(false);
  useEffect(() => watchGestures(store, dragging), [store, dragging]);
  const close = (): void => void (dialog.value = undefined);
  const pick = async (input: HTMLInputElement): Promise<void> => {
    await openFiles(store, Array.from(input.files ?? []));
    // The same file can then be chosen again.
    input.value = '';
  };
  const empty = textOf(store.source.value) === undefined;
  return (
    <div class="file-actions">
      <IconButton icon={LayoutGrid} label="Examples" text="Examples" onClick={() => (dialog.value = 'Examples')} />
      <IconButton icon={FolderOpen} label="Open" text="Open" onClick={() => picker.current?.click()} />
      <IconButton icon={Download} label="Save" text="Save" disabled={empty} onClick={() => saveFile(store)} />
      <IconButton icon={Link} label="Share" text="Share" disabled={empty} onClick={() => (dialog.value = 'Share')} />
      <IconButton icon={Undo2} label="Undo" disabled={!history.past.value.length} onClick={() => history.undo()} />
      <IconButton icon={Redo2} label="Redo" disabled={!history.future.value.length} onClick={() => history.redo()} />
      <input
        ref={picker}
        type="file"
        hidden
        multiple
        accept=".yaml,.yml,.json,.csv,.tsv,.txt"
        aria-label="Silo file to open"
        onChange={(event) => void pick(event.currentTarget)}
      />
      {dialog.value && (
        <Dialog key={dialog.value} title={dialog.value} onClose={close}>
          {dialog.value === 'Share' ? <Share /> : <Gallery onOpened={close} />}
        </Dialog>
      )}
      {dragging.value && (
        <div class="drop-target">Drop a silo file to open it, or a CSV table to add its pressures</div>
      )}
      {notice.value && (
        <div class="file-notice" role="alert">
          <p>{notice.value}</p>
          <IconButton icon={X} label="Dismiss" onClick={() => (notice.value = undefined)} />
        </div>
      )}
    </div>
  );
}
