import { readFileSync } from 'node:fs';
import { Newton } from '../../../src/fem/collapse/newton';
import { copyOf } from '../../../src/fem/path/configuration';
import { layeredSection } from '../../../src/fem/sections/layered';
import { dot } from '../../../src/numerics/arrays';
import { solve } from '../../../src/sparse/solve';
import {
  collapsed,
  collapseOf,
  cylinderText,
  ELEPHANTS_FOOT,
  FY,
  MILD,
  smallRotations,
  solving,
  yieldingBeam,
} from '../../support/collapse';
import { ALL, areaLoad, forcesOf, grid, modelOf, symmetry, X, Y, Z } from '../../support/general-mesh';
import { describeMesh } from '../../support/shells';

/** A quarter, of unit radius, under the pressure at which it should collapse. */
function circularPlate() {
  const t = 0.02;
  const { mesh, row, column } = grid(2, 6, (u, v) => [
    v * Math.sin((Math.PI * u) / 2),
    v * Math.cos((Math.PI * u) / 2),
    0,
  ]);
  const holds = [
    [column(0), symmetry(X)],
    [column(2), symmetry(Y)],
    [row(6), [Z]],
  ];
  const model = modelOf(mesh, layeredSection(t, { ...MILD, yieldStress: FY, hardening: 2e5 }), holds);
  return smallRotations(
    model,
    forcesOf(
      mesh,
      areaLoad(mesh, () => [0, 0, (6.51 * FY * t * t) / 4]),
    ),
  );
}

const value = (quantity, reference, ours, tolerance, mesh) => ({ quantity, reference, ours, tolerance, mesh });

async function plate() {
  return {
    values: [value('p a² / M_p', 6.51, 6.51 * (await collapseOf(circularPlate())).factor, 0.01, '2 × 6, a quarter')],
  };
}

async function proppedBeam() {
  const Mp = (FY * 0.05 * 0.1 ** 2) / 4;
  const { model, forces } = yieldingBeam('flat 100x50 mm', [0, 2, 4], [...ALL, 6 * 2 + Z], [[1, [0, 0, Mp / 4]]]);
  return {
    values: [value('P L / M_p', 6, (await collapseOf(smallRotations(model, forces))).factor, 0.015, '2 beams')],
  };
}

/** Each in one step, from the state before. */
async function loadedTo(system, solver, factors) {
  const states = [system.atRest()];
  for (const factor of factors) {
    const state = { ...copyOf(states.at(-1)), committed: states.at(-1).trial };
    system.advance(state, new Float64Array(state.displacements.length), factor - state.loadFactor);
    states.push((await new Newton(system, solver).correct(state)).state);
  }
  return states;
}

async function unloading() {
  const My = (FY * 0.05 * 0.1 ** 2) / 6;
  const atYield = FY / MILD.elasticModulus / 0.05;
  const { model, forces } = yieldingBeam('flat 100x50 mm', [0, 1], ALL, []);
  forces[6 + 4] = My;
  const system = smallRotations(model, forces);
  const [, loaded, unloaded] = await solving(system, (solver) => loadedTo(system, solver, [1.42, 1e-6]));
  const curvature = ({ displacements }) => displacements[6 + 4] / atYield;
  return {
    values: [
      value('Curvature under the load, over that of first yield', 2.5, curvature(loaded), 0.03, '1 beam'),
      value('Curvature that springs back', 1.42, curvature(loaded) - curvature(unloaded), 0.001, '1 beam'),
    ],
  };
}

async function newtonsOrder() {
  const system = circularPlate();
  const errors = await solving(system, async (solver) => {
    const [, before] = await loadedTo(system, solver, [0.7]);
    const state = { ...copyOf(before), committed: before.trial, loadFactor: 0.9 };
    const found = [];
    // One more iteration would end in round-off.
    while (!(found.at(-1) < 1e-6) && found.length < 20) {
      const { residual, rate } = system.evaluate(state, solver.values);
      const step = residual.slice();
      await solver.factorise();
      solve(solver.factor, step);
      found.push(Math.sqrt(Math.abs(dot(step, residual) / dot(rate, state.displacements))));
      system.advance(state, step, 0);
    }
    return found;
  });
  const [a, b, c] = errors.slice(-3);
  const order = Math.log(c / b) / Math.log(b / a);
  return {
    values: [{ ...value('Order of the last three iterations', 2, order, 0.1, '2 × 6, a quarter'), lowerBound: true }],
  };
}

/** Each row is [quantity, reference, tolerance]. */
const silo = (text, analysis, rows, request) => async () => {
  const { factor, last } = await collapsed(typeof text === 'string' ? text : text(), analysis, request);
  return {
    values: rows.map(([quantity, reference, tolerance]) =>
      value(quantity, reference, factor, tolerance, describeMesh(last.solution)),
    ),
  };
};

const JUNCTION = JSON.stringify({
  material: { kind: 'steel', elasticModulus: '210 GPa', poissonRatio: 0.3, strength: '235 MPa' },
  wall: { innerDiameter: '4 m', courses: [{ height: '10 m', thickness: '6 mm' }] },
  bottom: { kind: 'hopper', level: '4 m', halfAngle: '30 deg', outletDiameter: '0.6 m', thickness: '6 mm' },
  supports: { kind: 'fixed' },
  solid: { name: 'cement' },
  loads: { custom: [{ id: 'load', parts: ['wall', 'hopper'], normal: '50 kPa' }] },
});
const wheat = () => readFileSync('examples/wheat-steel.yaml', 'utf8');
const CHANNEL = { cases: ['en/eccentric-0.6'] };

export const collapse = {
  title: 'Collapse',
  about:
    'Steel that yields by von Mises’ criterion, without hardening. Silos are solved as `collapse` solves them, with its own refinement.',
  problems: [
    {
      title: 'Plastic circular plate',
      about: 'Simply supported, of radius a, under an even pressure.',
      source: 'Hopkins and Wang (1954)',
      run: plate,
    },
    {
      title: 'Plastic propped cantilever',
      about: 'A flat bar with a force at its middle. It fails with two hinges.',
      source: 'limit analysis',
      run: proppedBeam,
    },
    {
      title: 'Unloading to a residual state',
      about:
        'A flat bar is bent evenly to 1.42 times its first yield moment, and let go. It springs back elastically, and stays bent.',
      source: 'the closed form κ/κ_y = 1/√(3 − 2M/M_y)',
      run: unloading,
    },
    {
      title: 'Convergence of Newton’s method',
      about:
        'The circular plate goes from 0.7 to 0.9 of its collapse load in one step. A consistent tangent makes the error fall quadratically.',
      source: 'Simo and Taylor (1986)',
      run: newtonsOrder,
    },
    {
      title: 'Cylinder under a ring load',
      about: 'r = 2 m, t = 10 mm and f_y = 235 MPa, under 100 kN/m.',
      source: 'kinematic limit analysis',
      slow: true,
      run: silo(
        cylinderText({
          r: 2000,
          t: 10,
          height: 6000,
          strength: 235,
          load: { lines: [{ at: '3 m', radial: '100 kN/m' }] },
        }),
        'mna',
        [['Plastic limit by MNA', 3.237, 0.02]],
      ),
    },
    {
      title: 'Hopper junction under gas pressure',
      about: 'A skirted silo of 4 m diameter and 6 mm plate, with no ring, under 50 kPa.',
      source: 'kinematic limit analysis',
      slow: true,
      run: silo(JUNCTION, 'mna', [['Plastic limit by MNA', 9.18, 0.03]]),
    },
    {
      title: 'Elephant’s foot',
      about: 'A pinned cylinder with r = 500 t, under axial load and a pressure that gives 0.6 f_y round the hoop.',
      source: 'Rotter (1990), which CalculiX’s solids match within 2 %',
      slow: true,
      run: silo(ELEPHANTS_FOOT, 'gmna', [['Limit point by GMNA', 0.995, 0.025]]),
    },
    {
      title: 'Clamped cylinder in compression',
      about: 'r = 400 t, 40 m long and f_y = 250 MPa, under 1000 kN/m.',
      source: 'AQUINAS and Abaqus, in the examples of Filippidis and Sadowski',
      slow: true,
      run: silo(
        cylinderText({
          r: 2000,
          t: 5,
          height: 40000,
          top: 'clamped',
          load: { lines: [{ at: 'eave', vertical: '-1000 kN/m' }] },
        }),
        'gmna',
        [['Limit point by GMNA', 1.106, 0.02]],
      ),
    },
    {
      title: 'Wheat silo in its flow channel, by MNA',
      about: '`examples/wheat-steel.yaml` under `en/eccentric-0.6`.',
      source:
        'CalculiX’s last converged load, on a coarse model and on [the exported deck](performance.md#collapse) at its finest',
      slow: true,
      run: silo(
        wheat,
        'mna',
        [
          ['Plastic limit, against the coarse model', 1.21, 0.08],
          ['The same, against the exported deck', 1.218, 0.05],
        ],
        CHANNEL,
      ),
    },
    {
      title: 'Wheat silo in its flow channel, by GMNA',
      about: 'The same load. The wall buckles locally long before its plastic limit.',
      source: 'CalculiX’s last converged load, on the exported deck at its finest',
      slow: true,
      run: silo(wheat, 'gmna', [['Limit point', 0.637, 0.05]], CHANNEL),
    },
  ],
};
