// The silo as it stands: the measured shape of its wall, and what corrosion has left of its plates.
import type { Part } from '../silo';
import type { Grid } from './grid';

/** An ellipse on the wall, with a cosine profile. A negative depth is a bulge. */
export interface Dent {
  z: number;
  angle: number;
  depth: number;
  halfWidth: number;
  halfHeight: number;
}

/** The greatest diameter less the least, at the wall's top and at its foot. `angle` is that of the greatest. */
export interface OutOfRoundness {
  atTop: number;
  atFoot: number;
  angle: number;
}

/** A rectangle on the wall. Its angles run anticlockwise from the first. */
export interface Region {
  heights: [number, number];
  angles: [number, number];
}

/** What is kept of a survey's points. */
export interface Survey {
  /** The wall that it was fitted to. */
  wall: { radius: number; height: number };
  points: number;
  /** Points above or below the wall, and points beside it. */
  beyond: number;
  strays: number;
  /** Of the fitted cylinder, and the slope of its axis in x and y. */
  radius: number;
  lean: [number, number];
  /** The standard deviation of the points about the fitted surface. */
  scatter: number;
  /** Of the points: up the wall, and round it. */
  spacing: [number, number];
  /** False if the points lie too far apart to show a dimple. */
  dense: boolean;
  /** The largest first. */
  gaps: Region[];
  /** Outwards from the fitted cylinder. */
  deviation: Grid;
}

/** The cylinder's departure from its drawing. Its deviations add up. */
export interface MeasuredShape {
  radius: number;
  height: number;
  /** The slope of the axis in x and y. */
  lean: [number, number];
  dents: Dent[];
  outOfRoundness?: OutOfRoundness;
  survey?: Survey;
}

/** A rectangle of a part. Its loss fades out over a margin beyond its edges. */
export type Patch = {
  part: Part;
  /** Stations: heights, or radii on a flat part. */
  from: number;
  to: number;
  margin: number;
  angle: number;
  /** π for a band all round. */
  halfAngle: number;
  marginAngle: number;
} & ({ thickness: number } | { loss: number });

/** The thickness readings of one part. */
export interface Readings {
  part: Part;
  count: number;
  /** The one that has lost the greatest share of its plate. */
  worst: { station: number; angle: number; thickness: number; nominal: number };
  /** The share of the thickness that is lost. */
  lost: Grid;
}

/** Patches and readings name the whole cylinder `wall`, the skirt included. */
export interface Condition {
  shape?: MeasuredShape;
  patches: Patch[];
  readings: Readings[];
}

export const plateOf = (part: Part): Part => (part === 'skirt' ? 'wall' : part);
