import { describe, expect, it } from 'vitest';
import { errorOf, ordersOf } from './benchmark';
import { GROUPS } from './groups';

for (const { title, problems } of GROUPS) {
  const quick = problems.filter(({ slow }) => !slow);
  if (quick.length === 0) continue;
  describe(title, () => {
    for (const problem of quick) {
      it(`${problem.title} meets its reference`, async () => {
        expect.hasAssertions();
        const { values = [], rates = [] } = await problem.run();
        for (const value of values.filter(({ tolerance }) => tolerance !== undefined)) {
          const label = `${value.quantity} (${value.mesh}): ${value.ours} against ${value.reference}`;
          expect.soft(Math.abs(errorOf(value)), label).toBeLessThanOrEqual(value.tolerance);
        }
        for (const rate of rates) {
          for (const order of ordersOf(rate)) {
            expect.soft(order, rate.quantity).toBeGreaterThanOrEqual(rate.least);
            expect.soft(order, rate.quantity).toBeLessThanOrEqual(rate.most ?? Infinity);
          }
        }
      });
    }
  });
}
