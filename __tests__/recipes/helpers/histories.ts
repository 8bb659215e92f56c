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
