import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { parse } from 'csv-parse/sync';
import { chromium } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { workspace } from '../helpers/cli.js';
import { withOddNames } from '../helpers/odd-names.js';
import { CJK_FONT, itNeeding } from '../helpers/system.js';

const CHROMIUM = '/usr/bin/chromium';
const inBrowser = itNeeding(CHROMIUM);

/** Returns what opens the file offline. A request for anything else, or an error in a script, fails the test. */
async function browse(file) {
  const browser = await chromium.launch({
    executablePath: CHROMIUM,
    args: ['--host-resolver-rules=MAP * ~NOTFOUND'],
  });
  const [url, troubles] = [pathToFileURL(file).href, []];
  onTestFinished(async () => {
    await browser.close();
    expect(troubles).toEqual([]);
  });
  return async (options = {}) => {
    const page = await (await browser.newContext({ offline: true, ...options })).newPage();
    page.on(
      'request',
      (request) =>
        request.url() === url || /^(blob|data):/.test(request.url()) || troubles.push(request.url()),
    );
    page.on('pageerror', (error) => troubles.push(error));
    await page.goto(url);
    return page;
  };
}

async function expectAccessible(open) {
  for (const options of [{}, { colorScheme: 'dark', viewport: { width: 360, height: 700 } }]) {
    const page = await open(options);
    await page.evaluate(axe.source);
    const { violations, passes } = await page.evaluate('axe.run()');
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
    expect(passes.map(({ id }) => id)).toContain('color-contrast');
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(page.viewportSize().width);
  }
}

async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFileSync(await download.path());
}

inBrowser('lets the reader explore a calibration offline, by mouse and by keyboard', async () => {
  const { ok, path, read } = withOddNames();
  await ok('run e.json --by jobs --formats svg,pdf --out a');
  const table = (name) => parse(read(`a/report/tables/${name}.csv`), { columns: true, cast: true });
  const open = await browse(path('a/report/index.html'));
  const page = await open();
  const picked = () => page.textContent('#picked');
  expect(await page.locator('.findings li').first().textContent()).toMatch(/^Use /);

  await page.selectOption('[name=Procedure]', 'N_A1');
  await page.selectOption('[name=Group]', 'n = 12');
  const isShown = ({ group, jobs, procedure }) => (group === 'n = 12' || jobs === 12) && procedure === 'N_A1';
  const expectPicked = async (lambda, mu) => {
    const cell = table('group-surfaces').find(
      (row) => isShown(row) && row.lambda === lambda && row.mu === mu,
    );
    expect(await picked()).toContain(`N_A1 with λ = ${lambda}, μ = ${mu}Mean RDI${cell.mean_rdi.toFixed(3)}`);
    expect(await picked()).toContain(`--set lambda=${lambda} --set mu=${mu}`);
  };
  const best = table('group-optima').find(isShown);
  await expectPicked(best.lambda, best.mu);

  const frame = page.locator('#explorer [data-mark=frame]').first();
  await frame.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await frame.boundingBox();
  await page.mouse.click(x + width / 2, y + (height * 20.5) / 21);
  await expectPicked(0.5, 0);
  for (const key of ['ArrowRight', 'ArrowDown', 'ArrowUp', 'ArrowUp']) await page.keyboard.press(key);
  await expectPicked(0.55, 0.1);
  await page.keyboard.press('Home');
  await expectPicked(best.lambda, best.mu);

  await page.selectOption('[name=Up]', 'the mean');
  await page.selectOption('[name="Hold μ at"]', '1');
  await expectPicked(best.lambda, 1);
  await page.selectOption('[name=Procedure]', '<b>&');
  expect(await page.textContent('#explorer svg')).toContain('<b>&, n = 12');

  const optima = page.locator('#evidence table').first();
  const heading = optima.getByRole('button', { name: 'mean RDI' });
  await heading.press('Enter');
  await heading.press('Enter');
  const place = (await optima.locator('th').allTextContents()).indexOf('mean RDI') + 1;
  expect(await optima.locator(`td:nth-child(${place})`).allTextContents()).toEqual(
    table('optima')
      .map(({ mean_rdi }) => mean_rdi.toFixed(3))
      .sort()
      .reverse(),
  );

  const figure = page.locator('figure[data-name=surface-N_A1]');
  expect((await downloaded(page, figure.getByRole('button', { name: 'PNG' }))).readUInt32BE(16)).toBe(1_039);
  expect(String(await downloaded(page, figure.getByRole('button', { name: 'SVG' })))).toContain('@font-face');
  expect(await downloaded(page, figure.getByRole('link', { name: 'PDF' }))).toEqual(
    readFileSync(path('a/report/figures/surface-N_A1.pdf')),
  );
  await expectAccessible(open);

  const unscripted = await open({ javaScriptEnabled: false });
  const shown = ['.findings', '#evidence table', '#surfaces svg', '#explorer', 'button'];
  expect(await Promise.all(shown.map((part) => unscripted.locator(part).first().isVisible()))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});

inBrowser("shows a tuning's progress, survivors and parameters", async () => {
  const { write, ok, path } = workspace();
  write('a/runs.sqlite', readFileSync(new URL('../fixtures/tuning.sqlite', import.meta.url)));
  await ok('report a --formats svg');
  const open = await browse(path('a/report/index.html'));
  const page = await open();
  for (const name of ['progress', 'survivors', 'importance']) {
    expect(await page.locator(`figure[data-name=${name}] svg`).isVisible()).toBe(true);
  }
  await expectAccessible(open);
});

itNeeding(CHROMIUM, CJK_FONT)("sets its text in fonts that it carries, the user's among them", async () => {
  const { write, ok, path } = workspace();
  write('焼きなまし 탐색.csv', 'instance,A,B\nx,1,2\ny,3,5\n');
  await ok('import --out a --no-report', '焼きなまし 탐색.csv');
  await ok('report a --formats svg --font', CJK_FONT);
  const page = await (await browse(path('a/report/index.html')))();
  await page.evaluate('document.fonts.ready');
  const devTools = await page.context().newCDPSession(page);
  const { root } = await devTools.send('DOM.getDocument');
  await devTools.send('CSS.enable');
  const { nodeId } = await devTools.send('DOM.querySelector', { nodeId: root.nodeId, selector: 'h1' });
  expect(await page.textContent('h1')).toContain('焼きなまし 탐색');
  expect((await devTools.send('CSS.getPlatformFontsForNode', { nodeId })).fonts).toMatchObject([
    { isCustomFont: true, familyName: expect.stringContaining('CJK') },
  ]);
});
