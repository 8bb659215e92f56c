// Plays the part of GitHub's runner, by the rules in its FileCommandManager.cs and ActionCommand.cs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { jobEnv } from './events';
import { newFile, newFolder, NODE, ROOT, start } from './process';

export const ACTION = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'));

export function runnerEnv({ ref = 'refs/heads/main', payload = { ref } as object, ...run } = {}) {
  return {
    GITHUB_EVENT_PATH: newFile(JSON.stringify(payload), 'event.json'),
    ...jobEnv({ ref, ...run }),
  };
}

export async function runAction({ inputs = {}, cwd = newFolder(), ...run } = {}) {
  const files = {
    GITHUB_ENV: newFile(''),
    GITHUB_OUTPUT: newFile(''),
    GITHUB_STEP_SUMMARY: newFile(''),
  };
  const env = { ...files, GITHUB_WORKSPACE: cwd, ...inputEnv(inputs), ...runnerEnv(run) };
  const result = await start(NODE, [join(ROOT, ACTION.runs.main)], { cwd, env });
  const commands = readCommands(result.stdout);
  const messages = (name) => commands.filter((c) => c.name === name).map((c) => c.data);
  return {
    ...result,
    commands: commands.map(({ name }) => name),
    errors: messages('error'),
    warnings: messages('warning'),
    notices: messages('notice'),
    env: readKeyValues(readFileSync(files.GITHUB_ENV, 'utf8')),
    outputs: readKeyValues(readFileSync(files.GITHUB_OUTPUT, 'utf8')),
    summary: readFileSync(files.GITHUB_STEP_SUMMARY, 'utf8'),
  };
}

/** Runs the action and asserts that it succeeded. */
export async function published(options?) {
  const result = await runAction(options);
  expect(result).toMatchObject({ code: 0, errors: [], stderr: '' });
  return result;
}

/** Runs the action, asserts one error and nothing published, and returns the error. */
export async function refusal(options) {
  const { code, stdout, stderr, errors, env, outputs, summary } = await runAction(options);
  expect([code, stderr, env, outputs, summary]).toEqual([1, '', {}, {}, '']);
  expect(stdout).toMatch(/^::error::.*\n$/);
  expect(stdout).not.toMatch(/\.js:\d+/);
  return errors[0];
}

function inputEnv(inputs) {
  expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)));
  return Object.fromEntries(
    Object.keys(ACTION.inputs).map((name) => [
      `INPUT_${name.toUpperCase()}`,
      String(inputs[name] ?? ACTION.inputs[name].default),
    ]),
  );
}

export function readKeyValues(text) {
  const values: Record<string, string> = {};
  const lines = text.split('\n');
  for (let index = 0; index < lines.length; index++) {
    if (!lines[index]) continue;
    const [, name, operator, rest] = /^(.+?)(=|<<)(.*)$/s.exec(lines[index]);
    if (operator === '=') {
      values[name] = rest;
      continue;
    }
    const end = lines.indexOf(rest, index + 1);
    if (end < 0) throw new Error(`No closing delimiter for ${name}`);
    values[name] = lines.slice(index + 1, end).join('\n');
    index = end;
  }
  return values;
}

export function readCommands(log) {
  return log.split(/\r\n|\r|\n/).flatMap((line) => {
    const match = /^\s*::([\w-]+).*?::(.*)/s.exec(line) ?? /##\[([\w-]+).*?\](.*)/s.exec(line);
    return match ? [{ name: match[1], data: match[2].replaceAll('%25', '%') }] : [];
  });
}
