import { parse } from 'yaml';

/** The inputs of this action's step in the page's last example. `values` fills its `${{ }}`. */
export function stepInputs(
  before: string,
  values: Record<string, string> = {},
): Record<string, string> {
  const [, example = ''] = [...before.matchAll(/^```yaml\n([^]*?)^```/gm)].at(-1)!;
  const root = parse(example);
  const job = Object.values(root.jobs ?? { root })[0] as { steps?: unknown };
  const steps = (job.steps ?? job) as { uses?: string; with: Record<string, string> }[];
  const inputs = Object.entries(steps.find(({ uses }) => uses?.startsWith('owner/'))!.with);
  const filled = (text: string) =>
    text.replace(/\$\{\{ (.*?) \}\}/g, (_, expression) => {
      if (expression in values) return values[expression]!;
      throw new Error(`The docs' generator has no value for ${expression}.`);
    });
  // The library takes the tags in place of a token.
  return Object.fromEntries(
    inputs.filter(([name]) => name !== 'token').map(([name, text]) => [name, filled(text)]),
  );
}
