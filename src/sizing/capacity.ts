// The height of wall that holds a capacity, at the file's diameter.
import { lengthText, measure } from '../notes/measures';
import { Sheet, type Line } from '../notes/sheet';
import { inputError, placed, refuse } from '../errors';
import { parseNumber, parseQuantity } from '../input/quantity';
import type { DefaultTaken, Silo } from '../model/silo';
import { findSolid } from '../model/solids';
import { coneHeight, GRAVITY, lowestLevel, volumeBelow } from '../model/storage';
import { plainSpelling } from '../input/units';
import { quote, showLength } from '../model/wording';
import { note, type Note } from '../notes/note';
import { withWallHeight } from './courses';
import { draftOf, given, metres, withSurface, type Draft, type SizingStep, type Working } from './draft';
import { SIZING_FAULT } from './words';

export type Capacity = { mass: number } | { volume: number };

export interface CapacitySize {
  mass: number;
  volume: number;
  /** The depth and volume of a hopper. The volume that an inverted cone takes away is negative. */
  bottom: { depth: number; volume: number };
  heap: { height: number; volume: number };
  /** Heights above the wall's foot: of the equivalent surface, and of the wall's top. */
  surface: number;
  wallHeight: number;
  working: Working[];
}

const MM = 0.001;

export function parseCapacity(text: string): Capacity {
  return placed('capacity', () => {
    const cubic = /^(.*?) ?m\^?3$/.exec(plainSpelling(text));
    const value = cubic ? parseNumber(cubic[1], '100 m^3') : parseQuantity(text, 'mass');
    if (value <= 0) refuse(SIZING_FAULT.noCapacity({ text: quote(text) }), SIZING_FAULT.capacityLike);
    return cubic ? { volume: value } : { mass: value };
  });
}

function bulkDensityOf({ sizing, solid }: Silo, defaults: DefaultTaken[]): number {
  const usual = solid.unitWeight / GRAVITY;
  return given(defaults, 'bulkDensity', sizing?.bulkDensity, usual, `${usual.toFixed(0)} kg/m^3`);
}

const tonnes = (mass: number): string => `${Number((mass / 1000).toPrecision(3))} t`;

function capacityNotes(
  { solid, sizing, wall, roof, fill, rings, stiffeners, loads }: Silo,
  size: CapacitySize,
): Note[] {
  const loose = !sizing?.bulkDensity && !solid.given.includes('unitWeight') && findSolid(solid.name)?.lowerUnitWeight;
  const tip = fill.surface + (2 * size.heap.height) / 3;
  return [
    loose ? [note('sizing/loose-capacity', { mass: (size.volume * loose) / GRAVITY })] : [],
    (sizing?.bulkDensity ?? 0) * GRAVITY > 1.01 * solid.unitWeight ? [note('sizing/heavy-density')] : [],
    roof && tip > wall.height + wall.radius * Math.tan(roof.slope) + MM ? [note('sizing/heap-at-roof')] : [],
    rings.length + stiffeners.length > 0 || loads.prestress ? [note('sizing/heights-kept')] : [],
  ].flat();
}

export function sizeCapacity({ text, silo }: Draft, capacity: Capacity): SizingStep<CapacitySize> {
  const { wall, bottom, solid, sizing = {} }: Silo = silo;
  const lines: Line[] = [];
  const defaults: DefaultTaken[] = [];
  const sheet = new Sheet(lines);
  const density = bulkDensityOf(silo, defaults);
  const V =
    'volume' in capacity
      ? sheet.given('V', 'symbol/volume-to-hold', capacity.volume, 'm³')
      : sheet.find(
          'V',
          'symbol/volume-to-hold',
          'm/ρ',
          sheet.given('m', 'symbol/mass-to-hold', capacity.mass, 'kg') /
            sheet.given('ρ', 'symbol/bulk-density', density, 'kg/m³'),
          'm³',
        );
  const r = sheet.given('r', 'symbol/inner-radius', wall.innerRadius, 'm');
  const A = sheet.find('A', 'symbol/area-in-plan', 'π·r^2', Math.PI * r * r, 'm²');
  const z0 = sheet.given('z_0', 'symbol/level-of-bottom', bottom.level, 'm');
  const rise = bottom.kind === 'cone' ? coneHeight(silo) : 0;
  const Vb = sheet.given('V_b', 'symbol/volume-bottom-adds', rise ? (-A * rise) / 3 : volumeBelow(silo, z0), 'm³');
  const φ = sheet.angle('φ_r', 'symbol/angle-of-repose', solid.reposeAngle);
  const htp = sheet.find('h_tp', 'symbol/height-of-heap', 'r·tan(φ_r)', r * Math.tan(φ), 'm');
  const hc = sheet.find('h_c', 'symbol/height-of-equivalent-surface', '(V − V_b)/A', (V - Vb) / A, 'm');
  const least = Math.max(htp / 3, rise);
  if (hc < least + MM) {
    const held = density * (Vb + A * least);
    const cause = SIZING_FAULT.bottomHolds({
      diameter: lengthText(2 * r),
      mass: measure(tonnes(held), held, 'mass', 'least'),
    });
    throw inputError('capacity', cause, SIZING_FAULT.narrower);
  }
  const usual = (2 * htp) / 3;
  const f = given(defaults, 'freeboard', sizing.freeboard, usual, showLength(usual));
  sheet.given('f', 'symbol/wall-above-surface', f, 'm');
  const H = sheet.find('H', 'symbol/height-of-wall', 'z_0 + h_c + f', z0 + hc + f, 'm');
  if (H > 500)
    throw inputError(
      'capacity',
      SIZING_FAULT.tooHigh({ height: measure(`${H.toPrecision(3)} m`, H, 'length') }),
      SIZING_FAULT.wider,
    );

  const [surface, wallHeight] = [z0 + hc, H].map((level) => Number(level.toFixed(3)));
  const draft = draftOf(withSurface(withWallHeight(text, wallHeight, sizing.courseHeight), metres(surface)));
  const findings: CapacitySize = {
    mass: V * density,
    volume: V,
    surface,
    wallHeight,
    bottom: { depth: z0 - lowestLevel(silo), volume: Vb },
    heap: { height: htp, volume: (A * htp) / 3 },
    working: [{ title: note('working/capacity'), source: note('working/geometry'), recalled: false, lines }],
  };
  return { draft, findings, defaults, notes: capacityNotes(draft.silo, findings) };
}
