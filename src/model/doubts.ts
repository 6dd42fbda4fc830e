// Values that are possible, but far more often a slip of the unit or the decimal mark.
import { DEGREE } from '../numerics/angles';
import { meridianOf, type Segment } from './meridian';
import type { Material, Silo } from './silo';
import { catalogueName } from './solid-names';
import { findSolid } from './solids';
import { showNumber } from './wording';

type Usual = [what: string, value: number | undefined, low: number, high: number, unit: string, size: number];

const USUAL_BY_KIND = {
  steel: { thickness: [0.4, 120], modulus: [60, 230], strength: [100, 1000], weight: [20, 90] },
  concrete: { thickness: [50, 3000], modulus: [3, 70], strength: [8, 150], weight: [12, 45] },
};

function ofMaterial({ kind, elasticModulus, strength, unitWeight }: Material): Usual[] {
  const { modulus, strength: strengths, weight } = USUAL_BY_KIND[kind];
  return [
    [`The elastic modulus of the ${kind}`, elasticModulus, modulus[0], modulus[1], 'GPa', 1e9],
    [`The strength of the ${kind}`, strength, strengths[0], strengths[1], 'MPa', 1e6],
    // No weight at all is a choice.
    [`The unit weight of the ${kind}`, unitWeight || undefined, weight[0], weight[1], 'kN/m^3', 1e3],
  ];
}

function ofPlate({ part, thickness, material }: Segment): Usual[] {
  const [low, high] = USUAL_BY_KIND[material.kind].thickness;
  return [[`The thickness of the ${material.kind} ${part}`, thickness, low, high, 'mm', 1e-3], ...ofMaterial(material)];
}

function ofSolid({ solid }: Silo): Usual[] {
  const listed = findSolid(solid.name);
  const [lightest, heaviest] = listed ? [listed.lowerUnitWeight / 2e3, listed.unitWeight / 500] : [1, 50];
  return [
    [`The unit weight of ${solid.name}`, solid.unitWeight, lightest, heaviest, 'kN/m^3', 1e3],
    ['The angle of internal friction', solid.internalFriction.mean, 10, 60, 'deg', DEGREE],
  ];
}

/** A file that gives all four main properties under another name for a listed solid describes a solid of its own. */
function ofName({ solid: { name, given } }: Silo): string[] {
  const listed = catalogueName(name);
  if (!listed || (given.includes('reposeAngle') && given.includes('patchFactor'))) return [];
  return [
    `The file gives all the main properties of "${name}", so the catalogue is not read. To take its angle of repose and patch factor, write name: ${listed}.`,
  ];
}

/** Another code page, read as Windows-1252, gives runs of accents, and UTF-8 gives Ã or Â before a sign. */
function ofEncoding({ name }: Silo): string[] {
  if (!/[\u00a1-\u00ff]{4}|[ÂÃ][\u00a1-\u00bf]|[ƒ‚„†‡ˆ‰]\S*[ƒ‚„†‡ˆ‰]/.test(name)) return [];
  return [`The name "${name}" looks garbled. A file that is not all UTF-8 is read as Windows-1252: save it as UTF-8.`];
}

export function doubtsAbout(silo: Silo): string[] {
  const { wall, loads } = silo;
  const all: Usual[] = [
    ...meridianOf(silo).flatMap(ofPlate),
    ...ofSolid(silo),
    ["The wall's height over its diameter", wall.height / (2 * wall.innerRadius), 0.03, 30, '', 1],
    [
      'The pressure of the wind',
      loads.wind && 'pressure' in loads.wind.source ? loads.wind.source.pressure || undefined : undefined,
      0.05,
      10,
      'kPa',
      1e3,
    ],
    ['The snow load', loads.snow?.ground || undefined, 0.02, 20, 'kPa', 1e3],
  ];
  const doubts = all.flatMap(([what, value, low, high, unit, size]) =>
    value === undefined || (value >= low * size && value <= high * size)
      ? []
      : `${what} is ${`${showNumber(value / size)} ${unit}`.trim()}, and is usually ${`${low} to ${high} ${unit}`.trim()}. Check the value and its unit.`,
  );
  return [...new Set(doubts), ...ofName(silo), ...ofEncoding(silo)];
}
