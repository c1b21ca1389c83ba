// Answers to questions on one model, of any size. `queries.ts` lists them.
export { Inspection } from './inspection';
