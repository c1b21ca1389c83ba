import { packageExtension } from './package';
import { main, runMocha } from './run';

main(async () => {
  await packageExtension();
  runMocha(['test/editor', '--reporter', 'spec', ...process.argv.slice(2)]);
});
