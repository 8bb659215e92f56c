import fc from 'fast-check';
import { anyRef } from '../../../scripts/examples/refs';
import { branch, pullRequest, runOf, tag, VERSION_STARTS } from '../../../scripts/examples/runs';
import { IS_VALID } from '../../../scripts/survey/checkers';
import { nameFor } from '../../../src/library';
import { TARGETS } from '../../../src/names/targets';
import { OTHER_SERVICES } from '../../../src/names/targets/other-services';
import { check } from '../../helpers/property';

const push = (ref, env = {}) => branch(ref, { env });
const HASH = /[0-9a-f]{8}/;

test('every target has a checker', () => {
  expect(Object.keys(IS_VALID).sort()).toEqual([...TARGETS.keys()].sort());
});

describe.each([...TARGETS.keys()])('%s', (target) => {
  const isValid = IS_VALID[target];
  const { punctuation, capitals } = TARGETS.get(target);
  const start = VERSION_STARTS[target] ?? '';
  const join = punctuation.charAt(0);
  // docker-image refuses a variable that holds a URL or a tag.
  const anyVariable = anyRef.filter((text) => target !== 'docker-image' || !text.includes(':'));
  const anyOptions = fc
    .tuple(
      fc.constantFrom('', 'hash=always', 'hash=changed'),
      fc.constantFrom('', '', 'strip=feat/,a'),
      fc.constantFrom('', '', ...['none', ...punctuation].map((mark) => `punctuation=${mark}`)),
    )
    .map((words) => words.join(' '));
  const nameOf = (template, run) => nameFor(`${target} ${start}${template}`, runOf(run));

  const own = {
    'docker-image': ['{env.A}/{ref}', '{ref}/{env.A}', 'cr.example/{ref}/{env.A}'],
    semver: ['1.4.0-{ref}.{env.A}', '1.4.0-{ref}+{env.A}', '{env.A}-{ref}', '{env.A}+{ref}'],
    filename: ['{ref}.{env.A}', '{ref}.tar.gz', '"{ref} ({env.A})"'],
    's3-bucket': ['{ref}.{env.A}'],
    pep440: ['{release|ref}+{sha}', '{env.A}+{ref}'],
    'deb-version': ['1:1.4.0~{ref}-1', '{env.A}~{ref}'],
  }[target];
  const templates = fc.constantFrom(
    ...[
      '{ref}',
      '{env.A}',
      '{ref}{env.A}',
      '{ticket|id}',
      `{env.A}${join}{ref}${join}{run}`,
    ].flatMap((one) => [one, start + one]),
    ...[`a${join}{ref}`, `{ref}${join}db`, 'p{ref}n'].map((one) => start + one),
    ...(own ?? []),
  );
  const anyMax = fc.option(fc.integer({ min: 30, max: 70 }), { nil: 999, freq: 2 });

  test('valid: for any values, and within max', () => {
    check(
      fc.property(
        templates,
        anyRef,
        anyVariable,
        anyMax,
        anyOptions,
        (text, ref, A, max, options) => {
          const line = `${target} ${text} max=${max} ${options}`;
          const name = nameFor(line, push(ref, { A }));
          expect({ name, valid: isValid(name) && name.length <= max }).toEqual({
            name,
            valid: true,
          });
        },
      ),
      400,
    );
  });

  test('valid: any template that takes a plain value takes all others', () => {
    const parts = fc.constantFrom(...'{ref} {env.A} {repo} a n pg 0 - -- . _ / +'.split(' '));
    const lines = fc
      .tuple(fc.array(parts, { minLength: 1, maxLength: 4 }), fc.constantFrom(12, 24, 999))
      .map(([template, max]) => `${target} ${start}${template.join('')} max=${max}`);
    check(
      fc.property(lines, anyRef, anyVariable, (line, ref, A) => {
        try {
          nameFor(line, push('main', { A: 'web' }));
        } catch {
          fc.pre(false);
        }
        // Own text may be a word that only the template may ask for.
        return !/\{/.test(line) || isValid(nameFor(line, push(ref, { A })));
      }),
      150,
    );
  });

  test("whole: the template's own text stays, and so does a short value", () => {
    const template = ['w', '{ref}', '{run}', 'db'].join(join);
    const whole = new RegExp(
      `^${start}w${join}.+${join}42${join}db(.\\w{8})?$`.replace('+w', '\\+w'),
    );
    check(
      fc.property(anyRef, anyMax, anyOptions, (ref, max, options) => {
        expect(nameOf(`${template} max=${Math.max(max, 36)} ${options}`, push(ref))).toMatch(whole);
      }),
      150,
    );
  });

  test('readable: a valid value stays as it is', () => {
    const plain = fc.stringMatching(/^[abZ019][abZ019._-]{0,8}$/);
    // Valid, but the service would take it for another: by case, punctuation or a leading zero.
    const isAlias = (ref) =>
      (capitals !== 'anywhere' && /Z/.test(ref)) ||
      (target === 'deb-version' && /-/.test(ref)) ||
      (target === 'pep440' && /[-_]|(^|\.)0\d/.test(ref));
    const valid = plain.filter((ref) => isValid(start + ref) && !isAlias(ref));
    check(
      fc.property(valid, (ref) => nameOf('{ref}', push(ref)) === start + ref),
      150,
    );
  });

  test('readable: a change of case and punctuation keeps the words and adds no hash', () => {
    const refs = fc.stringMatching(/^[h-kH-K]{3,4}([-/_.@#+$]{1,3}[h-kH-K1-9]{1,3}){0,3}$/);
    const words = (text) =>
      text
        .toLowerCase()
        .split(/[^a-z\d]+/)
        .join(join);
    check(
      fc.property(refs, (ref) => {
        expect(words(nameOf('{ref}', push(ref)))).toEqual(words(start + ref));
      }),
      100,
    );
  });

  test('distinct: values that differ only where they are cut or transliterated', () => {
    const twins = fc.constantFrom(
      [`${'z'.repeat(300)}1`, `${'z'.repeat(300)}2`],
      ['é', 'è'],
      ['是', '事'],
    );
    check(
      fc.property(anyRef, twins, (ref, ends) => {
        const [one, other] = ends.map((end) => nameOf('{ref}', push(ref + end)));
        expect(one).not.toBe(other);
      }),
      60,
    );
  });

  test('distinct: a branch here and in two forks, and hash=always for a/b and a-b', () => {
    check(
      fc.property(anyRef, (ref) => {
        const homes = [undefined, 'one', 'two'].map((owner) => pullRequest(ref, owner));
        expect(new Set(homes.map((home) => nameOf('{ref}', home))).size).toBe(3);

        const [slash, hyphen] = ['/', '-'].map((mark) =>
          nameOf('{ref} hash=always', push(`${ref}${mark}b`)),
        );
        expect(slash).toMatch(HASH);
        expect(slash).not.toBe(hyphen);
      }),
      60,
    );
  });

  test('distinct: with hash=changed, no two branches share a name', () => {
    const near = fc.string({
      unit: fc.constantFrom(...'aaA4-_./+', 'x-', 'f/'),
      minLength: 1,
      maxLength: 4,
    });
    const lines = fc.tuple(fc.constantFrom('{ref}', `${start}{id}`), anyOptions);
    check(
      fc.property(
        lines,
        fc.array(near, { minLength: 12, maxLength: 12 }),
        ([text, options], refs) => {
          const line = `${target} ${text} ${options.replace(/hash=\w+/, '')} hash=changed`;
          const nameOfBranch = (ref) => nameFor(line, push(ref));
          // Also branches that are named after the names of others.
          const copies = refs.map(nameOfBranch).flatMap((name) => [name, name.replace(start, '')]);
          const all = [...new Set([...refs, ...copies])];
          expect(new Set(all.map(nameOfBranch)).size).toBe(all.length);
        },
      ),
      15,
    );
  });

  test('stable: on every event, and with composed or decomposed accents', () => {
    check(
      fc.property(anyRef, anyOptions, (ref, options) => {
        const runs = [
          push(ref),
          pullRequest(ref),
          { eventName: 'delete', payload: { ref, ref_type: 'branch' } },
          { eventName: 'workflow_run', payload: { workflow_run: { head_branch: ref } } },
        ];
        expect(new Set(runs.map((run) => nameOf(`{ref} ${options}`, run))).size).toBe(1);

        const [nfc, nfd] = ['NFC', 'NFD'].map((form) => nameOf('{ref}', push(ref.normalize(form))));
        expect(nfd).toBe(nfc);
      }),
      60,
    );
  });
});

test('a valid version passes through semver unchanged', () => {
  const identifiers = '[0-9a-zA-Z-]{1,4}(\\.[0-9a-zA-Z-]{1,4}){0,2}';
  const shape = new RegExp(`^\\d{1,3}\\.\\d\\.\\d(-${identifiers})?(\\+${identifiers})?$`);
  const versions = fc.stringMatching(shape).filter(IS_VALID.semver);
  check(
    fc.property(versions, (version) => {
      expect(nameFor('semver {version}', tag(`v${version}`))).toBe(version);
    }),
  );
});

// From each service's own rules.
const OTHER_RULES = {
  'app-engine-version': /^(?!ah-|default$|latest$)[a-z\d]{1,40}$/,
  'aws-beanstalk': /^[a-z\d][a-z\d-]{2,38}[a-z\d]$/,
  'aws-ecs': /^[\w-]{1,255}$/,
  'aws-elasticache': /^(?!.{41})[a-z][a-z\d]*(-[a-z\d]+)*$/,
  'aws-sqs': /^[\w-]{1,80}$/,
  'azure-blob-container': /^(?=.{3,63}$)[a-z\d]+(-[a-z\d]+)*$/,
  'azure-registry': /^(?!login|.*(windows|microsoft))[a-z\d]{5,50}$/,
  'azure-resource-group': /^[\w.()-]{0,89}[\w()-]$/,
  'azure-slot': /^(?!production$)[a-z\d-]{1,18}[a-z\d]$/,
  'bigquery-dataset': /^[a-z_]\w*$/,
  'cloudflare-worker': /^[a-z\d]([a-z\d-]{0,52}[a-z\d])?$/,
  'gcp-service-account': /^[a-z][a-z\d-]{4,28}[a-z\d]$/,
  'gke-cluster': /^[a-z]([a-z\d-]{0,38}[a-z\d])?$/,
  'heroku-app': /^[a-z][a-z\d-]{1,28}[a-z\d]$/,
  'maven-version': /^(?!.*SNAPSHOT$)1\.4\.0-alpha-0\.[\w.-]+$/,
  mongodb: /^(?!(admin|local|config)$)\w{1,38}$/,
  nuget: /^(?!.{65})1\.4\.0-[A-Za-z\d.-]+$/,
  snowflake: /^app_\w{1,251}$/,
  'terraform-workspace': /^(?!default$)[\w-]+$/,
};

test.each([...OTHER_SERVICES])('%s takes what %s gives', (service, line) => {
  check(
    fc.property(anyRef, (ref) => OTHER_RULES[service].test(nameFor(line, push(ref)))),
    100,
  );
});
