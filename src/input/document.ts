// YAML or JSON to plain data whose scalars are all text, with the position of every key.
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml';
import type { Alias, Document, Node, YAMLMap, YAMLSeq } from 'yaml';
import {
  inputError,
  InputError,
  MAX_PROBLEMS,
  moreProblems,
  problemAt,
  withoutBidiControls,
  type Problem,
} from '../errors';
import { cached } from '../numerics/cached';
import type { Text } from '../notes/text';
import { endsInDecimalComma, holdCommas, withCommas } from './flow-commas';
import { marksIn } from './numerals';
import { quote } from '../model/wording';
import { firstSlip, runTogether, type Slip } from './syntax';
import { SYNTAX_FAULT } from './syntax-words';
import { INPUT_FAULT } from './words';
import { MAX_FILE_LENGTH } from './tables/files';
import { MAX_DEPTH, MAX_VALUES, oversizeAt } from './yaml-size';

export { MAX_FILE_LENGTH };
/** Of all values, with aliases expanded. */
const MAX_CHARACTERS = 5_000_000;
/** Of a key, with those above it. */
const MAX_PLACE_LENGTH = 500;
const OPTIONS = { uniqueKeys: false, prettyErrors: false };

export type Path = readonly (string | number)[];
export type Data = string | null | Data[] | { [key: string]: Data };

export function isMapping(value: unknown): value is Record<string, Data> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function showPath(path: Path): string {
  return path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step)).join('');
}

/** `innerDiameter`, `Inner diameter` and `INNER_DIAMETER` are one key. */
export const bareKey = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');
const placeKey = (path: Path): string => bareKey(showPath(path));

/** Their values are words, in which a comma or a point is no decimal mark. */
const WORDS = /^(name|id|of|ultimate|service|member|file|text|case)$/;
export const holdsWords = (key = ''): boolean => WORDS.test(bareKey(key));

/** A silo file's data, and the problems found in it so far. */
export class SiloDocument {
  readonly data: Data;
  readonly problems: Problem[] = [];
  private readonly lines = new LineCounter();
  private readonly offsets = new Map<string, number>();
  /** Values written as a block of lines, and where each starts. */
  private readonly blocks = new Map<string, number>();
  private readonly targets = new Map<Alias, Node | undefined>();
  /** Values that could not be read: anything more said of them would mislead. */
  private readonly unreadable = new Set<string>();
  private readonly numbers: { offset: number; path: Path; text: string }[] = [];
  /** By the place of their section: texts that may be a key and its value, run together. */
  private readonly suspects = new Map<string, { offset: number; text: string }[]>();
  private values = 0;
  private characters = 0;

  constructor(private text: string) {
    if (text.length > MAX_FILE_LENGTH) {
      throw inputError('', SYNTAX_FAULT.tooLong({ most: MAX_FILE_LENGTH }), SYNTAX_FAULT.isSiloFile);
    }
    if (text.includes('\0')) {
      throw inputError('', SYNTAX_FAULT.notText, SYNTAX_FAULT.saveAsText);
    }
    const excess = oversizeAt(text);
    if (excess !== undefined) {
      const cause = SYNTAX_FAULT.tooLarge({ values: MAX_VALUES, depth: MAX_DEPTH });
      const remedy = SYNTAX_FAULT.closeBrackets({ brace: '{' });
      const line = text.slice(0, excess).split('\n').length;
      throw new InputError([problemAt({ place: '', line, column: 1 }, cause, remedy)]);
    }
    this.data = this.convert(this.parse().contents, []);
    this.requireOneDecimalMark();
  }

  private requireOneDecimalMark(): void {
    // Between the arguments of a function a comma is never read as a decimal mark.
    const comma = this.numbers.find(({ text }) => marksIn(text).decimalComma && !/(min|max) *\(/i.test(text));
    for (const { offset, path, text } of comma ? this.numbers.filter((one) => marksIn(one.text).pointAndThree) : []) {
      const cause = SYNTAX_FAULT.pointInDoubt({ text: quote(text), other: quote(comma?.text ?? '') });
      this.reject(offset, path, cause, SYNTAX_FAULT.oneMark);
    }
  }

  lineOf(path: Path): number {
    return this.lines.linePos(this.offsets.get(placeKey(path)) ?? 0).line;
  }

  /** Records a problem at a key or, if the file lacks it, at the nearest key above it. A block has lines within. */
  report(path: Path, cause: Text, remedy: Text, lineWithin = 0): void {
    const places = path.map((_, index) => placeKey(path.slice(0, index + 1)));
    if (places.some((place) => this.unreadable.has(place))) return;
    const offset = places.map((place) => this.offsets.get(place)).findLast((found) => found !== undefined);
    const block = lineWithin > 0 ? this.blocks.get(placeKey(path)) : undefined;
    const inner = block && this.lines.lineStarts[this.lines.linePos(block).line - 1 + lineWithin];
    this.record(inner ?? offset ?? 0, path, cause, remedy);
  }

  /** Stops at a text in the section at `path` that lacks the colon after one of its `keys`. */
  requireColons(path: Path, keys: readonly string[]): void {
    const isKey = (word: string): boolean => keys.some((key) => bareKey(key) === bareKey(word));
    for (const { offset, text } of this.suspects.get(placeKey(path)) ?? []) {
      const fault = runTogether(text, isKey);
      if (fault) this.stop({ offset, fault }, path);
    }
  }

  /** Every problem, in the order of the file. */
  failure(): InputError {
    const distinct = new Map(this.problems.map((problem) => [JSON.stringify(problem), problem]));
    const order = (a: Problem, b: Problem): number =>
      (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
    return new InputError([...distinct.values()].sort(order));
  }

  private record(offset: number, path: Path, cause: Text, remedy: Text): void {
    if (this.problems.length >= MAX_PROBLEMS) throw new InputError([...this.failure().problems, moreProblems()]);
    const { line, col } = this.lines.linePos(offset);
    const where = { place: showPath(path), line: Math.max(line, 1), column: Math.max(col, 1) };
    this.problems.push(problemAt(where, cause, remedy));
  }

  /** A slip of syntax changes the meaning of what is round it, so anything more would mislead. */
  private stop({ offset, fault }: Slip, path: Path): never {
    this.problems.length = 0;
    this.record(offset, path, ...fault);
    throw this.failure();
  }

  private suspect(node: unknown, path: Path): void {
    if (!isScalar(node) || node.type !== 'PLAIN' || !node.range) return;
    cached(this.suspects, placeKey(path), () => []).push({ offset: node.range[0], text: node.source ?? '' });
  }

  private reject(offset: number, path: Path, cause: Text, remedy: Text): null {
    this.record(offset, path, cause, remedy);
    this.unreadable.add(placeKey(path));
    return null;
  }

  private parse(): Document {
    const anchors = new Map<string, Node>();
    let document: Document;
    try {
      document = parseDocument(this.text, { ...OPTIONS, lineCounter: this.lines });
      const held = holdCommas(this.text, document);
      if (held) document = parseDocument((this.text = held), OPTIONS);
      visit(document, {
        Node: (_, node) => {
          if (isAlias(node)) this.targets.set(node, anchors.get(node.source));
          else if (node.anchor) anchors.set(node.anchor, node);
        },
      });
    } catch {
      throw inputError('', SYNTAX_FAULT.tooDeep, SYNTAX_FAULT.isSiloFile);
    }
    const slip = firstSlip(this.text, document.errors, holdsWords);
    if (slip) this.stop(slip, []);
    return document;
  }

  private convert(node: unknown, path: Path): Data {
    if (!isNode(node)) return null;
    const offset = node.range?.[0] ?? 0;
    if (++this.values > MAX_VALUES || path.length > MAX_DEPTH) {
      const cause = SYNTAX_FAULT.expandsInValues({ values: MAX_VALUES, depth: MAX_DEPTH });
      this.record(offset, path.slice(0, 1), cause, SYNTAX_FAULT.noAliasInAnchor);
      throw this.failure();
    }
    if (isScalar(node) && (this.characters += node.source?.length ?? 0) > MAX_CHARACTERS) {
      const cause = SYNTAX_FAULT.expandsInLength({ most: MAX_CHARACTERS });
      this.record(offset, path.slice(0, 1), cause, SYNTAX_FAULT.fewerAliases);
      throw this.failure();
    }
    if (node.tag) return this.reject(offset, path, SYNTAX_FAULT.tag, SYNTAX_FAULT.removeTag);
    if (isMap(node)) return this.mapping(node, path);
    if (isSeq(node)) return this.list(node, path);
    if (isScalar(node) && node.type === 'BLOCK_LITERAL') this.blocks.set(placeKey(path), offset);
    // A section of one such line is read as a value. On its key's line a colon would not mend it.
    if (/^[ -]*$/.test(this.text.slice(offset + 1 - this.lines.linePos(offset).col, offset))) this.suspect(node, path);
    if (isScalar(node))
      return node.value === null ? null : this.scalar(offset, path, node.source ?? String(node.value));
    const target = isAlias(node) ? this.targets.get(node) : undefined;
    if (target) return this.convert(target, path);
    return this.reject(offset, path, SYNTAX_FAULT.noAnchor, SYNTAX_FAULT.markAnchor);
  }

  private scalar(offset: number, path: Path, source: string): string {
    const text = withoutBidiControls(withCommas(source)).trim();
    const key = path.findLast((step) => typeof step === 'string');
    // A table may start with an empty cell.
    if (bareKey(key ?? '') === 'text') return withCommas(source);
    if (/\d[.,]\d/.test(text) && text.length < 1000 && !holdsWords(key)) this.numbers.push({ offset, path, text });
    return text;
  }

  private list(node: YAMLSeq, path: Path): Data {
    const split = node.items.find(
      (item) => isScalar(item) && Number.isInteger(item.value) && endsInDecimalComma(this.text, item),
    );
    if (isNode(split)) {
      const cause = SYNTAX_FAULT.commaInList;
      return this.reject(split.range?.[0] ?? 0, path, cause, SYNTAX_FAULT.pointsInList);
    }
    return node.items.map((item, index) => {
      if (isNode(item) && item.range) this.offsets.set(placeKey([...path, index]), item.range[0]);
      return this.convert(item, [...path, index]);
    });
  }

  private mapping(node: YAMLMap, path: Path): Data {
    const entries = new Map<string, Data>();
    const isFragment = (index: number): boolean => Boolean(node.flow) && index > 0 && node.items[index]?.value === null;
    node.items.forEach(({ key, value }, index) => {
      const name = isScalar(key) ? withoutBidiControls(key.source ?? '').trim() : '';
      const offset = (isNode(key) ? key.range?.[0] : undefined) ?? node.range?.[0] ?? 0;
      const own = [...path, name];
      if (value === null || /[:{[]|^[-\d]/.test(name)) this.suspect(key, path);
      if (isFragment(index)) return;
      if (name === '' || name === '__proto__' || showPath(own).length > MAX_PLACE_LENGTH)
        return this.record(offset, path, SYNTAX_FAULT.notKey, SYNTAX_FAULT.keyAndValue);
      if (entries.has(name))
        return this.record(offset, own, SYNTAX_FAULT.keyTwice({ key: quote(name) }), INPUT_FAULT.removeOne);
      this.offsets.set(placeKey(own), offset);
      entries.set(
        name,
        isFragment(index + 1) ? this.rejectSplit(offset, own, node.items[index + 1].key) : this.convert(value, own),
      );
    });
    return Object.fromEntries(entries);
  }

  private rejectSplit(offset: number, path: Path, fragment: unknown): null {
    const rest = quote(isScalar(fragment) ? (fragment.source ?? '') : '');
    const remedy = SYNTAX_FAULT.quoteCommas;
    return this.reject(offset, path, SYNTAX_FAULT.commaEndsValue({ braces: '{ }', rest }), remedy);
  }
}
