export type RefType = 'branch' | 'tag' | '';

/** The branch or tag that a full ref names; both fields are empty for any other kind of ref. */
export function parseRef(ref: string): { name: string; type: RefType } {
  if (ref.startsWith('refs/heads/')) return { name: refName(ref), type: 'branch' };
  if (ref.startsWith('refs/tags/')) return { name: refName(ref), type: 'tag' };
  return { name: '', type: '' };
}

/** The ref without its leading `refs/<kind>/`, as in `GITHUB_REF_NAME`. */
export function refName(ref: string): string {
  return ref.replace(/^refs\/[^/]*\//, '');
}

/** N, for `refs/pull/N/...`. */
export function pullNumber(ref: string): string {
  return /^refs\/pull\/(\d+)\//.exec(ref)?.[1] ?? '';
}

/** The tag without its `v`, if it starts `vX.Y.Z`. */
export function tagVersion(tag: string): string {
  return /^v\d+\.\d+\.\d+/.test(tag) ? tag.slice(1) : '';
}
