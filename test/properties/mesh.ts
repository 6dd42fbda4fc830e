// Whether the utilisations of a seeded silo hold on a mesh twice as fine.
import { checked } from '../support/checked';
import { fittedDesignFor } from './designs';

const MOST_MOVE = 0.05;
const LEAST_UTILISATION = 0.5;

/** How many utilisations were compared, and those that moved too far. */
export async function unsteadyChecks(seed) {
  const on = async (density) => {
    const { checks } = await checked(JSON.stringify({ ...fittedDesignFor(seed), mesh: { density } }), {
      bucklingAnalyses: false,
    });
    return new Map(checks.map(({ id, subject, utilisation = 0 }) => [`${id}, ${subject}`, utilisation]));
  };
  const usual = await on(1);
  const high = [...(await on(2))].filter(([name, fine]) => Math.max(fine, usual.get(name) ?? 0) > LEAST_UTILISATION);
  const moved = high.filter(([name, fine]) => !(Math.abs(usual.get(name) / fine - 1) < MOST_MOVE));
  return {
    compared: high.length,
    moved: moved.map(([name, fine]) => `Seed ${seed}, ${name}: ${usual.get(name)}, then ${fine}`),
  };
}
