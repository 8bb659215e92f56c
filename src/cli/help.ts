import { type Flag, FLAGS } from './flags';

export function synopsis({ name, value, short }: Flag): string {
  const argument = value === 'BOOLEAN' ? '[=BOOLEAN]' : value ? ` ${value}` : '';
  return `${short ? `-${short}, ` : ''}--${name}${argument}`;
}

export function help(): string {
  return [
    'Usage: slug-action [OPTION]... [VARIABLE]',
    '       slug-action --check [FILE]...',
    '',
    'Prints the values that the action publishes, or that of VARIABLE alone.',
    "In a git checkout it acts as a push of the current branch; in a runner it reads the runner's",
    'variables. With GITHUB_TOKEN set, it looks up a pull request that the payload does not describe.',
    '',
    ...FLAGS.map((flag) => `  ${synopsis(flag)}\n      ${flag.description}`),
  ].join('\n');
}
