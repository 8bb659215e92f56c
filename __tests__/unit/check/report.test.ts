import { asAnnotations, asJson, asText } from '../../../src/check/report';

const finding = {
  file: 'a,b.yml',
  line: 7,
  problem: 'Bad.',
  examples: [...'12345'],
  remedy: 'Mend.',
};
const other = {
  ...finding,
  line: 9,
  problem: '100% ##[error]\n\x1b[2J',
  examples: [],
  remedy: undefined,
};
const repository = { branches: ['main'], tags: [], caveat: '' };
const report = { findings: [finding, other], advice: [], workflows: 2, steps: 1, repository };
const CHECKED = 'Checked 1 step in 2 workflows, with 1 branch and 0 tags.';

test('for a person', () => {
  expect(asText(report, false)).toBe(`a,b.yml
  Line 7: Bad.
    1
    2
    3
    And 2 more.
    Mend.

  Line 9: 100% ##\\[error]\\n\\u001b[2J

2 findings. ${CHECKED}`);
  expect(asText({ ...report, findings: [] }, false)).toBe(`No findings. ${CHECKED}`);
  expect(asText(report, true)).toContain('\x1b[31mLine 7:\x1b[0m');
});

test('for the runner', () => {
  expect(asAnnotations(report).split('\n')).toEqual([
    '::error file=a%2Cb.yml,line=7::Bad. 1 2 3 And 2 more. Mend.',
    '::error file=a%2Cb.yml,line=9::100%25 ##\\[error]\\n\\u001b[2J',
    `2 findings. ${CHECKED}`,
  ]);
});

test('for a program', () => {
  expect(asJson({ ...report, findings: [finding] })).toEqual({
    findings: [{ file: 'a,b.yml', line: 7, message: 'Bad. 1 2 3 And 2 more. Mend.' }],
    advice: [],
  });
});

test('advice is shown apart from the findings', () => {
  const advised = { ...report, findings: [], advice: [{ ...finding, examples: [] }] };
  expect(asText(advised, false)).toBe(
    `Advice for a switch to slug-action. These are not faults.\n\na,b.yml\n  Line 7: Bad.\n    Mend.\n\nNo findings. ${CHECKED}`,
  );
  expect(asAnnotations(advised)).toMatch(/^::notice file=a%2Cb.yml,line=7::Bad. Mend.\n/);
  expect(asJson(advised)).toEqual({
    findings: [],
    advice: [{ file: 'a,b.yml', line: 7, message: 'Bad. Mend.' }],
  });
});
