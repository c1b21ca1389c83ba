import type { ReformulationId } from '../edits/reformulate/reformulation';
import { reformulate, reformulations } from '../jobs';
import { count } from '../text/wording';
import { Failure, type CommonOptions, type ExitStatus } from './command';
import { reportRenamings } from './convert';
import type { FileInput } from './input';
import { warn, writeJson, writeLines } from './output';
import { placeText, refuse, statusOf } from './problems';
import { deliver } from './save';
import { openWholeModel } from './whole-input';

type Options = CommonOptions & { apply?: ReformulationId[]; all?: boolean; output?: string };

export async function run(path: string, options: Options): Promise<ExitStatus> {
  if (options.output !== undefined && !options.apply) throw new Failure('--output needs --apply');
  const input = await openWholeModel(path, options);
  return options.apply ? apply(input, options.apply, options.output) : list(input, options);
}

async function apply(input: FileInput, ids: ReformulationId[], output: string | undefined): Promise<ExitStatus> {
  const outcome = reformulate(input, ids);
  if ('obstacles' in outcome) return refuse(input, outcome.obstacles, outcome.total);
  const { result, applied, renamed, firstError } = outcome;
  // That name may well be the input's own, and solvers choose their reader by it.
  if (renamed && (output === input.path ? output !== '-' : /\.mps(\.gz)?$/i.test(output ?? '')))
    throw new Failure(`the result is LP, so ${output} was not written. Give a name that ends in .lp`);
  await deliver(output, result.text.pieces(), result.form);
  if (renamed) {
    warn('the input is MPS, and the result is generic LP. For MPS again, use convert --to mps');
    reportRenamings(renamed);
  }
  for (const [id, places] of applied) warn(`${id} was applied in ${count(places, 'place')}`);
  return statusOf(input, firstError);
}

async function list(input: FileInput, { all, format }: Options): Promise<ExitStatus> {
  const outcome = reformulations(input);
  if ('obstacles' in outcome) return refuse(input, outcome.obstacles, outcome.total);
  const found = outcome.found.filter(({ isSuggested }) => isSuggested || all);
  if (format === 'json')
    await writeJson(
      found.map((each) => ({
        id: each.id,
        title: each.title,
        suggested: each.isSuggested,
        range: input.text.rangeOf(each),
      })),
    );
  else
    await writeLines(
      found.length
        ? found.map(({ start, id, title }) => `${placeText(input, start)}: ${id}: ${title}`)
        : ['No reformulation is suggested.'],
    );
  return statusOf(input, outcome.firstError);
}
