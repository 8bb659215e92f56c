// Why a built-in variable is empty, where no placeholder shares its reason.
import { type Facts, releaseOfAnyComponent } from '../facts/facts';
import { eventInWords, whyNoRef, whyNoRelease } from '../facts/reasons';
import type { Source } from '../source/source';
import type { Why } from '../support/outcome';
import { quote } from '../support/text';

export function whyRunHasNo(what: string): (facts: Facts) => Why {
  return (facts) => ({ because: `GitHub gives ${eventInWords(facts)} no ${what}` });
}

/** `instead` is the variable that has the value on more events. */
export function onlyInPullRequests(
  instead: string,
  hasValue: (source: Source) => string,
): (facts: Facts) => Why {
  return ({ source }) => ({
    because: 'GitHub sets it only on pull_request and pull_request_target events',
    remedy: hasValue(source) ? `use ${instead}` : undefined,
  });
}

export function notInPayload(
  field: string,
  instead: string,
  hasValue: (source: Source) => string,
): (facts: Facts) => Why {
  return (facts) => ({
    because: `the payload of ${eventInWords(facts)} has no ${field}`,
    remedy: hasValue(facts.source) ? `use ${instead}` : undefined,
  });
}

/** `lack` completes "the git tag v1.2 …", and `example` is a git tag that has the value. */
export function whyNoSourceRelease(lack = '', example?: string): (facts: Facts) => Why {
  return (facts) => {
    if (releaseOfAnyComponent(facts.source)) {
      return { because: `the git tag ${quote(facts.source.ref)} ${lack}` };
    }
    // These variables do not go by the step's `component`.
    return whyNoRelease(
      { ...facts, settings: { ...facts.settings, component: undefined } },
      example,
    );
  };
}

export function whyNoSlug(text: string, remedy?: string): Why {
  return { because: `${quote(text)} has no ASCII letter or digit to make a slug of`, remedy };
}

export function whyNoGitlabSlug(facts: Facts): Why {
  return facts.source.ref
    ? whyNoSlug(facts.source.ref, 'use GITHUB_SOURCE_DNS_LABEL')
    : whyNoRef(facts);
}

export function whyNoArtifactName(facts: Facts): Why {
  return facts.context.ref
    ? whyNoSlug(facts.context.refName)
    : whyRunHasNo('ref and no commit')(facts);
}

export function whyNoTagVersion({ context, source }: Facts): Why {
  return {
    because: context.ref
      ? `${quote(context.ref)} is not a git tag that starts like v1.2.3`
      : 'the run has no ref',
    remedy: releaseOfAnyComponent(source) ? 'use GITHUB_SOURCE_RELEASE' : undefined,
  };
}

export function whyNoPullNumber({ context, source }: Facts): Why {
  return {
    because: context.ref
      ? `${quote(context.ref)} is not a pull request's ref`
      : 'the run has no ref',
    remedy: source.prNumber ? 'use GITHUB_SOURCE_PR_NUMBER' : undefined,
  };
}
