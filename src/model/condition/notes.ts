// The limits that a silo's measured condition brings with it.
import { note, type Note } from '../../notes/note';
import { meridianOf, type Segment } from '../meridian';
import type { Silo } from '../silo';
import type { MeasuredShape, Survey } from './condition';
import { isDistorted } from './shape';
import { leastThickness } from './thinning';

/** What EN 1993-1-1 5.3.2 assumes of a frame, and so what the checks amplify. */
const USUAL_LEAN = 1 / 200;
/** A loss from one face offsets the plate by half of itself. At this share, that nears the most that class C allows at a joint. */
const DEEP = 0.4;
const NAMED_GAPS = 5;

type Notes = (Note | false | undefined)[];

function surveyNotes({ dense, gaps, spacing }: Survey): Notes {
  const named = gaps.slice(0, NAMED_GAPS).map((gap) => note('condition/gap', { ...gap }));
  return [
    gaps.length > 0 && note('scope/survey-gaps', { gaps: named, more: gaps.length - named.length }),
    !dense && note('scope/sparse-survey', { up: spacing[0], round: spacing[1] }),
  ];
}

function shapeNotes({ stiffeners }: Silo, shape: MeasuredShape, segments: readonly Segment[]): Notes {
  const { lean, survey, dents } = shape;
  const ungraded = segments.some(
    ({ dr, material, corrugation }) => dr === 0 && (material.kind !== 'steel' || corrugation),
  );
  return [
    note('condition/drawn-places'),
    Math.hypot(...lean) > USUAL_LEAN * (1 + 1e-9) && note('scope/large-lean', { ratio: 1 / Math.hypot(...lean) }),
    isDistorted(shape) && ungraded && note('scope/ungraded-wall'),
    stiffeners.length > 0 && (dents.length > 0 || survey) && note('scope/bent-stiffeners'),
    ...(survey ? surveyNotes(survey) : []),
  ];
}

export function conditionNotes(silo: Silo): Note[] {
  if (!silo.condition) return [];
  const { shape } = silo.condition;
  const segments = meridianOf(silo);
  const thinned = segments.filter(({ thinning }) => thinning);
  const isDeep = (segment: Segment): boolean =>
    leastThickness(segment) < (1 - DEEP - 1e-9) * Math.min(segment.thickness, segment.endThickness ?? Infinity);
  return [
    ...(shape ? shapeNotes(silo, shape, segments) : []),
    thinned.length > 0 && note('condition/thinned'),
    thinned.some(isDeep) && note('scope/deep-corrosion', { share: DEEP }),
  ].flatMap((one) => one || []);
}
