// The first of the two steps from inputs to values: what to publish, and what that needs.
import { inputWarningsForLines } from '../conditions/messages';
import { conditionalVariable, variablesOf } from '../conditions/variables';
import { imageVariables } from '../images/variables';
import { unusedImageVariantWarnings } from '../images/variant';
import { checkVersionIsGiven, type Line } from '../lines/line';
import { readNames, variableOf } from '../lines/names-input';
import { readReleaseLine, type ReleaseLine } from '../release-tag/lines';
import { hasReleaseTag } from '../settings/release-tag';
import type { Settings } from '../settings/settings';
import { hasHistoryVersion } from '../settings/version-inputs';
import type { InputWarning } from '../support/input-error';
import { entriesFor, type Entry } from './entries';
import { FILE_VERSION } from './file-version';
import { HISTORY_VERSIONS } from './history-version';
import { type Needs, needsOf } from './needs';
import { RELEASE_VARIABLES } from './release-variables';
import type { Row } from './variables';

export interface Plan {
  entries: Entry[];
  needs: Needs;
  /** The lines of `release-tag`. */
  releaseLines: ReleaseLine[];
  /** About the inputs themselves, whatever the run is. */
  warnings: InputWarning[];
}

/** Throws for an input that no run could use. */
export function planFor(settings: Settings): Plan {
  const { lines, warnings } = readNames(settings);
  const own = variablesOf(lines);
  const extras = [
    ...imageVariables(settings),
    ...(settings.versionFile ? [FILE_VERSION] : []),
    ...(hasHistoryVersion(settings) ? HISTORY_VERSIONS : []),
    ...(hasReleaseTag(settings) ? RELEASE_VARIABLES : []),
  ].map((variable): Row => ({ ...variable, userMayReplace: true }));
  const entries = entriesFor(settings, own, extras);
  const rows = [...own, ...extras];
  warnings.push(...rows.flatMap(({ inputWarnings = [] }) => inputWarnings));
  warnings.push(
    ...unusedImageVariantWarnings(
      rows.flatMap((row) => row.lines ?? []),
      settings,
    ),
  );
  const releaseLines = settings.releaseTags.map(readReleaseLine);
  warnings.push(...inputWarningsForLines(releaseLines));
  return {
    entries,
    needs: needsOf(settings, entries, rows),
    releaseLines,
    warnings: warnings.filter((one) => !(one.isRightWithReleaseTag && hasReleaseTag(settings))),
  };
}

/** For the library's `nameFor`: the plan of one line, which has no variable. */
export function planForLine(line: Line, settings: Settings): Plan {
  checkVersionIsGiven(line, settings);
  const row = line.conditions
    ? conditionalVariable('', [line])
    : variableOf({ ...line, variable: '' });
  const entries = [{ variable: '', output: '', row, variant: undefined }];
  const releaseLines = settings.releaseTags.map(readReleaseLine);
  return { entries, needs: needsOf(settings, entries, [row]), releaseLines, warnings: [] };
}
