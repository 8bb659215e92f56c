"use strict";
exports.id = 561;
exports.ids = [561];
exports.modules = {

/***/ 42:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   shortLengths: function() { return /* binding */ shortLengths; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_syntax__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(292);
/* harmony import */ var _transforms_short__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(991);
/* harmony import */ var _git__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(717);





/** The length to which git abbreviates each commit id. The ids must be hex, so never options. */
async function shortLengths(ids, workspace, warn) {
    const git = (0,_git__WEBPACK_IMPORTED_MODULE_2__/* .gitIn */ .u)(workspace, warn);
    const known = mayBeInRepository(workspace) ? await abbreviate(ids, git) : [];
    const isComplete = ids.every((_, index) => known[index]);
    const fallback = isComplete ? _transforms_short__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_SHORT_LENGTH */ .KU : await configuredLength(git);
    return new Map(ids.map((id, index) => [id, known[index] ?? fallback]));
}
/** Undefined for each id that git does not abbreviate. */
async function abbreviate(ids, git) {
    if (ids.length === 0)
        return [];
    // --short takes one revision, but any number of ranges. `a..a` prints `a`, then `^a`.
    const revisions = ids.map((id, index) => (index < ids.length - 1 ? `${id}..${id}` : id));
    const lines = (await git('rev-parse', '--short', ...revisions)).split(/\r?\n/);
    const lengths = ids.map((id, index) => {
        const answer = lines[2 * index];
        // An abbreviated id can also be the name of a branch, which git would resolve instead.
        return answer && id.toLowerCase().startsWith(answer) ? answer.length : undefined;
    });
    if (ids.length === 1 || lengths.every(Boolean))
        return lengths;
    // Git's manual does not promise the above, and one bad id spoils the call for all.
    return (await Promise.all(ids.map((id) => abbreviate([id], git)))).flat();
}
async function configuredLength(git) {
    const abbrev = await git('config', '--get', 'core.abbrev');
    return (0,_support_syntax__WEBPACK_IMPORTED_MODULE_4__/* .isWholeNumber */ .J6)(abbrev, _transforms_short__WEBPACK_IMPORTED_MODULE_3__/* .MIN_SHORT_LENGTH */ .N5) ? Number(abbrev) : _transforms_short__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_SHORT_LENGTH */ .KU;
}
/** False only where git cannot find one either. That spares a job with no checkout a start of git. */
function mayBeInRepository(workspace) {
    if (process.env.GIT_DIR)
        return true;
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(workspace))
        return false;
    for (let folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(workspace);; folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
        // A bare repository has its HEAD at the top.
        if (['.git', 'HEAD'].some((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))))
            return true;
        if (folder === (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder))
            return false;
    }
}


/***/ })

};
;