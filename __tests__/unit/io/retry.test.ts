import { withRetries } from '../../../src/io/retry';

test.each([
  { errors: ['502', '502'], result: 'done', tries: 3 },
  { errors: ['502', '502', '503'], result: '503', tries: 3 },
  { errors: ['404'], result: '404', tries: 1 },
])('after $errors, the result is $result', async ({ errors, result, tries }) => {
  let count = 0;
  const attempt = async () => (errors[count++] ? Promise.reject(errors[count - 1]) : 'done');
  const got = await withRetries(attempt, (error) => error !== '404', [0, 0]).catch(String);
  expect([got, count]).toEqual([result, tries]);
});
