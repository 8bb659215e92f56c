// Which branches get one name.
import { listInWords, quote } from '../../support/text';

/** For each name, the first branch that got it, or all if several did. */
export class BranchesByName<T extends { branch: string }> {
  private readonly first = new Map<string, T>();
  readonly shared = new Map<string, Map<string, T>>();

  add(name: string, owner: T): void {
    const first = this.first.get(name);
    if (!first) this.first.set(name, owner);
    else if (first.branch !== owner.branch) {
      const all = this.shared.get(name) ?? new Map([[first.branch, first]]);
      this.shared.set(name, all.set(owner.branch, owner));
    }
  }
}

export function sharingInWords(name: string, branches: string[]): string {
  return `${listInWords(branches.map(quote), 3)} get ${quote(name)}.`;
}
