import { join, parse } from 'node:path';
import { exportSilo, type ExportOptions } from '../api/export';
import { oneOf } from '../api/options';
import { pool } from '../api/pool';
import { inputError } from '../errors';
import { FORMAT_NAMES, FORMATS, type Format } from '../export/formats';
import { listOf } from '../model/wording';
import { blocks, paragraph } from '../present/block';
import { notesList } from '../present/tables/loads';
import { readSiloFile, requireWritable, writeWhole } from './files';
import { withProgress } from './progress';
import { print, printJson } from './text';

interface ExportFlags extends Pick<
  ExportOptions,
  'field' | 'scale' | 'units' | 'excel' | 'model' | 'threads' | 'mesh' | 'analysis'
> {
  out: string;
  format?: string;
  case?: string[];
  json?: boolean;
}

function formatOf(given: string | undefined, extension: string): Format {
  const format =
    oneOf('format', FORMAT_NAMES, given) ??
    FORMAT_NAMES.find((one) => FORMATS[one].extension === extension.toLowerCase());
  if (format) return format;
  const known = listOf([...new Set(FORMAT_NAMES.map((one) => FORMATS[one].extension))]);
  throw inputError('--out', 'Its extension names no format.', `End it in ${known}, or give --format.`);
}

const sizeText = (bytes: number): string =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

export async function exportCommand(file: string, { out, json, ...flags }: ExportFlags): Promise<void> {
  pool.warm();
  const silo = await readSiloFile(file);
  const { dir, name, ext } = parse(out);
  await requireWritable(out, file);
  const format = formatOf(flags.format, ext);
  const { files, cases, notes } = await withProgress((onProgress) =>
    exportSilo(silo, { ...flags, format, name, cases: flags.case, onProgress }),
  );
  const paths = files.map((one) => (one.name === name + FORMATS[format].extension ? out : join(dir, one.name)));
  // None is written if one of them cannot be.
  for (const path of paths) await requireWritable(path, file);
  for (const [index, path] of paths.entries()) await writeWhole(path, files[index].bytes, file);
  if (json) return printJson({ name: silo.name, format, files: paths, cases, notes, defaults: silo.defaults });
  const written = paths.map((path, index) => `Wrote ${path} (${sizeText(files[index].bytes.length)})`);
  print(
    blocks(
      [silo.name, ...written].map((line) => paragraph(line)),
      notesList(notes, cases),
    ),
  );
}
