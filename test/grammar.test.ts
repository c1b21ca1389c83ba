import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Grammar } from './support/grammar';

describe('the grammar', () => {
  const grammar = new Grammar();
  const check = (text: string, expected: string) => assert.equal(grammar.tokensOf(text), expected);
  before(() => grammar.load('lp-model'));

  it('colours headings, but not names or labels like them', () => {
    check('Subject To', 'Subject To=section');
    check('Min\n bounds: st_1', 'bounds=label :=separator st_1=other');
    check('Bounds\n end <= 4', 'end=other <==comparison 4=numeric');
  });

  it('colours a row', () => {
    check(
      'st\n c(a,b): 2e3x[1,2]-y >= -inf \\ z',
      'c(a,b)=label :=separator 2e3=numeric x[1,2]=other -=arithmetic y=other >==comparison -=arithmetic inf=infinity \\ z=backslash',
    );
  });

  it('colours a line on which a long index is not yet closed', () => {
    const index = 'a'.repeat(40);
    check(`Min\n x[${index} + 3`, `x=other [=separator ${index}=other +=arithmetic 3=numeric`);
  });

  it("colours lp_solve's language", () => {
    check(
      '/* a\n b */ max: 3x; // c',
      ' b =block */=block max=section :=separator 3=numeric x=other ;=separator // c=double-slash',
    );
    check('max: x;\nint x;', 'int=section x=other ;=separator');
  });

  it('goes through a long line once', () => {
    for (const opening of ['Min', 'min:']) {
      for (const piece of ['+ 2.5 x_1 ', '[', 'a[', 'a', '1', ' ', '- ', 'a:1 ', '('])
        grammar.assertLinear(opening, piece.repeat(20_000 / piece.length));
    }
  });

  it('has a word pattern that fits names', () => {
    const { wordPattern } = JSON.parse(readFileSync('syntaxes/language-configuration.json', 'utf8'));
    assert.deepEqual('c1: 2.5x[1,2]-flow(a,b)+y.z#1<=3'.match(new RegExp(wordPattern, 'g')), [
      ...['c1', '2.5', 'x[1,2]', 'flow(a,b)', 'y.z#1', '3'],
    ]);
  });
});

describe('the grammar of MPS', () => {
  const grammar = new Grammar();
  const check = (text: string, expected: string) => assert.equal(grammar.tokensOf(text), expected);
  before(() => grammar.load('lp-mps'));

  it('colours headers and comments', () => {
    check('NAME  two words', 'NAME=section two words=set');
    check('ROWS\n* N cost', '* N cost=asterisk');
    check('ROWS\n N c\nCOLUMNS', 'COLUMNS=section');
    check('OBJSENSE MAX', 'OBJSENSE=section MAX=other');
    check('OBJSENSE\n    MAXIMIZE', 'MAXIMIZE=other');
    check('BOUNDS\nQCMATRIX  q1', 'QCMATRIX=section q1=label');
    check('RHS\nENDATA', 'ENDATA=section');
  });

  it('goes by the place of a field, whatever its name looks like', () => {
    check('ROWS\n E 12', 'E=other 12=label');
    check('COLUMNS\n 1 2 3 4 -5e-1', '1=other 2=label 3=numeric 4=label -5e-1=numeric');
    check('COLUMNS\nRHS c 1', 'RHS=other c=label 1=numeric');
    check('COLUMNS\nNAME c 1', 'NAME=other c=label 1=numeric');
    check("COLUMNS\n M1 'MARKER' 'INTORG'", "M1=set 'MARKER'=other 'INTORG'=other");
    check('QUADOBJ\n x y 2', 'x=other y=other 2=numeric');
    check('SOS\n S2 SOS s 1\n s x 2', 's=label x=other 2=numeric');
    check('INDICATORS\n IF c b 1', 'IF=other c=label b=other 1=numeric');
  });

  it("tells whether a set's name is there", () => {
    check('RHS\n 7 8', '7=label 8=numeric');
    check('RHS\n RHS 7 8', 'RHS=set 7=label 8=numeric');
    check('RANGES\n a 1 b 2', 'a=label 1=numeric b=label 2=numeric');
    check('BOUNDS\n UP x 4', 'UP=other x=other 4=numeric');
    check('BOUNDS\n UP B 3 4', 'UP=other B=set 3=other 4=numeric');
    check('BOUNDS\n FR B x', 'FR=other B=set x=other');
    check('BOUNDS\n FR x', 'FR=other x=other');
  });

  it('takes names with blanks from the fixed columns', () => {
    check('ROWS\n L  row one', 'L=other row one=label');
    check(
      'COLUMNS\n    my col 1  my row 1           1.5   my row 2            -2',
      'my col 1=other my row 1=label 1.5=numeric my row 2=label -2=numeric',
    );
    check('BOUNDS\n UP my bound  my col 1             4', 'UP=other my bound=set my col 1=other 4=numeric');
  });

  it('goes through a long line once', () => {
    for (const opening of ['NAME', 'ROWS', 'COLUMNS', 'RHS', 'BOUNDS', 'QMATRIX', 'SOS', 'INDICATORS', 'GENCONS']) {
      for (const piece of ['a', '1', ' ', 'a 1 ', ' UP', '$'])
        grammar.assertLinear(opening, piece.repeat(20_000 / piece.length));
    }
  });
});
