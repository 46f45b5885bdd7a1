import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, it } from 'vitest';
import { sum, transpose } from '../../../src/util/lists.js';
import { check, SEED } from '../../helpers/arbitraries.js';
import { clock, csv, dateAfter, read, START } from '../../helpers/shops.js';
import { workbook } from '../../helpers/workbook.js';

const LANGUAGES = [
  'Order,Due,Qty,Step,Machine,Time,Total,min,h,/piece,Saw,Drill,Weld,Paint',
  'Auftrag,Liefertermin,Menge,Vorgang,Maschine,Dauer,Summe,Min.,Std., je Stück,Sägen,Bohren,Fräsen,Lackieren',
  'Pedido,Plazo,Cantidad,Operación,Máquina,Tiempo,Suma,minutos,horas, por pieza,Corte,Taladro,Soldadura,Pintura',
  'Zlecenie,Termin,Ilość,Operacja,Maszyna,Czas,Razem,min,godz.,/szt.,Cięcie,Wiercenie,Spawanie,Malowanie',
  '订单,交货期,数量,工序,设备,加工时间,合计,分钟,小时,/件,切割,钻孔,焊接,喷漆',
].map((line) => {
  const [job, due, quantity, step, machine, time, total, min, h, perPiece, ...machines] = line.split(',');
  return { job, due, quantity, step, machine, time, total, min, h, perPiece, machines };
});

const dateText = (pattern) => (due) => DateTime.fromJSDate(dateAfter(due), { zone: 'utc' }).toFormat(pattern);

/** Ways to write minutes: the unit that the heading names, and the cell in text and in a workbook. */
const LENGTHS = [
  { unit: 'min', text: (minutes) => minutes },
  { unit: 'h', text: (minutes) => minutes / 60 },
  { text: clock, cell: (minutes) => ({ value: minutes / 1440, format: '[h]:mm' }) },
];
const DATES = ['yyyy-MM-dd HH:mm', 'dd.MM.yyyy HH:mm', 'MMM d yyyy h:mm a'].map((pattern) => ({
  text: dateText(pattern),
  cell: (due) => ({ value: 46_461.25 + due / 1440, format: 'd-mmm h:mm' }),
}));

const shops = fc.integer({ min: 2, max: 4 }).chain((machines) =>
  fc.array(
    fc.record({
      times: fc
        .array(
          fc.integer({ min: 0, max: 20 }).map((quarters) => 15 * quarters),
          { minLength: machines, maxLength: machines },
        )
        .filter((times) => sum(times) > 0),
      // Never at midnight, which in every row would stand for whole days.
      due: fc.integer({ min: 0, max: 400 }).map((halves) => 30 * halves + 15),
      quantity: fc.integer({ min: 1, max: 9 }),
    }),
    { minLength: 2, maxLength: 9 },
  ),
);
const forms = fc.record({
  words: fc.constantFrom(...LANGUAGES),
  time: fc.constantFrom(...LENGTHS),
  due: fc.constantFrom(...LENGTHS, ...DATES),
  layout: fc.constantFrom('wide', 'with totals', 'two-row header', 'turned', 'long', 'two sheets'),
  isPerPiece: fc.boolean(),
  isWorkbook: fc.boolean(),
  zero: fc.constantFrom(0, '', '-'),
});

function written(jobs, { words, time, due, layout, isPerPiece, zero, ...form }) {
  const isWorkbook = form.isWorkbook || layout === 'two sheets';
  const cellOf = (way, value) => (isWorkbook ? (way.cell ?? way.text) : way.text)(value);
  const measure = `${words[time.unit] ?? 'h:mm'}${isPerPiece ? words.perPiece : ''}`;
  const machines = words.machines.slice(0, jobs[0].times.length);
  const dueHeading = due.unit ? `${words.due} (${words[due.unit]})` : words.due;
  const rows = jobs.map((job, index) => [
    `W${index + 1}`,
    job.quantity,
    ...job.times.map((minutes) => (minutes === 0 ? zero : cellOf(time, minutes))),
    cellOf(due, job.due),
  ]);
  const wide = [
    [words.job, words.quantity, ...machines.map((name) => `${name} (${measure})`), dueHeading],
    ...rows,
  ];
  const totals = transpose(jobs.map(({ times }) => times)).map((column) => cellOf(time, sum(column)));
  const sheets = {
    wide: [wide],
    'with totals': [[['Plan'], [], ...wide, [words.total, '', ...totals, '']]],
    'two-row header': [
      [
        [
          words.job,
          words.quantity,
          ...machines.map((_, index) => (index === 0 ? `${words.time} (${measure})` : '')),
          dueHeading,
        ],
        ['', '', ...machines, ''],
        ...rows,
      ],
    ],
    turned: [transpose(wide)],
    long: [
      [
        [words.job, words.quantity, words.step, words.machine, `${words.time} (${measure})`, dueHeading],
        ...rows.flatMap((row) =>
          machines
            .map((name, step) => [row[0], row[1], 10 * step + 10, name, row[step + 2], row.at(-1)])
            .reverse(),
        ),
      ],
    ],
    'two sheets': [
      [wide[0], ...rows.toReversed()].map((row) => [row[0], row[1], row.at(-1)]),
      wide.map((row) => [row[0], ...row.slice(2, -1)]),
    ],
  }[layout];
  return isWorkbook ? workbook(sheets) : csv(sheets[0], '\t');
}

it(`reads back random shops in planners' forms (seed ${SEED})`, async () => {
  const property = fc.asyncProperty(shops, forms, async (jobs, form) => {
    const shop = await read(written(jobs, form), {
      ...START,
      dueTimes: form.due.text === clock ? 'elapsed' : undefined,
      dateOrder: 'dmy',
    });
    const inMinutes = (value) => value * { min: 1, h: 60 }[shop.unit];
    expect(shop.times.map((row) => row.map(inMinutes))).toEqual(
      jobs.map(({ times, quantity }) => times.map((time) => time * (form.isPerPiece ? quantity : 1))),
    );
    expect(shop.dues.map(inMinutes)).toEqual(jobs.map(({ due }) => due));
    expect(shop.jobNames).toEqual(jobs.map((_, index) => `W${index + 1}`));
  });
  await check(property, 300);
});
