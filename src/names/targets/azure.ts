import type { Target } from '../target';
import { AZURE_RESERVED } from './key-words';
import {
  banned,
  LABEL,
  LETTER_LABEL,
  oneOf,
  onlyFromTemplate,
  reserved,
  SINGLE_HYPHENS,
} from './rules';

/** For each resource that has a public endpoint. */
const NO_TRADEMARK = [
  banned('has no `microsoft` or `windows`', /microsoft|windows/i),
  reserved('does not start with `login`', /^login/i),
  reserved('is not a reserved word such as `azure` or `office`', oneOf(AZURE_RESERVED)),
];

export const AZURE = {
  'azure-storage': {
    usedFor: 'An Azure storage account',
    min: 3,
    max: 24,
    punctuation: '',
    rules: NO_TRADEMARK,
  },
  'azure-key-vault': {
    usedFor: 'An Azure key vault',
    min: 3,
    max: 24,
    capitals: 'template',
    punctuation: '-',
    rules: [...LETTER_LABEL, SINGLE_HYPHENS, ...NO_TRADEMARK],
  },
  'azure-container-app': {
    usedFor: 'An Azure Container App',
    min: 2,
    max: 32,
    punctuation: '-',
    rules: [...LETTER_LABEL, SINGLE_HYPHENS, ...NO_TRADEMARK],
  },
  // Azure takes 60 characters, but is reported to cut the name to 40 in a slot's host name.
  'azure-web-app': {
    usedFor: 'An Azure web app or function app',
    min: 2,
    max: 40,
    capitals: 'template',
    punctuation: '-',
    rules: [...LABEL, ...NO_TRADEMARK],
  },
  'azure-static-env': {
    usedFor: 'An environment of an Azure Static Web App',
    max: 16,
    capitals: 'template',
    punctuation: '',
    rules: [
      reserved('is not `default`', /^default$/i),
      onlyFromTemplate(['prod', 'production'], 'the live site'),
    ],
  },
} satisfies Record<string, Target>;
