// A value is text, or empty for a reason. The log, the summary and `--explain` only print it.

export type Outcome = { text: NotEmpty } | Why;

export interface Why {
  /** Completes "X is empty: …". */
  because: string;
  /** Completes "To get a value, …". */
  remedy?: string;
  /** In place of "get a value". */
  goal?: string;
  /** There is a value, but the event leaves it out. */
  isUnknown?: boolean;
}

/** Only `textOr` makes one, so a value that can be empty does not compile without its reason. */
type NotEmpty = string & { readonly isNotEmpty: true };

export function textOr(text: string | undefined, why: () => Why): Outcome {
  return text ? { text: text as NotEmpty } : why();
}

export function trueOrFalse(value: boolean): Outcome {
  return { text: String(value) as NotEmpty };
}

export function textIn(outcome: Outcome): string {
  return 'text' in outcome ? outcome.text : '';
}

export function whyIn(outcome: Outcome): Why | undefined {
  return 'text' in outcome ? undefined : outcome;
}

/** As in `a push has no pull request. To look one up, set source-pr: find.` */
export function whyInWords({ because, remedy, goal = 'get a value' }: Why): string {
  return remedy ? `${because}. To ${goal}, ${remedy}.` : `${because}.`;
}
