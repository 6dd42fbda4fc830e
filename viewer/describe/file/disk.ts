// Files from and to the user's disk.
import { errorText, InputError } from '../../../src/errors';
import { isSurvey } from '../../../src/input/condition/paths';
import { MAX_SURVEY_BYTES } from '../../../src/input/condition/source';
import { decodeText, MAX_FILE_BYTES } from '../../../src/input/decode';
import { tablesFrom, withTableFile } from '../../../src/input/edit/inline-tables';
import { dataOf } from '../../../src/input/edit/yaml-data';
import { MAX_TABLE_LENGTH } from '../../../src/input/tables/files';
import { countText } from '../../../src/notes/amount';
import { joined, type Text } from '../../../src/notes/text';
import { download } from '../../components/download';
import type { Store } from '../../state/store';
import { historyOf, textOf } from './history';
import { notify, whileUnedited } from './notice';
import { FILES } from './words';

/** A text file may hold either. */
const isTable = (name: string, text: string): boolean =>
  /\.([ct]sv|xyz|pts|asc)$/i.test(name) ||
  (/\.txt$/i.test(name) && !/\b(wall|material|solid)"?\s*:/i.test(text) && /\d[\s,;]+-?\d/.test(text));

/** Says why not, if it cannot. */
function addTable(store: Store, name: string, table: string): Text | undefined {
  const present = textOf(store.source.peek());
  const isScan = present !== undefined && tablesFrom(present, name).some(({ path }) => isSurvey(path));
  if (!isScan && table.length > MAX_TABLE_LENGTH)
    return FILES.tableTooLong({ name, count: countText(MAX_TABLE_LENGTH) });
  if (present === undefined || !dataOf(present)) return FILES.tableAlone({ name });
  try {
    const { text, id } = withTableFile(present, name, table);
    historyOf(store).edit(text, id ? { shown: { caseId: id } } : {});
    return undefined;
  } catch (error) {
    // A long scan is fitted at once.
    if (error instanceof InputError) return errorText(error);
    throw error;
  }
}

async function readFile(file: File): Promise<{ name: string; text: string } | { refusal: Text }> {
  const { name, size } = file;
  if (size > (/\.([ct]sv|txt|xyz|pts|asc)$/i.test(name) ? MAX_SURVEY_BYTES : MAX_FILE_BYTES))
    return { refusal: FILES.tooLarge({ name }) };
  const bytes = await file.arrayBuffer().catch(() => undefined);
  const text = bytes && decodeText(new Uint8Array(bytes), size);
  return text === undefined || text.includes('\0') ? { refusal: FILES.notText({ name }) } : { name, text };
}

/** A silo file comes first, so that the tables chosen with it find their loads. The notice names every file left out. */
export async function openFiles(store: Store, files: readonly File[]): Promise<void> {
  const all = await Promise.all(files.map(readFile));
  const texts = all.filter((one) => 'text' in one);
  const tables = texts.filter(({ name, text }) => isTable(name, text));
  const others = texts.filter((one) => !tables.includes(one));
  const silo = others.find(({ name }) => files.length === 1 || /\.(ya?ml|json|txt)$/i.test(name));
  if (silo) historyOf(store).open(silo);
  const refusals = [
    ...all.flatMap((one) => ('refusal' in one ? [one.refusal] : [])),
    ...others.flatMap((one) => (one === silo ? [] : [FILES.surplus({ name: one.name })])),
    ...tables.flatMap(({ name, text }) => addTable(store, name, text) ?? []),
  ];
  notify(refusals.length > 0 ? { text: joined(refusals, ' '), holds: whileUnedited(store), fault: true } : undefined);
}

export function saveFile(store: Store): void {
  const source = store.source.peek();
  if (!source || !('text' in source)) return;
  const name = /\.(ya?ml|json)$/i.test(source.name) ? source.name : `${source.name}.yaml`;
  download(name, new Blob([source.text], { type: /json$/i.test(name) ? 'application/json' : 'application/yaml' }));
}
