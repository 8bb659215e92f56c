// The life of an image and of a package. The quick tests and the conformance run play the same.

/** Gives, for each tag that the image must then have, its commit. */
export async function lifeOfAnImage({ hub, run }, recipe = 'Image') {
  const [expected, events] = [{}, {}];
  for (const [ref, moved] of [
    ['main', 'main'],
    ['tags/v0.9.0', '0.9.0 0.9 latest'],
    ['tags/4.21.1', '4.21.1 4.21 4 latest'],
    ['tags/v5.0.0', '5.0.0 5.0 5 latest'],
    ['tags/4.21.2', '4.21.2 4.21 4'],
    ['tags/release-3.0.0', '3.0.0 3.0 3'],
    ['tags/v6.0.0-rc.1', '6.0.0-rc.1'],
    ['tags/@acme/ui@9.0.0', 'acme-ui-9.0.0-da941d9c'],
    ['latest', 'latest-a01107e2'],
    ['fix-a', 'fix-a'],
    ['fix/a', 'fix-a-bd4be54f'],
    ['main', 'main'],
  ]) {
    const event = ref.startsWith('tags/') ? hub.tag(ref.slice('tags/'.length)) : hub.push(ref);
    events[ref] ??= event;
    expect(await run(recipe, event)).toBe('ok');
    for (const tag of [...moved.split(' '), `sha-${event.sha.slice(0, 7)}`]) {
      expected[tag] = event.sha;
    }
  }
  // An old run that is started again moves no tag.
  for (const ref of ['main', 'tags/4.21.1']) expect(await run(recipe, events[ref])).toBe('ok');
  return expected;
}

/** Gives the commit of each version, and the version of each dist-tag. */
export async function lifeOfAPackage({ hub, run }, manifest = {}) {
  const [versions, distTags, events] = [{}, {}, []];
  const setVersion = (version) =>
    hub.write({ 'package.json': JSON.stringify({ ...manifest, version }) });
  for (const [ref, inFile, version, distTag] of [
    ['tags/v1.3.0', '1.3.0', '1.3.0', 'latest'],
    ['main', '1.3.0', '1.3.1-0.main.2', 'branch-main'],
    ['tags/v2.0.0-rc.1', '2.0.0-rc.1', '2.0.0-rc.1', 'rc'],
    ['tags/v2.0.0', '2.0.0', '2.0.0', 'latest'],
    ['tags/1.3.1', '1.3.1', '1.3.1', 'latest-1'],
    ['tags/v1.2.9', '1.2.9', '1.2.9', 'latest-1.2'],
    ['latest', '2.0.0', '2.0.1-0.latest.7', 'branch-latest'],
    ['fix/a', '2.0.0', '2.0.1-0.fix-a-aeeea453.8', 'branch-fix-a-bd4be54f'],
    ['main', '2.0.0', '2.0.1-0.main.9', 'branch-main'],
  ]) {
    setVersion(inFile);
    events.push(ref.startsWith('tags/') ? hub.tag(ref.slice('tags/'.length)) : hub.push(ref));
    expect(await run('npm', events.at(-1))).toBe('ok');
    [versions[version], distTags[distTag]] = [events.at(-1).sha, version];
  }
  // None of these publishes anything: runs that are started again, and a tag that is no release.
  for (const event of [events[0], events[1], events.at(-1), hub.tag('v2')]) {
    expect(await run('npm', event)).toBe('ok');
  }
  expect(await run('npm', hub.tag('v2.1.0'))).toContain('"package.json" has the version 2.0.0');
  return { versions, distTags };
}

/** Each step of the recipe fails once. Gives the commit of each image tag and version, and the version of each dist-tag. */
export async function lifeOfAReleasedApp({ hub, run }) {
  const [images, versions, distTags] = [{}, {}, {}];
  const workflow = (event, failing?) => run('Release and publish', event, { failing });
  async function publish(event, version, moved, distTag) {
    expect(await workflow(event)).toBe('ok');
    for (const tag of [version, ...moved, `sha-${event.sha.slice(0, 7)}`]) images[tag] = event.sha;
    [versions[version], distTags[distTag]] = [event.sha, version];
  }
  hub.write({ 'package.json': '{ "name": "@acme/web", "version": "0.0.0" }' });
  hub.release('v1.2.3', hub.commit('Start').sha);
  const backport = hub.commit('fix: old', { branch: '1.2.x' });

  const first = hub.commit('feat: a');
  for (const failing of ['gh release', 'docker/build-push-action', 'actions/setup-node']) {
    expect(await workflow(first, failing)).toContain('failed');
  }
  await publish(first, '1.3.0', ['1.3', '1', 'latest', 'main'], 'latest');
  await publish(backport, '1.2.4', ['1.2', '1.2.x-339b4df3'], 'latest-1.2');

  const [overtaken, newer] = [hub.commit('fix: b'), hub.commit('fix: c')];
  expect(await workflow(overtaken, 'docker/login-action')).toContain('failed');
  await publish(newer, '1.3.2', ['1.3', '1', 'latest', 'main'], 'latest');
  await publish(overtaken, '1.3.1', [], 'previous');
  await publish(hub.commit('feat: d', { branch: 'next' }), '1.4.0-rc.1', ['next'], 'rc');
  expect(await workflow(first)).toBe('ok');
  expect(hub.tags().join(' ').replaceAll('refs/tags/', '')).toBe(
    'v1.2.3 v1.3.0 v1.2.4 v1.3.1 v1.3.2 v1.4.0-rc.1',
  );
  return { images, versions, distTags };
}
