// The tables of a silo's loads, from the silo file's own text or from the files that came with it.
import { faultOf, InputError, refuse } from '../../errors';
import { anyOf, FAULT } from '../../notes/faults';
import { distinctNotes, note } from '../../notes/note';
import type { Builder } from '../builder';
import { decodeText, plainText } from '../decode';
import type { Path } from '../document';
import { meridianOf, surfacesOf, type Shape } from '../../model/meridian';
import type { Part } from '../../model/silo';
import { quote } from '../../model/wording';
import { MAX_TABLE_BYTES, MAX_TABLE_LENGTH, TOO_LONG, type Files } from './files';
import { TableReader } from './read-table';
import type { LoadTable, TableKeys } from './table';
import { TABLE_FAULT } from './words';

type Source = Pick<TableKeys, 'file' | 'text'>;

/** The solid does not reach these, so no point is put on them unless the load names them. */
const UNTOUCHED: Part[] = ['skirt', 'footing'];

/** Every force counts. A few pressures at a part's edge belong to its neighbour, and say nothing of the rest. */
function partsWithPoints(counts: Map<Part, number>, forces: boolean): string[] {
  const all = [...counts.values()].reduce((a, b) => a + b, 0);
  return [...counts].flatMap(([part, count]) => (forces || count >= 0.01 * all ? [part] : []));
}

export class Tables {
  private length = 0;

  constructor(
    private readonly builder: Builder,
    private readonly files: Files,
  ) {}

  /** `load` is the load's path. Undefined if the table is at fault, or the shell. */
  build(load: Path, keys: TableKeys, parts?: Part[], shape?: Shape): { table: LoadTable; parts: Part[] } | undefined {
    return this.read([...load, 'table'], keys, (text) => {
      const reader = new TableReader(text, keys);
      if (!shape) return undefined;
      const segments = meridianOf(shape);
      const present = [...new Set(segments.map(({ part }) => part))];
      const counts = reader.locate(
        surfacesOf(shape).filter(({ part }) => parts?.includes(part) || !UNTOUCHED.includes(part)),
      );
      const rows = counts ? partsWithPoints(counts, reader.hasForces) : reader.parts;
      const named = rows.length > 0 ? present.filter((part) => rows.includes(part)) : ['wall' as const];
      if (!parts && named.length === 0)
        refuse(FAULT.noPart({ part: quote(rows[0]) }), TABLE_FAULT.partChoices({ parts: anyOf(present) }));
      const loaded = parts ?? this.builder.assume([...load, 'parts'], named, `[${named.join(', ')}]`);
      const grids = loaded
        .filter((part) => present.includes(part))
        .map((part) => [part, reader.gridOn(part, segments)] as const);
      const others = reader.parts.filter((part) => !loaded.some((one) => one === part)).slice(0, 10);
      const unused = [
        ...(others.length > 0 ? [note('table/unused-rows', { parts: others })] : []),
        ...[...(counts ?? [])].flatMap(([part, count]) =>
          loaded.includes(part) ? [] : [note('table/unused-points', { part, count })],
        ),
      ];
      const notes = [...distinctNotes(reader.notes), ...unused];
      const beyond = reader.hasForces ? 'zero' : (keys.beyond ?? 'nearest');
      return { parts: [...loaded], table: { grids: Object.fromEntries(grids), beyond, notes } };
    });
  }

  /** What `parse` makes of the table whose keys are at `place`. Undefined, with the fault reported, if it refuses. */
  read<Value>(place: Path, keys: Source, parse: (text: string) => Value): Value | undefined {
    try {
      return parse(this.textOf(keys));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const path = [...place, keys.file === undefined ? 'text' : 'file'];
      for (const problem of error.problems) {
        const { line } = problem;
        const [cause, remedy] = faultOf(problem);
        this.builder.report(
          path,
          line === undefined ? cause : TABLE_FAULT.atLine({ table: keys.file ?? TABLE_FAULT.theTable, line, cause }),
          remedy,
          line,
        );
      }
      return undefined;
    }
  }

  private textOf({ file, text }: Source): string {
    if ((file === undefined) === (text === undefined)) refuse(TABLE_FAULT.fileOrText, TABLE_FAULT.giveFile);
    const contents = text ?? (file !== undefined && Object.hasOwn(this.files, file) ? this.files[file] : undefined);
    if (contents === undefined) {
      refuse(TABLE_FAULT.absent({ file: quote(file ?? '') }), TABLE_FAULT.supply);
    }
    if (contents.length > MAX_TABLE_BYTES) refuse(...TOO_LONG);
    const plain = plainText(typeof contents === 'string' ? contents : decodeText(contents, MAX_TABLE_BYTES));
    if ((this.length += plain.length) > MAX_TABLE_LENGTH) refuse(...TOO_LONG);
    return plain;
  }
}
