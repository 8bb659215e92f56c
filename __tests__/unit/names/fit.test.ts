// These names are released: a change here renames somebody's deployment.
// Each hash is the start of what `printf 'VALUE' | sha256sum` prints.
import { createHash } from 'node:crypto';
import { JOINERS, WORDS } from '../../../scripts/examples/refs';
import { branch, exampleLine, pullRequest, runOf, tag } from '../../../scripts/examples/runs';
import keyWords from '../../../scripts/survey/postgres-key-words.json';
import { nameFor } from '../../../src/library';
import { TARGETS } from '../../../src/names/targets';
import { transliterate } from '../../../src/names/transliterate';

const features = (count, join = '-') => `feature${join}`.repeat(count);
const REFS = ['feat/Login_2.x', '4821-fix', 'Configuração', '修复/登录', '🚀', features(40, '/')];

// prettier-ignore
const NAMES = {
  'docker-tag': ['feat-Login_2.x', '4821-fix', 'Configuracao-8d60e1df', 'XiuFu-DengLu-da0762fc', 'rocket-ebbc0b28', `${features(15)}e20b381a`],
  'docker-image': ['feat-login_2.x', '4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(28)}feat-e20b381a`],
  'dns-label': ['feat-login-2-x', '4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(6)}featur-e20b381a`],
  'k8s-name': ['feat-login-2-x', 'x-4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(6)}featur-e20b381a`],
  'k8s-label': ['feat-Login_2.x', '4821-fix', 'Configuracao-8d60e1df', 'XiuFu-DengLu-da0762fc', 'rocket-ebbc0b28', `${features(6)}featur-e20b381a`],
  'helm-release': ['feat-login-2-x', 'x-4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(5)}feat-e20b381a`],
  's3-bucket': ['feat-login-2.x', '4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(6)}featur-e20b381a`],
  'cloud-run': ['feat-login-2-x', 'x-4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(5)}e20b381a`],
  cloudformation: ['feat-Login-2-x', 'x-4821-fix', 'Configuracao-8d60e1df', 'XiuFu-DengLu-da0762fc', 'rocket-ebbc0b28', `${features(15)}e20b381a`],
  postgres: ['feat_login_2_x', 'x_4821_fix', 'configuracao_8d60e1df', 'xiufu_denglu_da0762fc', 'rocket_ebbc0b28', `${features(6, '_')}featur_e20b381a`],
  semver: ['1.4.0-feat-Login-2.x', '1.4.0-4821-fix', '1.4.0-Configuracao-8d60e1df', '1.4.0-XiuFu-DengLu-da0762fc', '1.4.0-rocket-ebbc0b28', `1.4.0-${features(30)}f-e20b381a`],
  filename: ['feat-Login_2.x', '4821-fix', 'Configuracao-8d60e1df', 'XiuFu-DengLu-da0762fc', 'rocket-ebbc0b28', `${features(30)}featur-e20b381a`],
  'k8s-workload': ['feat-login-2-x', '4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(5)}fea-e20b381a`],
  'compose-project': ['feat-login_2-x', '4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(6)}featur-e20b381a`],
  'netlify-alias': ['feat-login-2-x', '4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(3)}feat-e20b381a`],
  'cloudflare-alias': ['feat-login-2-x', 'x-4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(6)}feat-e20b381a`],
  'firebase-channel': ['feat-login-2-x', '4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(6)}featur-e20b381a`],
  'fly-app': ['feat-login-2-x', '4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(6)}featur-e20b381a`],
  'aws-load-balancer': ['feat-login-2-x', '4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(3)}e20b381a`],
  'aws-lambda': ['feat-Login_2-x', '4821-fix', 'Configuracao-8d60e1df', 'XiuFu-DengLu-da0762fc', 'rocket-ebbc0b28', `${features(7)}e20b381a`],
  'aws-iam-role': ['feat-login_2.x', '4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(7)}e20b381a`],
  'aws-rds': ['feat-login-2-x', 'x-4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(6)}featur-e20b381a`],
  'azure-storage': ['featlogin2x', '4821fix', 'configuracao8d60e1df', 'xiufudengluda0762fc', 'rocketebbc0b28', 'featurefeaturefee20b381a'],
  'azure-key-vault': ['feat-login-2-x', 'x-4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', 'feature-feature-e20b381a'],
  'azure-container-app': ['feat-login-2-x', 'x-4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(3)}e20b381a`],
  'azure-web-app': ['feat-login-2-x', '4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(4)}e20b381a`],
  'azure-static-env': ['featlogin2x', '4821fix', 'configur8d60e1df', 'xiufudenda0762fc', 'rocketebbc0b28', 'featurefe20b381a'],
  'gcp-label': ['feat-login_2-x', '4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(6)}featur-e20b381a`],
  'gcp-name': ['feat-login-2-x', 'x-4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(6)}featur-e20b381a`],
  'gcs-bucket': ['feat-login_2-x', '4821-fix', 'configuracao-8d60e1df', 'xiufu-denglu-da0762fc', 'rocket-ebbc0b28', `${features(6)}featur-e20b381a`],
  mysql: ['feat_login_2_x', 'x_4821_fix', 'configuracao_8d60e1df', 'xiufu_denglu_da0762fc', 'rocket_ebbc0b28', `${features(6, '_')}featur_e20b381a`],
  'npm-tag': ['feat-Login_2.x', '4821-fix', 'Configuracao-8d60e1df', 'XiuFu-DengLu-da0762fc', 'rocket-ebbc0b28', `${features(15)}e20b381a`],
  pep440: ['1.4.0.dev42+feat.login.2.x', '1.4.0.dev42+4821.fix', '1.4.0.dev42+configuracao.8d60e1df', '1.4.0.dev42+xiufu.denglu.da0762fc', '1.4.0.dev42+rocket.ebbc0b28', `1.4.0.dev42+${features(13, '.')}fea.e20b381a`],
  'deb-version': ['1.4.0~feat.Login.2.x', '1.4.0~4821.fix', '1.4.0~Configuracao.8d60e1df', '1.4.0~XiuFu.DengLu.da0762fc', '1.4.0~rocket.ebbc0b28', `1.4.0~${features(14, '.')}f.e20b381a`],
  'rpm-version': ['1.4.0~feat.Login_2.x', '1.4.0~4821.fix', '1.4.0~Configuracao.8d60e1df', '1.4.0~XiuFu.DengLu.da0762fc', '1.4.0~rocket.ebbc0b28', `1.4.0~${features(14, '.')}f.e20b381a`],
};

test.each([...TARGETS.keys()])('%s', (target) => {
  expect(REFS.map((ref) => nameFor(exampleLine(target), branch(ref)))).toEqual(NAMES[target]);
});

const repository = (name) => ({ repository: name });
const pair = (A, B) => ({ env: { A, B } });
const ZERO_SHA = { sha: '0078127'.padEnd(40, 'a') };
const LONG = 'feature/a-very-long-branch-name-that-goes-on';

// prettier-ignore
test.each([
  ['docker-tag {ref}', tag('v1.2.3'), 'v1.2.3'],
  ['docker-tag {ref}', '_x.', '_x.'],
  ['docker-tag {ref}', '-x..y', 'x-y'],
  ['docker-tag {ref}', 'a!b c', 'a-b-c'],
  ['docker-tag {env.A}.{env.B} hash=always', pair('a_', 'b_'), 'a_.b-a9e84bd6'],
  ['docker-tag {env.A}{env.B} max=19', pair('aaaa_', 'b'.repeat(20)), 'aaaa_bbbbb-bab20638'],
  ['docker-tag {env.A}{env.B} max=20', pair('aaaa_', 'b'.repeat(20)), 'aaaa_bbbbbb-bab20638'],
  ['docker-image {owner}/{repo}', repository('Acme/.github'), 'acme/github'],
  ['docker-image {owner}/{repo}', repository('Acme/App-'), 'acme/app'],
  ['docker-image {owner}/{repo}', repository('Acme/a__b--c'), 'acme/a__b--c'],
  ['docker-image {owner}/{repo}', repository('Acme/a_-b'), 'acme/a-b'],
  ['docker-image {owner}/{repo}', repository('localhost/a'), 'localhost-83de248a/a'],
  ['docker-image cr.example/{owner}/{repo}', {}, 'cr.example/acme/web.app'],
  ['docker-image localhost:5000/{repo}', {}, 'localhost:5000/web.app'],
  ['docker-image {ref}/app', 'evil.example', 'evil-example/app'],
  ['docker-image {env.R}/{repo}', { env: { R: 'Reg.io:5000/team/' } }, 'reg.io:5000/team/web.app'],
  ['docker-image {env.R}/app', { env: { R: 'localhost' } }, 'localhost/app'],
  ['docker-image a--{env.R}', { env: { R: '🚀' } }, 'a--rocket-ebbc0b28'],
  ['docker-image {ref}', 'f'.repeat(64), `${'f'.repeat(64)}-df0790f2`],
  ['docker-image {ref}', '0a'.repeat(32), `${'0a'.repeat(32)}-2db6b2a7`],
  ['docker-image 10.0.0.1:5000/{repo}', {}, '10.0.0.1:5000/web.app'],
  ['docker-image {env.R}/app', { env: { R: 'reg.io/a/-/b' } }, 'reg.io/a/b/app'],
  ['docker-image team/{ref}/app', 'a_b.c', 'team/a_b.c/app'],
  ['docker-image {ref}/app', 'my_team', 'my_team/app'],
  ['docker-image {ref}/app', 'my-localhost', 'my-localhost/app'],
  ['docker-image {ref}.example/app', 'my_big_team', 'my-big-team.example/app'],
  ['dns-label {ref}', 'ui/_kit', 'ui-kit'],
  ['dns-label {ref}', 'ui--kit', 'ui-kit'],
  ['dns-label {ref}', 'gui--kit', 'gui--kit'],
  ['dns-label {ref}--db', 'ui', 'x-ui--db'],
  ['dns-label {ref}', '___', 'bda25155'],
  ['dns-label {ref}', '\u200b', 'f4e48e66'],
  ['dns-label {ref}', 'ветка', 'vetka-d3638b68'],
  ['dns-label {ref}', 'configuração'.normalize('NFD'), 'configuracao-1e26ba7c'],
  ['dns-label {ref} hash=always', 'a/b', 'a-b-c14cddc0'],
  ['dns-label {ref} hash=always', 'a-b', 'a-b-d44362d6'],
  ['dns-label {repo}-{ref} hash=always', 'main', 'web-app-main-ab1e68c0'],
  ['dns-label {ref}-{sha} max=20', 'feature/aaaaaaaaaaaaaaa', 'featu-351d8bbe-ab1cd'],
  ['dns-label {repo}-{ref} max=30', 'feature/a-very-long-branch-name', 'web-app-feature-a-ver-8b4cf685'],
  ['dns-label {ref}-{repo} max=30', 'feature/a-very-long-branch-name', 'feature-a-ver-af740fee-web-app'],
  ['dns-label {ref} max=10', 'feature/aaaaaa', 'f-21b9f7e5'],
  ['dns-label {ref} max=9', 'feature/aaaaaa', 'f21b9f7e5'],
  ['dns-label {ref} max=9', 'feature/a', 'feature-a'],
  ['dns-label {ref} max=500', features(40, '/'), `${features(6)}featur-e20b381a`],
  ['dns-label {ref}', pullRequest('main'), 'main'],
  ['dns-label {ref}', pullRequest('main', 'Mallory'), 'main-6a759e5d'],
  ['dns-label {repo}-{id}', pullRequest('main', 'Mallory'), 'web-app-pr-77'],
  ['dns-label {repo}-{id}', 'pr-7', 'web-app-pr-7-0aea96e3'],
  ['dns-label {repo}-{id}', 'pr-7-fix', 'web-app-pr-7-fix'],
  ['dns-label {id}', 'fix-pr-7', 'fix-pr-7'],
  ['dns-label {id}-{sha} hash=always', pullRequest('x'), 'pr-77-073eaefe-ec26c3e'],
  ['dns-label {ref}', 'pr-7', 'pr-7'],
  ['dns-label pr-{pr} max=8', pullRequest('x'), 'pr-77'],
  ['dns-label {pr|ref}-{run}-{attempt}', 'main', 'main-42-1'],
  ['dns-label {sha}', { inputs: { 'short-length': '10' } }, 'ab1cd3ef01'],
  ['dns-label {sha}', pullRequest('x'), 'ec26c3e'],
  ['dns-label {version|ref}', 'v1.2.3', 'v1-2-3'],
  ['dns-label a{attempt} max=2', {}, 'a1'],
  ['dns-label {env.A}{env.B}', pair('ab', '--c'), 'abc'],
  ['dns-label www', {}, 'www'],
  ['k8s-name app-{ref}', '4821-fix', 'app-4821-fix'],
  ['k8s-name {ref}', 'default', 'default-37a8eec1'],
  ['k8s-name {ref}', 'kube-system', 'x-kube-system-88007f70'],
  ['k8s-name {env.A}{env.B}', pair('4', 'a--b'), 'x-4a--b'],
  ['k8s-label {env.A}{env.B}', pair('a__b', 'c_'), 'a__bc'],
  ['k8s-label {env.A}{env.B}', pair('a__b', '_'), 'a__bddb6cb47'],
  ['k8s-label {ref}', '_x_y_', 'x_y'],
  ['helm-release web-{ref}-db max=40', LONG, 'web-feature-a-very-long-bran-ed5196cf-db'],
  ['s3-bucket {ref}', 'a', 'a-ca978112'],
  ['s3-bucket {ref}', '10.0.0.1', '10-0-0-1'],
  ['s3-bucket {ref}', '192.168.10.20', '192-168-10-20'],
  ['s3-bucket {ref}', 'xn--a', 'xn-a-0c845226'],
  ['s3-bucket {ref}', 'sthree-a', 'x-sthree-a-22b75bca'],
  ['s3-bucket {ref}', 'x.mrap', 'x.mrap-acf522dc'],
  ['s3-bucket app-{ref}', 'an', 'app-an-ea325d76'],
  ['postgres {ref}', 'select', 'select_b1a36d25'],
  ['postgres {ref}', 'public', 'public_efa1f375'],
  ['postgres {ref}', 'pg_x', 'x_pg_x_4e7a5dc0'],
  ['postgres app_{ref}', 'select', 'app_select'],
  ['semver 1.4.0-{sha}', ZERO_SHA, '1.4.0-x-0078127'],
  ['semver 1.4.0+{sha}', ZERO_SHA, '1.4.0+0078127'],
  ['semver 1.4.0-{ref}.{run}', '1.02', '1.4.0-1-02.42'],
  ['semver {version}', tag('v1.2.3-rc.1+build.5'), '1.2.3-rc.1+build.5'],
  ['semver 1.4.0-{ref}', 'a.', '1.4.0-a'],
  ['semver {version}', tag('v10.20.30'), '10.20.30'],
  ['semver {version}', tag('v10.20.30rc1'), '10.20.30-rc1'],
  ['semver {version}', tag('v1.2.3-'), '1.2.3'],
  ['semver {version}+{sha}', tag('v1.2.3+build'), '1.2.3-build+ab1cd3e'],
  ['semver {version}-{env.A}', { ...tag('v1.2.3'), ...pair('a+b', '') }, '1.2.3-a-b'],
  ['semver {version}', tag('v1.2.3rc1'), '1.2.3-rc1'],
  ['semver {version}', tag('v2024.01.15'), '0.0.0-2024-01-15'],
  ['semver {version}+{sha}', tag('v1.2.3+b'), '1.2.3-b+ab1cd3e'],
  ['semver {version} hash=always', tag('v1.2.3'), '1.2.3-c47f5b18'],
  ['semver {version|ref}', 'feat/x', '0.0.0-feat-x'],
  ['filename {ref}', 'Aux', 'Aux-6e1fde7a'],
  ['filename {ref}.zip', 'com1', 'com1-957a49c3.zip'],
  ['filename {ref}', 'LPT1', 'LPT1-6d50a69c'],
  ['filename -{ref}', {}, '-main'],
  ["filename it's-{ref}", {}, "it's-main"],
  ['filename {ref}', 'aux.txt', 'aux-txt-0857d0cb'],
  ['filename {ref}', '..', '5ec1f7e7'],
  ['filename {ref}', '-rf', 'rf'],
  ['filename {ref}', 'app@1.0+b$(id)', 'app@1.0+b-id'],
  ['filename "Report ({ref}).pdf"', 'a/b', 'Report (a-b).pdf'],
  ['semver {env.A}-{ref}', pair('v1.4.0', ''), '1.4.0-main'],
  ['semver {env.A}.{run}.0', pair('v1', ''), '1.42.0'],
  ['semver {env.A}', pair('v1', ''), '0.0.0-v1'],
  ['semver {ref}', pullRequest('9.9.9+x', 'Mallory'), '9.9.9-x-fdb36d0c'],
  ['semver {ref}+{id}', pullRequest('9.9.9', 'Mallory'), '9.9.9-5180f280+pr-77'],
  ['semver {ref}', '9.9.9+x', '9.9.9+x'],
  ['semver 1.4.0-{ref}.{run}.{sha}', 'fix/größe', '1.4.0-fix-grosse-66ba4d28.42.ab1cd3e'],
  ['semver 1.4.0-{run} hash=always', {}, '1.4.0-42-73475cb4'],
  ['docker-tag {ref}.{run}', 'fix/größe', 'fix-grosse-520c5908.42'],
  ['docker-image {ref}', 'g'.repeat(237), 'g'.repeat(237)],
  ['docker-image {ref}', 'g'.repeat(238), `${'g'.repeat(228)}-9f33ffc1`],
  ['docker-image cr.example/{ref}', 'g'.repeat(244), `cr.example/${'g'.repeat(244)}`],
  ['helm-release {ref}', 'No', 'no-1ea442a1'],
  ['helm-release {env.A}', pair('null', ''), 'null-74234e98'],
  ['helm-release web-{ref}', 'no', 'web-no'],
  ['helm-release on', {}, 'on'],
  ['compose-project {ref}', 'a_-b_', 'a-b'],
  ['netlify-alias {ref}', 'fix--typo', 'fix-typo'],
  ['netlify-alias {ref}', 'ab'.repeat(12), `${'ab'.repeat(12)}-e52b64b6`],
  ['firebase-channel {ref}', 'Live', 'live-b64ac05f'],
  ['firebase-channel live', {}, 'live'],
  ['fly-app {ref}', 'ui', 'ui-d3ef7de5'],
  ['azure-storage {ref}', 'fix-windows-build', 'fixwinxdowsbuildb9ad361f'],
  ['azure-storage {ref}', 'win-dows', 'winxdowsce076f23'],
  ['azure-storage {ref}', 'Office', 'office9e380d99'],
  ['azure-container-app {ref}', 'fix--typo', 'fix-typo'],
  ['azure-container-app {ref}', 'fix-windows-build', 'fix-win-dows-build-b9ad361f'],
  ['azure-container-app {ref}', 'login-page', 'x-login-page-12f76e88'],
  ['azure-container-app micro{ref}', 'soft', 'microx-soft-f5f44552'],
  ['azure-key-vault KV-{ref}', 'Fix', 'KV-fix'],
  ['azure-static-env {ref}', 'Production', 'producti13a7c655'],
  ['azure-static-env {ref}', 'default', 'default37a8eec1'],
  ["azure-static-env {pr|'production'}", {}, 'production'],
  ['aws-load-balancer {ref}', 'internal/api', 'x-internal-api-d7c4e948'],
  ['aws-lambda {ref}', '4821', 'x-4821'],
  ['gcs-bucket {ref}', 'fix/g00gle', 'fix-g00-gle-b94755ef'],
  ['gcs-bucket {ref}', 'goog', 'x-goog-8b1833d0'],
  ['mysql {ref}', 'release', 'release_a4d451ec'],
  ['mysql {ref}', '1e5_fix', 'x_1e5_fix'],
  ['npm-tag {ref}', 'v4', 'x-v4'],
  ['npm-tag {ref}', '1.x', '1-x'],
  ['npm-tag {ref}', 'a.tgz', 'a-tgz'],
  ['npm-tag {ref}', 'latest', 'latest-5e1e2bca'],
  ['npm-tag {env.A}', pair('latest', ''), 'latest-5e1e2bca'],
  ["npm-tag {pr|'latest'}", {}, 'latest'],
  ['npm-tag latest', {}, 'latest'],
  ['pep440 1.4.0.dev{run}+{ref}', 'fix/007', '1.4.0.dev42+fix.x007'],
  ['pep440 1.4.0.dev{run} hash=always', {}, '1.4.0.dev42+73475cb4'],
  ['pep440 {release|ref}+{sha}', '9.9.9', '0.0.0.dev0+9.9.9.ab1cd3e.6345ae02'],
  ['pep440 {env.A}.dev{run}', pair('v1.4.0-RC.1', ''), '1.4.0rc1.dev42'],
  ['deb-version {ref}', '99', '0.0.0~99'],
  ['deb-version 1:1.4.0~{ref}.{run}-1', 'fix-a_b', '1:1.4.0~fix.a.b.42-1'],
  ['deb-version {env.A}', pair('1.4.0-1', ''), '1.4.0-1'],
  ['deb-version {version}', tag('v1.4.0-rc.1'), '1.4.0~rc.1'],
  ['rpm-version 1.4.0~{ref}', 'fix-a_b', '1.4.0~fix.a_b'],
])('%s (%#)', (line, run, name) => {
  expect(nameFor(line, typeof run === 'string' ? branch(run) : runOf(run))).toBe(name);
});

test.each(['pr/7', 'PR_7', '-pr--7-', 'pr.77#'])('{id} of the branch %s gets a hash', (ref) => {
  expect(nameFor('dns-label {id}', branch(ref))).toMatch(/^pr-7+-[0-9a-f]{8}$/);
});

test.each([
  ['after 31 letters', `${'a'.repeat(31)}é`],
  ['among 40', `é${'\u0301'.repeat(39)}`],
])('an accent %s reads alike composed and decomposed', (_, ref) => {
  const nameOf = (form) => nameFor('dns-label {ref}', branch(ref.normalize(form)));
  expect(nameOf('NFD')).toBe(nameOf('NFC'));
});

test('every reserved word of PostgreSQL gets a hash', () => {
  const bare = keyWords.filter((ref) => nameFor('postgres {ref}', branch(ref)) === ref);
  expect([keyWords.length, bare]).toEqual([101, []]);
});

const digest = (texts) => createHash('sha256').update(texts.join('\n')).digest('hex').slice(0, 16);

// The two digests below record released behaviour. Never update them: undo what changed them.

test('each character is transliterated as before', () => {
  const all = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
  expect(digest(all.map(transliterate))).toBe('310fbda5d14e7626');
});

test('each pair of difficult words gets the name it had', () => {
  const refs = WORDS.flatMap((word, i) =>
    WORDS.map((other, j) => word + JOINERS[(i + j) % JOINERS.length] + other),
  );
  const released = Object.keys(NAMES).slice(0, 12);
  const names = released.flatMap((target) =>
    refs.map((ref) => nameFor(exampleLine(target), branch(ref))),
  );
  expect(digest(names)).toBe('e5f8dfc97044fd30');
});
