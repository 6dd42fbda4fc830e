// A silo file on its way through the steps of sizing.
import type { SteelZone } from '../checks/check';
import type { Line } from '../notes/sheet';
import { faultOf, InputError, problemAt } from '../errors';
import { splice, type Edit } from '../input/edit/splice';
import { readSilo } from '../input/read';
import type { DefaultTaken, Silo } from '../model/silo';
import { showNumber } from '../model/wording';
import type { Note } from '../notes/note';
import type { CheckRequest, Verdict } from '../checks/runs/check';
import { SIZING_FAULT } from './words';

export type Checker = (silo: Silo, request: CheckRequest) => Promise<Verdict>;

export type Judge = (draft: Draft) => Promise<Verdict>;

export interface Draft {
  text: string;
  silo: Silo;
}

/** How a design's tendons came about. */
export interface Tendons {
  /** Of the same wall before they were added. */
  bare: Verdict;
  added: boolean;
  barsWritten: boolean;
  /** Where no prestress suffices. */
  hopeless: SteelZone[];
  /** Why the tendons that were needed could not be written. */
  refusal?: InputError;
  defaults: DefaultTaken[];
}

/** A draft with its verdict. It has `tendons` if they were sized. */
export interface Design {
  draft: Draft;
  verdict: Verdict;
  tendons?: Tendons;
}

export interface Working {
  title: Note;
  source: Note | string;
  /** True when no public source confirmed its rule. */
  recalled: boolean;
  lines: Line[];
}

/** What every step hands on, beside its own findings. */
export interface SizingStep<Findings> {
  draft: Draft;
  findings: Findings;
  notes: Note[];
  defaults: DefaultTaken[];
}

/** Faults are those of the new values, so they have no line in the user's file. */
export function draftOf(text: string): Draft {
  try {
    return { text, silo: readSilo(text) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map((problem) => {
        const [cause, remedy] = faultOf(problem);
        return problemAt({ place: problem.place }, SIZING_FAULT.withNewSizes({ cause }), remedy);
      }),
    );
  }
}

export const edited = ({ text }: Draft, edits: readonly Edit[]): Draft => draftOf(splice(text, edits));

/** The text with this equivalent surface, in place of any other way to give the fill. */
export const withSurface = (text: string, surface: string): string =>
  splice(text, [
    [['fill', 'surface'], surface],
    [['fill', 'level'], undefined],
    [['fill', 'mass'], undefined],
  ]);

export const metres = (length: number): string => `${Number(length.toFixed(6))} m`;
export const millimetres = (length: number): string => `${showNumber(1000 * length)} mm`;

/** To a whole number of steps. The slack keeps round-off from costing a step. */
export const roundUp = (value: number, step: number): number => Math.ceil(value / step - 1e-9) * step;
export const roundDown = (value: number, step: number): number => Math.floor(value / step + 1e-9) * step;

/** A key of the `sizing` section, or its usual value, which then joins the defaults taken. */
export function given<Value>(
  defaults: DefaultTaken[],
  key: string,
  value: Value | undefined,
  usual: Value,
  shown: string,
): Value {
  if (value === undefined) defaults.push({ key: `sizing.${key}`, value: shown });
  return value ?? usual;
}
