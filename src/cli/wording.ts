import type { Wording } from '../support/wording';
import { flagName } from './flags';

export const FLAG_WORDING: Wording = {
  about: (input) => (input === 'token' ? 'GITHUB_TOKEN' : `--${flagName(input)}`),
  aboutLine: (input, number) => `--${flagName(input)} ${number}`,
  give: (input) => (input === 'token' ? 'set GITHUB_TOKEN' : `pass --${flagName(input)}`),
  set: (input, value) => `pass --${flagName(input)} ${value}`,
  giveDefaultBranch: 'pass --default-branch',
  checkRoute: 'Check GITHUB_API_URL and the proxy variables, or try again.',
  beforeRemedy: 'To go on,',
  splitLines: (input) => `Give each line a --${flagName(input)} of its own.`,
};
