// Seeds one slip at a time into a model, and sees whether it is found.
import { Checker } from '../../server/src/checks/checker';
import { listProblems } from '../../server/src/checks/problems';
import { LpDocument } from '../../server/src/document/document';
import { nameSpan, statementsFrom } from '../../server/src/document/statements';
import { namesVariable } from '../../server/src/syntax/items';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

export function randomFrom(seed: number) {
  let state = seed;
  return (size: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * size);
  };
}

/** Drops, adds, changes or swaps a character, or changes its case, at any place in the name. */
export function slipIn(name: string, below: (size: number) => number) {
  const at = below(name.length);
  const gap = below(name.length + 1);
  const head = name.slice(0, at);
  const here = name[at];
  const tail = name.slice(at + 1);
  const letter = /[a-z]/.test(name) ? LETTERS[below(26)] : LETTERS[below(26)].toUpperCase();
  return [
    head + tail,
    name.slice(0, gap) + letter + name.slice(gap),
    head + letter + tail,
    head + tail.slice(0, 1) + here + tail.slice(1),
    head + (here === here.toLowerCase() ? here.toUpperCase() : here.toLowerCase()) + tail,
  ][below(5)];
}

/** Each warning of a typo, as the name that it stands on and the one that it suggests. */
export function typosOf(checker: Checker) {
  while (checker.advance());
  const { document, typos } = checker;
  return listProblems(checker, { limit: Infinity }).flatMap(({ finding }) =>
    finding?.cause === 'likely-typo'
      ? `${document.text.read(finding)} ${document.variableName(typos.intendedFor(finding.variable!)!)}`
      : [],
  );
}

/**
 * Each trial takes a variable with five letters or more that occurs at least twice, and misspells one occurrence,
 * giving a name that is new. It is `found` if the one new warning stands on the slip and suggests the right name,
 * and `reversed` if it is the other way round.
 */
export function seedSlips(text: string, seed: number, trials: number) {
  const below = randomFrom(seed);
  const checker = Checker.check(LpDocument.parse(text));
  const { document } = checker;
  const starts = new Map<string, number[]>();
  for (const { parts } of statementsFrom(document.tree)) {
    for (const part of parts.filter(({ kind }) => namesVariable(kind))) {
      const name = document.variableName(part.name);
      if (!starts.has(name)) starts.set(name, []);
      starts.get(name)!.push(nameSpan(document.tree, part).start);
    }
  }
  const eligible = [...starts].filter(([name, all]) => all.length > 1 && name.replace(/[^a-z]/gi, '').length >= 5);
  const falseWarnings = typosOf(checker);
  const result = { falseWarnings, trials: 0, found: 0, reversed: 0, missed: [] as string[] };
  while (eligible.length && result.trials < trials) {
    const [name, all] = eligible[below(eligible.length)];
    const start = all[below(all.length)];
    const typo = slipIn(name, below);
    if (starts.has(typo) || !/^[a-z_]/i.test(typo)) continue;
    document.edit(start, start + name.length, typo);
    const warnings = typosOf(checker).filter((warning) => !falseWarnings.includes(warning));
    document.edit(start, start + typo.length, name);
    result.trials++;
    if (warnings.join() === `${typo} ${name}`) result.found++;
    else if (warnings.join() === `${name} ${typo}`) result.reversed++;
    else result.missed.push(`${name} as ${typo}: ${warnings.join()}`);
  }
  return result;
}
