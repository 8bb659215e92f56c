// The inputs of a manual run that say which pull request or release it is about.
import type { Trigger } from '../triggers';
import { at } from '../yaml';

export interface SourceInForm {
  /** The name of the manual run's input. */
  field: string;
  /** The step's input that takes it, and the text for that. */
  input: 'source-pr' | 'source-ref';
  value: string;
  /** What that text may give in a run. */
  example: string;
}

const PULL_REQUEST = /^((pr|pull|pullrequest)(number|num|no|nr|id|url)?|number)$/;
const DESCRIBES_PULL_REQUEST =
  /^(the )?(number of (the |a )?)?(pr|pull request)('s)?( number| ?#|$| to )/i;
const RELEASE = /^((git|release|version)?tag(name)?|release|(release)?version)$/;

/** Any other input, such as `replicas` or a choice of `major` and `minor`, is left alone. */
export function sourcesInForm({ node }: Trigger): SourceInForm[] {
  return [...at(node, 'inputs').fields].flatMap(([field, form]): SourceInForm | [] => {
    const name = field.toLowerCase().replace(/[-_]/g, '');
    const value = `\${{ inputs.${field} }}`;
    if (!['', 'string', 'number'].includes(at(form, 'type').text)) return [];
    if (PULL_REQUEST.test(name) || DESCRIBES_PULL_REQUEST.test(at(form, 'description').text)) {
      return { field, input: 'source-pr', value, example: '77' };
    }
    return RELEASE.test(name)
      ? { field, input: 'source-ref', value: `refs/tags/${value}`, example: 'refs/tags/v1.2.3' }
      : [];
  });
}
