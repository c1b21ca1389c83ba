import { formatOf } from '../jobs';
import { formatSize, LARGEST_MODEL } from '../text/limits';
import { Failure, type CommonOptions } from './command';
import { openModel, type FileInput } from './input';

/** MPS takes two or three times the text that LP does, for one model. */
const LARGEST_MPS_MODEL = 3 * LARGEST_MODEL;

/** For commands that make an object of each row, and so read less than the others. */
export async function openWholeModel(path: string, options: CommonOptions): Promise<FileInput> {
  const input = await openModel(path, options, /\.r?lp(\.gz)?$/i.test(path) ? LARGEST_MODEL : LARGEST_MPS_MODEL);
  if (input.text.length > LARGEST_MODEL && formatOf(input) === 'lp')
    throw new Failure(`${path} is larger than ${formatSize(LARGEST_MODEL)}, the most LP text that this command reads`);
  return input;
}
