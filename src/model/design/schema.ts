// The keys of the `design` section. Only the checks read them, and they take the defaults.
import * as z from 'zod';
import { choice, flag, integer, label, number, quantity } from '../fields';
import { CODES, PARTS } from '../silo';

const factor = (example: number): z.ZodType<number, string> => number(0.5, 5, example);
const ids = z.array(label('en/ultimate')).min(1).max(500);
const diameter = quantity('length', '4 mm', '60 mm', '20 mm');
const station = quantity('length', '-500 m', '1000 m', '10 m');
const length = quantity('length', '0.1 m', '500 m', '5 m');
const force = quantity('force', '0 kN', '1000 MN', '100 kN');

const steel = z
  .strictObject({
    corrosion: quantity('length', '0 mm', '20 mm', '1 mm'),
    ultimateStrength: quantity('pressure', '100 MPa', '3000 MPa', '360 MPa'),
    seams: choice(['butt', 'double-lap', 'single-lap']),
    jointEfficiency: number(0.05, 1, 0.7),
    api650: flag,
    linearBuckling: integer(0, 20, 2),
    yieldFactor: factor(1),
    bucklingFactor: factor(1.1),
    ruptureFactor: factor(1.25),
  })
  .partial();

const layer = z
  .strictObject({ diameter, spacing: quantity('length', '20 mm', '2 m', '150 mm') })
  .meta({ examples: ['{ diameter: 20 mm, spacing: 150 mm }'] });

const bars = z
  .strictObject({
    part: choice(PARTS).optional(),
    from: station.optional(),
    to: station.optional(),
    face: choice(['both', 'inner', 'outer']).optional(),
    hoop: layer.optional(),
    meridional: layer.optional(),
  })
  .meta({ examples: ['{ hoop: { diameter: 20 mm, spacing: 150 mm } }'] });

const cage = z
  .strictObject({ member: label('column'), count: integer(4, 400, 12), diameter, links: layer.optional() })
  .meta({ examples: ['{ member: column, count: 12, diameter: 25 mm }'] });

export const CONCRETE_CODES = ['EN 1992-1-1', 'ACI 313-97'] as const;

const concrete = z
  .strictObject({
    code: choice(CONCRETE_CODES),
    shear: choice([...CONCRETE_CODES, 'AS 3600']),
    cover: quantity('length', '5 mm', '200 mm', '40 mm'),
    barDiameter: diameter,
    barStrength: quantity('pressure', '200 MPa', '800 MPa', '500 MPa'),
    crackWidth: quantity('length', '0.05 mm', '2 mm', '0.3 mm'),
    concreteFactor: factor(1.5),
    barFactor: factor(1.15),
    strengthReduction: number(0.5, 1, 0.9),
    bars: z.array(bars).max(200),
    cages: z.array(cage).max(100),
  })
  .partial();

const anchors = z.union([
  choice(['none']),
  z
    .strictObject({ count: integer(3, 720, 24).optional(), tension: force, shear: force.optional() })
    .meta({ examples: ['{ count: 24, tension: 100 kN }'] }),
]);

export const design = z
  .strictObject({
    code: choice(CODES),
    ultimate: ids,
    service: ids,
    steel,
    concrete,
    bucklingLength: z.strictObject({ major: length, minor: length }),
    deflectionRatio: number(10, 5000, 250),
    anchors,
    baseFriction: number(0.05, 1.5, 0.4),
    stabilisingFactor: number(0.3, 1, 0.9),
    frictionHoldsDown: flag,
    soilPressure: quantity('pressure', '1 kPa', '100 MPa', '300 kPa'),
  })
  .partial();

export type DesignKeys = z.output<typeof design>;
