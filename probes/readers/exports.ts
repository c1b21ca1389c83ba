// Readers for the files in which the command-line solvers write back the model that they read.
import { emptyModel, side, type ReadModel, type ReadRow, type ReadVariable } from './reading';

/** GLPK's own plain format, which unlike its MPS keeps the sense. */
export function readGlpkExport(text: string): ReadModel {
  const model = emptyModel();
  const lines = text.split('\n').map((line) => line.split(' '));
  const [, kind, sense, rows, columns] = lines[0];
  model.sense = sense === 'max' ? 'max' : 'min';
  for (let i = 0; i < Number(rows); i++) model.constraints.push({ name: '', lower: 0, upper: 0, terms: [] });
  for (let j = 0; j < Number(columns); j++) {
    const isMip = kind === 'mip';
    model.variables.push({ name: '', type: isMip ? 'integer' : 'continuous', lower: 0, upper: isMip ? 1 : null });
  }
  const limits = ([form, a, b]: string[]): Pick<ReadRow, 'lower' | 'upper'> => ({
    lower: 'lds'.includes(form) ? side(Number(a)) : null,
    upper: form === 'd' ? side(Number(b)) : 'us'.includes(form) ? side(Number(a)) : null,
  });
  for (const [tag, ...words] of lines) {
    const index = Number(words[0]) - 1;
    if (tag === 'i') Object.assign(model.constraints[index], limits(words.slice(1)));
    if (tag === 'j' && words[1] !== 'b') {
      const type = kind === 'mip' && words[1] === 'i' ? 'integer' : 'continuous';
      Object.assign(model.variables[index], { type }, limits(words.slice(kind === 'mip' ? 2 : 1)));
    }
    if (tag === 'n' && words[0] === 'i') model.constraints[Number(words[1]) - 1].name = words[2];
    if (tag === 'n' && words[0] === 'j') model.variables[Number(words[1]) - 1].name = words[2];
  }
  for (const [tag, row, column, value] of lines) {
    if (tag === 'a' && column === '0') model.objective.offset = Number(value);
    if (tag !== 'a' || column === '0') continue;
    const { terms } = row === '0' ? model.objective : model.constraints[Number(row) - 1];
    terms.push([model.variables[Number(column) - 1].name, Number(value)]);
  }
  return model;
}

/** Free-format MPS, as CBC and lp_solve write it. */
export function readMpsExport(text: string): ReadModel {
  const model = emptyModel();
  const rows = new Map<string, ReadRow>();
  const senses = new Map<string, string>();
  const columns = new Map<string, ReadVariable>();
  let section = '';
  let objective: string | undefined;
  let inIntegers = false;
  for (const line of text.split('\n')) {
    const words = line.trim().split(/[ \t]+/);
    if (line.startsWith('*') || !line.trim()) continue;
    if (!line.startsWith(' ')) section = words[0];
    else if (section === 'OBJSENSE') model.sense = words[0].startsWith('MAX') ? 'max' : 'min';
    else if (section === 'ROWS' && objective === undefined) objective = words[1];
    else if (section === 'ROWS') {
      const [sense, name] = words;
      rows.set(name, {
        name,
        lower: 'GE'.includes(sense) ? 0 : null,
        upper: 'LE'.includes(sense) ? 0 : null,
        terms: [],
      });
      senses.set(name, sense);
    } else if (/^'INT(ORG|END)'$/.test(words[2])) inIntegers = words[2] === "'INTORG'";
    else if (section === 'BOUNDS') applyBound(columns.get(words[2]), words[0], Number(words[3]));
    else if (section === 'SOS') model.extras += /^S\d$/.test(words[0]) ? 1 : 0;
    else {
      const name = words[0];
      if (section === 'COLUMNS' && !columns.has(name)) {
        columns.set(name, { name, type: inIntegers ? 'integer' : 'continuous', lower: 0, upper: null });
      }
      for (let i = 1; i + 1 < words.length; i += 2) {
        const row = rows.get(words[i]);
        const value = Number(words[i + 1]);
        if (section === 'COLUMNS') (row ?? model.objective).terms.push([name, value]);
        else if (row) applySide(row, senses.get(row.name) ?? '', section, value);
        else model.objective.offset = -value;
      }
    }
  }
  return { ...model, variables: [...columns.values()], constraints: [...rows.values()] };
}

function applySide(row: ReadRow, sense: string, section: string, value: number): void {
  if (section === 'RHS') {
    if (row.lower !== null) row.lower = side(value);
    if (row.upper !== null) row.upper = side(value);
  } else if (sense === 'L' || (sense === 'E' && value < 0)) row.lower = side((row.upper ?? 0) - Math.abs(value));
  else row.upper = side((row.lower ?? 0) + Math.abs(value));
}

function applyBound(column: ReadVariable | undefined, kind: string, value: number): void {
  if (!column) return;
  if (['LO', 'LI', 'FX'].includes(kind)) column.lower = side(value);
  if (['UP', 'UI', 'FX'].includes(kind)) column.upper = side(value);
  if (['MI', 'FR'].includes(kind)) column.lower = null;
  if (['PL', 'FR'].includes(kind)) column.upper = null;
  if (['LI', 'UI', 'BV'].includes(kind)) column.type = 'integer';
  if (kind === 'BV') Object.assign(column, { lower: 0, upper: 1 });
  if (kind === 'SC' || kind === 'SI') {
    column.type = column.type === 'integer' || kind === 'SI' ? 'semi-integer' : 'semi-continuous';
    column.upper = value ? side(value) : null;
  }
}
