// Stands in for the service that a runner talks to: it hands out actions, and takes the log and the result.
import { execFileSync } from 'node:child_process';
import { createServer } from 'node:http';
import { dirname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { stringify } from 'yaml';
import { listen, reply } from '../../../helpers/api';
import { newFile, ROOT } from '../../../helpers/process';

/** Other people's actions, as scripts. Any that is not listed does nothing. */
const SCRIPTS = {
  'actions/checkout': `git clone --quiet --shared --no-checkout "$STAND_IN_ORIGIN" .
    git checkout --quiet --detach "$GITHUB_SHA"
    printf %s "$GITHUB_SHA" > commit`,
};
const THEIR_INPUTS =
  'context push tags labels registry username password node-version registry-url'.split(' ');

/** This action is what GitHub would serve of the last commit. */
function archiveOf(name) {
  if (name === 'owner/slug-action') {
    const args = ['archive', '--format=tar.gz', '--prefix=action/', 'HEAD'];
    return execFileSync('git', args, { cwd: ROOT, maxBuffer: 1e8 });
  }
  const action = {
    name,
    description: 'A stand-in',
    inputs: Object.fromEntries(THEIR_INPUTS.map((input) => [input, { description: input }])),
    runs: { using: 'composite', steps: [{ shell: 'bash', run: SCRIPTS[name] ?? 'true' }] },
  };
  const folder = dirname(newFile(stringify(action), 'action.yml'));
  return execFileSync('tar', ['-czC', folder, '--transform=s,^,action/,', 'action.yml']);
}

export async function startService() {
  const [uploads, ended] = [new Map(), {}];
  const server = createServer(async (request, response) => {
    const [body, [path]] = [await buffer(request), request.url.split('?')];
    if (request.method === 'GET') return response.end(archiveOf(path.slice('/archive/'.length)));
    if (request.method === 'PUT') {
      uploads.set(path, [...(uploads.get(path) ?? []), body]);
      return response.writeHead(201).end();
    }
    const asked = JSON.parse(body.toString() || '{}');
    if (path.endsWith('runnerresolve/actions')) {
      const actions = asked.actions.map(({ action: name, version }) => [
        `${name}@${version}`,
        {
          name,
          resolved_name: name,
          version,
          resolved_sha: '0'.repeat(40),
          tar_url: `${url}/archive/${name}`,
        },
      ]);
      return reply(200, { actions: Object.fromEntries(actions) })(response);
    }
    if (path.endsWith('completejob')) Object.assign(ended, asked);
    const address = `${url}/${path.split('/Get').at(-1)}/${asked.step_backend_id ?? 'job'}?sig=x`;
    return reply(200, {
      ...{ ok: true, logs_url: address, summary_url: address, soft_size_limit: 1 << 20 },
      blob_storage_type: 'BLOB_STORAGE_TYPE_AZURE',
    })(response);
  });
  const url = `http://127.0.0.1:${await listen(server)}`;
  const textOf = (kind) =>
    Buffer.concat(
      [...uploads].flatMap(([path, parts]) => (path.startsWith(kind) ? parts : [])),
    ).toString();

  const result = () => ({
    conclusion: ended.conclusion,
    outputs: Object.fromEntries(
      Object.entries(ended.outputs ?? {}).map(([name, { value }]) => [name, value]),
    ),
    annotations: [ended, ...(ended.stepResults ?? [])]
      .flatMap(({ annotations = [] }) => annotations)
      .map(({ message }) => message),
    log: textOf('/JobLogs'),
    summary: textOf('/StepSummary'),
  });
  return { url, result };
}
