// A search asks the same question of a long row once for each of its variables, and of a variable once for each of
// its rows. Remembering the answers keeps the search linear.
import type { LpDocument } from '../../document/document';
import type { NameIndex } from '../../document/name-index';
import type { Place } from '../../document/statements';

type Question<Subject, Answer> = (document: LpDocument, subject: Subject) => Answer;

/** More than the items of any block, so that a place packs into one number. */
const INDEX_RANGE = 2 ** 24;

const memories = new WeakMap<NameIndex, { revision: number; held: Map<unknown, unknown> }>();

/** `question`, worked out once for each variable or block. Callers must not change an answer. */
export function remembered<Subject, Answer>(
  question: Question<Subject, Answer>,
  keyOf: (subject: Subject) => unknown = (subject) => subject,
): Question<Subject, Answer> {
  const answersFor = perRevision(() => new Map<unknown, Answer>());
  return (document, subject) => {
    const answers = answersFor(document);
    const key = keyOf(subject);
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known as Answer;
    const answer = question(document, subject);
    answers.set(key, answer);
    return answer;
  };
}

/** The same for a question about the statement that starts at a place. */
export function rememberedByRow<Answer>(question: Question<Place, Answer>): Question<Place, Answer> {
  return remembered(question, ({ block, index }) => block.index * INDEX_RANGE + index);
}

/** `make`, called once for a document until it is edited or forgotten. */
export function perRevision<Held>(make: (document: LpDocument) => Held): (document: LpDocument) => Held {
  return (document) => {
    const { index } = document;
    let memory = memories.get(index);
    if (memory?.revision !== index.revision)
      memories.set(index, (memory = { revision: index.revision, held: new Map() }));
    if (!memory.held.has(make)) memory.held.set(make, make(document));
    return memory.held.get(make) as Held;
  };
}

/** Lets go of all that is remembered, which a document that stays open should not carry. */
export function forget({ index }: LpDocument): void {
  memories.delete(index);
}
