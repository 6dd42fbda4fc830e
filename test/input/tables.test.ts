import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readSilo as readPublic } from '../../src/api/silo';
import { namedTables, withTable, withTableFile } from '../../src/input/edit/inline-tables';
import { dataOf } from '../../src/input/edit/yaml-data';
import { readSilo } from '../../src/input/read';
import { noteTexts } from '../../src/notes/note';
import { problemsOf, siloText } from './silo-text';

const fileWith = (keys = '') =>
  siloText({ loads: `{ custom: [{ id: m, table: { file: p.csv${keys && ', '}${keys} } }] }` });
const tableOf = (csv, keys = '') => readSilo(fileWith(keys), { 'p.csv': csv }).loads.custom[0].table;
const refusal = (csv, keys = '') =>
  problemsOf(() => tableOf(csv, keys))
    .map(({ cause, remedy }) => `${cause} ${remedy}`)
    .join('\n');
const rounded = (data) => JSON.parse(JSON.stringify(data, (_, v) => (typeof v === 'number' ? +v.toPrecision(9) : v)));

const NORMAL = [
  [12500, 1250, 1250.5],
  [0, -40, 0],
];
const EXPECTED = rounded({
  stations: [0, 7.5],
  angles: [0, 2, 4].map((n) => (n * Math.PI) / 3),
  values: { normal: NORMAL },
});
const LONG =
  'height (m),angle (deg),normal (Pa)\n0,0,12500\n0,120,1250\n0,240,1250.5\n7.5,0,0\n7.5,120,-40\n7.5,240,0\n';
const SPANISH =
  'Altura [m];Ángulo [°];Presión normal [Pa]\r\n0;0;12.500\r\n0;120;1.250\r\n0;240;1.250,5\r\n7,5;0;0\r\n7,5;120;−40\r\n7,5;240;0\r\n';
const GRID = '0,120,240\n0,12.5,1.25,1.2505\n7.5,0,-0.04,0\n';

describe('a table', () => {
  it.each([
    ['in the long layout', LONG],
    ['in Spanish', SPANISH],
    ['in Windows-1252', Buffer.from(SPANISH.replace('−', '-'), 'latin1')],
    ['in UTF-16 with tabs', Buffer.from(`\ufeff${SPANISH.replaceAll(';', '\t')}`, 'utf16le')],
    [
      'under sep=, titles and empty rows',
      `\ufeffsep=;\nEnsayo 4, silo norte;;\n;;\n${SPANISH.replaceAll('\n', '\n;;\n')}Fuente: obra\n`,
    ],
    [
      'with quotes and thousands',
      LONG.replace('12500', '"12,500"').replace('1250.5', '"1,250.5"').replace('-40', '(40)'),
    ],
    ['with spaces in its thousands', SPANISH.replace(/(\d)\.(\d)/g, '$1\u202f$2')],
    ['in columns of spaces', `# ${LONG.replaceAll(',', '   ')}`],
    ['with units after underscores', LONG.replace(/.*/, 'z_m,theta_deg,p_n_Pa')],
    ['with a row of units', LONG.replace(/.*/, 'HEIGHT,Angle,Wall pressure\nm,[°],N/m²')],
    ['with empty columns before it', LONG.replace(/^(?=.)/gm, ',,')],
    ['with angles either side of 0, and 0 again as 360', `${LONG.replaceAll('240', '-120')}0,240,1250.5\n`],
    ['in depths', LONG.replace('height', 'depth').replace(/^0,/gm, '9,').replace(/^7.5/gm, '1.5'), 'depthFrom: 9 m'],
    ['as a grid with its units in the corner', `height (m) \\ angle (deg) \\ pressure (kPa),${GRID}`],
    ['as a grid with its units above', `Presión (kPa)\n,Ángulo (°)\nAltura (m),${GRID}`],
    ['as a grid with its units in the silo file', `,${GRID}`, 'units: { height: m, angle: deg, pressure: kPa }'],
    [
      'as a grid with its units in the cells',
      ';θ = 0°;θ = 120°;θ = 240°\n0 m;12,5;1,25;1,2505\n750 cm;0;-0,04;0',
      'units: { pressure: kN/m2 }',
    ],
  ])('is read %s', (_, csv, keys) => expect(rounded(tableOf(csv, keys).grids.wall)).toEqual(EXPECTED));

  const HEAD = 'height (m);normal (Pa)\n';
  it.each([
    [`${HEAD}0;1,250\n9;0`, /line 2: The comma in "1,250".*decimal: comma/],
    [`${HEAD}0;1.250\n9;0`, /line 2: The point in "1.250"/],
    [`${HEAD}0;1.250\n2,5;0.5`, /line 2: .*line 3 has "2,5" and line 3 has "0.5"/],
    [`${HEAD}0;1.5\n9;0`, /line 2: "1.5" is not written with a decimal comma/, 'decimal: comma'],
    [`${HEAD}0;5\n\n9;\n10;1`, /line 4: The pressure is missing/],
    [`${HEAD}0;5\n9;#N/A`, /line 3: The pressure "#N\/A" is not a number/],
    [`${HEAD}0;5\n1-Feb;3`, /line 3: The height "1-Feb" is not a number/],
    [`${HEAD}0;5\n9;3\nTotal;8`, /line 4: The height "Total"/],
    [`${HEAD}0;5\n9;3\n9;4`, /line 4: The point at 9 m has 0.004 kPa here and 0.003 kPa on line 3/],
    [`${HEAD}0;5\n9;"3\n10;2`, /line 3: A quote is not closed/],
    [`${HEAD}0;5`, /only the height 0 m/],
    [`${HEAD}1000;5\n9000;0`, /misses the wall/],
    [`${HEAD}0;5\n#N/A;4\n9;3`, /line 3: The height "#N\/A"/],
    [`z (m) \\ θ (°) \\ p (kPa),${GRID.replace('0,', 'n/a,')}`, /line 1: The angle "n\/a" is not a number/],
    [`z (m) \\ θ (°) \\ p (kPa),${GRID.replace('\n0,', '\nfoot,')}`, /line 2: The height "foot" is not a number/],
    [HEAD, /No rows follow/],
    ['height (m),normal (kPa)\n0,42,3\n9,0', /line 2: The row has 3 cells.*semicolons/],
    ['height (m),normal\n0,4\n9,0', /line 1: The pressure has no unit.*units: \{ pressure: kPa \}/],
    ['height (m),normal (kN)\n0,4\n9,0', /"kN" is not the unit of a pressure/],
    [LONG, /line 1: The heading gives "Pa", and units.pressure/, 'units: { pressure: kPa }'],
    ['height (m),vertical pressure (kPa)\n0,4\n9,0', /line 1: No header names a height and a pressure/],
    ['height (m),p (kPa),normal (kPa)\n0,4,4\n9,0,0', /Both "p \(kPa\)" and "normal \(kPa\)"/],
    [LONG.replace('height', 'Profundidad'), /line 1: The table gives depths.*depthFrom/],
    [LONG, /gives heights, but depthFrom/, 'depthFrom: 9 m'],
    ['z (m),p (kPa)\n0,0\n9,30', /"z \(m\)" may be a height or a depth/],
    [LONG.replace('7.5,120,-40\n', ''), /line 5: There is no point at 7.5 m and 120 deg/],
    [LONG.replaceAll('240', '180'), /no angle from 180 deg round to 360 deg.*mirror: 0 deg/],
    [LONG.replace('deg', 'rad'), /more than a turn/],
    [
      `height (m) \\ angle (deg) \\ p (kPa),${GRID.replace('1.25,', ',')}`,
      /line 2: The cell under the angle "120" is empty/,
    ],
    [`angle (deg) \\ height (m),${GRID}`, /the angles run down/],
    [LONG.replace(/.*\n/, ''), /No header/],
    [HEAD + '1;1\n'.repeat(750_001), /3000000 characters/],
    [HEAD + Array.from({ length: 2001 }, (_, i) => `${i};1`).join('\n'), /more than 2000 heights/],
  ])('is refused where it is in doubt: %#', (csv, message, keys) => expect(refusal(csv, keys)).toMatch(message));

  it('takes its decimal mark from another cell or the silo file, and says what it passed over', () => {
    const first = (csv, keys) => tableOf(HEAD + csv, keys).grids.wall.values.normal[0][0];
    expect([first('0;1,250\n9,5;0'), first('0;1,250\n9.5;0'), first('0;1,250\n9;0', 'decimal: comma')]).toEqual([
      1.25, 1250, 1.25,
    ]);
    expect(noteTexts(tableOf('z (m);p (Pa);shear (Pa)\n0;1.250;3\n9,5;0;3').notes)).toEqual([
      'In the table, "shear (Pa)" is not read.',
      expect.stringMatching(/^"z \(m\)" .* not as a depth/),
      'In the table "1.250" is read as 1250, since line 3 has "9,5".',
    ]);
  });

  it('completes half a ring, and turns the circumferential traction of its image', () => {
    const rows = [0, 9].flatMap((z) => [`${z},90,1,0`, `${z},150,2,5`, `${z},270,3,0`]);
    const { angles, values } = tableOf(
      `height (m),angle (deg),normal (Pa),circumferential (Pa)\n${rows.join('\n')}`,
      'mirror: 90 deg',
    ).grids.wall;
    expect(angles.map((angle) => Math.round((angle * 180) / Math.PI))).toEqual([30, 90, 150, 270]);
    expect([values.normal[0], values.circumferential[0]]).toEqual([
      [2, 1, 2, 3],
      [-5, 0, 5, 0],
    ]);
  });

  it('is read or refused, and never breaks the reader, whatever is typed into it', () => {
    const edit = fc.tuple(
      fc.nat(130),
      fc.nat(12),
      fc.string({ unit: fc.constantFrom(...'0123,;."\n\t -em(°#'), maxLength: 4 }),
    );
    const check = (csv, edits) => {
      const changed = edits.reduce((text, [at, length, put]) => text.slice(0, at) + put + text.slice(at + length), csv);
      if (!refusal(changed)) expect(JSON.stringify(tableOf(changed).grids)).not.toContain('null');
    };
    const tables = fc.constantFrom(LONG, SPANISH, `z (m) \\ θ (°) \\ p (kPa),${GRID}`);
    fc.assert(fc.property(tables, fc.array(edit, { maxLength: 3 }), check), { seed: 9, numRuns: 100 });
  });
});

describe('the file of a table', () => {
  it('comes only from the caller', () => {
    expect(() => readPublic(fileWith())).toThrow(/"p.csv" did not come with the silo file/);
    expect(() => readPublic(fileWith(), { files: new Map() })).toThrow(/files: It is not a set/);
    expect(readPublic(fileWith(), { files: { 'p.csv': LONG } }).name).toBe('Unnamed silo');
  });

  it.each(['/data/p.csv', 'C:\\p.csv', 'notes.yaml', 'p.xlsx'])('is never %s', (path) => {
    const text = fileWith().replace('p.csv', `'${path}'`);
    expect(namedTables(text)).toEqual([]);
    expect(() => readSilo(text, { [path]: LONG })).toThrow(/cannot name a table/);
  });

  const TABS = `\t${GRID.replaceAll(',', '\t')}`;
  const UNITS = 'units: { height: m, angle: deg, pressure: kPa }';
  it.each([
    `loads: { custom: [{ id: m, table: { file: p.csv, ${UNITS} } }] } # why\n`,
    `Loads:\n  Custom:\n  - id: m\n    Table:\n      File: p.csv # why\n      ${UNITS}\n`,
    `loads:\n  custom: [\n    { id: m, table: { file: p.csv, ${UNITS} } } # why\n  ]\n`,
  ])('goes inline and gives the same silo: %#', (loads) => {
    for (const text of [siloText() + loads, (siloText() + loads).replaceAll('\n', '\r\n')]) {
      const inline = withTable(text, ['loads', 'custom', 0, 'table'], TABS);
      expect(readSilo(inline)).toEqual(readSilo(text, { 'p.csv': TABS }));
      expect(inline).toContain('# why');
    }
  });

  it('fills the load that names it, or else becomes a new one, whose faults have their own lines', () => {
    expect(readSilo(withTableFile(fileWith(), 'P.CSV', LONG).text).loads.custom).toHaveLength(1);
    const once = withTableFile(siloText(), 'ensayo 4.csv', LONG).text;
    expect(once).toContain('  custom:\n    - id: ensayo-4\n      table:\n        text: |\n          height (m),');
    const twice = withTableFile(once, 'ensayo 5.csv', SPANISH).text;
    expect(readSilo(twice).loads.custom.map(({ id }) => id)).toEqual(['ensayo-4', 'ensayo-5']);
    const [{ line }] = problemsOf(() => readSilo(once.replace('-40', 'x')));
    expect(once.split('\n')[line - 1]).toContain('-40');
  });

  it.each([
    ['a load of its own', siloText(), 'p'],
    ['the load that named it', fileWith(), 'm'],
    ['a load whose id was taken', siloText({ loads: '{ custom: [{ id: p, normal: 1 kPa }] }' }), 'p-2'],
    ['a load in JSON', JSON.stringify(dataOf(siloText())), 'p'],
    [
      'a load with comments',
      `${siloText()}loads:\n  custom:\n  - id: m\n    table:\n      file: a/p.csv # why\n# end\n`,
      'm',
    ],
  ])('is replaced when its file is opened again, as %s', (_, original, id) => {
    for (const text of [original, original.replaceAll('\n', '\r\n')]) {
      const other = (before) => withTableFile(before, 'other.csv', LONG).text;
      const faulty = other(withTableFile(text, 'p.csv', LONG.replace('-40', 'x')).text);
      const mended = withTableFile(faulty, 'P.csv', SPANISH);
      expect(mended).toEqual({ text: other(withTableFile(text, 'p.csv', SPANISH).text), id });
      expect(() => readSilo(mended.text)).not.toThrow();
    }
  });
});
