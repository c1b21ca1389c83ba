import { checkDocument, firstErrorOf } from '../jobs';
import { LARGEST_MODEL } from '../text/limits';
import { unclearText } from '../checks/unclear';
import { applyAll, findReformulations } from '../edits/reformulate';
import type { ReformulationId } from '../edits/reformulate/reformulation';
import { count } from '../text/wording';
import { Failure, type CommonOptions, type ExitStatus } from './command';
import { openModel } from './input';
import { warn, writeJson, writeLines } from './output';
import { placeText, refuse, statusOf } from './problems';
import { deliver } from './save';

export async function run(
  path: string,
  options: CommonOptions & { apply?: ReformulationId[]; all?: boolean; output?: string },
): Promise<ExitStatus> {
  if (options.output !== undefined && !options.apply) throw new Failure('--output needs --apply');
  const input = await openModel(path, options, LARGEST_MODEL);
  const checker = checkDocument(input);
  const { document } = checker;
  const unclear = unclearText(document);
  if (unclear.length) return refuse(input, unclear);
  if (options.apply) {
    const { result, applied } = applyAll(document, options.apply);
    await deliver(options.output, result.text.pieces(), document.form);
    for (const [id, places] of applied) warn(`${id} was applied in ${count(places, 'place')}`);
    return statusOf(input, firstErrorOf(checker));
  }
  const found = findReformulations(document).filter(({ isSuggested }) => isSuggested || options.all);
  if (options.format === 'json')
    await writeJson(
      found.map((each) => ({
        id: each.id,
        title: each.title,
        suggested: each.isSuggested,
        range: document.text.rangeOf(each),
      })),
    );
  else
    await writeLines(
      found.length
        ? found.map(({ start, id, title }) => `${placeText(input, start)}: ${id}: ${title}`)
        : ['No reformulation is suggested.'],
    );
  return statusOf(input, firstErrorOf(checker));
}
