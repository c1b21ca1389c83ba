import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry, type IGrammar } from 'vscode-textmate';

const PATH = 'syntaxes/lp-model.tmLanguage.json';

describe('the grammar', () => {
  let grammar: IGrammar;
  /** Characters from the start of each search to the end of what it found, or of the line if it found nothing. */
  let searched = 0;

  before(async () => {
    await loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
    const countingScanner = (patterns: string[]) => {
      const scanner = createOnigScanner(patterns);
      const findNextMatchSync: typeof scanner.findNextMatchSync = (line, start, options) => {
        const match = scanner.findNextMatchSync(line, start, options as never);
        searched += (match?.captureIndices[0].end ?? (line as { content: string }).content.length) - start;
        return match;
      };
      return { findNextMatchSync };
    };
    const registry = new Registry({
      onigLib: Promise.resolve({ createOnigScanner: countingScanner, createOnigString }),
      loadGrammar: async () => parseRawGrammar(readFileSync(PATH, 'utf8'), PATH),
    });
    grammar = (await registry.loadGrammar('source.lp-model'))!;
  });

  /** Each token of the last line, as `text=kind`. */
  function check(text: string, expected: string) {
    let state = INITIAL;
    let found = [] as string[];
    for (const line of text.split('\n')) {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      state = ruleStack;
      found = tokens
        .filter(({ scopes }) => scopes.length > 1)
        .map(
          ({ startIndex, endIndex, scopes }) =>
            `${line.slice(startIndex, endIndex)}=${scopes.at(-1)!.split('.').at(-2)}`,
        );
    }
    assert.equal(found.join(' '), expected);
  }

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

  it("colours lp_solve's language", () => {
    check(
      '/* a\n b */ max: 3x; // c',
      ' b =block */=block max=section :=separator 3=numeric x=other ;=separator // c=double-slash',
    );
    check('max: x;\nint x;', 'int=section x=other ;=separator');
  });

  it('goes through a long line once', () => {
    for (const opening of ['Min', 'min:']) {
      for (const piece of ['+ 2.5 x_1 ', '[', 'a[', 'a', '1', ' ', '- ', 'a:1 ', '(']) {
        const line = piece.repeat(20_000 / piece.length);
        searched = 0;
        const { stoppedEarly } = grammar.tokenizeLine(line, grammar.tokenizeLine(opening, INITIAL).ruleStack);
        assert.ok(!stoppedEarly && searched <= 2 * (line.length + 1), `${piece}: ${searched}`);
      }
    }
  });

  it('has a word pattern that fits names', () => {
    const { wordPattern } = JSON.parse(readFileSync('syntaxes/language-configuration.json', 'utf8'));
    assert.deepEqual('c1: 2.5x[1,2]-flow(a,b)+y.z#1<=3'.match(new RegExp(wordPattern, 'g')), [
      ...['c1', '2.5', 'x[1,2]', 'flow(a,b)', 'y.z#1', '3'],
    ]);
  });
});
