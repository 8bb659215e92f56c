// The least that an action with these results can do: parse the event, start git once unless
// short-length is set, and append as many values as @actions/core appends them.
const { randomUUID } = require('node:crypto');
const { appendFileSync, existsSync, readFileSync } = require('node:fs');
const { EOL } = require('node:os');

const { env } = process;

function append(file, name, value) {
  const delimiter = `ghadelimiter_${randomUUID()}`;
  if (!existsSync(env[file])) throw new Error(`No ${file} file`);
  appendFileSync(env[file], `${name}<<${delimiter}${EOL}${value}${EOL}${delimiter}${EOL}`, {
    encoding: 'utf8',
  });
}

function publish(value) {
  const [outputs, variables] = env.BENCH_COUNTS.split(' ').map(Number);
  for (let index = 0; index < outputs; index++) append('GITHUB_OUTPUT', `value_${index}`, value);
  for (let index = 0; index < variables; index++) {
    env[`VALUE_${index}`] = value;
    append('GITHUB_ENV', `VALUE_${index}`, value);
  }
}

const { repository } = JSON.parse(readFileSync(env.GITHUB_EVENT_PATH, 'utf8'));
if (env['INPUT_SHORT-LENGTH']) publish(repository.name);
else {
  const args = ['rev-parse', '--short', env.GITHUB_SHA];
  require('node:child_process').execFile('git', args, (_, short) => publish(short.trim()));
}
