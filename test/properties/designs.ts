// Seeded silo files of every kind, small enough to check in a second or two, and sized so that some pass and some fail.
import fc from 'fast-check';
import { real } from '../support/properties';

const KINDS = [
  'ground',
  'skirt',
  'columns',
  'corrugated',
  'concrete',
  'open',
  'ground',
  'skirt',
  'bearings',
  'corrugated',
  'open',
  'columns',
  'ground',
  'concrete hopper',
];
const CODES = ['EN 1991-4', 'EN 1991-4', 'EN 1991-4', 'AS 3774', 'ASAE EP433', 'Janssen', 'DIN 1055-6'];

/** Draws from a fixed list of numbers between 0 and 1. */
function drawing(numbers) {
  let next = 0;
  const between = (low, high) => Number((low + (high - low) * numbers[next++]).toPrecision(3));
  const pick = (...options) => options[Math.min(Math.floor(numbers[next++] * options.length), options.length - 1)];
  const maybe = (chance, keys) => (numbers[next++] < chance ? keys : {});
  return { between, pick, maybe };
}

function supportsOf(kind, { between, pick, maybe }) {
  if (kind === 'bearings') return { kind: 'bearings', count: pick(6, 8), width: `${between(0.3, 0.6)} m` };
  if (kind !== 'columns') return { kind: pick('fixed', 'pinned') };
  return {
    kind: 'columns',
    count: pick(4, 4, 6),
    section: pick('HEB 120', 'HEB 160', 'HEB 220', 'SHS 150x6', 'CHS 168.3x6.3', 'IPE 240'),
    height: `${between(3, 6)} m`,
    feet: pick('fixed', 'pinned'),
    ...maybe(0.5, { engagement: '0.8 m' }),
    ...maybe(0.5, { bracing: { section: pick('L 50x50x5', 'CHS 88.9x4', 'SHS 80x5') } }),
  };
}

function loadsOf({ between, pick, maybe }, roofed, concrete) {
  const custom = [
    { id: 'plant', kind: 'variable', parts: [roofed ? 'roof' : 'wall'], normal: `${between(-4, -0.5)} kPa` },
    {
      id: 'bump',
      kind: 'accidental',
      parts: ['wall'],
      normal: `abs(z - 3 m) < 0.5 m ? ${between(-30, -3)} kPa : 0 kPa`,
    },
  ];
  // A load of free direction costs several times as much, so most have one.
  const aimed = maybe(0.7, { direction: `${between(0, 90)} deg` });
  return {
    ...maybe(0.7, { patch: 'uniform' }),
    codes: [pick(...CODES, ...(concrete ? ['ACI 313-97', 'ACI 313-97'] : []))],
    ...maybe(0.55, { wind: { speed: `${between(20, 38)} m/s`, terrain: 'II', ...aimed } }),
    ...maybe(0.2, { earthquake: { coefficient: between(0.05, 0.35), ...aimed } }),
    ...maybe(roofed ? 0.3 : 0, { snow: { ground: `${between(0.4, 2.5)} kPa` } }),
    ...maybe(roofed ? 0.2 : 0, {
      gas: pick({ vacuum: `${between(0.3, 4)} kPa` }, { pressure: `${between(1, 10)} kPa` }),
    }),
    ...maybe(0.15, { custom: [pick(...custom)] }),
  };
}

function designOf(kind, draw) {
  const { between, pick, maybe } = draw;
  const concrete = kind.startsWith('concrete');
  const discrete = kind === 'columns' || kind === 'bearings';
  const hung = discrete || kind === 'skirt' || kind === 'concrete hopper';
  const diameter = discrete ? between(2, 3) : concrete ? between(4, 7) : between(2.5, 4.5);
  const height = diameter * between(1.6, discrete ? 2.2 : 3);
  const level = hung && !discrete ? diameter : 0;
  const t = concrete
    ? between(170, 320)
    : kind === 'corrugated'
      ? between(1, 3)
      : diameter * between(discrete ? 2.5 : 0.6, discrete ? 6 : 1.7);
  const mm = (value) => `${value.toPrecision(3)} mm`;
  const roofed = kind !== 'open' && pick(true, true, true, false);
  const flat = concrete && pick(true, false);
  const roof = flat
    ? { kind: 'flat', thickness: mm(diameter * between(25, 45)) }
    : { kind: 'cone', slope: `${between(15, 35)} deg`, thickness: mm(concrete ? 0.8 * t : between(3, 6)) };
  const anchors = {
    ...(!discrete && { count: pick(12, 24) }),
    tension: `${between(20, 300)} kN`,
    ...maybe(0.7, { shear: `${between(5, 80)} kN` }),
  };
  const layer = () => ({ diameter: `${pick(12, 16, 20)} mm`, spacing: `${pick(100, 150, 250, 450)} mm` });
  const slab = { kind: 'slab', diameter: `${(diameter * between(1.15, 1.6)).toPrecision(3)} m`, thickness: '0.7 m' };
  const foundation = maybe(discrete ? 0 : 0.2, {
    foundation: { ...slab, soilModulus: `${between(5, 60)} MN/m^3`, material: { grade: 'C30/37' } },
  });
  return {
    material: { grade: concrete ? 'C30/37' : pick('S235', 'S355') },
    wall: {
      innerDiameter: `${diameter} m`,
      courses: [
        { height: `${(level + height / 2).toPrecision(3)} m`, thickness: mm(t) },
        { height: `${(height / 2).toPrecision(3)} m`, thickness: mm(t * (concrete ? 1 : between(0.6, 1))) },
      ],
      ...maybe(roofed ? 0 : 0.4, { top: 'held' }),
      ...maybe(concrete ? 0 : 0.3, { fabrication: 'B' }),
      ...(kind === 'corrugated' && { corrugation: { depth: '14 mm', pitch: '76 mm' } }),
    },
    ...(roofed && { roof }),
    ...(hung && {
      bottom: {
        kind: 'hopper',
        level: `${level} m`,
        halfAngle: `${between(30, 40)} deg`,
        outletDiameter: '0.5 m',
        thickness: mm(t),
      },
    }),
    supports: foundation.foundation ? { kind: 'fixed' } : supportsOf(kind, draw),
    ...(hung && !concrete
      ? maybe(0.75, { rings: [{ at: 'transition', section: pick('HEB 140', 'flat 150x15 mm') }] })
      : maybe(concrete ? 0 : 0.4, { rings: [{ at: 'eave', section: pick('L 60x6', 'UPN 120') }] })),
    ...(kind === 'corrugated' && {
      stiffeners: [{ count: pick(16, 24), section: pick('UPE 100', 'C 120x80x6', 'HEB 100'), model: 'smeared' }],
    }),
    ...foundation,
    solid: { name: pick('wheat', 'maize', 'sand') },
    ...maybe(0.15, { discharge: { eccentricity: `${(diameter * between(0.1, 0.4)).toPrecision(2)} m` } }),
    loads: loadsOf(draw, roofed, concrete),
    design: {
      ...maybe(concrete ? 0 : 0.4, { anchors: pick(anchors, anchors, 'none') }),
      ...maybe(foundation.foundation ? 0.6 : 0, { soilPressure: `${between(100, 500)} kPa` }),
      ...maybe(concrete ? 0.4 : 0, { concrete: { bars: [{ hoop: layer(), meridional: layer() }] } }),
      ...maybe(kind === 'columns' ? 0.3 : 0, {
        bucklingLength: { major: `${between(1, 9)} m`, minor: `${between(1, 9)} m` },
      }),
      ...(kind === 'corrugated'
        ? { steel: { jointEfficiency: between(0.5, 0.9) } }
        : maybe(concrete ? 0 : 0.25, { steel: pick({ corrosion: '1 mm' }, { seams: 'double-lap' }) })),
    },
    mesh: { density: 0.3, tolerance: 0.1 },
  };
}

/** The same file for the same seed. The kinds take turns. `share` is a further number, for choosing among its keys. */
export function designFor(seed) {
  const [numbers] = fc.sample(fc.array(real(0, 1), { minLength: 120, maxLength: 120 }), { seed, numRuns: 1 });
  const kind = KINDS[seed % KINDS.length];
  return { kind, file: designOf(kind, drawing(numbers)), share: numbers.at(-1) };
}

const FITTED = ['columns', 'ground', 'bearings', 'concrete', 'columns', 'skirt', 'corrugated', 'ground'];

function openingOf(file, { between, pick, maybe }, concrete) {
  const diameter = parseFloat(file.wall.innerDiameter);
  const size = () => `${(diameter * between(0.08, 0.16)).toPrecision(2)} m`;
  const at = `${(parseFloat(file.wall.courses[0].height) * between(0.4, 0.55)).toPrecision(3)} m`;
  const frame = maybe(concrete ? 0 : 0.4, { frame: { section: 'flat 60x8 mm' } });
  return {
    at,
    angle: `${between(0, 90)} deg`,
    ...pick({ diameter: size() }, { width: size(), height: size() }),
    ...frame,
  };
}

/** A silo that needs the 3D model, on the default mesh: it has columns, bearings, discrete stiffeners or an opening. */
export function fittedDesignFor(seed) {
  const [numbers] = fc.sample(fc.array(real(0, 1), { minLength: 140, maxLength: 140 }), { seed, numRuns: 1 });
  const turn = seed % FITTED.length;
  const draw = drawing(numbers);
  const file = designOf(FITTED[turn], draw);
  delete file.mesh;
  delete file.foundation;
  delete file.design.soilPressure;
  file.loads.patch = 'uniform';
  if (file.loads.codes[0] === 'ASAE EP433') file.solid.name = 'wheat';
  for (const load of [file.loads.wind, file.loads.earthquake]) if (load) load.direction ??= '20 deg';
  if (turn % 2 === 1 && turn < 7) file.openings = [openingOf(file, draw, FITTED[turn] === 'concrete')];
  if (turn === 6) file.stiffeners[0].model = 'discrete';
  if (turn === 7) file.stiffeners = [{ count: draw.pick(8, 12), section: draw.pick('UPE 100', 'flat 80x8 mm') }];
  return file;
}
