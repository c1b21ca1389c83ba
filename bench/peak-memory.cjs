// Loaded before the command that is measured. `maxRSS` would not do: a child starts with its parent's.
const fs = process.getBuiltinModule('node:fs');
process.on('exit', () => {
  if (fs.existsSync('/proc/self/status')) fs.writeSync(2, fs.readFileSync('/proc/self/status'));
});
