// Text that strangers choose must stay text, wherever the action puts it.
import { readdirSync } from 'node:fs';
import { example, pullRequestRun } from '../helpers/events';
import { newFolder, NODE, runCli, start } from '../helpers/process';
import { published, readCommands, readKeyValues, refusal, runnerEnv } from '../helpers/runner';

const TEXTS = [
  `it's "quoted" \\`,
  "'; touch pwned; '",
  '$(touch pwned) `touch pwned` $HOME',
  'one\nEVIL=two\nEOF\nghadelimiter_\n',
  'one\rEVIL=two\r\nthree',
  '::warning::first',
  'a\n::warning::second\r  ::stop-commands::x\u2028::error::third',
  'a ##[warning]b ###[[error] %0A::warning::c',
  '</code><img src=x onerror=alert(1)> &lt; <!--',
  'a | b\n\n# **c** [d](e) ~~f~~ $g$',
  '\u001b[2J\u202ered\u0085',
];

/** The text is the branch, in the payload and in the runner's variables, and a listed variable. */
function runWith(text) {
  const payload = { ...example('pull_request', 'opened'), ref: text };
  payload.pull_request.head.ref = text;
  const run = pullRequestRun(payload);
  return { ...run, env: { ...run.env, TITLE: text } };
}
const RAW = ['GITHUB_HEAD_REF', 'GITHUB_EVENT_REF', 'GITHUB_SOURCE_REF', 'TITLE'];
const inputs = { variables: 'TITLE', names: 'FILE = filename {ref}', summary: 'true' };

let harmless;
beforeAll(async () => (harmless = await published({ ...runWith('plain'), inputs })));

describe.each(TEXTS)('%j', (text) => {
  let result;
  beforeAll(async () => (result = await published({ ...runWith(text), inputs })));

  test('is whole in the env file and the outputs, and sets nothing else', () => {
    expect(RAW.map((name) => result.env[name])).toEqual(RAW.map(() => text));
    expect([result.outputs.source_ref, result.outputs.title]).toEqual([text, text]);
    expect(Object.keys(result.env)).toEqual(Object.keys(harmless.env));
    expect(Object.keys(result.outputs)).toEqual(Object.keys(harmless.outputs));
    expect(result.env.FILE).toMatch(/^\w[\w.+@-]*$/);
  });

  test('is one printable line in the log, and no command', () => {
    expect(result.commands).toEqual(['group', 'endgroup']);
    expect(result.stdout).toMatch(/^[ -~\n]*$/);
    expect(result.stdout.split('\n')).toHaveLength(harmless.stdout.split('\n').length);
  });

  test('is no markup in the summary', () => {
    const markup = (summary) => summary.replace(/<\/?code>|&#?\w+;/g, '').match(/[<>&|*`[\]~$\n]/g);
    expect(markup(result.summary)).toEqual(markup(harmless.summary));
  });

  test('is no command in an error', async () => {
    for (const name of ['prefix', 'names']) {
      const error = await refusal({ inputs: { [name]: text } });
      expect(error).toMatch(/^Input [ -~]*$/);
      expect(error).not.toContain('##[');
    }
  });

  const print = async (format) => {
    const env = runnerEnv(runWith(text));
    return (await runCli(['--variables=TITLE', `--format=${format}`], { env })).stdout;
  };

  test('comes back whole from --format shell in a real sh, and runs nothing', async () => {
    const cwd = newFolder();
    const script = 'eval "$1"; exec "$0" -p "JSON.stringify(process.env)"';
    const { stdout } = await start('sh', ['-ec', script, NODE, await print('shell')], { cwd });
    const env = JSON.parse(stdout);
    expect(RAW.map((name) => env[name])).toEqual(RAW.map(() => text));
    expect([env.EVIL, readdirSync(cwd)]).toEqual([undefined, []]);
  });

  test('comes back whole from json and env; table, json and shell can be logged', async () => {
    const [env, json, ...others] = await Promise.all(['env', 'json', 'table', 'shell'].map(print));
    expect([readKeyValues(env).TITLE, JSON.parse(json).TITLE]).toEqual([text, text]);
    expect([json, ...others].flatMap(readCommands)).toEqual([]);
  });
});

test('the summary shows the text itself', async () => {
  const { summary } = await published({ ...runWith('<b>&|*'), inputs });
  expect(summary).toContain('<code>TITLE</code></td><td><code>&lt;b&gt;&amp;&#124;&#42;</code>');
});
