// Every group of benchmarks, in the order of docs/reference/verification.md. Both the tests and that page come from this list.
import { axisymmetricBending } from './groups/axisymmetric-bending';
import { bucklingAndVibration } from './groups/buckling-and-vibration';
import { builtSilos } from './groups/built-silos';
import { collapse } from './groups/collapse';
import { cones } from './groups/cones';
import { convergence } from './groups/convergence';
import { largeDisplacements } from './groups/large-displacements';
import { linearShells } from './groups/linear-shells';
import { liftOff } from './groups/lift-off';
import { nafems } from './groups/nafems';
import { nonlinearBuckling } from './groups/nonlinear-buckling';
import { patchTests } from './groups/patch-tests';
import { referenceSilos } from './groups/reference-silos';

export const GROUPS = [
  patchTests,
  linearShells,
  nafems,
  axisymmetricBending,
  cones,
  builtSilos,
  bucklingAndVibration,
  largeDisplacements,
  nonlinearBuckling,
  collapse,
  liftOff,
  convergence,
  referenceSilos,
];
