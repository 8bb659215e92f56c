"use strict";
exports.id = 909;
exports.ids = [909];
exports.modules = {

/***/ 71:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   noteOnMissingRef: function() { return /* binding */ noteOnMissingRef; },
/* harmony export */   p: function() { return /* binding */ remedyForMissingRef; }
/* harmony export */ });
/* harmony import */ var _support_json__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(933);
/* harmony import */ var _support_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
// Why a run has no branch or tag to name, and what would give it one.


function noteOnMissingRef(facts) {
    const empty = facts.source.ref ? 'Names made from {ref} are' : "The source's ref is";
    return `${empty} empty, because ${reason(facts)}. To name it, ${remedyForMissingRef(facts)}.`;
}
function reason({ source, context: { eventName, payload } }) {
    const firstEvent = eventName === 'workflow_run' && (0,_support_json__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(payload, 'workflow_run.event');
    if (source.ref && source.isFork)
        return 'the payload does not say who owned the fork';
    if (source.ref)
        return "a run after a review does not say whether the branch is a fork's";
    if (source.prNumber)
        return `only the number of pull request ${source.prNumber} is known`;
    if (!payload)
        return 'there is no event payload';
    if (firstEvent) {
        return `a run after a ${(0,_support_text__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(firstEvent)} event does not say what that was about`;
    }
    return `this ${(0,_support_text__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(eventName)} event names no single branch or tag`;
}
function remedyForMissingRef({ source, context, settings }) {
    const { give } = settings.wording;
    if (!source.inPullRequest)
        return `${give('source-ref')}, or ${give('source-pr')}`;
    if (source.isFork && source.isOwnerUnknown) {
        return source.prNumber ? 'use {id}' : `${give('source-pr')} and use {id}`;
    }
    if (settings.token)
        return give('source-pr');
    const token = `${give('token')}, with "pull-requests: read"`;
    const isLookedUp = settings.sourceInputs.prNumber !== '' ||
        context.eventName === 'issue_comment' ||
        (context.eventName === 'workflow_run' && !source.prNumber);
    return isLookedUp ? token : `${give('source-pr')} and ${token}`;
}


/***/ })

};
;