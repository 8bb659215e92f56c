"use strict";
exports.id = 566;
exports.ids = [566];
exports.modules = {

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


/***/ })

};
;