"use strict";
exports.id = 508;
exports.ids = [508,566];
exports.modules = {

/***/ 661:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pullRequests: function() { return /* binding */ pullRequests; }
});

// EXTERNAL MODULE: ./src/support/json.ts
var json = __webpack_require__(933);
// EXTERNAL MODULE: ./src/transforms/part.ts
var part = __webpack_require__(744);
// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __webpack_require__(240);
;// CONCATENATED MODULE: ./src/io/rest-errors.ts


/** For the whole look-up, retries and pages included. GitHub itself gives up on a request after 10. */
const TIMEOUT_SECONDS = 15;
const BY_STATUS = {
    401: 'GitHub does not accept the token (401). Pass a current one, such as github.token.',
    403: 'GitHub denies access (403). Add "pull-requests: read" to the job\'s permissions.',
    404: "GitHub finds no such thing (404), which it also says of what a token may not see. Check the repository and the job's permissions.",
};
/** The client also reports a failed connection as a 500. */
function isTransient(error) {
    return Number((0,json/* numberAt */.tk)(error, 'status')) >= 500;
}
function explainFailure(error, timedOut, token) {
    const checkRoute = 'Check GITHUB_API_URL and the proxy variables, or re-run the job.';
    if (timedOut)
        return `It timed out after ${TIMEOUT_SECONDS} seconds. ${checkRoute}`;
    const status = (0,json/* numberAt */.tk)(error, 'response.status');
    const message = (0,support_text/* messageOf */.bD)(error).replaceAll(token, '***');
    if (!status)
        return `There was no usable answer: ${message}. ${checkRoute}`;
    const wait = status === '403' || status === '429' ? rateLimitWait(error, status) : '';
    if (wait)
        return `GitHub's rate limit is reached (${status}). Re-run the job ${wait}.`;
    if (isTransient(error)) {
        return `GitHub keeps giving a server error (${status}). Re-run the job later.`;
    }
    return BY_STATUS[status] ?? `GitHub answered with status ${status}. ${checkRoute}`;
}
/** In the order of GitHub's "Troubleshooting the REST API". Empty if this is no rate limit. */
function rateLimitWait(error, status) {
    const header = (name) => (0,json/* textAt */.$6)(error, `response.headers.${name}`);
    if (/^\d+$/.test(header('retry-after')))
        return `in ${header('retry-after')} seconds`;
    if (header('x-ratelimit-remaining') === '0') {
        const reset = header('x-ratelimit-reset');
        return /^\d{1,11}$/.test(reset)
            ? `after ${new Date(Number(reset) * 1000).toISOString()}`
            : 'later';
    }
    return status === '429' || /rate limit/i.test((0,support_text/* messageOf */.bD)(error)) ? 'in a minute' : '';
}

;// CONCATENATED MODULE: ./src/io/rest.ts



/** Without it, GitHub moves requests to a newer version when it retires this one. */
const API_VERSION = '2022-11-28';
const RETRY_DELAYS_MS = [500, 1500];
const MAX_PAGES = 10;
function pullRequests(token, context, wording) {
    const { repository } = context;
    const where = { owner: (0,part/* ownerPart */.H)(repository), repo: (0,part/* namePart */.f)(repository) };
    async function lookUp(what, ask) {
        if (!repository)
            throw new Error(`Cannot look up ${what}: give --repository OWNER/NAME.`);
        const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
        try {
            const client = await connect(token, signal);
            return await withRetries(() => ask(client), signal);
        }
        catch (error) {
            const reason = explainFailure(error, signal.aborted, token);
            // eslint-disable-next-line preserve-caught-error -- the cause may hold the token
            throw new Error(`${wording.about('token')}: the look-up of ${what} in ${repository}, which needs "pull-requests: read", failed. ${reason}`);
        }
    }
    /** By page number, so that the token never follows an address that a reply supplies. */
    async function* pages(client, query) {
        for (let page = 1; page <= MAX_PAGES; page++) {
            const request = { ...query, ...where, per_page: 100, page };
            const { data, headers } = await client.rest.pulls.list(request);
            if (!Array.isArray(data))
                throw new Error('the reply is not a list of pull requests');
            yield data;
            if (!headers.link?.includes('rel="next"'))
                return;
        }
    }
    return {
        get: (number) => lookUp(`pull request ${number}`, async (client) => {
            const { data } = await client.rest.pulls.get({ ...where, pull_number: Number(number) });
            if (!(0,json/* textAt */.$6)(data, 'head.ref'))
                throw new Error('the reply is not a pull request');
            return data;
        }),
        ofBranch: (head, state) => lookUp("the branch's pull request", async (client) => {
            const pulls = [];
            for await (const page of pages(client, { head, state }))
                pulls.push(...page);
            return pulls;
        }),
        // GitHub's own list of a commit's pull requests lags behind, so an empty one proves nothing.
        atCommit: (sha) => lookUp('the reviewed pull request', async (client) => {
            const newestFirst = { state: 'all', sort: 'updated', direction: 'desc' };
            for await (const page of pages(client, newestFirst)) {
                const pulls = page.filter((pull) => (0,json/* textAt */.$6)(pull, 'head.sha') === sha);
                if (pulls.length > 0)
                    return pulls;
            }
            return [];
        }),
    };
}
async function connect(token, signal) {
    // On import the package parses the event file: again, and without our encodings or messages.
    const eventPath = process.env.GITHUB_EVENT_PATH;
    delete process.env.GITHUB_EVENT_PATH;
    const { getOctokit } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 12, 23));
    if (eventPath !== undefined)
        process.env.GITHUB_EVENT_PATH = eventPath;
    const client = getOctokit(token, { userAgent: 'slug-action' });
    // A hook, because a `request` option would replace the package's proxy settings.
    client.hook.before('request', (options) => {
        options.headers['x-github-api-version'] = API_VERSION;
        options.request = { ...options.request, signal, log: { warn: () => undefined } };
    });
    return client;
}
async function withRetries(attempt, signal) {
    for (const delay of RETRY_DELAYS_MS) {
        try {
            return await attempt();
        }
        catch (error) {
            if (signal.aborted || !isTransient(error))
                throw error;
            await new Promise((resolve) => setTimeout(resolve, delay));
        }
    }
    return attempt();
}


/***/ }),

/***/ 548:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   applyInputs: function() { return /* binding */ applyInputs; },
/* harmony export */   checkUrl: function() { return /* binding */ checkUrl; },
/* harmony export */   v: function() { return /* binding */ knowsBranch; }
/* harmony export */ });
/* harmony import */ var _support_json__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(933);
/* harmony import */ var _support_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _pull_request__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50);
/* harmony import */ var _source__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(396);




/** The source that the inputs name, with all that the payload tells of it. It makes no request. */
function applyInputs(source, inputs, context) {
    const { ref, sha, prNumber } = inputs;
    const about = prNumber
        ? namedPullRequest(source, prNumber, context)
        : ref
            ? namedRef(source, inputs)
            : source;
    return { ...about, sha: sha || about.sha };
}
function checkUrl({ repositoryUrl }, context, wording) {
    const server = (0,_support_json__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(context.env, 'GITHUB_SERVER_URL') || 'https://github.com';
    const own = `${server.replace(/\/$/, '')}/${context.repository}`;
    if (!repositoryUrl || repositoryUrl.toLowerCase() === own.toLowerCase())
        return;
    throw new Error(`${wording.about('source-pr')}: the URL is not that of a pull request of ${(0,_support_text__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(own)}. Give one that is, or its number.`);
}
/** Whether a look-up could add nothing. */
function knowsBranch({ ref, isFork, isOwnerUnknown }) {
    return ref !== '' && isFork !== undefined && !isOwnerUnknown;
}
function namedRef(source, { ref, refType }) {
    const type = refType || (source.ref === ref && source.refType) || 'branch';
    if (source.ref !== ref)
        return (0,_source__WEBPACK_IMPORTED_MODULE_2__/* .ownRef */ .wV)(ref, type, '');
    // A pull request's branch `v9.9.9` must not become a release through `refs/tags/v9.9.9`.
    const isAlwaysBranch = source.inPullRequest || source.isFork !== false;
    if (isAlwaysBranch)
        return type === 'tag' ? source : { ...source, refType: type };
    // A branch and a tag of one name need not be at one commit.
    const isNamesake = source.refType !== '' && source.refType !== type;
    return { ...source, refType: type, sha: isNamesake ? '' : source.sha };
}
function namedPullRequest(source, number, context) {
    const { eventName, payload } = context;
    // A merge group has the pull request's number, but the queue's branch and commit.
    const inQueue = [eventName, (0,_support_json__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(payload, 'workflow_run.event')].includes('merge_group');
    const isSame = source.prNumber === number && !inQueue;
    if (isSame && knowsBranch(source))
        return source;
    const pulls = [
        (0,_support_json__WEBPACK_IMPORTED_MODULE_3__.at)(payload, 'pull_request'),
        ...['workflow_run', 'check_run', 'check_suite'].flatMap((run) => (0,_support_json__WEBPACK_IMPORTED_MODULE_3__/* .listAt */ .gT)(payload, `${run}.pull_requests`)),
    ];
    const pull = (0,_pull_request__WEBPACK_IMPORTED_MODULE_1__/* .pullNumbered */ .Oz)(number, pulls, context);
    if (pull)
        return (0,_pull_request__WEBPACK_IMPORTED_MODULE_1__/* .fromPullRequest */ .nQ)(pull, context);
    return isSame ? source : (0,_source__WEBPACK_IMPORTED_MODULE_2__/* .inPullRequest */ .YQ)(_source__WEBPACK_IMPORTED_MODULE_2__/* .UNKNOWN */ .HV, number);
}


/***/ }),

/***/ 830:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   completeSource: function() { return /* binding */ completeSource; }
/* harmony export */ });
/* harmony import */ var _support_json__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(933);
/* harmony import */ var _transforms_part__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(744);
/* harmony import */ var _inputs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(548);
/* harmony import */ var _pull_request__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50);
/* harmony import */ var _source__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(396);





async function completeSource(eventSource, inputs, context, api) {
    if (inputs.prNumber) {
        const source = (0,_inputs__WEBPACK_IMPORTED_MODULE_0__.applyInputs)(eventSource, inputs, context);
        if ((0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .knowsBranch */ .v)(source))
            return source;
        const found = await byNumber(inputs.prNumber, context, api);
        return { ...found, sha: inputs.sha || found.sha };
    }
    const source = (0,_inputs__WEBPACK_IMPORTED_MODULE_0__.applyInputs)(await completeEvent(eventSource, context, api), inputs, context);
    return inputs.findsPullRequest ? findOpen(source, context, api) : source;
}
async function completeEvent(source, context, api) {
    const { eventName, payload } = context;
    const { ref, sha, prNumber, isFork } = source;
    if (eventName === 'issue_comment' && prNumber)
        return byNumber(prNumber, context, api);
    const run = eventName === 'workflow_run' ? (0,_support_json__WEBPACK_IMPORTED_MODULE_3__.at)(payload, 'workflow_run') : undefined;
    if (!_pull_request__WEBPACK_IMPORTED_MODULE_1__/* .PULL_REQUEST_EVENTS */ .m_.includes((0,_support_json__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(run, 'event')) || !ref || prNumber)
        return source;
    if (source.isOwnerUnknown && !isFork && sha)
        return byCommit(source, context, api);
    // The payload lists neither a fork's pull request nor a closed one.
    const isListed = !isFork && ofSource((0,_support_json__WEBPACK_IMPORTED_MODULE_3__/* .listAt */ .gT)(run, 'pull_requests'), source, context).length > 0;
    if (isListed || !(0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .knowsBranch */ .v)(source))
        return source;
    const pulls = await api.ofBranch(headOf(source, context), 'all');
    return (0,_pull_request__WEBPACK_IMPORTED_MODULE_1__/* .asHeadOf */ .m1)((0,_pull_request__WEBPACK_IMPORTED_MODULE_1__/* .pickPull */ .LG)(ofSource(pulls, source, context), sha), source);
}
async function byNumber(prNumber, context, api) {
    return { ...(0,_pull_request__WEBPACK_IMPORTED_MODULE_1__/* .fromPullRequest */ .nQ)(await api.get(prNumber), context), prNumber };
}
async function byCommit(source, context, api) {
    const all = await api.atCommit(source.sha);
    const pulls = all.filter((pull) => (0,_support_json__WEBPACK_IMPORTED_MODULE_3__/* .textAt */ .$6)(pull, 'head.ref') === source.ref);
    // Anybody can push the same commit to a branch of the same name in a fork.
    const homes = new Set(pulls.map((pull) => (0,_support_json__WEBPACK_IMPORTED_MODULE_3__/* .numberAt */ .tk)(pull, 'head.repo.id')));
    const pull = homes.size === 1 && (0,_pull_request__WEBPACK_IMPORTED_MODULE_1__/* .pickPull */ .LG)(pulls, source.sha);
    return pull ? (0,_pull_request__WEBPACK_IMPORTED_MODULE_1__/* .fromPullRequest */ .nQ)(pull, context) : source;
}
async function findOpen(source, context, api) {
    if (source.prNumber || source.refType === 'tag' || !(0,_inputs__WEBPACK_IMPORTED_MODULE_0__/* .knowsBranch */ .v)(source))
        return source;
    const all = await api.ofBranch(headOf(source, context), 'open');
    const [pull, another] = ofSource(all, source, context);
    if (!pull || another)
        return source;
    return (0,_pull_request__WEBPACK_IMPORTED_MODULE_1__/* .asHeadOf */ .m1)(pull, { ...source, sha: source.sha || (0,_source__WEBPACK_IMPORTED_MODULE_2__/* .commitAt */ .du)(pull, 'head.sha') });
}
/** Without the owner, GitHub ignores the filter. */
function headOf({ forkOwner, ref }, { repository }) {
    return `${forkOwner || (0,_transforms_part__WEBPACK_IMPORTED_MODULE_4__/* .ownerPart */ .H)(repository)}:${ref}`;
}
/** A fork's pull request is only ever searched for on `workflow_run`, whose payload names the fork. */
function ofSource(pulls, source, context) {
    return (0,_pull_request__WEBPACK_IMPORTED_MODULE_1__/* .pullsOfBranch */ .Gz)(pulls, source, (0,_support_json__WEBPACK_IMPORTED_MODULE_3__.at)(context.payload, 'workflow_run.head_repository'), context);
}


/***/ })

};
;