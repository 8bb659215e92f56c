// What makes `npm run test:unit` quick, and a file's tests easy to find.
import { existsSync, readdirSync } from 'node:fs';
import { read } from '../helpers/docs';

const FILES = readdirSync('__tests__/unit', { recursive: true }).filter((name) =>
  name.endsWith('.test.ts'),
);

test('each unit test is named for a source file', () => {
  const sourceOf = (name) => name.replace(/^(?!scripts\/)/, 'src/').replace(/\..*/, '.ts');
  expect(FILES.filter((name) => !existsSync(sourceOf(name)))).toEqual([]);
});

test('no unit test starts a process or reads the bundle', () => {
  const slow = /child_process|helpers\/(process|runner|git|npm)|dist\//;
  expect(FILES.filter((name) => slow.test(read(`__tests__/unit/${name}`)))).toEqual([]);
});
