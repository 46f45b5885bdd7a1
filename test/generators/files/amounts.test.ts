import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import {
  clock,
  csv,
  DUES,
  hours,
  IN_MINUTES,
  PLAIN,
  read,
  refusal,
  table,
  TIMES,
  withColumn,
} from '../../helpers/shops.js';
import { workbook } from '../../helpers/workbook.js';

const SHOP = { times: TIMES, dues: DUES, unit: 'min' };

describe('units', () => {
  it.each([
    'Order;Saw (min);Drill (min);Pack (min);Due (h)',
    'job;saw_minutes;drill_minutes;pack_minutes;dueHours',
    'JOB;SAW_MIN;DRILL_MIN;PACK_MIN;DUE_H',
    'Job;M1 [min];M2 [min];M3 [min];Hours until due',
    'Auftrag;Sägen in Min.;Bohren in Min.;Packen in Min.;Liefertermin (Std.)',
    'Pedido;Corte, minutos;Plegado, minutos;Pintura, minutos;Plazo, horas',
    'Commande;Découpe (mn);Perçage (mn);Peinture (mn);Échéance (heures)',
    'Ordine;Taglio min;Piega min;Imballo min;Consegna ore',
    'Zlecenie;Cięcie [min];Gięcie [min];Malowanie [min];Termin [godz.]',
    'Sipariş;Kesim (dk);Büküm (dk);Boya (dk);Teslim (saat)',
    '订单;下料（分钟）;折弯（分钟）;喷涂（分钟）;交期（小时）',
    '注文;切断(分);曲げ(分);塗装(分);納期(時間)',
  ])('converts those of %s', async (headings) => {
    expect(await read(csv(table(headings, undefined, hours)))).toMatchObject(SHOP);
  });

  it.each([
    ['gbk', '订单;下料(分钟);折弯(分钟);喷涂(分钟);交期(小时)'],
    ['shift_jis', '注文;切断(分);曲げ(分);塗装(分);納期(時間)'],
    ['windows-1251', 'Заказ;Резка (мин);Гибка (мин);Покраска (мин);Срок (ч)'],
  ])('knows the code page %s by its headings', async (encoding, headings) => {
    const bytes = iconv.encode(csv(table(headings, undefined, hours)), encoding);
    expect(await read(bytes)).toMatchObject({ ...SHOP, notes: expect.stringContaining(encoding) });
  });

  const inHours = table(PLAIN, undefined, hours);
  it.each([
    ['a row of their own', inHours.toSpliced(1, 0, ['-', 'min', 'min', 'min', 'h'])],
    ['a title', [['Times in minutes, due dates in hours'], ...inHours]],
    ['a footnote', [...inHours, [], ['Zeiten in Minuten. Termine in Stunden.']]],
    [
      'a heading over several columns',
      [['Order', 'Time (min)', '', '', 'Due (h)'], ['', 'Saw', 'Drill', 'Pack', ''], ...inHours.slice(1)],
    ],
    [
      'the cells',
      table(
        PLAIN,
        (time) => `${time} min`,
        (due) => `${String(hours(due)).replace('.', ',')} h`,
      ),
    ],
  ])('finds them in %s', async (_, rows) => {
    expect(await read(csv(rows))).toMatchObject(SHOP);
  });

  it("finds them in a workbook's number formats", async () => {
    const rows = table(
      PLAIN,
      (value) => ({ value, format: '0" min"' }),
      (due) => ({ value: hours(due), format: '0.0\\ "h"' }),
    );
    expect(await read(workbook([rows]))).toMatchObject(SHOP);
  });

  it('gives --unit to what names none, and to nothing else', async () => {
    expect(await read(csv(table(IN_MINUTES, undefined, hours)), { unit: 'h' })).toMatchObject(SHOP);
    expect(await read(csv(table(PLAIN)), { unit: 's' })).toMatchObject({ ...SHOP, unit: 's' });
    expect((await read(csv(table(PLAIN)))).unit).toBeUndefined();
  });

  it('takes bare due dates to be in the unit of the times only where they could be', async () => {
    expect(await read(csv(table(IN_MINUTES)))).toMatchObject({
      ...SHOP,
      notes: expect.stringContaining('--unit'),
    });
    expect(await refusal(csv(table(IN_MINUTES, undefined, hours)))).toMatch(/line 2, column 5: .*--unit/);
    expect(await refusal(csv(table('Order;Saw;Drill;Pack;Due (h)', undefined, hours)))).toMatch(/--unit/);
  });

  it.each([
    ['hours beside due dates in days', 'Job;Cut;Weld;Due (days)\na;4;6;1\nb;5;3;2\n'],
    ['hours among minutes', 'Job;Cut (min);Weld;Pack (min)\na;40;0,5;20\nb;50;1,25;30\n'],
  ])('asks about bare times that look like %s', async (_, text) => {
    expect(await refusal(text)).toMatch(/has no unit.*--unit/);
  });

  it('takes no letter of a series for a unit', async () => {
    expect(await read(csv(table('job;line_a;line_d;line_h;due')))).toMatchObject({
      times: TIMES,
      dues: DUES,
    });
  });

  it('converts no shifts or working days', async () => {
    expect(await refusal(csv(table(`${IN_MINUTES} (working days)`)))).toMatch(/day and night/);
  });

  it('drops from the names of machines a unit that no longer holds', async () => {
    const { machineNames } = await read(csv(table('Order;Saw (h);Drill (h);Pack (h);Due (min)', hours)));
    expect(machineNames).toEqual(['Saw', 'Drill', 'Pack']);
  });
});

describe('durations', () => {
  it.each([
    clock,
    (time) => `${clock(time)}:00`,
    (time) => clock(time).replace(':', 'h'),
    (time) => `${Math.floor(time / 60)} Std ${time % 60} Min`,
    (time) => `PT${Math.floor(time / 60)}H${time % 60}M`,
    (time) => `0 days ${clock(time)}:00`,
  ])('reads spelling %#', async (spelt) => {
    expect(await read(csv(table(PLAIN, spelt, spelt)))).toMatchObject(SHOP);
  });

  it.each(['h:mm', '[hh]:mm:ss', '[mm]:ss', '[h]"h"mm'])('reads cells in the format %s', async (format) => {
    const cell = (time) => ({ value: time / 1440, format });
    expect(await read(workbook([table(PLAIN, cell, cell)], { countsFrom1904: true }))).toMatchObject(SHOP);
  });

  it('reads minutes and seconds where the heading says so, and asks where it might', async () => {
    expect((await read('job;Saw (mm:ss)\na;1:30\n')).times).toEqual([[1.5]]);
    expect(await refusal('job;Saw (min)\na;1:30\n')).toMatch(/\(h:mm\) or \(mm:ss\)/);
  });

  it('asks about a bare number among durations', async () => {
    expect(await refusal('job;Saw\na;1:30\nb;2\n')).toMatch(/line 3, column 2: .*--unit/);
    expect((await read('job;Saw\na;1:30\nb;2\n', { unit: 'h' })).times).toEqual([[90], [120]]);
  });
});

describe('quantities', () => {
  const QUANTITIES = [2, 5, 3, 4];
  const withQuantities = (heading, per, quantities = QUANTITIES) =>
    csv(
      withColumn(
        table(`Order;Saw ${per};Drill ${per};Pack ${per};Due`, undefined, (due) => 3 * due),
        1,
        [heading, ...quantities],
      ),
    );
  const MULTIPLIED = TIMES.map((row, job) => row.map((time) => time * QUANTITIES[job]));

  it.each([
    ['Qty', '(min/piece)'],
    ['Order quantity', 'per unit'],
    ['Stückzahl', 'Min. je Stück'],
    ['Cantidad', '(min/ud.)'],
    ['Qté', 'min par pièce'],
    ['Ilość', '[min/szt.]'],
    ['数量', '(分钟/件)'],
  ])('multiplies by %s the times %s', async (heading, per) => {
    expect((await read(withQuantities(heading, per))).times).toEqual(MULTIPLIED);
  });

  it('reads times per hundred, rates, and times per batch', async () => {
    const text = 'job;Qty;Saw (min/100 pcs);Drill (pcs/h);Oven (min/batch)\na;50 pcs;30;100;40\n';
    expect((await read(text)).times).toEqual([[15, 30, 40]]);
  });

  it('multiplies other times only when told', async () => {
    const text = withQuantities('Qty', '');
    expect(await read(text)).toMatchObject({
      times: TIMES,
      notes: expect.stringContaining('--quantity-column'),
    });
    expect((await read(text, { quantityColumn: 'Qty' })).times).toEqual(MULTIPLIED);
  });

  it.each([
    ['a quantity that it cannot find', withQuantities('Lot', 'min/piece'), /--quantity-column/],
    [
      'the time of the lot beside that of a piece',
      'Job;Qty;Cut min/pc;Cut min\na;10;1;10\nb;30;2;60\n',
      /"Cut min" a machine/,
    ],
    ['a time per some other thing', withQuantities('Qty', '(min/m)'), /--quantity-column/],
    ['a missing quantity', withQuantities('Qty', 'min/pc', [2, '', 3, 4]), /line 3, column 2: .*quantity/],
  ])('asks about %s', async (_, text, message) => {
    expect(await refusal(text)).toMatch(message);
  });
});

describe('blanks and decimals', () => {
  const withCell = (cell) => table(PLAIN).map((row, index) => (index === 2 ? row.with(2, cell) : row));

  it.each(['', '-', '–', '—'])('takes "%s" for no time, and says so', async (blank) => {
    const { times, notes } = await read(csv(withCell(blank)));
    expect(times[1]).toEqual([75, 0, 45]);
    expect(notes).toMatch(/line 3, column 3.*still passes/);
  });

  it.each(['#N/A', '#WERT!', 'n/a', '?', '=B2*2', '10-15'])('takes "%s" for no blank', async (text) => {
    expect(await refusal(csv(withCell(text)))).toContain('line 3, column 3');
    expect(await refusal(csv(withColumn(table(PLAIN), 2, ['Weld', text, text, text, text])))).toContain(
      'column 3',
    );
  });

  it('knows a zero that only stands in for a formula', async () => {
    const rows = withCell({ xml: '<f>20+25</f><v>0</v>' });
    expect((await read(workbook([rows]))).times[1]).toEqual([75, 0, 45]);
    expect(await refusal(workbook([rows], { extra: '<calcPr fullCalcOnLoad="1"/>' }))).toMatch(/C3.*formula/);
  });

  it('refuses a job with no times at all, and a time merged over two machines', async () => {
    expect(await refusal(csv([...table(PLAIN), ['W5', '', '', '', 100]]))).toMatch(/line 6.*all the times/);
    expect(await refusal(workbook([{ rows: withCell(''), merges: ['B3:C3'] }]))).toMatch(/C3.*merged/);
  });

  it('rounds to six places, or to fewer where the numbers are large', async () => {
    expect(await read(`M1,due\n${1 / 3},${2 / 3}\n`)).toMatchObject({
      times: [[0.333333]],
      dues: [0.666667],
    });
    expect(await read(`M1\n${20_000 / 3}\n`)).toMatchObject({
      times: [[6666.66667]],
      notes: expect.stringContaining('5 places'),
    });
  });
});
