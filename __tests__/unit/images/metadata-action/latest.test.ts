import { translateStep } from '../../../../src/images/metadata-action';

const latestFor = (tags, flavor) =>
  translateStep({ images: '', tags, flavor, hasToken: true }).inputs.tags.filter((line) =>
    line.startsWith('latest'),
  );

const TAG = 'type=ref,event=tag';
const FIRST = 'type=raw,value=a,priority=1000';

// There, the first line that gives a release an image tag decides whether it gets `latest`.
test.each([
  [`${TAG},enable={{is_default_branch}}`, []],
  [`${FIRST},enable={{is_default_branch}}\n${TAG}`, ['latest if=highest']],
  [`${FIRST},enable=true\n${TAG}`, []],
  [`${FIRST},enable=false\n${TAG}`, ['latest if=highest']],
  [
    `type=semver,pattern={{version}},enable=\${{ x }}\n${TAG}`,
    ['latest if=highest if=${{ x }}', 'latest if=highest'],
  ],
])('with latest=auto, %j gives %j', (tags, lines) => expect(latestFor(tags, '')).toEqual(lines));

// With `latest=true`, every run that gets an image tag gets `latest` too.
test.each([
  ['type=edge\ntype=sha', ['latest']],
  ['type=semver,pattern={{major}}', ['latest if=stable,prerelease']],
  ['type=semver,pattern={{version}}\ntype=semver,pattern={{raw}}', ['latest if=stable,prerelease']],
  [
    'type=semver,pattern={{version}}\ntype=semver,pattern=v{{major}}',
    ['latest if=stable,prerelease'],
  ],
  ['type=edge,enable=${{ x }}', ['latest if=default if=${{ x }}']],
  ['type=raw,a,enable=${{ f(x, x, x) }}', ['latest if=${{ f(x, x, x) }}']],
])('with latest=true, %j gives %j', (tags, lines) =>
  expect(latestFor(tags, 'latest=true')).toEqual(lines),
);
