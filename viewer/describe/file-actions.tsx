import { useSignal } from '@preact/signals';
import { Download, FilePlus, FolderOpen, LayoutGrid, Link, Redo2, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Text } from '../../src/notes/text';
import { IconButton } from '../components/icon-button';
import { useStore, useVoice } from '../state/store';
import { Dialog } from './dialog';
import './file-actions.css';
import { openFiles, saveFile } from './file/disk';
import { watchGestures } from './file/gestures';
import { historyOf, textOf } from './file/history';
import { lazy } from './lazy';
import { Share } from './share';
import { DESCRIBE } from './words';

const Gallery = lazy(async () => (await import('./gallery')).Gallery);
const NewSilo = lazy(async () => (await import('./new/new-silo')).NewSilo);
const DIALOGS = { newSilo: NewSilo, examples: Gallery, share: Share };

export function FileActions(): JSX.Element {
  const store = useStore();
  const { say } = useVoice();
  const history = historyOf(store);
  const picker = useRef<HTMLInputElement>(null);
  const dialog = useSignal<keyof typeof DIALOGS>();
  const dragging = useSignal(false);
  useEffect(() => watchGestures(store, dragging), [store, dragging]);
  const close = (): void => void (dialog.value = undefined);
  const pick = async (input: HTMLInputElement): Promise<void> => {
    await openFiles(store, Array.from(input.files ?? []));
    // The same file can then be chosen again.
    input.value = '';
  };
  const empty = textOf(store.source.value) === undefined;
  const named = (word: Text): { label: string; text: string } => ({ label: say(word), text: say(word) });
  const Contents = dialog.value && DIALOGS[dialog.value];
  return (
    <div class="file-actions">
      <IconButton icon={FilePlus} {...named(DESCRIBE.new)} onClick={() => (dialog.value = 'newSilo')} />
      <IconButton icon={LayoutGrid} {...named(DESCRIBE.examples)} onClick={() => (dialog.value = 'examples')} />
      <IconButton icon={FolderOpen} {...named(DESCRIBE.open)} onClick={() => picker.current?.click()} />
      <IconButton icon={Download} {...named(DESCRIBE.save)} disabled={empty} onClick={() => saveFile(store)} />
      <IconButton icon={Link} {...named(DESCRIBE.share)} disabled={empty} onClick={() => (dialog.value = 'share')} />
      <IconButton
        icon={Undo2}
        label={say(DESCRIBE.undo)}
        disabled={!history.past.value.length}
        onClick={() => history.undo()}
      />
      <IconButton
        icon={Redo2}
        label={say(DESCRIBE.redo)}
        disabled={!history.future.value.length}
        onClick={() => history.redo()}
      />
      <input
        ref={picker}
        type="file"
        hidden
        multiple
        accept=".yaml,.yml,.json,.csv,.tsv,.txt,.xyz,.pts,.asc"
        aria-label={say(DESCRIBE.fileToOpen)}
        onChange={(event) => void pick(event.currentTarget)}
      />
      {dialog.value && Contents && (
        <Dialog key={dialog.value} title={say(DESCRIBE[dialog.value])} onClose={close}>
          <Contents onOpened={close} />
        </Dialog>
      )}
      {dragging.value && <div class="drop-target">{say(DESCRIBE.drop)}</div>}
    </div>
  );
}
