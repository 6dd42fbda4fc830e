// The keys of `design.steel`.
import * as z from 'zod';
import { choice, flag, integer, number, partialFactor, quantity } from '../fields';

export const steel = z
  .strictObject({
    edition: choice(['2007', '2025']),
    corrosion: quantity('length', '0 mm', '20 mm', '1 mm'),
    ultimateStrength: quantity('pressure', '100 MPa', '3000 MPa', '360 MPa'),
    seams: choice(['butt', 'double-lap', 'single-lap']),
    jointEfficiency: number(0.05, 1, 0.7),
    api650: flag,
    linearBuckling: integer(0, 20, 2),
    nonlinear: choice(['mna', 'gmnia']),
    yieldFactor: partialFactor(1),
    bucklingFactor: partialFactor(1.1),
    ruptureFactor: partialFactor(1.25),
  })
  .partial();

/** Of EN 1993-4-1. */
export const consequenceClass = integer(1, 3, 2);
