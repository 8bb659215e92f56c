import { branch } from '../../../../scripts/examples/runs';
import { nameFor } from '../../../../src/library';
import { OTHER_SERVICES } from '../../../../src/names/targets/other-services';

test.each([...OTHER_SERVICES])(
  '%s as a target is an error that gives its line',
  (service, line) => {
    expect(() => nameFor(`${service} {ref}`)).toThrow(`For that service, write ${line}.`);
    expect(nameFor(line, branch('login'))).toContain('login');
  },
);
