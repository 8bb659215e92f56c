// Has the services' own tools judge the names, and plays histories against real registries.
// Exits with 1 for a fault, and 2 if a part did not run.
// Usage: npm run conformance [-- TARGET_OR_HISTORY...]
import { hear } from './hear';
import { HISTORIES, play } from './histories';
import { JUDGES } from './judges';

const COUNT = 3000;
const MAX_DETAILS = 10;

async function main(targets: string[]): Promise<number> {
  const judged = [...new Set(JUDGES.map(({ target }) => target)), ...Object.keys(HISTORIES)];
  const unknown = targets.find((target) => !judged.includes(target));
  if (unknown) {
    console.error(`No tool judges "${unknown}". Choose from ${judged.join(', ')}.`);
    return 1;
  }

  const rows: { target: string; tool: string; result: string }[] = [];
  const parts = [
    ...JUDGES.map((judge) => ({ ...judge, work: () => hear(judge, COUNT) })),
    ...Object.entries(HISTORIES).map(([target, { tool }]) => ({
      target,
      tool,
      work: () => play(target),
    })),
  ];
  for (const { target, tool, work } of parts) {
    if (targets.length > 0 && !targets.includes(target)) continue;
    const { details, ...outcome } = await work();
    console.log(`${target}, by ${tool}: ${outcome.result}`);
    for (const detail of details.slice(0, MAX_DETAILS)) console.log(`  ${detail}`);
    rows.push({ target, tool, ...outcome });
  }
  console.table(rows);
  const has = (result: string) => rows.some((row) => row.result === result);
  return has('FAILED') ? 1 : has('not run') ? 2 : 0;
}

void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
