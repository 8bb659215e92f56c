// What the commits since the release say and change.
import { type Facts, type GitFacts, releaseOfProject } from '../../facts/facts';
import type { DatedCommit, History } from '../../history/graph';
import { commitsToAnalyze } from '../../release';
import { hasReleaseTag } from '../../settings/release-tag';
import { readFiles } from './files';
import { type CheckedOutFile, isFromLaterCommit } from './later-file';
import { type Clone, readMessages } from './read';

export async function withDetails(
  clone: Clone,
  { commit, history }: { commit: DatedCommit; history: History },
  { facts, checkedOut }: { facts: Facts; checkedOut: () => Promise<CheckedOutFile | undefined> },
): Promise<GitFacts> {
  const known = { ...facts, git: { commit, history } };
  if (releaseOfProject(facts) && !hasReleaseTag(facts.settings)) return known.git;
  const { versionBump, versionPaths } = facts.settings;
  const [withMessages, withPaths] = [
    versionBump === 'commits' || hasReleaseTag(facts.settings),
    versionPaths.length > 0,
  ];
  const commits = withMessages || withPaths ? commitsToAnalyze(known) : [];
  const [messages, files] = await Promise.all([
    withMessages ? readMessages(clone, commits) : undefined,
    withPaths ? readFiles(clone, commit.sha, commits) : undefined,
  ]);
  const file = await checkedOut();
  const isFileFromLaterCommit = file && (await isFromLaterCommit(file, clone, known));
  return { commit, history, messages, ...files, isFileFromLaterCommit };
}
