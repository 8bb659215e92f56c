import type { Node, TextEdit } from './yaml';

export interface Finding extends Remedy {
  line: number;
  problem: string;
  examples?: string[];
}

export interface Remedy {
  /** What to do, in words. */
  remedy?: string;
  /** All that it takes. There are none if only the author can know what is meant. */
  edits?: Edit[];
}

export type Edit =
  | LineEdit
  | SetEdit
  | RewriteEdit
  | { step: Node; removeInput: string }
  | { step: Node; verb: 'Move' | 'Copy'; before: Node }
  | { addStep: string; before: Node };

export interface LineEdit extends TextEdit {
  /** The variable that the new text reads. It is only set if no other edit takes this one's place. */
  needs?: SetEdit;
}

export interface SetEdit {
  step: Node;
  section: 'with' | 'env';
  set: Record<string, string | string[]>;
}

/** Sets an input to the text of `from`, as other edits leave it, and to further lines. */
export interface RewriteEdit {
  step: Node;
  input: string;
  from: Node;
  add: string[];
}
