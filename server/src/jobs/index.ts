// One function for each task on a whole model. The server and the command line both call these, and only put the
// results into their own forms. A command that must start quickly imports its own job's file, and so loads no other.
export * from './check';
export * from './convert';
export * from './diff';
export * from './doubts';
export type { Input } from './input';
export * from './inspect';
export * from './model';
export * from './read';
export * from './reformulate';
export * from './show';
export * from './solve';
export * from './stats';
