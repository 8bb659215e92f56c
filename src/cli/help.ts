import { withoutMarkup } from '../support/text';
import { type Flag, FLAGS } from './flags';

function synopsis({ name, value, short }: Flag): string {
  const argument = value === 'BOOLEAN' ? '[=BOOLEAN]' : value ? ` ${value}` : '';
  return `${short ? `-${short}, ` : ''}--${name}${argument}`;
}

export function help(): string {
  return [
    'Usage: slug-action [OPTION]... [VARIABLE]',
    '       slug-action --check [FILE]...',
    '',
    'Prints the values that the action sets, or only the value of VARIABLE.',
    'In a git checkout, it simulates a push of the current branch.',
    "In a GitHub Actions job, it reads the job's event.",
    'To let it ask GitHub for tags and pull requests, set GITHUB_TOKEN.',
    '',
    'Examples:',
    '  slug-action GITHUB_SOURCE_DOCKER_TAG',
    "  slug-action --ref fix/a --name 'APP = k8s-name {ref} hash=changed' APP",
    "  slug-action --ref refs/tags/v1.2.3 --image 'ghcr.io/{owner}/{repo}' docker_tags",
    '',
    'Options:',
    ...FLAGS.map((flag) => `  ${synopsis(flag)}\n${wrapped(withoutMarkup(flag.description))}`),
  ].join('\n');
}

/** Indented, and in lines that fit a terminal of 80 columns. */
function wrapped(text: string): string {
  return text.replace(/(.{1,74})(?: |$)/g, '      $1\n').trimEnd();
}
