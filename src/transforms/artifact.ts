import { parseRef, pullNumber, tagVersion } from './ref';

export interface ArtifactOptions {
  prefix: string;
  extension: string;
  appendSha: boolean;
}

export function refVersion(ref: string): string {
  const { name, type } = parseRef(ref);
  return type === 'tag' ? tagVersion(name) : '';
}

export function formattedName(ref: string, sha: string, { appendSha }: ArtifactOptions): string {
  const shortSha = sha.slice(0, 8);
  const name = plainName(ref) || shortSha;
  return (appendSha && shortSha && name !== shortSha ? `${name}-${shortSha}` : name)
    .replaceAll('/', '-')
    .replace(/[^A-Za-z0-9._-]/g, '');
}

export function artifactName(ref: string, sha: string, options: ArtifactOptions): string {
  const { prefix, extension } = options;
  const hyphen = prefix && !prefix.endsWith('-') ? '-' : '';
  const dot = extension && !extension.startsWith('.') ? '.' : '';
  return prefix + hyphen + formattedName(ref, sha, options) + dot + extension;
}

function plainName(ref: string): string {
  if (!ref.startsWith('refs/')) return '';
  const number = pullNumber(ref);
  if (number) return `pr-${number}`;
  return refVersion(ref) || parseRef(ref).name || ref.slice('refs/'.length);
}
