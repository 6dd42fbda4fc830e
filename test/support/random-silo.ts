import fc from 'fast-check';

export const between = (low, high) =>
  fc
    .noBias(fc.integer({ min: 0, max: 1000 }))
    .map((step) => Number((low + ((high - low) * step) / 1000).toPrecision(4)));

const pick = (...options) => fc.noBias(fc.constantFrom(...options));

/**
 * A silo file as an object: steel or concrete, stepped, with any roof and bottom. `slenderness` is height over diameter.
 * `radiusToThickness` is that of the lowest course, and makes the silo concrete below 60.
 */
export function randomSilo({
  slenderness = between(2.2, 3.5),
  bottoms = ['hopper', 'cone', 'flat', 'ground'],
  radiusToThickness = undefined,
} = {}) {
  return fc
    .record({
      steel: pick(true, false),
      diameter: between(3, 16),
      slenderness,
      thinness: between(0, 1),
      step: between(0.6, 1),
      bottom: pick(...bottoms),
      raised: pick(true, true, false),
      halfAngle: between(20, 50),
      outlet: pick(0, 0.08, 0.2),
      roof: pick('cone', 'cone', 'flat', 'held', 'open'),
      slope: between(15, 35),
      opening: pick(0, 0.1),
      supports: pick('fixed', 'pinned'),
      solid: pick('wheat', 'cement', 'maize', 'coal', 'sand'),
      channel: between(0.25, 0.6),
      direction: between(-180, 180),
    })
    .map((choice) => {
      const { diameter, bottom, halfAngle, roof } = choice;
      const steel = radiusToThickness ? radiusToThickness >= 60 : choice.steel;
      const metres = (value) => `${value.toPrecision(4)} m`;
      const t = diameter / 2 / (radiusToThickness ?? (steel ? 200 + 600 * choice.thinness : 15 + 30 * choice.thinness));
      const slab = metres(steel ? 8 * t : 1.5 * t);
      const level = bottom !== 'ground' && choice.raised ? 0.4 * diameter : 0;
      const height = choice.slenderness * diameter;
      const outlet = choice.outlet > 0 && { outletDiameter: metres(choice.outlet * diameter) };
      const opening = choice.opening > 0 && { openingDiameter: metres(choice.opening * diameter) };
      const sloping = { level: metres(level), halfAngle: `${halfAngle} deg`, thickness: metres(1.2 * t) };
      const roofs = {
        cone: { kind: 'cone', slope: `${choice.slope} deg`, thickness: metres(0.7 * t), ...opening },
        flat: { kind: 'flat', thickness: slab, ...opening },
      };
      return {
        material: steel ? { grade: 'S275' } : { grade: 'C30/37', hoopStiffness: choice.step },
        wall: {
          innerDiameter: metres(diameter),
          courses: [
            { height: metres(level + height / 2), thickness: metres(t) },
            { height: metres(height / 2), thickness: metres(t * choice.step) },
          ],
          top: roof === 'held' ? 'held' : 'free',
        },
        ...(roof in roofs && { roof: roofs[roof] }),
        bottom: {
          hopper: { kind: 'hopper', ...sloping, ...outlet },
          cone: { kind: 'cone', ...sloping },
          flat: { kind: 'flat', support: 'suspended', level: metres(level), thickness: slab, ...outlet },
          ground: { kind: 'flat' },
        }[bottom],
        supports: { kind: choice.supports },
        solid: { name: choice.solid },
        fill: { surface: metres(level + 0.95 * height) },
        discharge: { channels: [choice.channel], direction: `${choice.direction} deg` },
      };
    });
}
