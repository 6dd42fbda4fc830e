// The equivalent static earthquake: the shell's own inertia, and the solid's as a pressure.
import type { Earthquake } from '../../model/actions';
import { meridianOf } from '../../model/meridian';
import type { Silo } from '../../model/silo';
import { ringWeight, weightAt, weightPerLength } from '../../model/weight';
import { SEISMIC_SILOS } from '../../notes/action-editions';
import { note, type Note } from '../../notes/note';
import { turned } from '../../numerics/vector';
import { CHOICE, GIVEN, STATICS, step, type Source, type DerivationStep } from '../derivation';
import { lowerConeNotes } from '../filled-cones';
import { asDead, together, tractionOf, type LineForce, type LoadCase, type Loading, type RingLoad } from '../load-case';
import { turnedCase } from '../turning';
import { baseShear } from './base-shear';
import { bottomInertia, movingWeights } from './bottom-inertia';
import { earthquakeNotes } from './earthquake-scope';
import { modalEarthquake } from './modal-earthquake';
import { effectiveRadius, seismicPressure, type Shaking } from './seismic-pressure';
import { designSpectrum, peakOf } from './spectra';
import { onParts, type ActionLoads, type OtherLoads } from './surfaces';

type State = 'full' | 'empty';

function shellInertia(silo: Silo, shaking: Shaking): Loading {
  const shell = onParts(
    [...new Set(meridianOf(silo).map(({ part }) => part))],
    (place) => {
      const { segment, z } = place;
      const inertia = shaking.at(z) * weightAt(place);
      return {
        edges: [],
        stepped: false,
        at(theta) {
          const radial = inertia * Math.cos(theta - shaking.direction);
          const circumferential = -inertia * Math.sin(theta - shaking.direction);
          return tractionOf(segment, radial, 0, circumferential);
        },
      };
    },
    shaking.breaks,
  );
  const rings = silo.rings.map((ring): RingLoad => {
    const inertia = shaking.at(ring.at.z) * ringWeight(ring);
    const at = (theta: number): LineForce => {
      const [radial, circumferential] = turned([inertia, 0, 0], shaking.direction - theta);
      return { radial, circumferential };
    };
    return { part: ring.part, station: ring.station, edges: [], stepped: false, at };
  });
  return {
    ...asDead(shell),
    rings,
    bars: [(bar, z) => turned([shaking.at(z) * weightPerLength(bar), 0, 0], shaking.direction)],
  };
}

function inertiaOf(silo: Silo, state: State, shaking: Shaking): Loading {
  const solid = state === 'full' ? [seismicPressure(silo, shaking), bottomInertia(silo, shaking)] : [];
  return together(shellInertia(silo, shaking), ...solid);
}

function steady(α: number, direction: number): Shaking {
  return { direction, at: () => α, breaks: [] };
}

/** The horizontal part of the weight, when the silo leans by this angle. */
export const leaningWeight = (silo: Silo, state: State, angle: number, direction: number): Loading =>
  inertiaOf(silo, state, steady(angle, direction));

/** The static method: α(z) = α h ΣW / ΣWh for the height h above the ground, which keeps the base shear. */
function rising(silo: Silo, state: State, α: number, direction: number, elevation: number): Shaking {
  const height = { direction, at: (z: number) => Math.max(z + elevation, 0), breaks: [-elevation] };
  const [weight, moment] = [steady(1, direction), height].map((shaking) =>
    baseShear(silo, inertiaOf(silo, state, shaking), direction),
  );
  const perHeight = moment > 0 ? (α * weight) / moment : 0;
  return { ...height, at: (z) => perHeight * height.at(z) };
}

const NO_PERIOD = { full: note('earthquake/no-period'), empty: note('earthquake/no-empty-period') };

/** In seconds: EN 1998-1:2004 4.3.3.2.1. */
const LONGEST_STATIC = 2;

function periodNotes(state: State, period: number | undefined, longest = LONGEST_STATIC): Note[] {
  if (period === undefined) return [NO_PERIOD[state]];
  const limit = Math.min(longest, LONGEST_STATIC);
  return period > limit ? [note('scope/static-earthquake', { period, limit })] : [];
}

function accelerationOf({ response }: Earthquake, state: State): { α: number; steps: DerivationStep[]; notes: Note[] } {
  const result = (α: number, clause: Source): DerivationStep =>
    step('α', 'earthquake/step/acceleration', α, undefined, clause);
  if (typeof response === 'number') return { α: response, steps: [result(response, GIVEN)], notes: [] };
  const spectrum = designSpectrum(response);
  const { at, clause, longestStatic, steps, notes } = spectrum;
  const period = state === 'full' ? response.period : response.emptyPeriod;
  const α = period === undefined ? peakOf(spectrum) : at(period);
  return {
    α,
    steps: [
      ...steps,
      step('q', 'earthquake/step/behaviour-factor', response.behaviourFactor, undefined, GIVEN),
      step(
        'T',
        'earthquake/step/period',
        period ?? note('earthquake/value/plateau'),
        undefined,
        period === undefined ? CHOICE : GIVEN,
      ),
      result(α, clause),
    ],
    notes: [...notes, ...periodNotes(state, period, longestStatic)],
  };
}

function solidFindings(silo: Silo): { steps: DerivationStep[]; notes: Note[] } {
  const { stored, onWall, onBottom } = movingWeights(silo);
  return {
    steps: [
      step('r_s', 'earthquake/step/effective-radius', effectiveRadius(silo), 'length', `${SEISMIC_SILOS} 3.3`),
      step('', 'earthquake/step/stored-weight', stored, 'force', STATICS),
      step('', 'earthquake/step/weight-on-wall', onWall, 'force', `${SEISMIC_SILOS} 3.3`),
      ...(onBottom > 0 ? [step('', 'earthquake/step/weight-on-bottom', onBottom, 'force', CHOICE)] : []),
    ],
    notes: [
      note('earthquake/pressure'),
      ...lowerConeNotes(silo),
      ...(silo.bottom.kind === 'cone' ? [note('scope/seismic-cone')] : []),
      ...(onBottom > 0 ? [note('earthquake/bottom-share')] : []),
    ],
  };
}

const WHY = {
  full: note('earthquake/why/full'),
  empty: note('earthquake/why/empty'),
};

export function earthquakeLoads(silo: Silo, earthquake: Earthquake, others: OtherLoads): ActionLoads {
  const { distribution, direction = 0, response, modal } = earthquake;
  const limits = earthquakeNotes(silo, earthquake, others);
  if (modal && typeof response !== 'number') return modalEarthquake(response, direction, modal.damping, limits);
  const loads: ActionLoads = { cases: [], derivations: [] };
  for (const state of ['full', 'empty'] as const) {
    const { α, steps, notes } = accelerationOf(earthquake, state);
    const shaking =
      distribution.kind === 'linear' ? rising(silo, state, α, direction, distribution.elevation) : steady(α, direction);
    const solid = state === 'full' ? solidFindings(silo) : { steps: [], notes: [] };
    const title = note('earthquake/title/static', { state });
    const loadCase: LoadCase = {
      id: `earthquake/${state}`,
      title,
      why: WHY[state],
      role: { kind: 'earthquake', only: state },
      anyDirection: earthquake.direction === undefined,
      ...inertiaOf(silo, state, shaking),
      notes: [...notes, ...solid.notes, ...limits],
    };
    const atTop = step(
      'α(H)',
      note('earthquake/step/at-top', { distribution: distribution.kind }),
      shaking.at(silo.wall.height),
      undefined,
      CHOICE,
    );
    const shear = step('V', 'earthquake/step/base-shear', baseShear(silo, loadCase, direction), 'force', STATICS);
    // The ground swings back. The pressure cannot pull, so that is no multiple of the first swing.
    const reversed = { id: `${loadCase.id}-reversed`, title: note('earthquake/title/reversed', { state }) };
    const cases = loadCase.anyDirection ? [loadCase] : [loadCase, { ...turnedCase(loadCase, Math.PI), ...reversed }];
    loads.cases.push(...cases);
    loads.derivations.push({
      title,
      steps: [...steps, atTop, ...solid.steps, shear],
      cases: cases.map(({ id }) => id),
    });
  }
  return loads;
}
