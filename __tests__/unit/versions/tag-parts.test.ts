import { splitTag } from '../../../src/versions/tag-parts';

test.each([
  ['api/10.20-v3.4', 'api', '10.20-v3.4'],
  ['3.11-v1.2', '3.11', '1.2'],
  ['api/a.1-v3.4', 'api/a.1', '3.4'],
  ['api/1.x-v3.4', 'api/1.x', '3.4'],
  ['api-1-09-15.1', 'api-1-09', '15.1'],
])('%s', (tag, component, version) => {
  expect(splitTag(tag)).toMatchObject({ component, version });
});
