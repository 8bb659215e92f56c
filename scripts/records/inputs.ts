// The inputs that the records of names hold. Only add to them: `npm run record` then adds the rows.
import { TARGETS } from '../../src/names/targets';
import { VERSION_STARTS } from '../examples/runs';

type Section = [template: string, runs: string[]];

const words = (text: string): string[] => text.trim().split(/\s+/);
const each = (kind: string, refs: string): string[] => words(refs).map((ref) => `${kind} ${ref}`);
const branches = (refs: string): string[] => each('branch', refs);
const tags = (refs: string): string[] => each('tag', refs);

/** Branches that break a target's own rules, and their neighbours that do not. */
const AT_THE_RULES: Record<string, string> = {
  'docker-image': `a__b a___b a_-b a--b a.-b a._b f{64} f{63} f{65} x-f{64} localhost`,
  'k8s-name': 'default defaults my-default kube-x kubex my-kube-x',
  'helm-release': 'y n yes no on off true false null none piano',
  'compose-project': 'a__b a___b a_-b a--b',
  'dns-label': 'ui--kit abc--d a--b',
  'netlify-alias': 'xn xnx axn f{24} f{23} f{25} g{24} 1{24}',
  'firebase-channel': 'live Live alive lives',
  's3-bucket': `a..b a.-b a-.b 10.0.0.1 10.20.30.400 1.2.3 a1.2.3.4 1.2.3.4a xn--a sthree-a
    amzn-s3-demo-a a-sthree-b a-s3alias a--ol-s3 a--x-s3 a--table-s3 a.mrap a-an a-and`,
  'aws-load-balancer': 'internal-a internals my-internal-a',
  'aws-lambda': '4821 a1 1a',
  'azure-storage': 'fix-windows microsoft windowswindows login-x my-login azure azures xbox',
  'azure-key-vault': 'fix-windows login-x office',
  'azure-container-app': 'fix-windows login-x office',
  'azure-web-app': 'fix-windows login-x office',
  'azure-static-env': 'default defaults mydefault prod production Production products',
  'gcs-bucket': 'my-google g00g1e gooogle gogle goog-a g00g a-goog',
  postgres: 'select selects public pg_x pgx a_pg_x',
  mysql: 'order orders sys 1e5',
  semver: '007 0 a.01 a.01a a.010.b a..b a+b',
  'npm-tag': 'v4 vv4 v4a 42 1.x x x.1 ax a.tgz a.tar a.tar.gz a.tars latest Latest',
  pep440: '007.01 007 0 a.010 01a a!b a+b',
  'deb-version': 'a~b a+b',
  'rpm-version': 'a..b a~b a^b',
  filename: 'con prn Aux nul com1 lpt9 coma aux.txt auxs a-aux a. $(id) a@b+c',
};

const RELEASES = `v1.2.3 v0.29 26.06 1.2.3.4 v1.2.3-rc.01 1.2.3rc2 v1.2.3-alpha 1.2.3a10 1.2.3-beta.2
  1.2.3b1 1.2.3c1 1.2.3-pre 1.2.3-preview.3 1.2.3.dev10 1.2.3rc1.post20.dev3 v1.2.3-1 v1.2.3-Nightly_007
  v1.2.3+b-05 v1.2.3-rc.1+B_7 v01.002.30 v1.2.3-a{300} api/v1.0.0`;
const VARIABLES = '1.4.0 v1.4.0 V10.20.30 v1.4 v01.4.0 1.4.0-1 v1.4.0-1 v1.4.0-RC.1 api-1.4.0 next';

function versionSections(target: string): Section[] {
  const start = VERSION_STARTS[target];
  return [
    ['{release}', tags(RELEASES)],
    ['{release}.{run}', tags('v1.2.3-rc.1+b5')],
    ['{version}', tags('v1.2.3-rc.1 v1.2.3.4.5')],
    ['{env.A}', each('A', VARIABLES)],
    ['{env.A}.0.{run}', each('A', 'v1')],
    ['{env.A}', each('A', 'av1.4.0 v1.4.0.a 1.4.0-a..b 1.4.0--a')],
    ['{release}', tags('1.2.3post1.dev2 1.2.3rc1post2 1.2.3-01a.a01.100')],
    ['{release}{run}', tags('v1.2.3-rc.1+b5')],
    ['{release}.{sha}', tags('v1.2.3-rc.1+b5')],
    ['{sha}.{release}', tags('v1.2.3-rc.1+b5')],
    [`${start}{ref}.{env.A}.{run} hash=always`, each('A', 'eu')],
    [`${start}{env.A}.{run} hash=always`, each('A', 'eu')],
    [`${start}{ref}.{sha} hash=always max=${(start?.length ?? 0) + 19}`, branches('fix')],
    ['{ref}.{id}', ['fork 9.9.9']],
    ['{ref}', [...branches('main 9.9.9 9.9.9+x 0.0.0-a'), 'tag 9.9.9', 'fork 9.9.9+x']],
    ['{ref}+{sha}', ['branch 9.9.9', 'fork 9.9.9']],
    ['{ref}+{id}', ['fork 9.9.9']],
    [`${start}{ref}.{run}.{sha} max=44`, branches('a{10} a{40} é')],
    ['{current}', each('file', '1.4 v1.4.0-rc.1 1.4.0.post1')],
    ['{build}', each('after', 'v1.4.0 v1.4 v2.0.0-rc.2 v2.0.0-beta 2.0.0.dev5 v2.0.0-nightly')],
    ['{next}', each('file', '26.06 1.4.0-rc.1')],
    [`${start}{run} hash=always`, ['branch main']],
    // The hash of this branch is all digits, and starts with a zero.
    [`${start}{ref} hash=always punctuation=.`, branches('b35 007')],
  ];
}

const IMAGES = `ghcr.io ghcr.io/Acme localhost localhost:5000 cr.example:5000/a my_cr.example a/_b
  https://ghcr.io ghcr.io/a:1 web:1 web:v1 a/b_-c`;

const OWN_SECTIONS: Record<string, Section[]> = {
  'docker-image': [
    ['{env.A}/{ref}', each('A', IMAGES)],
    ['{env.A}', each('A', 'web:1 cr.example:5000/a cr.example/a{250} localhost/a{250} a/b{250}')],
    ['a/{env.A}', each('A', 'web:1')],
    ['{env.A}-{ref}', each('A', 'web:v1')],
    ['{env.A}/x-{ref}', each('A', 'web:v1 web:1a a@b:1')],
    ['{env.A}', each('A', 'a/b.c/z{250} ab/cd/e_-f')],
    ['{ref}', branches('a/b:c')],
    ['{ref}/app', branches('evil.example localhost')],
  ],
  'npm-tag': [["{pr|'latest'}", ['branch main']]],
  postgres: [["{pr|'select'}", ['branch main']]],
  'deb-version': [
    ['1:1.4.0~{ref}-1', ['branch fix-a']],
    ['{env.A}', each('A', '1:1.4.0 1{9}:1 1{10}:1 1:a 1.4-')],
  ],
  pep440: [
    ['1.4+007.{ref}', branches('a')],
    ['{env.A}', each('A', '1!1.4 10!1.4 1.4+a+b 1!1post1 1!1dev1 1!1+ab!c')],
  ],
  semver: [['{env.A}', each('A', '1{15}.0.0 1{16}.0.0 1.0.1{15} 1.0.1{16} 1.0.0- 1.0.0+a+b')]],
  filename: [
    ['{env.A}', each('A', '-a')],
    ['"{ref} (1).zip"', branches('aux')],
  ],
};

/** The lines and runs that the record of this target must hold. */
export function inputsFor(name: string): Section[] {
  const { min = 1, max, punctuation } = TARGETS.get(name)!;
  const start = VERSION_STARTS[name] ?? '';
  const room = max - start.length;
  const join = punctuation.charAt(0);
  const lengths = new Set([Math.max(min - 1, 1), min, room - 1, room, room + 1]);

  const filled: Section[] = [
    [
      '{ref}',
      [
        ...branches('main Main feat/Login_2.x 4821-fix -a--b- _a..b_ a+b@c,d=e ___'),
        ...branches('größe 修复/登录 ветка إصلاح 🚀'),
        ...[...lengths].map((length) => `branch z{${length}}`),
        ...(AT_THE_RULES[name] ? branches(AT_THE_RULES[name]) : []),
        ...['tag main', 'tag v1.2.3', 'pr main', 'fork main', 'deleted Main', 'after-push main'],
      ],
    ],
    ['{ref} hash=changed', [...branches('fixa fix/a a-bd4be54f abd4be54f'), 'tag x-bd4be54f']],
    ['{ref} hash=always', ['branch main', 'tag main']],
    [`w{ref}db max=${start.length + 14}`, branches('z{11} z{12} ab/z{20}')],
    ['{ref} strip=f/,g/', [...branches('g/login f/main'), 'tag f/one']],
    ['{ref} strip=f/ hash=changed', branches('f/login')],
    ['{ref} punctuation=none', branches('a-b_c.d')],
    [`{ref} punctuation=${punctuation.at(-1) ?? 'none'}`, branches('a-b_c.d/e')],
    ['{id}', ['pr x', 'fork x', ...branches('pr-77 _PR_77_ pr77 pr-77x xpr-77'), 'tag pr-77']],
    ['{pr|ref}', ['pr x', ...branches('77 #77_ 7-7 77-fix 123-исправление'), 'tag 77']],
    ['{id}', branches('pr--77 p-r77 apr77 pr77a')],
    ['{pr|ref}', ['fork 77', ...branches('a77 _77 77_ 77a')]],
    ['{release|ref}', branches('x1-2 x--1-2 12-3-4 1-2__a 1-2.a 1_2-a')],
    ['{version|ref}', branches('1.2.a 1-2-3')],
    [`{repo}${join}{ref}`, branches('Main')],
    [`{sha|ref}${join}{pr|ref}`, branches('Main')],
    ['{ref} hash=changed', branches('bd4be54f abbd4be54f a-bd4be54fz bd4be54f-z{8}')],
    ['{env.A} hash=changed', each('A', 'a-bd4be54f')],
    ['W{ref}', branches('Fix')],
    ['{base|ref}', ['into main', 'into Main']],
    ['{ticket|id}', [...branches('f/ABC-12-x me/eng-7 lodash-4.17 PR-77-x'), 'fork ABC-12']],
    [
      '{release|ref}',
      [...tags('v1.2.3 v1.2-rc.1'), ...branches('1.2.3 _10.2 1-2-3 x-1-2 123 a1.2 发布/1.2.3')],
    ],
    ['{version|ref}', [...tags('v1.2.3 1.2.3'), ...branches('#10.20.30 1.2 a1.2.3 发布/1.2.3')]],
    ['{major|ref}', [...tags('v1.2.3 v1.2.3-rc.1'), 'branch 1']],
    [`v{major}${join}{minor}${join}{patch} optional`, tags('v1.2.3 v1.2')],
    ["{component|'root'}", tags('@acme/ui@2.0.0 v1.0.0')],
    [`{owner}${join}{repo} hash=changed`, ['branch main']],
    [`{sha}${join}{run}${join}{attempt}`, ['branch main', 'deleted x']],
    ['{channel|ref}', [...tags('v1.2.3-RC.1 v1.2.3-0'), ...branches('beta be-ta')]],
    [`{current}${join}{next}`, ['file 1.9.9']],
    ['{ticket:ABC,OPS}', branches('fix-ops-7_x')],
    [`{commit_date}${join}{commits}${join}{commits:all}`, ['after v1.4.0']],
    [`{bump}${join}{counter}`, ['after v1.4.0']],
    ['{ref} hyphens=single', branches('fix/#12--a')],
    ['{sha:12}', ['branch main']],
    ['{date:YYYY.MM.DD-HHmm}', ['branch main']],
    [`{env.A}${join}{ref} hash=changed`, each('A', 'eu EU/west z{300}')],
  ];
  const sections: Section[] = [
    ...filled.map(([template, runs]): Section => [start + template, runs]),
    ...(start ? versionSections(name) : []),
    ...(OWN_SECTIONS[name] ?? []),
  ];
  return sections.map(([template, runs]) => [`${name} ${template}`, runs]);
}
