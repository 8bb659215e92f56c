// A moved step's `images`, `tags` and `flavor`, as the inputs that give the same image tags here.
import { changesInWords, translateStep } from '../../images/metadata-action';
import { hasLineInTheirSyntax } from '../../images/metadata-action/syntax';
import type { CheckedStep } from '../checked';
import type { Finding, Remedy } from '../finding';
import { sharedByComponents } from '../kinds/components';
import { HASH_RENAMES, tryBranches } from '../kinds/shared-names';
import { linesOf, setInputs } from '../remedies/inputs';
import { simulateStep } from '../step-run';
import { inputsOf, type SlugStep, withInputs } from '../workflow';
import { at } from '../yaml';

/** The first input that is in that action's syntax. */
export function inputInTheirSyntax(step: SlugStep): string | undefined {
  const input = ['images', 'tags'].find((one) => hasLineInTheirSyntax(textOf(step, one)));
  return input ?? (textOf(step, 'flavor') ? 'flavor' : undefined);
}

export interface Translation extends Required<Remedy> {
  /** What the next check would find in the new lines. */
  further: Finding[];
}

export function translation(checked: CheckedStep): Translation {
  const { step } = checked;
  const [images = '', tags = '', flavor = ''] = ['images', 'tags', 'flavor'].map((input) =>
    textOf(step, input),
  );
  const translated = translateStep({ images, tags, flavor, hasToken: inputsOf(step).has('token') });

  const moved = { ...checked, ...simulateStep(withInputs(step, translated.inputs)) };
  const { clashes } = tryBranches(moved);
  const shared = clashes.filter(({ line }) => line.input === 'tags' && !line.template.hash);
  const lines = translated.inputs.tags.map((text, index) =>
    shared.some(({ line }) => line.line === index + 1) ? `${text} hash=changed` : text,
  );
  const hash =
    shared[0] &&
    `They also have hash=changed, because without it ${shared[0].example} ${HASH_RENAMES}`;
  return {
    remedy: [changesInWords(translated), ...(hash ? [hash] : [])].join(' '),
    edits: [
      setInputs(step, { ...translated.inputs, tags: lines }),
      ...(flavor ? [{ step: step.node, removeInput: 'flavor' }] : []),
    ],
    further: sharedByComponents(moved),
  };
}

const FROM_VARIABLE = /^\s*\$\{\{\s*env\.(\w+)\s*\}\}\s*$/;
const IF_TRUE = /^\s*\$\{\{\s*(.+?)\s*&&\s*'([^']+)'\s*\|\|\s*''\s*\}\}\s*$/;

/** With the lines that an `env:` holds, and with `${{ X && 'type=sha' || '' }}` as `type=sha,enable=${{ X }}`. */
function textOf(step: SlugStep, input: string): string {
  const { node, job } = step;
  const lines = linesOf(step, input).map((line) => {
    const [, name = ''] = FROM_VARIABLE.exec(line) ?? [];
    const held = [node, job.node, job.workflow.root]
      .map((parent) => at(parent, 'env', name).text)
      .find(Boolean);
    if (held && !job.setByScripts.has(name) && hasLineInTheirSyntax(held)) return held;
    const [, condition, theirs = ''] = IF_TRUE.exec(line) ?? [];
    const isOptional =
      hasLineInTheirSyntax(theirs) && !/enable=/.test(theirs) && !condition!.includes('||');
    return isOptional ? `${theirs},enable=\${{ !!(${condition}) }}` : line;
  });
  return lines.join('\n').trim();
}
