// A TextMate grammar of the extension, run by the engine that VS Code uses.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry, type IGrammar } from 'vscode-textmate';
import { contributes } from '../../package.json';

export class Grammar {
  private grammar!: IGrammar;
  /** Characters from the start of each search to the end of what it found, or of the line if it found nothing. */
  private searched = 0;

  async load(languageId: string) {
    const { path, scopeName } = contributes.grammars.find(({ language }) => language === languageId)!;
    await loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
    const countingScanner = (patterns: string[]) => {
      const scanner = createOnigScanner(patterns);
      const findNextMatchSync: typeof scanner.findNextMatchSync = (line, start, options) => {
        const match = scanner.findNextMatchSync(line, start, options as never);
        this.searched += (match?.captureIndices[0].end ?? (line as { content: string }).content.length) - start;
        return match;
      };
      return { findNextMatchSync };
    };
    const registry = new Registry({
      onigLib: Promise.resolve({ createOnigScanner: countingScanner, createOnigString }),
      loadGrammar: async () => parseRawGrammar(readFileSync(path, 'utf8'), path),
    });
    this.grammar = (await registry.loadGrammar(scopeName))!;
  }

  /** Each token of the last line, as `text=kind`. */
  tokensOf(text: string) {
    let state = INITIAL;
    let found: string[] = [];
    for (const line of text.split('\n')) {
      const { tokens, ruleStack } = this.grammar.tokenizeLine(line, state);
      state = ruleStack;
      found = tokens
        .filter(({ scopes }) => scopes.length > 1)
        .map(
          ({ startIndex, endIndex, scopes }) =>
            `${line.slice(startIndex, endIndex)}=${scopes.at(-1)!.split('.').at(-2)}`,
        );
    }
    return found.join(' ');
  }

  /** That `line`, below the line `opening`, is searched no more than twice. */
  assertLinear(opening: string, line: string) {
    const { ruleStack } = this.grammar.tokenizeLine(opening, INITIAL);
    this.searched = 0;
    const { stoppedEarly } = this.grammar.tokenizeLine(line, ruleStack);
    assert.ok(!stoppedEarly && this.searched <= 2 * (line.length + 1), `${line.slice(0, 20)}: ${this.searched}`);
  }
}
