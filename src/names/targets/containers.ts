import type { Target } from '../target';
import { JOINS_LIKE_AN_IMAGE } from './docker';
import { LABEL, LETTER_LABEL, onlyFromTemplate, reserved } from './rules';

const YAML_WORDS = ['y', 'n', 'yes', 'no', 'on', 'off', 'true', 'false', 'null'];

export const CONTAINERS = {
  'k8s-name': {
    usedFor: 'A Kubernetes namespace or Service',
    max: 63,
    punctuation: '-',
    rules: [
      ...LETTER_LABEL,
      reserved('is not `default` and does not start with `kube-`', /^default$|^kube-/),
    ],
  },
  'k8s-label': {
    usedFor: 'The value of a Kubernetes label',
    max: 63,
    capitals: 'anywhere',
    punctuation: '-._',
    rules: LABEL,
  },
  // Helm itself takes dots and a leading digit, but charts name their Services after the release.
  'helm-release': {
    usedFor: 'A Helm release, and the Service that a chart names after it',
    max: 53,
    punctuation: '-',
    rules: [...LETTER_LABEL, onlyFromTemplate(YAML_WORDS, 'YAML does not read them as strings')],
  },
  // Kubernetes adds 11 characters for the names and labels that it derives.
  'k8s-workload': {
    usedFor: 'A Kubernetes CronJob or StatefulSet',
    max: 52,
    punctuation: '-',
    rules: LABEL,
  },
  // Compose itself takes more, but names images and hosts after the project.
  'compose-project': {
    usedFor: 'A Docker Compose project',
    max: 63,
    punctuation: '-_',
    rules: [
      ...LABEL,
      { ...JOINS_LIKE_AN_IMAGE, must: 'joins words with one or two `_`, or hyphens' },
    ],
  },
} satisfies Record<string, Target>;
