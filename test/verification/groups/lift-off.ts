import { U_VERTICAL } from '../../../src/analysis/solution';
import { placeOn } from '../../../src/model/meridian';
import { FOOTING, footingText, rigidFooting, studied } from '../../support/contact';

/** The contact subtends ±α. */
async function footing(α) {
  const { radius, weight } = FOOTING;
  const { eccentricity, peak, depth } = rigidFooting(α);
  const { study, solved } = await studied(footingText(eccentricity, { mesh: { density: 0.5 } }), 'press');
  const rim = study.segments.find(({ soilModulus, end }) => soilModulus && end.r === radius);
  const [toe, heel] = [0, Math.PI].map((theta) => solved.field.ring(placeOn(rim, rim.length)).at(theta)[U_VERTICAL]);
  const at = `e = ${eccentricity.toFixed(3)} R`;
  const common = { tolerance: 0.01, mesh: `3D, ${solved.unknowns} unknowns` };
  return [
    { quantity: `p R² / N, ${at}`, reference: peak, ours: (solved.soil().max.value * radius ** 2) / weight, ...common },
    { quantity: `Contact depth / R, ${at}`, reference: depth, ours: (2 * toe) / (toe - heel), ...common },
  ];
}

const SOURCE = 'Statics of a plane pressure on a segment of a circle';

export const liftOff = {
  title: 'Lift-off',
  about: 'Soil that takes no tension, under a load that is solved whole.',
  problems: [
    {
      title: 'A rigid round footing that lifts off',
      about:
        'A slab of radius R on a Winkler bed carries a force N at the eccentricity e. The pressure p is that at the toe, from which the depth of the contact is measured.',
      source: SOURCE,
      run: async () => ({ values: await footing(Math.PI / 2) }),
    },
    {
      title: 'The same footing, with more and with less in contact',
      about: 'The contact is three quarters and one quarter of the diameter deep.',
      source: SOURCE,
      slow: true,
      run: async () => ({ values: [...(await footing((2 * Math.PI) / 3)), ...(await footing(Math.PI / 3))] }),
    },
  ],
};
