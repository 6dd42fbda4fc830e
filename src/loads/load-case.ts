// What a load is to the rest of the program: tractions on rings of the shell, with the places where they jump.
import type { PlacedBar } from '../model/fittings/bars';
import type { Place } from '../model/meridian';
import type { LoadKind, Part, Silo } from '../model/silo';
import type { Note } from '../notes/note';
import type { Vector } from '../numerics/vector';

export { tractionOf } from '../model/traction';

/** Absent components are zero. */
export interface Traction {
  /** Force per area: outwards, down the slope, and anticlockwise seen from above. */
  normal?: number;
  friction?: number;
  circumferential?: number;
  /** Temperature rise of the mid-surface, and of the outer face over the inner. */
  temperature?: number;
  temperatureDifference?: number;
}

/** Force per length of a ring, in cylindrical components. */
export interface LineForce {
  radial?: number;
  circumferential?: number;
  vertical?: number;
}

/** How a load varies round one ring. */
export interface Around<Value> {
  /** Angles at which the value jumps or kinks, in any order and any turn. */
  edges: readonly number[];
  /** True when the value is constant between edges; otherwise it is smooth there. */
  stepped: boolean;
  /** Takes θ in any turn. */
  at(theta: number): Value;
}

export interface SurfaceLoad {
  part: Part;
  /** Stations (heights; radii on a flat part) at which the load jumps or kinks. It is smooth between them. */
  breaks: readonly number[];
  /** Mid-surface traction over the value given here: it keeps the resultant of a load on the inner face. */
  scale: number;
  /** True for a weight or an inertia, whose normal part does not turn with the shell as a pressure does. */
  dead?: boolean;
  /** Undefined where the ring is unloaded. */
  on(place: Place): Around<Traction> | undefined;
}

/** A load on one ring of the mid-surface, such as what rests on a hopper's outlet. */
export interface RingLoad extends Around<LineForce> {
  part: Part;
  station: number;
}

/** Force per length, in x, y and z, on a column, tie or brace at the height z. It may jump at z = 0. */
export type BarLoad = (bar: PlacedBar, z: number) => Vector;

/** One force on a column's axis, in x, y and z. */
export interface ColumnForce {
  position: Vector;
  force: Vector;
}

export interface Loading {
  surfaces: SurfaceLoad[];
  rings: RingLoad[];
  bars?: BarLoad[];
  columnForces?: ColumnForce[];
}

/** How a load other than the solid's enters the generated combinations. Built-in cases of one kind exclude each other. */
export interface ActionRole {
  kind:
    | 'weight'
    | 'prestress'
    | 'settlement'
    | 'tilt'
    | 'lean'
    | 'imposed'
    | 'gas'
    | 'snow'
    | 'wind'
    | 'thermal'
    | 'earthquake'
    | LoadKind;
  /** Set when it belongs with one state of the silo only. */
  only?: 'full' | 'empty';
  /** Of a vertical earthquake: its acceleration over g. */
  vertical?: number;
}

/** A shaking of the ground in one direction, to be taken mode by mode. */
export interface SpectralLoad {
  state: 'full' | 'empty';
  direction: number;
  /** The design acceleration over g, by period. */
  spectrum(period: number): number;
  /** The periods between which it is given, if not for all. */
  covers?: [number, number];
  damping: number;
}

/** One unfactored load. */
export interface LoadCase extends Loading {
  id: string;
  title: Note;
  /** Why this silo has this case, in a sentence. */
  why: Note;
  role?: ActionRole;
  /** Such a case has no tractions of its own. */
  spectral?: SpectralLoad;
  /** How far the foot is made to sink, at θ. */
  settlement?: (theta: number) => number;
  /** Of a survey: its highest harmonic that strains the shell. */
  settlementWaves?: number;
  /** The id of the envelope over this case and its like, such as one patch at many heights. */
  series?: string;
  /** What the cases of that series have in common. */
  seriesTitle?: Note;
  /** The code does not ask for this case here: it equals or replaces another. It is solved only when named. */
  optional?: boolean;
  /** It is this multiple of another case, whose solution serves for both. */
  multipleOf?: { loadCase: LoadCase; factor: number };
  /** The flow channel that it stands for, in plan: its radius, its centre, and half its contact with the wall. */
  channel?: { radius?: number; eccentricity?: number; direction: number; halfAngle: number };
  /** It turns with the outlet. */
  followsOutlet?: boolean;
  /** It may act in any plan direction, as a patch does. */
  anyDirection?: boolean;
  /** Brief cautions for the user: a recalled rule, a use outside the code's scope. */
  notes: Note[];
}

export const isCustom = ({ loads }: Silo, { id }: LoadCase): boolean => loads.custom.some((one) => one.id === id);

/** Whether it is one of a code's pressures of the stored solid. */
export const isOfSolid = (silo: Silo, loadCase: LoadCase): boolean => !loadCase.role && !isCustom(silo, loadCase);

export function together(...loadings: Loading[]): Loading {
  return {
    surfaces: loadings.flatMap(({ surfaces }) => surfaces),
    rings: loadings.flatMap(({ rings }) => rings),
    bars: loadings.flatMap(({ bars = [] }) => bars),
    columnForces: loadings.flatMap(({ columnForces = [] }) => columnForces),
  };
}

export function asDead(loading: Loading): Loading {
  return { ...loading, surfaces: loading.surfaces.map((surface) => ({ ...surface, dead: true })) };
}

export function uniform<Value>(value: Value): Around<Value> {
  return { edges: [], stepped: true, at: () => value };
}
