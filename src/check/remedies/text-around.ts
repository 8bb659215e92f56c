// The text that a workflow puts around a name, as in `app-$SLUG`. A name is only sure to fit its
// limit if that text is part of its line.
import type { Use } from '../uses';

export interface TextAround {
  before: string;
  after: string;
  /** Where all three start and end in the scalar's text. */
  start: number;
  end: number;
}

/** With more, a line would have no room for the branch and its hash. */
const MAX_LENGTH = 40;

/** Only lower-case text that is one DNS label with the name. `${DIR}-$SLUG` and `$SLUG.example.com` have none. */
export function textAround(use: Use): TextAround | undefined {
  const reference = referenceOf(use);
  if (!reference) return undefined;
  const [[from, to], { text }] = [reference, use.scalar];
  const [, before = ''] =
    /(?:^|[\s"'=/:.,])([a-z\d][a-z\d-]*)$/.exec(text.slice(Math.max(from - 200, 0), from)) ?? [];
  const [, after = ''] =
    /^([a-z\d-]*[a-z\d])(?:$|[\s"'/:.,;)])/.exec(text.slice(to, to + 200)) ?? [];
  const { length } = before + after;
  if (length === 0 || length > MAX_LENGTH) return undefined;
  return { before, after, start: from - before.length, end: to + after.length };
}

/** Where `$NAME`, `${NAME}` or `${{ env.NAME }}` starts and ends. Undefined for any other form. */
function referenceOf({
  scalar: { text },
  expression,
  index,
  name,
}: Use): [number, number] | undefined {
  const end = index + name.length;
  if (expression) {
    const isAlone = /^\$\{\{\s*[\w.-]+\s*\}\}$/.test(text.slice(expression.start, expression.end));
    return isAlone ? [expression.start, expression.end] : undefined;
  }
  if (text[index - 1] === '$') return [index - 1, end];
  return text.slice(index - 2, index) === '${' && text[end] === '}'
    ? [index - 2, end + 1]
    : undefined;
}
