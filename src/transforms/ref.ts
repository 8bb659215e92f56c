export type RefType = 'branch' | 'tag' | '';

/** The branch or tag that a full ref names; both fields are empty for any other kind of ref. */
export function parseRef(ref: string): { name: string; type: RefType } {
  if (ref.startsWith('refs/heads/')) return { name: refName(ref), type: 'branch' };
  if (ref.startsWith('refs/tags/')) return { name: refName(ref), type: 'tag' };
  return { name: '', type: '' };
}

export function fullRef(name: string, type: 'branch' | 'tag'): string {
  return `refs/${type === 'tag' ? 'tags' : 'heads'}/${name}`;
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

/** From `gh-readonly-queue/BASE/pr-N-SHA`. The base may hold slashes, and even `pr-1-`. */
export function readQueueBranch(branch: string): { base: string; number: string } {
  const end = /\/pr-(\d+)-[0-9a-f]+$/.exec(branch);
  const base = end && /gh-readonly-queue\/(.*)/s.exec(branch.slice(0, end.index))?.[1];
  return { base: base ?? '', number: end?.[1] ?? '' };
}

/** Whether `git check-ref-format` takes it as a branch or tag. */
export function isRefName(name: string): boolean {
  const forbidden = /[\0- \x7f~^:?*[\\]|\.\.|@\{|(^|\/)([./]|$)|\.lock(\/|$)|\.$|^@$/;
  return !forbidden.test(name);
}

/** Without ASCII white space at its ends. `trim` would also drop a no-break space, which git allows. */
export function trimRef(typed: string): string {
  const start = typed.search(/[^\t-\r ]|$/);
  let end = typed.length;
  while (end > start && /[\t-\r ]/.test(typed.charAt(end - 1))) end--;
  return typed.slice(start, end);
}
