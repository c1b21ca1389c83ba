// One small file for each way of writing MPS on which readers might differ. All are variations on one plain model.
import { BOUNDS, COLUMNS, layOut, marked, mpsOf, RHS, ROWS, X, YZ } from './layout';

const PLAIN = mpsOf();
const NAME = '!NAME          probe';
const free = (text: string): string => text.replace(/ +/g, ' ');
const bounded = (lines: string): string => mpsOf({ bounds: `${lines}; ${BOUNDS}` });
const integer = (lines?: string): string =>
  mpsOf({ columns: `${marked(X)}; ${YZ}`, rhs: 'rhs c1 20.5', bounds: lines ? `${lines}; ${BOUNDS}` : BOUNDS });
const coefficient = (text: string): string => mpsOf({ columns: COLUMNS.replace('c2 1', `c2 ${text}`) });
const renamed = (from: string, to: string): string => {
  const swap = (text: string): string => text.replace(new RegExp(`\\b${from}\\b`, 'g'), () => to);
  return mpsOf({ rows: swap(ROWS), columns: swap(COLUMNS), rhs: swap(RHS), bounds: swap(BOUNDS) });
};
/** With `x` bounded, so that a set or a product changes the optimum. */
const extended = (more: string, bounds = ''): string => mpsOf({ bounds: `UP bnd x 5; ${BOUNDS}${bounds}`, more });
const indicated = (bounds: string | undefined, columns = marked('b obj 1'), more = 'IF c1 b 0'): string =>
  mpsOf({
    columns: `${COLUMNS}; ${columns}`,
    bounds: `UP bnd x 30; ${BOUNDS}${bounds ? `; ${bounds}` : ''}`,
    more: `!INDICATORS; ${more}`,
  });
const extraRows = (heading: string): string =>
  mpsOf({ rows: `${ROWS}; !${heading}; L c3`, columns: `${COLUMNS}; z c3 1`, rhs: `${RHS}; rhs c3 7` });
const twoObjectives = { rows: `${ROWS}; N other`, columns: `${COLUMNS}; z other -5` };

const LAYOUT = {
  plain: PLAIN,
  crlf: PLAIN.replaceAll('\n', '\r\n'),
  'carriage-returns': PLAIN.replaceAll('\n', '\r'),
  'byte-order-mark': `\ufeff${PLAIN}`,
  'byte-order-mark-comment': `\ufeff* A comment\n${PLAIN}`,
  'tab-first': PLAIN.replace('probe', 'probe FREE').replace(/^ +/gm, '\t'),
  'tabs-between': PLAIN.replace(/(?<=^ .*\S) +/gm, '\t').replace('probe', 'probe FREE'),
  'tab-after-heading': PLAIN.replace(/ +probe/, '\tprobe'),
  'utf-16': Buffer.from(`\ufeff${PLAIN}`, 'utf16le'),
  'latin-1': Buffer.from(`* Café\n${PLAIN}`, 'latin1'),
  'line-of-blanks': PLAIN.replace('RHS', '   \nRHS'),
  'text-after-heading': PLAIN.replace('RHS', 'RHS           rhs'),
  ...Object.fromEntries(
    [878, 879, 1023, 1025, 2000, 2001].map((length) => [
      `comment-of-${length}`,
      `${'* '.padEnd(length, 'x')}\n${PLAIN}`,
    ]),
  ),
  'cut-off': PLAIN.slice(0, PLAIN.indexOf('BOUNDS')),
  'dollar-comment-bound': mpsOf({ bounds: `${BOUNDS} $~remark` }),
  free: free(PLAIN),
  'free-declared': free(PLAIN.replace('probe', 'probe FREE')),
  unindented: free(PLAIN.replace('probe', 'probe FREE')).replace(/^ /gm, ''),
  'indented-heading': PLAIN.replace('BOUNDS', ' BOUNDS'),
  'lower-case-heading': PLAIN.replace('BOUNDS', 'bounds'),
  'lower-case-row-type': PLAIN.replace(' L ', ' l '),
  'lower-case-bound-type': PLAIN.replace(' UP ', ' up '),
  'blank-lines': PLAIN.replace(/^(ROWS|COLUMNS|RHS)\n/gm, '\n$1\n\n'),
  comments: PLAIN.replace(/^(NAME|ROWS|RHS| {4}y| UP)/gm, '* A comment\n$1'),
  'indented-comment': PLAIN.replace('    y', '  * A comment\n    y'),
  'dollar-comment': mpsOf({ columns: COLUMNS.replace('c2 1', 'c2 1 $~remark') }),
  'dollar-comment-row': mpsOf({ rows: `${ROWS} $~remark` }),
  'extra-field-row': mpsOf({ rows: `${ROWS} remark` }),
  'extra-field-bound': mpsOf({ bounds: `${BOUNDS} remark` }),
  'extra-field-entry': mpsOf({ columns: COLUMNS.replace('c2 1', 'c2 1 remark') }),
  'extra-field-rhs': mpsOf({ rhs: 'rhs c1 20 remark; rhs c2 1' }),
  'extra-field-after-pairs': mpsOf({ columns: `${COLUMNS} remark` }),
  'free-far-left': free(PLAIN).replaceAll('bnd', 'boundset1'),
  'three-pairs': mpsOf({ columns: `x obj -1 c1 1 c2 1; ${YZ}` }).replace('probe', 'probe FREE'),
  'no-name': mpsOf({ head: '' }),
  'empty-name': mpsOf({ head: '!NAME' }),
  'no-endata': PLAIN.replace('ENDATA\n', ''),
  'no-last-line-end': PLAIN.trimEnd(),
  'after-endata': `${PLAIN}Some words\n`,
  'no-rhs': mpsOf({ rhs: null, bounds: `UP bnd x 1; ${BOUNDS}` }),
  'no-rhs-or-bounds': mpsOf({ rhs: null, bounds: null }),
  'empty-sections': mpsOf({ rhs: '', ranges: '', bounds: '' }),
  'bounds-before-rhs': mpsOf({ rhs: null, more: `!RHS; ${RHS}` }),
  'ranges-after-bounds': mpsOf({ more: '!RANGES; rng c2 4' }),
  'ranges-before-rhs': mpsOf({ rhs: null, ranges: `rng c2 4; !RHS; ${RHS}` }),
  'repeated-section': mpsOf({ more: '!BOUNDS; UP bnd x 4' }),
  'unknown-section': mpsOf({ more: '!REMARKS; x y 1' }),
  'blank-in-name.fixed': renamed('y', 'y~1'),
  'blank-in-row-name.fixed': renamed('c1', 'c~1'),
  'no-column-name.fixed': mpsOf({ columns: COLUMNS.replace('x c2', '_ c2') }),
  'no-rhs-name.fixed': mpsOf({ rhs: '_ c1 20 c2 1' }),
  'no-bound-name.fixed': mpsOf({ bounds: 'UP _ y 3; UP _ z 2' }),
  'no-rhs-name': free(mpsOf({ head: `${NAME} FREE`, rhs: '_ c1 20 c2 1' })),
  'no-bound-name': free(mpsOf({ head: `${NAME} FREE`, bounds: 'UP _ y 3; UP _ z 2' })),
  'no-range-name.fixed': mpsOf({ ranges: '_ c2 4' }),
};

/** Slips of the hand, and what only looks like one. */
const SLIPS = {
  'no-bounds-heading': PLAIN.replace('BOUNDS\n', ''),
  'no-bounds-heading-after-ranges': mpsOf({ ranges: 'rng c2 4' }).replace('BOUNDS\n', ''),
  'no-bounds-heading-or-value': mpsOf({ bounds: 'FR bnd x' }).replace('BOUNDS\n', ''),
  'no-columns-heading-at-marker': integer().replace('COLUMNS\n', ''),
  'no-ranges-heading': mpsOf({ rhs: `${RHS}; rng c2 4` }),
  'no-columns-heading': PLAIN.replace('COLUMNS\n', ''),
  'no-rhs-heading': PLAIN.replace('RHS\n', ''),
  'rhs-named-as-bound': mpsOf({ rhs: 'UP c1 20 c2 1' }),
  'marker-reopened': mpsOf({ columns: `M0 'MARKER' _ 'INTORG'; ${X}; ${marked(YZ)}` }),
  'sense-in-comment': `*SENSE:Maximize\n${PLAIN}`,
  ...Object.fromEntries(
    ['MAXIMISE', 'MAXIMUM', 'MINIMISE', 'MINIMUM'].flatMap((word) => [
      [`sense-${word}`, mpsOf({ head: `${NAME}; !OBJSENSE; ${word}` })],
      [`sense-${word}-on-heading`, mpsOf({ head: `${NAME}; !OBJSENSE ${word}` })],
    ]),
  ),
};

const NAMES = {
  'dollar-column': renamed('y', '$y'),
  'dollar-row': renamed('c2', '$c2'),
  'long-name': renamed('y', 'y'.repeat(100)),
  'name-of-200': renamed('y', 'y'.repeat(200)),
  'name-of-300': renamed('y', 'y'.repeat(300)),
  'accented-name': renamed('y', 'é'),
  'no-break-space': renamed('c2', 'c\u00a02'),
  'number-as-name': renamed('c2', '12'),
  ...Object.fromEntries(
    ['RHS', 'NAME', 'MARKER', 'OBJSENSE', 'BOUNDS'].flatMap((word) => [
      [`column-named-${word}`, renamed('y', word)],
      [`row-named-${word}`, renamed('c2', word)],
    ]),
  ),
  'rhs-named-as-row': mpsOf({ rhs: 'c1 c1 20 c2 1' }),
  'bounds-named-as-column': mpsOf({ bounds: 'UP x y 3; UP x z 2' }),
  'duplicate-row': mpsOf({ rows: `${ROWS}; L c2` }),
  'unknown-row': mpsOf({ columns: `${COLUMNS}; z c9 1` }),
  'unknown-row-rhs': mpsOf({ rhs: `${RHS}; rhs c9 1` }),
  'unknown-row-range': mpsOf({ ranges: 'rng c9 1' }),
  'unknown-column': bounded('UP bnd w 4'),
};

const NUMBERS = {
  'd-exponent': coefficient('2D1'),
  'bare-point': coefficient('+.5'),
  'not-a-number': coefficient('NaN'),
  'bad-number': coefficient('1,5'),
  'missing-value': coefficient(''),
  'zero-coefficient': coefficient('0'),
  'large-coefficient': coefficient('1e16'),
  'huge-coefficient': coefficient('1e21'),
  'huge-cost': mpsOf({ columns: COLUMNS.replace('-3', '1e21') }),
  'infinite-coefficient': coefficient('inf'),
  'inf-bound': bounded('LO bnd x -inf'),
  'infinity-bound': bounded('UP bnd x Infinity'),
  'huge-bound': bounded('LO bnd x -1e30; UP bnd x 1e30'),
  'huge-rhs': mpsOf({ rhs: 'rhs c1 20 c2 -1e30' }),
};

const OBJECTIVE = {
  'sense-next-line': mpsOf({ head: `${NAME}; !OBJSENSE; MAX` }),
  'sense-minimum': mpsOf({ head: `${NAME}; !OBJSENSE; MIN` }),
  'sense-long-word': mpsOf({ head: `${NAME}; !OBJSENSE; MAXIMIZE` }),
  'sense-same-line': mpsOf({ head: `${NAME}; !OBJSENSE MAX` }),
  'sense-same-line-long-word': mpsOf({ head: `${NAME}; !OBJSENSE    MAXIMIZE` }),
  'sense-same-line-minimum': mpsOf({ head: `${NAME}; !OBJSENSE MIN` }),
  'sense-unindented': mpsOf({ head: `${NAME}; !OBJSENSE; !MAX` }),
  'sense-empty': mpsOf({ head: `${NAME}; !OBJSENSE` }),
  'sense-before-name': mpsOf({ head: `!OBJSENSE; MAX; ${NAME}` }),
  'sense-after-rows': mpsOf({ more: '!OBJSENSE; MAX' }),
  'objective-name': mpsOf({ head: `${NAME}; !OBJNAME; other`, ...twoObjectives }),
  'objective-name-first': mpsOf({ head: `${NAME}; !OBJNAME; obj` }),
  'objective-name-same-line': mpsOf({ head: `${NAME}; !OBJNAME other`, ...twoObjectives }),
  'objective-last': mpsOf({ rows: 'L c1; G c2; N obj' }),
  'objective-rhs': mpsOf({ rhs: `${RHS}; rhs obj 7` }),
  'objective-rhs-maximum': mpsOf({ head: `${NAME}; !OBJSENSE; MAX`, rhs: `${RHS}; rhs obj 7` }),
  'objective-range': mpsOf({ ranges: 'rng obj 7' }),
  'free-row': mpsOf(twoObjectives),
  'free-row-rhs': mpsOf({ ...twoObjectives, rhs: `${RHS}; rhs other 7` }),
  'no-objective': mpsOf({ rows: 'L c1; G c2', columns: 'x c1 1 c2 1; y c1 1; z c1 2' }),
  'several-objectives': mpsOf({ ...twoObjectives, rows: '! N  obj 1 1 0 0; ! N  other 1 1 0 0; L c1; G c2' }),
};

const ENTRIES = {
  'repeated-entry': mpsOf({ columns: `${COLUMNS}; z c1 5` }),
  'repeated-cost': mpsOf({ columns: `${COLUMNS}; z obj -5` }),
  'split-column': mpsOf({ columns: `${COLUMNS}; y c2 5` }),
  'repeated-rhs': mpsOf({ rhs: `${RHS}; rhs c1 15` }),
  'second-rhs': mpsOf({ rhs: 'rhs c1 20; rhs2 c2 1' }),
  'second-ranges': mpsOf({ ranges: 'rng c1 8; rng2 c2 4' }),
  'second-bounds': mpsOf({ bounds: `${BOUNDS}; UP bnd2 x 4` }),
  ranges: mpsOf({ ranges: 'rng c1 15 c2 4' }),
  'negative-ranges': mpsOf({ ranges: 'rng c1 -15 c2 -4' }),
  'equality-range': mpsOf({ rows: 'N obj; L c1; E c2', ranges: 'rng c2 4' }),
  'equality-negative-range': mpsOf({ rows: 'N obj; L c1; E c2', ranges: 'rng c2 -4' }),
  'zero-range': mpsOf({ ranges: 'rng c2 0' }),
  'repeated-range': mpsOf({ ranges: 'rng c2 4; rng c2 6' }),
};

const DOMAINS = {
  ...Object.fromEntries(
    [
      ...['LO 2', 'FX 2', 'FR', 'MI', 'PL', 'BV', 'LI 2', 'UI 4', 'UP 0', 'UP -2', 'UI -2', 'UP', 'XX 4'],
      ...['FR 0', 'MI 0', 'BV 1', 'SC 4', 'SC', 'SC 0', 'SI 4', 'LO 2,SC 4', 'SC 4,LO 2', 'LO 2,SI 4', 'UP 6,SC 4'],
      ...['SC 4,UP 6', 'LO -5,SC -2', 'LO -5,UP -2', 'UP -2,LO -5', 'LO 0,UP -2', 'MI,UP -2', 'UP 4,MI', 'LO 5,UP 4'],
      ...['UP 4,UP 6', 'UP 6,UP 4', 'LO 2,LO 3', 'UP 4,FR', 'FR,UP 4', 'FR,LO 2', 'UP 4,PL', 'FX 2,UP 4', 'LO 1,FX 2'],
      ...['BV,UP 4', 'UP 4,BV', 'BV,LO 1', 'BV,FX 1', 'BV,SC 4', 'LI 2,UI 4', 'UI 4.5', 'LI 2,UP 4', 'LI 2,PL'],
      ...['LI 2,SC 4', 'LI 2.2,UI 2.8', 'UP 4,LO 5', 'FX -2', 'MI,UP 4', 'LO 0,UP 0'],
    ].map((bounds) => [`bound ${bounds}`, bounded(onX(bounds))]),
  ),
  'semi-without-lower': mpsOf({
    columns: COLUMNS.replace('obj -1', 'obj 1'),
    rhs: 'rhs c1 20 c2 0.5',
    bounds: `SC bnd x 4; ${BOUNDS}`,
  }),
  'semi-from-zero': mpsOf({
    columns: COLUMNS.replace('obj -1', 'obj 1'),
    rhs: 'rhs c1 20 c2 0.5',
    bounds: `LO bnd x 0; SC bnd x 4; ${BOUNDS}`,
  }),
  'semi-negative': mpsOf({ rhs: 'rhs c1 20 c2 -1', bounds: `LO bnd x -5; SC bnd x -2; ${BOUNDS}` }),
  marker: integer(),
  ...Object.fromEntries(
    ['LO 0', 'LO 2', 'LI 2', 'UP 4', 'UP 4.5', 'UP -2', 'MI', 'PL', 'FR', 'BV', 'LO 2,SC 4', 'LO 2,SI 4'].map(
      (bounds) => [`marker ${bounds}`, integer(onX(bounds))],
    ),
  ),
  'marker-unclosed': mpsOf({ columns: `${X}; M1 'MARKER' _ 'INTORG'; ${YZ}` }),
  'marker-unopened': mpsOf({ columns: `${X}; M2 'MARKER' _ 'INTEND'; ${YZ}` }),
  'marker-unquoted': integer('UP bnd x 4').replaceAll("'", ''),
  'marker-in-field-4': integer('UP bnd x 4').replace(/ {17}'INT/g, "  'INT"),
};

const EXTENSIONS = {
  'set-of-pairs': extended('!SOS; S1 s; x 1; y 2; z 3'),
  'set-of-pairs-type-2': extended('!SOS; S2 s; x 1; z 3; y 4'),
  'set-with-priority': extended('!SOS; S1 s 5; x 1; y 2; z 3'),
  'set-without-name': extended('!SOS; S1; x 1; y 2; z 3'),
  'set-without-weights': extended('!SOS; S1 s; x; y; z'),
  'set-of-triples': extended('!SOS; S1 SOS s 1; SOS x 1; SOS y 2; SOS z 3'),
  'set-with-colons': extended('!SOS; S1 SOS s 1; x:1; y:2; z:3'),
  'set-equal-weights': extended('!SOS; S1 s; x 1; y 1; z 3'),
  'set-of-type-3': extended('!SOS; S3 s; x 1; y 2; z 3'),
  'sets-section': extended('!SETS; S1 s; s x 1; s y 2; s z 3'),
  'set-markers': mpsOf({ columns: `S1 s 'MARKER' _ 'SOSORG'; ${COLUMNS}; s 'MARKER' _ 'SOSEND'` }),
  quadobj: extended('!QUADOBJ; x x 2; x y 1; y y 4'),
  'quadobj-lower': extended('!QUADOBJ; x x 2; y x 1; y y 4'),
  'quadobj-both': extended('!QUADOBJ; x x 2; x y 1; y x 1; y y 4'),
  qmatrix: extended('!QMATRIX; x x 2; x y 1; y x 1; y y 4'),
  'qmatrix-triangle': extended('!QMATRIX; x x 2; x y 1; y y 4'),
  qsection: extended('!QSECTION      obj; x x 2; x y 1; y y 4'),
  'qsection-row': extended('!QSECTION      c1; x x 2; x y 1; y y 4'),
  qcmatrix: extended('!QCMATRIX      c1; x x 2; x y 1; y x 1; y y 4'),
  'qcmatrix-triangle': extended('!QCMATRIX      c1; x x 2; x y 1; y y 4'),
  'quadratic-after-endata': extended('') + layOut(`${NAME}; !QMATRIX; x x 2; !ENDATA`),
  indicator: indicated('BV bnd b'),
  'indicator-marker': indicated('UP bnd b 1'),
  'indicator-ui': indicated('UI bnd b 1', 'b obj 1'),
  'indicator-integer': indicated('UP bnd b 5'),
  'indicator-continuous': indicated('UP bnd b 1', 'b obj 1'),
  lazy: extraRows('LAZYCONS'),
  cut: extraRows('USERCUTS'),
  'set-header-of-triples': extended('!SOS; S1 SOS s 1; x 1; y 2; z 3'),
  'set-members-of-triples': extended('!SOS; S1 s; s x 1; s y 2; s z 3'),
  'set-triples-of-type-3': extended('!SOS; S3 SOS s 1; SOS x 1; SOS y 2; SOS z 3'),
  'set-unknown-member': extended('!SOS; S1 s; x 1; y 2; w 3'),
  'set-before-bounds': mpsOf({ bounds: null, more: `!SOS; S1 s; x 1; y 2; z 3; !BOUNDS; UP bnd x 5; ${BOUNDS}` }),
  'qmatrix-before-bounds': mpsOf({ bounds: null, more: `!QMATRIX; x x 2; !BOUNDS; ${BOUNDS}` }),
  'set-after-qmatrix': extended('!QMATRIX; x x 2; !SOS; S1 s; x 1; y 2; z 3'),
  'set-before-qmatrix': extended('!SOS; S1 s; x 1; y 2; z 3; !QMATRIX; x x 2'),
  'qmatrix-unknown-column': extended('!QMATRIX; x x 2; w w 2'),
  'qmatrix-two-pairs': extended('!QMATRIX; x x 2 y 1; y x 1 y 4'),
  'quadobj-repeated': extended('!QUADOBJ; x x 2; x x 1'),
  'indicator-on-range': mpsOf({
    columns: `${COLUMNS}; b obj 1`,
    ranges: 'rng c1 5',
    bounds: `UP bnd x 30; ${BOUNDS}; BV bnd b`,
    more: '!INDICATORS; IF c1 b 0',
  }),
  'lazy-before-cuts': mpsOf({
    rows: `${ROWS}; !LAZYCONS; L c3; !USERCUTS; L c4`,
    columns: `${COLUMNS}; z c3 1 c4 1`,
    rhs: `${RHS}; rhs c3 7 c4 8`,
  }),
  'delayed-rows': extraRows('DELAYEDROWS'),
  'model-cuts': extraRows('MODELCUTS'),
  'sets-before-rhs': mpsOf({ columns: `${COLUMNS}; !SETS; S1 s; s x 1; s y 2; s z 3` }),
  pwlcon: extended('!PWLNAM; f x y 1 1; !PWLCON; f 0 0; f 1 2'),
  scenarios: extended('!SCENARIOS 1; ! NAME other; ! RHS; rhs c1 3'),
  pwlobj: extended('!PWLOBJ; x 0 0; x 1 -3; x 5 4'),
  gencons: extended('!GENCONS; ! MAX g; x; y; z'),
  csection: extended('!CSECTION      k         0.0          QUAD; y; x; z'),
};

/** By name. Readers that must be told the form take those that end in `.fixed` as fixed, and the rest as free. */
export const MPS_PROBES: Readonly<Record<string, string | Buffer>> = {
  ...LAYOUT,
  ...SLIPS,
  ...NAMES,
  ...NUMBERS,
  ...OBJECTIVE,
  ...ENTRIES,
  ...DOMAINS,
  ...EXTENSIONS,
};

function onX(bounds: string): string {
  return bounds
    .split(',')
    .map((bound) => bound.replace(/^\w+/, '$& bnd x'))
    .join(';');
}
