import { textAt } from '../support/json';
import type { Subject } from './events';
import type { Reader } from './reader';
import type { Repository } from './repository';
import type { Simulation } from './step-run';
import type { Run, Trigger } from './triggers';
import type { Use } from './uses';
import type { Workflow } from './workflow';

export interface Finding {
  line: number;
  problem: string;
  examples: string[];
  /** What to write. The action's own errors have it in `problem`. */
  remedy?: string;
}

/** All that the checks know of one step. */
export interface CheckedStep extends Simulation, Reader {
  repository: Repository;
  /** The repository's branches. */
  branches: Subject[];
  triggers: Trigger[];
  uses: Use[];
  /** All that are being checked. */
  workflows: Workflow[];
  /** The job's other steps that publish such values. */
  siblings: Simulation[];
}

/** As in `pull_request (closed)`. */
export function eventOf({ context }: Run): string {
  const isClosed = textAt(context.payload, 'action') === 'closed';
  return `${context.eventName}${isClosed ? ' (closed)' : ''}`;
}
