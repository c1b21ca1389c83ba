import { buildAll } from './build';
import { main, runMocha } from './run';

main(async () => {
  await buildAll();
  const given = process.argv.slice(2);
  runMocha(given.some((arg) => arg.startsWith('test')) ? given : ['test/*.test.ts', ...given]);
});
