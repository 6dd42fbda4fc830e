// The known case that calibrates a GMNIA: a cylinder of the silo's plate, evenly compressed, with a weld depression.
import type { LoadCase } from '../../loads/load-case';
import { yieldStress } from '../../model/grades';
import type { Plate, Silo } from '../../model/silo';
import { structureOf } from '../../model/structure';
import { asIs } from '../../notes/note';
import { collapseCase } from '../../results/runs/collapse/collapse';
import type { SteelBasis } from '../steel/basis';
import { axialReduction } from '../steel/buckling-curve';
import { withoutMeshError, type Calibration } from '../steel/nonlinear-routes';

/** In √(rt): long enough for the ends to leave the weld alone. */
const LENGTH = 30;

/** Undefined if the analysis gives no factor. */
export async function calibrate(
  silo: Silo,
  { radius, thickness, material }: Plate & { radius: number },
  steel: SteelBasis,
): Promise<Calibration | undefined> {
  const height = LENGTH * Math.sqrt(radius * thickness);
  const { name, solid, fill, discharge, loads, mesh, defaults } = silo;
  const cylinder: Silo = {
    name,
    solid,
    fill,
    discharge,
    loads,
    mesh,
    defaults,
    wall: {
      innerRadius: radius - thickness / 2,
      radius,
      height,
      courses: [{ bottom: 0, top: height, thickness, material }],
      top: 'clamped',
      surface: silo.wall.surface,
      joints: 'welded',
      fabrication: steel.fabrication,
    },
    bottom: { kind: 'flat', support: 'ground', level: 0 },
    supports: { kind: 'fixed' },
    rings: [],
    stiffeners: [],
    openings: [],
  };
  const fy = yieldStress(material, thickness);
  const squash: LoadCase = {
    id: 'calibration',
    title: asIs(''),
    why: asIs(''),
    notes: [],
    surfaces: [],
    rings: [{ part: 'wall', station: height, edges: [], stepped: true, at: () => ({ vertical: -fy * thickness }) }],
  };
  const request = { analysis: 'gmnia', imperfection: 'weld', threads: 1 } as const;
  const { factor, meshError } = await collapseCase(cylinder, structureOf(cylinder), squash, request);
  const critical = (material.elasticModulus * thickness) / radius / Math.sqrt(3 * (1 - material.poissonRatio ** 2));
  const known = axialReduction({ ...steel, seams: 'butt' }, Math.sqrt(fy / critical), radius / thickness);
  return factor === undefined ? undefined : { known, found: withoutMeshError({ factor, meshError }) };
}
