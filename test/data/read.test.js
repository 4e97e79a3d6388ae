import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readDataset, readSource } from '../../dist/src/data/index.js';
import { project } from '../support/project.js';

const read = (content, options = {}) =>
  readDataset({ name: 'f', bytes: Buffer.from(content) }, options);
const valuesOf = (...args) => [...read(...args).groups[0].columns.values];

const CLEAN = 'Hours,Running,Site\n1200.5,0,Köln\n80.25,1,Œuf\n3,0,Köln\n';
const OPTIONS = { column: 'Hours', censoring: 'Running', by: ['Site'] };
const RECORDS = [
  { Hours: 1200.5, Running: false, Site: 'Köln' },
  { Hours: 80.25, Running: true, Site: 'Œuf' },
  { Hours: 3, Running: false, Site: 'Köln' },
];
const columnsOf = (shape) =>
  Object.fromEntries(Object.keys(RECORDS[0]).map((k) => [k, shape(RECORDS.map((r) => r[k]))]));
const EUROPEAN = CLEAN.replaceAll(',', ';').replaceAll('.', ',');

describe('a file as people save it gives the clean result', () => {
  it.each(
    Object.entries({
      clean: CLEAN,
      'a byte-order mark': `\ufeff${CLEAN}`,
      'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
      'UTF-16, big-endian': Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16(),
      'UTF-16 with no mark': Buffer.from(CLEAN, 'utf16le'),
      'Windows-1252': Buffer.from(CLEAN.replace('Œ', '\x8c'), 'latin1'),
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      CR: CLEAN.replaceAll('\n', '\r'),
      tabs: CLEAN.replaceAll(',', '\t'),
      spaces: CLEAN.replaceAll(',', '   '),
      'decimal commas': EUROPEAN,
      'points for thousands': EUROPEAN.replace('1200', '1.200'),
      'spaces for thousands': EUROPEAN.replace('1200', '1\u00a0200'),
      'a declared delimiter': `sep=;\n${EUROPEAN}`,
      'quoted thousands': CLEAN.replace('1200.5', '"1,200.5"'),
      'everything quoted and padded': CLEAN.replace(/[^,\n]+/g, ' "$&"'),
      titles: `Life test 2024,,\nRig 4\n\n${CLEAN}`,
      'numbers above the header': `Batch,7\n\n${CLEAN}`,
      'empty rows': CLEAN.replaceAll('\n', '\n,,\n\n'),
      'trailing delimiters': CLEAN.replaceAll('\n', ',\n'),
      units: CLEAN.replace('\n', '\n(h),,\n'),
      comments: `# rig 4\n${CLEAN}# end\n`,
      'names in another case': CLEAN.replace('Hours,Running', ' HOURS ,running'),
      'words for flags': CLEAN.replace(',0,', ',No,').replace(',1,', ',TRUE,'),
      'decomposed accents': CLEAN.replace('ö', 'o\u0308'),
      records: JSON.stringify(RECORDS),
      'wrapped records': JSON.stringify({ result: { rows: RECORDS } }),
      'JSON Lines': RECORDS.map((record) => JSON.stringify(record)).join('\n'),
      'JSON columns': JSON.stringify(columnsOf((list) => list)),
      "pandas' columns": JSON.stringify(columnsOf((list) => ({ ...list }))),
    }),
  )('%s', (_, content) => {
    const { groups, missing } = read(content, OPTIONS);
    const found = groups.map(({ name, columns: c }) => [name, [...c.values], [...c.censoring]]);
    expect(found).toEqual([
      ['Köln', [1200.5, 3], [0, 0]],
      ['Œuf', [80.25], [1]],
    ]);
    expect(missing).toBe(0);
  });
});

describe('with no column named', () => {
  it.each([
    ['1\n2.5\n-3e2', [1, 2.5, -300]],
    ['1, 2, 3', [1, 2, 3]],
    ['[1, "2", 1.234]', [1, 2, 1.234]],
    ['x\n1,5\n2,25', [1.5, 2.25]],
    ['1,5\n2\n3,75', [1.5, 2, 3.75]],
    ['x\n"1,500"\n750', [1500, 750]],
    ['x\n1.500\n2.250', [1.5, 2.25]],
    ['Time, hours\n100\n200', [100, 200]],
    [',x\n0,1.5\n1,2.5', [1.5, 2.5]],
    ['day,x\n01/02/2024,1\n02/02/2024,2', [1, 2]],
    ['Report,,\nYear,2024,\n,,\nid,x,y\na,1,q\nb,2,r', [1, 2]],
  ])('%j', (text, values) => expect(valuesOf(text)).toEqual(values));
});

describe('what is skipped or assumed is reported', () => {
  it('counts and lists missing cells', () => {
    const { missing, notes } = read('x\nNA\n1\n\n3\nNaN\n');
    expect(missing).toBe(3);
    expect(notes).toEqual(["Left out 3 rows with nothing in column 'x': rows 2, 4, 6."]);
  });

  it('counts a row once, however many of its cells are missing', () => {
    expect(read('x,c,g\n1,0,a\n,,a\n2,,a\n', { censoring: 'c', by: ['g'] }).missing).toBe(2);
  });

  it.each([
    ['Title\nx\n1\n2', {}, "Skipped row 1 ('Title'), and took row 2 as the header."],
    ['x\n1\n2\n3\n4\n5\n15', {}, 'The last value, 15, is the sum of the others'],
    ['x,Censored\n5,0\n6,1', { column: 'x' }, "Column 'Censored' is not used"],
    ['x,Failed\n5,0\n6,1', { censoring: 'Failed' }, 'were read as censored'],
    ['x,Failed\n5,0\n6,1', { column: 'x' }, 'give it to --failed'],
    ['x\n9\n1\n9\n4\n7\n9', {}, '3 values equal the largest, 9'],
    ['x,g\n5,a\n6,A', { by: ['g'] }, 'differ only in case'],
  ])('%j', (text, options, note) => expect(read(text, options).notes.join()).toContain(note));
});

describe('a doubtful file is refused, with the place', () => {
  it.each([
    ['x,y\n1,a\n12 kN,b\n3,c', {}, "row 3, column 'x': '12 kN' is not a number"],
    ['x,y\noops,a\n2,b\n3,c', {}, "row 2, column 'x': 'oops'"],
    ['x\n~5\n6\n7', {}, "row 2, column 'x': '~5'"],
    ['x\nabout 5\n6\n7', {}, "row 2, column 'x': 'about 5'"],
    ['x\n５\n6\n7', {}, "row 2, column 'x': '５'"],
    ['x\n(5)\n6\n7', {}, "row 2, column 'x': '(5)'"],
    ['x\n1\n0x10\n2', {}, "row 3, column 'x': '0x10'"],
    ['x\n1\n1e999', {}, "row 3, column 'x': '1e999' is too large"],
    ['x,y\n5%,a\n6%,b', { column: 'x' }, "row 2, column 'x': '5%'"],
    ['x;y\n1.500;a\n2.250;b', {}, 'could be 1.5 (--decimal point) or 1500 (--decimal comma)'],
    ['x\n1,500\n2,250', {}, "row 2, column 'x': '1,500' could be"],
    ['x,y\n"+0100,1",a\n"-0025,1",b', { column: 'x' }, "'+0100,1' could be a number and a code"],
    ['x;y\n1,5;a\n2.5;b', {}, "row 3, column 'x': '2.5' is not a number with a decimal comma"],
    ['1,5\n2,25', {}, 'if each line is one number, give --delimiter none'],
    ['g,x\na,1\nb,2,500', {}, 'row 3 has 3 cells'],
    ['g,x,note\na,1,\nb,2,500,\nc,3,', { column: 'x' }, 'row 3 has 4 cells'],
    ['x,y\n1,"a\n2,b', {}, 'row 2: a quotation mark is not closed'],
    ['g,x\na,1\nb,2\nTotal,3\nSpread,1', {}, "row 4 is a summary ('Total')"],
    ['x,c\n1,2\n2,0', { censoring: 'c' }, "row 2, column 'c': '2' is not a censoring flag"],
    ['x,c\n1,F\n2,S', { failed: 'c' }, "'S' is not 1, 0, yes, no"],
    ['x,n\n1,2\n2,0.5', { frequency: 'n' }, "row 3, column 'n': '0.5' is not a frequency"],
    ['Weight,y\n1,2', { column: 'wieght' }, "did you mean 'Weight'?"],
    ['x,X \n1,2', { column: 'x_' }, 'columns 1 and 2 are each called'],
    ['x,y\n1,2', {}, "columns 'x', 'y' hold numbers; choose one with --column"],
    ['x,y\n', {}, 'there is no data under the header'],
    ['', {}, 'there is no data'],
    ['[1, 2,]', {}, 'the JSON is not valid'],
    ['{"a": [1, 2], "b": [1]}', {}, 'columns must be of one length'],
    [Buffer.from([0x1f, 0x8b]), {}, 'pipe it in through gunzip'],
  ])('%j', (text, options, message) => expect(() => read(text, options)).toThrow(message));

  it('until an option settles it', () => {
    expect(valuesOf('x;y\n1.500;a', { decimal: 'comma' })).toEqual([1500]);
    expect(valuesOf('1,5\n2,25', { delimiter: '\n' })).toEqual([1.5, 2.25]);
    expect(valuesOf('2024\nx\n1\n2', { skip: 1 })).toEqual([1, 2]);
    const cyrillic = Buffer.from('x,g\n1,\xc4\xe0', 'latin1');
    expect(read(cyrillic, { by: ['g'], encoding: 'windows-1251' }).groups[0].name).toBe('Да');
  });

  it('as is one over the size limit', async () => {
    const path = project({ 'big.csv': '' })('big.csv');
    fs.truncateSync(path, 256 * 2 ** 20 + 1);
    await expect(readSource(path)).rejects.toThrow('over the limit of 256 MB');
    expect(() => read('1\n'.repeat(5_100_000))).toThrow('over the limit of 5 million rows');
  });
});

it('reads censoring in either sense, and as F and S', () => {
  const flagsOf = (cells, option) => {
    const rows = cells.split(' ').map((cell, i) => `${i},${cell}`);
    return [...read(['x,c', ...rows].join('\n'), { [option]: 'c' }).groups[0].columns.censoring];
  };
  expect(flagsOf('F S running Failure', 'censoring')).toEqual([0, 1, 1, 0]);
  expect(flagsOf('1 0 no TRUE', 'failed')).toEqual([0, 1, 1, 0]);
});

it('does not take ties among counts for a test that was stopped', () => {
  expect(read('x\n3\n1\n3\n2\n2\n3\n0').notes).toEqual([]);
});
