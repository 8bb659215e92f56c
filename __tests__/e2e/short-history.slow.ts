// Through a real git server, a fetch of the newest commits gives what a fetch of everything does.
import fc from 'fast-check';
import { pullRequestFrom } from '../helpers/events';
import { spyGit } from '../helpers/git';
import { onServer, repositoryWith, serve } from '../helpers/history';
import { check } from '../helpers/property';
import { lives, READERS } from '../helpers/random-histories';
import { runAction } from '../helpers/runner';

const REFUSES_SHALLOW = `case "$*" in *tree:0*--depth=*) echo 'fatal: Server does not support shallow requests' >&2; exit 128;; esac`;

function runOf(where, ids) {
  const [, ref, base, commit] = /^([^>]+?)(>.+)?@(\w+)$/.exec(where);
  if (!base) {
    return {
      ref: `refs/${ref.startsWith('tags/') ? '' : 'heads/'}${ref}`,
      env: { GITHUB_SHA: ids[commit] },
    };
  }
  const run = pullRequestFrom(ref);
  run.payload.pull_request.head.sha = ids[commit];
  return run;
}

async function answerOf(repository, run, inputs, script = '') {
  const [{ PATH, calls }, server] = [spyGit(script), await serve(repository)];
  const step = await runAction(onServer(server, { ...run, inputs, env: { ...run.env, PATH } }));
  const text = JSON.stringify([
    step.code,
    { ...step.outputs, release_notes_file: '' },
    step.warnings,
    step.errors,
  ]);
  return {
    answer: text.replaceAll(server.url, ''),
    attempts: calls().filter((call) => /tree:0.*--depth/.test(call)).length,
    isFull: calls().some((call) => call.startsWith('clone')),
  };
}

test('both give the same values and warnings, and most runs take the short way', async () => {
  const ways = [];
  const property = fc.asyncProperty(
    lives(60),
    fc.nat(),
    fc.constantFrom(...READERS),
    async (life, pick, inputs) => {
      const repository = repositoryWith(life.commits, life.refs, life);
      const run = runOf(life.runs[pick % life.runs.length], repository.sha);
      const [short, full] = await Promise.all(
        ['', REFUSES_SHALLOW].map((script) => answerOf(repository, run, inputs, script)),
      );
      expect(short.answer).toBe(full.answer);
      expect([short.attempts <= 2, full.isFull || full.attempts === 0]).toEqual([true, true]);
      ways.push(short.isFull ? 'full' : short.attempts);
    },
  );
  await check(property, 50);
  expect(ways.filter((way) => way !== 'full').length).toBeGreaterThan(35);
  expect(ways.filter((way) => way === 1).length).toBeGreaterThan(20);
  expect(ways).toEqual(expect.arrayContaining([2, 'full']));
}, 300_000);

test('an old branch that is merged late does not bring released commits back', async () => {
  const main = Array.from({ length: 100 }, (_, index) => `c${index}`).join(' ');
  const repository = repositoryWith(`${main} old<c1 m<c99,old`, 'heads/main=m tags/v1.0.0=c99', {
    messages: { c1: 'feat!: released', old: 'fix: late' },
  });
  const { answer, ...way } = await answerOf(
    repository,
    runOf('main@m', repository.sha),
    READERS[0],
  );
  expect([JSON.parse(answer)[1].next_version, way]).toEqual([
    '1.0.1',
    { attempts: 2, isFull: false },
  ]);
});
