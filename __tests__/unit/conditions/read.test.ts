import { branch } from '../../../scripts/examples/runs';
import { nameFor } from '../../../src/library';

const nameOn = (ref, options) => nameFor(`k8s-name staging ${options}`, branch(ref));

test.each([
  'if=tag,branch:develop',
  'if = tag, branch:develop',
  'IF=Tag,Branch:develop max=20',
  'if="tag, branch:develop"',
  "if=branch:'develop'",
  'if=“branch:develop”',
  'if: branch: develop',
  'if=branch:dev* # the team',
  'optional if=false,branch:develop',
  'if=branch max=20 if=branch:dev*',
  'if: branch if: branch: develop',
])('%s is read as it is meant', (options) => {
  expect([nameOn('develop', options), nameOn('Develop', options)]).toEqual(['staging', '']);
});

test.each([
  ['if=', 'Write a condition, as in if=default. An expression in ${{ }} must give true or false.'],
  ['if', 'Write a condition'],
  ['if=defualt', 'Did you mean "default"?'],
  ['if=main', 'For the default branch, write default.'],
  ['if=develop', 'For the branch, write branch:develop.'],
  ['if=branch:main,release/**', 'For the branch, write branch:release/**.'],
  ['if=refs/tags/v*', 'For the tag, write tag:v*.'],
  ['if=v1.*', 'For the tag, write tag:v1.*.'],
  ['if=pull_request', 'Write pr.'],
  ['if=release', 'Write stable, or stable,prerelease.'],
  ['if=latest', 'Write highest.'],
  ['if={{is_default_branch}}', 'Write default.'],
  ['if=schedule', 'write event:schedule.'],
  ['if=!default', 'There is no "not".'],
  ['if=branch:!main', 'There is no "not".'],
  ['if=default|tag', 'Put commas between conditions'],
  ['if=default,', 'Put commas between conditions'],
  ['if=branch:a|b', 'Put commas between conditions'],
  ['if=default || tag', '"||" cannot follow if=. Write conditions with commas'],
  ['if=default and tag', '"and" cannot follow if=.'],
  ['if=not default', '"default" cannot follow if=.'],
  ["if=github.ref == 'refs/heads/main'", 'an expression inside ${{ }}'],
  ['if=$IS_MAIN', 'Put an expression inside ${{ }}'],
  ['if=default&&tag', 'For "and", write if= twice.'],
  ['if=default if=', 'Write a condition'],
  ['if=default optinal', 'Did you mean "optional"?'],
  ['if=stable:v1*', 'Only branch, tag and on take a pattern'],
  ['if=tag:v[0-9]*', 'no ?, + or ['],
  ['if=tag:v1?', 'no ?, + or ['],
  ['if=tag:v1+', 'no ?, + or ['],
  ['if=branch:refs/heads/main', 'Leave out refs/heads/'],
  ['if=branch:', 'No ref can match it.'],
  ['if=branch:release/', 'No ref can match it.'],
  ['if=branch:release/.*', 'No ref can match it.'],
  ['if=branch:^main$', 'No ref can match it.'],
  ['if=true,tga', 'Did you mean "tag"?'],
])('%s is an error that says: %s', (options, remedy) => {
  expect(() => nameOn('main', options)).toThrow(remedy);
});

const EXPRESSION = 'Use an expression, such as if=${{ github.event.pull_request.merged == true }}.';
const FORK =
  "For a fork's pull request, write if=pr if=${{ github.event.pull_request.head.repo.full_name != github.repository }}.";

test.each([
  ['Write default.', 'default_branch defaultbranch isDefaultBranch is_default_branch isdefault'],
  ['Write pr.', 'pullrequest pull-requests mergegroup merge_group'],
  [FORK, 'fork forks isfork is_forked fromFork from-fork'],
  [EXPRESSION, 'delete deleted isclosed is_merged draft'],
  ['For an event, write event:workflow_run.', 'workflow_run'],
])('the remedy "%s" is for %s', (remedy, words) => {
  for (const word of words.split(' ')) {
    expect(() => nameOn('main', `if=${word}`)).toThrow(`unknown condition "${word}". ${remedy}`);
  }
});

test.each(
  `wip! do-not a$b my-default-branch default-branch-2 is-default-2 this-is-default
  my-pull-request merge-group-2 my-fork fork-2 my-draft draft-2 nightly-build-release my-latest latest-2
  my-main main-2 fix-1 dev*`.split(/\s+/),
)('%s only has a part of a word that we know, so it is taken for a branch', (word) => {
  expect(() => nameOn('main', `if=${word}`)).toThrow(`For the branch, write branch:${word}.`);
});

test.each(['1.2', 'v*'])('%s is taken for a git tag', (word) => {
  expect(() => nameOn('main', `if=${word}`)).toThrow(`For the tag, write tag:${word}.`);
});

test.each(['defualt', 'ref:main'])('%s is not taken for a branch', (word) => {
  expect(() => nameOn('main', `if=${word}`)).toThrow(/ event, true, false\.$/);
});

test.each([
  ['on', 'Add a colon and a name, as in on:main.'],
  ['branch:', 'No ref can match it. Write a name, or a pattern such as branch:release/**.'],
  ['event:workflow_call', "A reusable workflow has its caller's event. Name that one."],
  ['event:cron', 'Write event:schedule.'],
  ['event:Nightly', 'Write event:schedule.'],
  ['event:manual', 'Write event:workflow_dispatch.'],
  ['event:pusg', 'Did you mean event:push?'],
  ...'my-cron cron-job my-manual manual-run my_own_workflow_call workflow_call_of_mine'
    .split(' ')
    .map((name) => [`event:${name}`, 'Write an event as in on:, such as event:schedule.']),
])('if=%s is not valid: %s', (condition, remedy) => {
  expect(() => nameOn('main', `if=${condition}`)).toThrow(
    `the condition "${condition}" is not valid. ${remedy}`,
  );
});
