// In a Gradle script, dependencies, plug-ins and tools have a `version` too.
import type { SourceLine } from './source-lines';

/** What a `version` inside a block belongs to. */
type Owner = 'project' | 'dependency' | 'unknown';

/** Leaves out the lines whose `version` is not the project's. */
export function withoutOtherVersions(lines: SourceLine[]): SourceLine[] {
  const blocks: Owner[] = [];
  return lines.filter(({ text }) => {
    const owner = blocks.at(-1) ?? 'project';
    const opened = ownerInside(/\w+/.exec(text)?.[0] ?? '', owner);
    for (const [brace] of text.matchAll(/[{}]/g)) {
      if (brace === '{') blocks.push(opened);
      else blocks.pop();
    }
    // `version: '4.1'` is a dependency's argument, and `version '4.1'` may be in `docker { … }`.
    if (owner === 'dependency' || /^version\s*:/.test(text)) return false;
    return owner === 'project' || !/^version\s+["']/.test(text);
  });
}

function ownerInside(block: string, outside: Owner): Owner {
  if (['dependencies', 'plugins'].includes(block) || outside === 'dependency') return 'dependency';
  return ['allprojects', 'subprojects', 'if', 'else'].includes(block) ? outside : 'unknown';
}
