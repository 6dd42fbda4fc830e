// The long analyses, in the production bundle.
import { expect, it } from 'vitest';
import { describeInChromium } from '../support/chromium';
import { scratchFile } from '../support/command';
import { PINCHED, TANK } from '../viewer/built-silos';
import { choose, FRUGAL, openViewer, settledStatus } from './page';
import { serve } from './serve';

describeInChromium('the long analyses', (browser) => {
  it(
    'show a buckling mode at rest for whoever wants less motion, and a cancelled path beside the linear result',
    { tags: ['long'] },
    async () => {
      const page = await openViewer(browser(), await serve(scratchFile(TANK)), FRUGAL);
      const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
      await page.getByRole('tab', { name: 'Analyses' }).click();
      expect(await settledStatus(page)).toBe('solved');
      const count = page.getByRole('textbox', { name: 'Modes to find' });
      const start = page.getByRole('button', { name: 'Find the buckling modes' });
      const place = await start.boundingBox();
      await count.fill('1,000');
      await count.blur();
      expect(await page.getByRole('alert').innerText()).toContain('may mark decimals or thousands');
      expect([await count.inputValue(), await start.isDisabled()]).toEqual(['1,000', true]);
      expect(await start.boundingBox()).toEqual(place);
      await count.fill('1,0');
      await press('Find the buckling modes');
      expect(await page.locator('.view-banner').innerText()).toMatch(
        /Buckling mode 1 of vacuum.*not the result of a load/s,
      );
      expect(await page.getByLabel('Legend').innerText()).toContain('normalised');
      expect(await page.getByLabel('Animate the deformation').getAttribute('aria-pressed')).toBe('false');

      await press('Nonlinear');
      await page.getByRole('textbox', { name: 'Fewest steps' }).fill('100');
      // The page itself cancels at the first step, so that the run cannot finish first.
      await page.evaluate(() => {
        const cancel = () =>
          document.querySelector('.path-chart .step') &&
          document.querySelector<HTMLElement>('[aria-label="Cancel: Nonlinear analysis"]')?.click();
        new MutationObserver(cancel).observe(document.body, { childList: true, subtree: true });
      });
      await page.getByRole('button', { name: 'Follow the load path' }).dblclick();
      await page.getByLabel('Beside the linear result').check();
      expect(await page.locator('.view-banner[data-alarming=true]').innerText()).toContain('not reached: cancelled');
      const least = page.locator('.answered:not(.stale) [data-id="force.hoop min"]');
      expect(Math.abs(Number((await least.locator('td').last().innerText()).replace('−', '-')))).toBeLessThan(15);
      expect(await page.locator('.view-pane canvas').count()).toBe(2);
    },
  );

  it('find a collapse load, show its yielded zones and its mode, and offer no stress', { tags: ['long'] }, async () => {
    const page = await openViewer(browser(), await serve(scratchFile(PINCHED)), FRUGAL);
    const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
    await page.getByRole('tab', { name: 'Analyses' }).click();
    await press('Collapse');
    await choose(page, 'Load to raise', 'pinch');
    await page.getByRole('combobox', { name: 'Analysis' }).selectOption('mna');
    await press('Find the collapse load');
    expect(await page.locator('[data-end] text').textContent()).toMatch(/^MNA [\d.]+, plastic limit$/);
    expect(await page.getByLabel('Legend').innerText()).toMatch(/Plastic strain.*Deformation.*Not yielded/s);
    expect(await page.locator('.view-banner').innerText()).toContain('Yielded: ring-1');
    expect(await page.getByLabel('Field', { exact: true }).innerText()).not.toMatch(/stress/i);
    await page.getByRole('tab', { name: 'Values' }).click();
    expect(await page.locator('.inspect [role=tabpanel]').innerText()).toContain('wrong once a plate yields');
    await page.getByRole('tab', { name: 'Analyses' }).click();
    await press('Show the collapse mode');
    expect(await page.locator('.view-banner', { hasText: 'Collapse mode' }).innerText()).toContain('a peak of 1');
  });
});
