// The design settings of a silo, with the codes' defaults filled in. Lengths are in mm and stresses in MPa.
import type { DesignKeys } from '../model/design/schema';
import { concreteCodeFor } from '../model/design/validate';
import type { Code, DefaultTaken, Silo } from '../model/silo';
import { lazy } from '../numerics/cached';
import { MM, MPA } from './sheet';

type SteelKeys = NonNullable<DesignKeys['steel']>;
type ConcreteKeys = NonNullable<DesignKeys['concrete']>;

export interface SteelBasis extends Pick<SteelKeys, 'jointEfficiency' | 'api650'> {
  corrosion: number;
  ultimateStrength?: number;
  seams: NonNullable<SteelKeys['seams']> | 'bolted';
  fabrication: 'A' | 'B' | 'C';
  γM0: number;
  γM1: number;
  γM2: number;
}

export interface ConcreteBasis extends Required<Pick<ConcreteKeys, 'code' | 'shear' | 'bars' | 'cages'>> {
  cover: number;
  barDiameter: number;
  fyk: number;
  crackWidth: number;
  γc: number;
  γs: number;
  /** Of ACI, in tension and bending. */
  φ: number;
}

/** Settings are read through functions, so that only the defaults in use are listed. */
export interface Basis {
  silo: Silo;
  keys: DesignKeys;
  defaults: DefaultTaken[];
  steel(): SteelBasis;
  concrete(): ConcreteBasis;
  deflectionRatio(): number;
  baseFriction(): number;
  stabilisingFactor(): number;
  frictionHoldsDown(): boolean;
}

export function basisOf(silo: Silo, code: Code | undefined): Basis {
  const [keys, defaults]: [DesignKeys, DefaultTaken[]] = [silo.design ?? {}, []];
  const taken = <const Value>(key: string, given: Value | undefined, usual: Value, unit = ''): Value => {
    if (given === undefined) defaults.push({ key, value: `${String(usual)} ${unit}`.trim() });
    return given ?? usual;
  };
  const scaled = (value: number | undefined, size: number): number | undefined => value && value / size;

  const steel = (): SteelBasis => {
    const given = keys.steel ?? {};
    return {
      ...{ jointEfficiency: given.jointEfficiency, api650: given.api650 },
      corrosion: taken('design.steel.corrosion', scaled(given.corrosion, MM), 0, 'mm'),
      ultimateStrength: scaled(given.ultimateStrength, MPA),
      seams: silo.wall.joints === 'bolted' ? 'bolted' : taken('design.steel.seams', given.seams, 'butt'),
      fabrication: taken('wall.fabrication', silo.wall.fabrication, 'C'),
      γM0: taken('design.steel.yieldFactor', given.yieldFactor, 1),
      γM1: taken('design.steel.bucklingFactor', given.bucklingFactor, 1.1),
      γM2: taken('design.steel.ruptureFactor', given.ruptureFactor, 1.25),
    };
  };

  const concrete = (): ConcreteBasis => {
    const given = keys.concrete ?? {};
    const rules = taken('design.concrete.code', given.code, concreteCodeFor(code));
    const shear = taken('design.concrete.shear', given.shear, code === 'AS 3774' ? 'AS 3600' : rules);
    const aci = rules === 'ACI 313-97';
    return {
      ...{ code: rules, shear, bars: given.bars ?? [], cages: given.cages ?? [] },
      cover: taken('design.concrete.cover', scaled(given.cover, MM), 40, 'mm'),
      barDiameter: taken('design.concrete.barDiameter', scaled(given.barDiameter, MM), 20, 'mm'),
      fyk: taken('design.concrete.barStrength', scaled(given.barStrength, MPA), aci ? 420 : 500, 'MPa'),
      crackWidth: taken('design.concrete.crackWidth', scaled(given.crackWidth, MM), aci ? 0.25 : 0.3, 'mm'),
      γc: aci ? (given.concreteFactor ?? 1.5) : taken('design.concrete.concreteFactor', given.concreteFactor, 1.5),
      γs: aci ? (given.barFactor ?? 1.15) : taken('design.concrete.barFactor', given.barFactor, 1.15),
      φ: aci ? taken('design.concrete.strengthReduction', given.strengthReduction, 0.9) : 1,
    };
  };

  return {
    ...{ silo, keys, defaults, steel: lazy(steel), concrete: lazy(concrete) },
    deflectionRatio: lazy(() => taken('design.deflectionRatio', keys.deflectionRatio, 250)),
    baseFriction: lazy(() => taken('design.baseFriction', keys.baseFriction, 0.4)),
    stabilisingFactor: lazy(() => taken('design.stabilisingFactor', keys.stabilisingFactor, 0.9)),
    frictionHoldsDown: lazy(() => taken('design.frictionHoldsDown', keys.frictionHoldsDown, false)),
  };
}
