// What a command says beside its result, where the file may not mean what was read.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { commandLine } from './support/command-line';
import { lp } from './support/documents';

const mps = (rest: string) =>
  `NAME\nROWS\n N cost\n G a\n E b\nCOLUMNS\n x cost 1 a 1\n y cost 2 b 1\nRHS\n rhs a 1\n${rest}ENDATA\n`;
const COMMANDS = ['stats', 'model', 'solve', 'convert --to lp', 'convert --to mps', 'diff whole.lp'];

describe('a doubt about the model that was read', () => {
  const { cli, save } = commandLine();
  before(() => save('whole.lp', lp()));

  for (const command of COMMANDS) {
    it(`is told by ${command}, for an LP file with no End and an MPS value that is ignored`, () => {
      const cut = cli(`${command} -`, lp().replace('End\n', ''));
      assert.deepEqual(
        [cut.status, cut.stderr],
        [0, 'lp-lens: warning: <stdin>: the file has no `End`, so it may be cut off\n'],
      );
      assert.match(cli(`${command} -`, mps(' rhs1 b 7\n')).stderr, /^lp-lens: warning: <stdin>:11:2: `rhs1` [^\n]*\n$/);
      assert.equal(cli(`${command} -`, mps(' rhs b 7\n')).stderr, '');
    });
  }

  it('is none for a range that LP has to write as two rows, unless a side or a term differs', () => {
    save('range.mps', mps(' rhs b 7\nRANGES\n rng b -2\n'));
    const converted = cli('convert range.mps --to lp').stdout;
    assert.match(converted, /b: y >= 5\n b_upper: y <= 7\n/);
    assert.deepEqual([cli('diff range.mps -', converted).status, cli('diff - range.mps', converted).status], [0, 0]);
    assert.match(
      cli('diff range.mps -', converted.replace('<= 7', '<= 8')).stdout,
      /^~ constraint b .*\n +upper side: 7 → 8\n$/,
    );
    assert.match(cli('diff range.mps -', converted.replace('y <= 7', '2 y <= 7')).stdout, /\+ constraint b_upper/);
  });

  it('is a refusal for an archive that is not read', () => {
    const archives = {
      bzcat: Buffer.from('BZh91AY&SY\x01'),
      'unzip -p': Buffer.from('PK\x03\x04x'),
      zcat: gzipSync(gzipSync(lp())),
    };
    for (const [unpacker, bytes] of Object.entries(archives)) {
      const { status, stdout, stderr } = cli(`check ${save('model.lp', bytes)}`);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, new RegExp(`^lp-lens: model.lp is compressed with .*: ${unpacker} FILE .*\n$`));
    }
  });
});
