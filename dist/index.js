/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 916:
/***/ ((__unused_webpack_module, exports) => {

"use strict";
var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 725:
/***/ ((module) => {

"use strict";
module.exports = require("./any-ascii.js");

/***/ }),

/***/ 12:
/***/ ((module) => {

"use strict";
module.exports = require("./github.js");

/***/ }),

/***/ 896:
/***/ ((module) => {

"use strict";
module.exports = require("fs");

/***/ }),

/***/ 857:
/***/ ((module) => {

"use strict";
module.exports = require("os");

/***/ }),

/***/ 928:
/***/ ((module) => {

"use strict";
module.exports = require("path");

/***/ }),

/***/ 417:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

// Takes the place of @actions/exec, so that a run that starts no git does not pay for loading it.
exports.H = (...args) =>
  (__nccwpck_require__(466)/* .getExecOutput */ .H)(...args);


/***/ }),

/***/ 466:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  H: () => (/* binding */ getExecOutput)
});

// UNUSED EXPORTS: exec

;// CONCATENATED MODULE: external "string_decoder"
const external_string_decoder_namespaceObject = require("string_decoder");
// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
;// CONCATENATED MODULE: external "events"
const external_events_namespaceObject = require("events");
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = require("child_process");
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(928);
;// CONCATENATED MODULE: external "util"
const external_util_namespaceObject = require("util");
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(896);
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_.constants.O_RDONLY;
function exists(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return __awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return __awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_.dirname(filePath);
                        const upperName = external_path_.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = require("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_namespaceObject.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_.EOL.length);
                n = s.indexOf(external_os_.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_namespaceObject.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_namespaceObject.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new external_string_decoder_namespaceObject.StringDecoder('utf8');
        const stderrDecoder = new external_string_decoder_namespaceObject.StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// This entry need to be wrapped in an IIFE because it need to be in strict mode.
(() => {
"use strict";

// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function utils_toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function utils_toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function command_issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_.EOL);
}
function command_issue(name, message = '') {
    command_issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
;// CONCATENATED MODULE: external "crypto"
const external_crypto_namespaceObject = require("crypto");
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(896);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function file_command_issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_.appendFileSync(filePath, `${utils_toCommandValue(message)}${external_os_.EOL}`, {
        encoding: 'utf8'
    });
}
function file_command_prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_namespaceObject.randomUUID()}`;
    const convertedValue = utils_toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_.EOL}${convertedValue}${external_os_.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
// EXTERNAL MODULE: external "path"
var external_path_ = __nccwpck_require__(928);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/oidc-utils.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



class oidc_utils_OidcClient {
    static createHttpClient(allowRetry = true, maxRetry = 10) {
        const requestOptions = {
            allowRetries: allowRetry,
            maxRetries: maxRetry
        };
        return new HttpClient('actions/oidc-client', [new BearerCredentialHandler(oidc_utils_OidcClient.getRequestToken())], requestOptions);
    }
    static getRequestToken() {
        const token = process.env['ACTIONS_ID_TOKEN_REQUEST_TOKEN'];
        if (!token) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_TOKEN env variable');
        }
        return token;
    }
    static getIDTokenUrl() {
        const runtimeUrl = process.env['ACTIONS_ID_TOKEN_REQUEST_URL'];
        if (!runtimeUrl) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_URL env variable');
        }
        return runtimeUrl;
    }
    static getCall(id_token_url) {
        return __awaiter(this, void 0, void 0, function* () {
            var _a;
            const httpclient = oidc_utils_OidcClient.createHttpClient();
            const res = yield httpclient
                .getJson(id_token_url)
                .catch(error => {
                throw new Error(`Failed to get ID Token. \n 
        Error Code : ${error.statusCode}\n 
        Error Message: ${error.message}`);
            });
            const id_token = (_a = res.result) === null || _a === void 0 ? void 0 : _a.value;
            if (!id_token) {
                throw new Error('Response json body do not have ID Token field');
            }
            return id_token;
        });
    }
    static getIDToken(audience) {
        return __awaiter(this, void 0, void 0, function* () {
            try {
                // New ID Token is requested from action service
                let id_token_url = oidc_utils_OidcClient.getIDTokenUrl();
                if (audience) {
                    const encodedAudience = encodeURIComponent(audience);
                    id_token_url = `${id_token_url}&audience=${encodedAudience}`;
                }
                debug(`ID token url is ${id_token_url}`);
                const id_token = yield oidc_utils_OidcClient.getCall(id_token_url);
                setSecret(id_token);
                return id_token;
            }
            catch (error) {
                throw new Error(`Error message: ${error.message}`);
            }
        });
    }
}
//# sourceMappingURL=oidc-utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/summary.js
var summary_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return summary_awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_.constants.R_OK | external_fs_.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return summary_awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return summary_awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = (/* unused pure expression or super */ null && (_summary));
const summary = _summary;
//# sourceMappingURL=summary.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/path-utils.js

/**
 * toPosixPath converts the given path to the posix form. On Windows, \\ will be
 * replaced with /.
 *
 * @param pth. Path to transform.
 * @return string Posix path.
 */
function toPosixPath(pth) {
    return pth.replace(/[\\]/g, '/');
}
/**
 * toWin32Path converts the given path to the win32 form. On Linux, / will be
 * replaced with \\.
 *
 * @param pth. Path to transform.
 * @return string Win32 path.
 */
function toWin32Path(pth) {
    return pth.replace(/[/]/g, '\\');
}
/**
 * toPlatformPath converts the given path to a platform-specific path. It does
 * this by replacing instances of / and \ with the platform-specific path
 * separator.
 *
 * @param pth The path to platformize.
 * @return string The platform-specific path.
 */
function toPlatformPath(pth) {
    return pth.replace(/[/\\]/g, path.sep);
}
//# sourceMappingURL=path-utils.js.map
// EXTERNAL MODULE: ./scripts/bundle/late-exec.cjs
var late_exec = __nccwpck_require__(417);
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/platform.js
var platform_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const getWindowsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout: version } = yield exec.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Version"', undefined, {
        silent: true
    });
    const { stdout: name } = yield exec.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Caption"', undefined, {
        silent: true
    });
    return {
        name: name.trim(),
        version: version.trim()
    };
});
const getMacOsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    var _a, _b, _c, _d;
    const { stdout } = yield exec.getExecOutput('sw_vers', undefined, {
        silent: true
    });
    const version = (_b = (_a = stdout.match(/ProductVersion:\s*(.+)/)) === null || _a === void 0 ? void 0 : _a[1]) !== null && _b !== void 0 ? _b : '';
    const name = (_d = (_c = stdout.match(/ProductName:\s*(.+)/)) === null || _c === void 0 ? void 0 : _c[1]) !== null && _d !== void 0 ? _d : '';
    return {
        name,
        version
    };
});
const getLinuxInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout } = yield exec.getExecOutput('lsb_release', ['-i', '-r', '-s'], {
        silent: true
    });
    const [name, version] = stdout.trim().split('\n');
    return {
        name,
        version
    };
});
const platform = external_os_.platform();
const arch = external_os_.arch();
const isWindows = platform === 'win32';
const isMacOS = platform === 'darwin';
const isLinux = platform === 'linux';
function getDetails() {
    return platform_awaiter(this, void 0, void 0, function* () {
        return Object.assign(Object.assign({}, (yield (isWindows
            ? getWindowsInfo()
            : isMacOS
                ? getMacOsInfo()
                : getLinuxInfo()))), { platform,
            arch,
            isWindows,
            isMacOS,
            isLinux });
    });
}
//# sourceMappingURL=platform.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/core.js
var core_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = utils_toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return file_command_issueFileCommand('ENV', file_command_prepareKeyValueMessage(name, val));
    }
    command_issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function core_setSecret(secret) {
    issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${path.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return file_command_issueFileCommand('OUTPUT', file_command_prepareKeyValueMessage(name, value));
    }
    process.stdout.write(external_os_.EOL);
    command_issueCommand('set-output', { name }, utils_toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function core_debug(message) {
    issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    command_issueCommand('error', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    command_issueCommand('warning', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + os.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return core_awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return core_awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map
;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = require("node:fs");
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(916);
;// CONCATENATED MODULE: ./src/text.ts

/**
 * One line that neither a terminal nor the runner acts on. The runner reads `##[x]` anywhere in a
 * line as a command, and `::x::` only at the start, where callers always put words of their own.
 */
function printable(text) {
    return text
        .replace(/[^ -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]/g, escapeCharacter)
        .replaceAll('##[', '##\\[');
}
function escapeCharacter(character) {
    const named = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
    return named[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
function truncate(text, length) {
    return text.length > length ? `${text.slice(0, length)}...` : text;
}
/** Somebody's text, for a message. */
function quote(text) {
    return `"${truncate(text, 100)}"`;
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** ` Did you mean "x"?` if one of the known words is near, else nothing. */
function nearMiss(word, known) {
    const typed = word.toLowerCase().slice(0, 100);
    const words = known.map((candidate) => candidate.toLowerCase());
    const nearest = (0,mod/* closest */.kp)(typed, words);
    const slack = Math.min(typed.length - 1, Math.max(2, typed.length / 3));
    const match = (0,mod/* distance */.Io)(typed, nearest) <= slack
        ? nearest
        : words.find((candidate) => typed.length > 2 && candidate.includes(typed));
    return match ? ` Did you mean "${known[words.indexOf(match)]}"?` : '';
}
function unknownWord(kind, word, known) {
    return `unknown ${kind} ${quote(word)}.${nearMiss(word, known)} The ${kind}s are ${known.join(', ')}.`;
}

;// CONCATENATED MODULE: ./src/io/log.ts



/** Once used, `process.stdout` may hold text that has not been written yet. */
let usedStream = false;
function warn(message) {
    usedStream = true;
    warning(printable(message));
}
function fail(message) {
    usedStream = true;
    setFailed(printable(message));
}
/** One collapsed group. Written directly if possible, since `process.stdout` is slow to set up. */
function logGroup(title, text) {
    const bytes = Buffer.from(`::group::${title}\n${text}\n::endgroup::\n`);
    const written = usedStream ? 0 : writeWithoutWaiting(bytes);
    if (written === bytes.length)
        return;
    usedStream = true;
    process.stdout.write(bytes.subarray(written));
}
function writeWithoutWaiting(bytes) {
    try {
        return (0,external_node_fs_namespaceObject.writeSync)(1, bytes);
    }
    catch {
        return 0;
    }
}
/** Spares Node's tidying up. Not on Windows, where an exit soon after a request can crash Node. */
function exitIfLogIsWritten() {
    if (!usedStream && process.platform !== 'win32')
        process.exit();
}

;// CONCATENATED MODULE: ./src/json.ts
// Payloads are untrusted and uneven, so a field that is missing or of the wrong type reads as empty.
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** The value at a dotted path, such as `pull_request.head.sha`. */
function at(json, path) {
    return path.split('.').reduce((value, key) => (isObject(value) ? value[key] : undefined), json);
}
function textAt(json, path) {
    const value = at(json, path);
    return typeof value === 'string' ? value : '';
}
/** A positive whole number, such as an id, as text. An edited event file may have it in quotes. */
function numberAt(json, path) {
    const value = at(json, path);
    const text = typeof value === 'number' ? String(value) : textAt(json, path);
    return /^[1-9]\d{0,14}$/.test(text) ? text : '';
}
function listAt(json, path) {
    const value = at(json, path);
    return Array.isArray(value) ? value : [];
}

;// CONCATENATED MODULE: ./src/context.ts

function runnerContext(env, payload) {
    return {
        eventName: textAt(env, 'GITHUB_EVENT_NAME'),
        payload,
        repository: textAt(env, 'GITHUB_REPOSITORY'),
        ref: textAt(env, 'GITHUB_REF'),
        refName: textAt(env, 'GITHUB_REF_NAME'),
        headRef: textAt(env, 'GITHUB_HEAD_REF'),
        baseRef: textAt(env, 'GITHUB_BASE_REF'),
        sha: textAt(env, 'GITHUB_SHA'),
        workspace: textAt(env, 'GITHUB_WORKSPACE') || '.',
        env,
    };
}
/** A variable that the workflow asks for. The runner would not mask a slug of the token. */
function readEnvironment(name, { env }, token) {
    const value = textAt(env, name);
    if (token && value.trim() === token) {
        throw new Error(`${name} holds the token, which is never published. Take it out of the inputs.`);
    }
    return value;
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = require("node:crypto");
;// CONCATENATED MODULE: ./src/names/spellings.ts
/** Stands where a target needs a letter and the value has none to give. */
const FILLER = 'x';
function joinWords(target, ...words) {
    return words.filter(Boolean).join(target.punctuation[0]);
}
/** The ways to write an ASCII value, from the mildest change to the strongest. */
const SPELLINGS = [asTyped, tidy, plainAfterHead, plain, afterLetter];
/** Only a run of punctuation that holds a forbidden character changes. */
function asTyped(text, target, structure) {
    const allowed = target.punctuation + structure;
    return replaceRuns(text, target, structure, (run) => [...run].every((c) => allowed.includes(c)));
}
/** Only single punctuation marks between words stay. */
function tidy(text, target, structure) {
    const typed = asTyped(text, target, structure);
    return replaceRuns(typed, target, structure, (run, atEnd) => run.length === 1 && !atEnd);
}
function plainAfterHead(text, target, structure) {
    const tidied = tidy(text, target, structure);
    const head = target.head?.exec(tidied)?.[0] ?? '';
    const rest = plain(tidied.slice(head.length), target);
    return head.endsWith('/') ? head + rest : joinWords(target, head, rest);
}
function plain(text, target) {
    return replaceRuns(text, target, '', () => false);
}
function afterLetter(text, target) {
    return joinWords(target, FILLER, plain(text, target));
}
/** A run of punctuation that is not kept becomes one joining character, or none at either end. */
function replaceRuns(text, target, structure, keep) {
    return text.replace(/[^A-Za-z\d]+/g, (run, index) => {
        const atEnd = index === 0 || index + run.length === text.length;
        if (keep(run, atEnd))
            return run;
        if (atEnd)
            return '';
        return [...structure].find((mark) => run.includes(mark)) ?? target.punctuation.charAt(0);
    });
}

;// CONCATENATED MODULE: ./src/names/assemble.ts

const HASH_LENGTH = 8;
/** The room that is left for the values and the hash. */
function roomIn({ literals, max }) {
    return max - literals.join('').length;
}
function interleave({ literals }, values) {
    let name = literals[0] ?? '';
    const spans = values.map((value, index) => {
        const start = name.length;
        name += value + (literals[index + 1] ?? '');
        return { start, end: start + value.length };
    });
    return { name, spans };
}
/** Cuts the values to fit, the longest first, and puts the hash after the one at `holder`. */
function cutAndHash(frame, values, holder, hash) {
    const room = roomIn(frame) - HASH_LENGTH;
    if (room < values.length) {
        throw new Error(`the name needs a hash, and max=${frame.max} leaves no room. Raise max.`);
    }
    const hasRoomToJoin = room > values.length;
    const cap = commonCap(values, hasRoomToJoin ? room - 1 : room);
    return values.map((value, index) => {
        const isCut = value.length > cap;
        const text = isCut || index === holder ? trimEnd(value.slice(0, cap)) : value;
        if (index !== holder)
            return text || FILLER;
        return hasRoomToJoin ? joinWords(frame.target, text, hash) : text + hash;
    });
}
/** The greatest length that fits all values into the room once the longer ones are cut to it. */
function commonCap(values, room) {
    const lengths = values.map((value) => value.length || FILLER.length).sort((a, b) => a - b);
    let left = room;
    for (const [index, length] of lengths.entries()) {
        const share = Math.floor(left / (lengths.length - index));
        if (length > share)
            return share;
        left -= length;
    }
    return room;
}
function trimEnd(text) {
    return text.replace(/[^A-Za-z\d]+$/, '');
}

;// CONCATENATED MODULE: ./src/names/fit.ts




/** Fills the frame with the values, changing them only as far as its target demands. */
function fit(frame, fillings, alwaysHash, transliterate) {
    const values = fillings.map((filling) => {
        const isAscii = !/[\u0080-\uffff]/.test(filling.value);
        const value = isAscii ? filling.value : compose(filling.value);
        return { ...filling, value, isAscii, ascii: isAscii ? value : transliterate(value) };
    });
    const mustHash = alwaysHash || values.some(({ isAscii, qualifier }) => !isAscii || qualifier);
    const outcome = repair(frame, values, mustHash);
    const opened = outcome.broken && withOpening(frame);
    const { name, broken } = opened ? repair(opened, values, mustHash) : outcome;
    if (!broken)
        return name;
    throw new Error(`the template gives ${quote(name)}, but a valid name ${broken.must}. Change the template.`);
}
/** The frame behind its target's opening, if it has one and a value starts the name. */
function withOpening(frame) {
    const [first, ...rest] = frame.literals;
    const { opening } = frame.target;
    return opening && first === '' ? { ...frame, literals: [opening, ...rest] } : undefined;
}
/** While the name breaks a rule, takes the next step on a value that is part of the fault. */
function repair(frame, values, mustHash) {
    const { target } = frame;
    const slots = values.map((value, index) => {
        const place = { env: value.origin === 'env', start: index === 0 && frame.literals[0] === '' };
        const structure = (target.structureFrom && place[target.structureFrom] && target.templateOnly) || '';
        const ascii = target.keepsCase ? value.ascii : value.ascii.toLowerCase();
        return { ...value, ascii, structure, spelling: -1, text: '', holdsHash: false };
    });
    const respell = (slot) => {
        slot.text = SPELLINGS[++slot.spelling](slot.ascii, target, slot.structure);
    };
    slots.forEach(respell);
    let firstTry;
    for (;;) {
        const assembly = assemble(frame, slots, mustHash);
        firstTry ??= assembly.name;
        const fault = findFault(target.rules, assembly, slots);
        if (!fault)
            return { name: assembly.name };
        const nextHolder = fault.slots.findLast(({ holdsHash }) => !holdsHash);
        const [mildest] = fault.slots
            .filter(({ spelling }) => spelling < SPELLINGS.length - 1)
            .sort((a, b) => a.spelling - b.spelling);
        if (nextHolder && (fault.rule.reserved || !mildest))
            nextHolder.holdsHash = true;
        else if (mildest)
            respell(mildest);
        else
            return { name: firstTry, broken: fault.rule };
    }
}
function assemble(frame, slots, mustHash) {
    const texts = slots.map(({ text }) => text);
    const isTooLong = texts.reduce((sum, text) => sum + text.length, 0) > roomIn(frame);
    if (!mustHash && !isTooLong && slots.every(({ text, holdsHash }) => text && !holdsHash)) {
        return interleave(frame, texts);
    }
    const holder = slots.findLast(({ holdsHash }) => holdsHash) ??
        slots.findLast(({ origin }) => origin === 'ref') ??
        slots.at(-1);
    return interleave(frame, cutAndHash(frame, texts, slots.indexOf(holder), hashOf(slots)));
}
function findFault(rules, { name, spans }, all) {
    for (const rule of rules) {
        if (!rule.fault.test(name))
            continue;
        for (const { index, 0: text } of name.matchAll(new RegExp(rule.fault, `${rule.fault.flags}g`))) {
            const slots = all.filter((slot, position) => {
                const { start, end } = spans[position];
                const isExcused = rule.authorMay && slot.origin === 'env';
                return start < index + text.length && index < end && !isExcused;
            });
            if (slots.length > 0 || !rule.authorMay)
                return { rule, slots };
        }
    }
    return undefined;
}
function hashOf(fillings) {
    const text = fillings.map(({ qualifier = '', value }) => qualifier + value).join('\0');
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(text).digest('hex').slice(0, HASH_LENGTH);
}
/** NFC, in pieces: `normalize` takes quadratic time on one long run of combining marks. */
function compose(text) {
    return text
        .split(/(?<=\p{M}{32})/u)
        .map((piece) => piece.normalize('NFC'))
        .join('');
}

;// CONCATENATED MODULE: ./src/syntax.ts
// The rules that several inputs share.
const MAX_ENTRIES = 200;
/** Digits only: `Number` alone would take `1e2` and `0x10`, and `parseInt` would take `12abc`. */
function isWholeNumber(text, min) {
    return /^\d+$/.test(text) && Number(text) >= min;
}
function readBoolean(text) {
    if (/^(true|yes|on|1)$/i.test(text))
        return true;
    return /^(false|no|off|0)$/i.test(text) ? false : undefined;
}
/** A name that a shell can read as `$NAME`. */
function isVariableName(text) {
    return /^[A-Za-z_]\w*$/.test(text);
}
function checkCount(input, count) {
    if (count <= MAX_ENTRIES)
        return;
    throw new Error(`Input ${input}: ${count} entries are more than the limit of ${MAX_ENTRIES}. Split them over several steps.`);
}

;// CONCATENATED MODULE: ./src/names/reserved-words.ts
/** From PostgreSQL 16's kwlist.h: the key words that cannot name a database, schema or table. */
const POSTGRES_KEY_WORDS = `all analyse analyze and any array as asc asymmetric authorization binary
  both case cast check collate collation column concurrently constraint create cross current_catalog
  current_date current_role current_schema current_time current_timestamp current_user default
  deferrable desc distinct do else end except false fetch for foreign freeze from full grant group
  having ilike in initially inner intersect into is isnull join lateral leading left like limit
  localtime localtimestamp natural not notnull null offset on only or order outer overlaps placing
  primary references returning right select session_user similar some symmetric system_user table
  tablesample then to trailing true union unique user using variadic verbose when where window with`;
/** Roles that cannot be made, and schemas and databases that every server already has. */
const POSTGRES_TAKEN = 'none public information_schema postgres template0 template1';
const POSTGRES_RESERVED = `${POSTGRES_KEY_WORDS} ${POSTGRES_TAKEN}`.split(/\s+/);

;// CONCATENATED MODULE: ./src/names/targets.ts
// A change to a row, or to the order of its rules, renames users' deployments. Only add rows.

const STARTS_WITH_LETTER = { must: 'starts with a letter', fault: /^[^A-Za-z]/ };
const STARTS_PLAIN = { must: 'starts with a letter or digit', fault: /^[^A-Za-z\d]/ };
const ENDS_PLAIN = { must: 'ends with a letter or digit', fault: /[^A-Za-z\d]$/ };
const reserved = (must, fault) => ({ must, fault, reserved: true });
const TARGETS = {
    'docker-tag': {
        usedFor: 'The tag of a Docker or OCI image',
        max: 128,
        keepsCase: true,
        punctuation: '-._',
        rules: [{ must: 'does not start with `.` or `-`', fault: /^[.-]/ }],
    },
    'docker-image': {
        usedFor: 'An image name, with or without its registry, and without a tag',
        max: 255,
        punctuation: '-._',
        templateOnly: '/:',
        structureFrom: 'env',
        head: /^.*\//,
        rules: [
            {
                must: 'has a letter or digit at both ends of each part',
                fault: /(^|\/)[^a-z\d]|[^a-z\d](\/|$)/,
            },
            {
                must: 'joins words with one `.`, one or two `_`, or hyphens',
                fault: /(?<![._-])(?!(__|-+)(?![._-]))[._-]{2,}/,
            },
            {
                must: "has `:` only before a registry's port",
                fault: /(?<!^[a-z\d.-]*[a-z\d]):|:(?!\d+\/)/,
            },
            // Docker reads a first part that has a dot, or is localhost, as the registry to push to.
            {
                must: "gets a registry's dots only from the template or `{env.NAME}`",
                fault: /(?<=^[^/]*)\.(?=.*\/)/,
                authorMay: true,
            },
            { must: 'has no `_` in its registry', fault: /^(?=[^/]*\.)[^/]*_[^/]*(?=\/)/ },
            {
                ...reserved('gets `localhost/` only from the template or `{env.NAME}`', /^localhost(?=\/)/),
                authorMay: true,
            },
            reserved('is not 64 hex digits', /^[\da-f]{64}$/),
        ],
    },
    'dns-label': {
        usedFor: "One label of a host name, also in a Let's Encrypt certificate",
        max: 63,
        punctuation: '-',
        rules: [STARTS_PLAIN, ENDS_PLAIN, { must: 'has no `--` in places 3 and 4', fault: /^..--/ }],
    },
    'k8s-name': {
        usedFor: 'A Kubernetes namespace or Service',
        max: 63,
        punctuation: '-',
        rules: [
            STARTS_WITH_LETTER,
            ENDS_PLAIN,
            reserved('is not `default` and does not start with `kube-`', /^default$|^kube-/),
        ],
    },
    'k8s-label': {
        usedFor: 'The value of a Kubernetes label',
        max: 63,
        keepsCase: true,
        punctuation: '-._',
        rules: [STARTS_PLAIN, ENDS_PLAIN],
    },
    // Helm itself takes dots and a leading digit, but charts name their Services after the release.
    'helm-release': {
        usedFor: 'A Helm release, and the Service that a chart names after it',
        max: 53,
        punctuation: '-',
        rules: [STARTS_WITH_LETTER, ENDS_PLAIN],
    },
    's3-bucket': {
        usedFor: 'A general purpose Amazon S3 bucket',
        max: 63,
        punctuation: '-.',
        rules: [
            STARTS_PLAIN,
            ENDS_PLAIN,
            { must: 'has a letter or digit on both sides of a `.`', fault: /\.[.-]|-\./ },
            { must: 'does not look like an IP address', fault: /^\d+(\.\d+){3}$/ },
            reserved('has at least 3 characters', /^..?$/),
            reserved('does not start with `xn--`, `sthree-` or `amzn-s3-demo-`', /^(xn-|sthree|amzn-s3-demo)-/),
            reserved('does not end with `-s3alias`, `--ol-s3`, `--x-s3`, `--table-s3`, `.mrap` or `-an`', /(-s3alias|--(ol|x|table)-s3|\.mrap|-an)$/),
        ],
    },
    'cloud-run': {
        usedFor: 'A Google Cloud Run service',
        max: 49,
        punctuation: '-',
        rules: [STARTS_WITH_LETTER, ENDS_PLAIN],
    },
    cloudformation: {
        usedFor: 'An AWS CloudFormation stack',
        max: 128,
        keepsCase: true,
        punctuation: '-',
        rules: [STARTS_WITH_LETTER],
    },
    postgres: {
        usedFor: 'An unquoted PostgreSQL database, schema, role or table',
        max: 63,
        punctuation: '_',
        rules: [
            { must: 'does not start with a digit', fault: /^\d/ },
            reserved('does not start with `pg_`', /^pg_/),
            reserved('is not a reserved key word, or a name such as `public` that a server already has', new RegExp(`^(${POSTGRES_RESERVED.join('|')})$`)),
        ],
    },
    // npm's parser sets the limits: 256 characters, and numbers that a double holds exactly.
    semver: {
        usedFor: 'A whole SemVer 2 version',
        max: 256,
        keepsCase: true,
        punctuation: '-.',
        templateOnly: '+',
        structureFrom: 'start',
        head: /^\d+\.\d+\.\d+/,
        opening: '0.0.0-',
        rules: [
            {
                must: 'starts with X.Y.Z: three numbers of up to 15 digits, without leading zeros',
                fault: /^(?!((0|[1-9]\d{0,14})\.){2}(0|[1-9]\d{0,14})([-+]|$)).[^-+]*/,
            },
            { must: 'has at most one `+`', fault: /\+.*\+/ },
            { must: 'has no empty identifier', fault: /(?<=^[\d.]+)-([.+]|$)|[.+]([.+]|$)/ },
            {
                must: 'has no number with a leading zero in its prerelease',
                fault: /(?<=^[\d.]+-([^+]*\.)?)0\d+(?=[.+]|$)/,
            },
        ],
    },
    // A value keeps less than Windows allows, since file names end up in commands.
    filename: {
        usedFor: 'A file on Linux, macOS and Windows, or an upload-artifact name',
        max: 255,
        keepsCase: true,
        punctuation: '-._+@',
        templateOnly: " !#$%&'(),;=[]^`~",
        rules: [
            { must: 'does not start with `-`, as an option does', fault: /^-/, authorMay: true },
            { must: 'does not end with `.` or a space', fault: /[. ]$/ },
            reserved('is not a Windows device such as `aux` or `com1`, with or without an extension', /^(con|prn|aux|nul|com\d|lpt\d)(?= *(\.|$))/i),
        ],
    },
};

;// CONCATENATED MODULE: ./src/transforms/part.ts
function ownerPart(repository) {
    return repository.split('/')[0] ?? '';
}
function namePart(repository) {
    return repository.split('/')[1] ?? '';
}

;// CONCATENATED MODULE: ./src/transforms/ref.ts
/** The branch or tag that a full ref names; both fields are empty for any other kind of ref. */
function parseRef(ref) {
    if (ref.startsWith('refs/heads/'))
        return { name: refName(ref), type: 'branch' };
    if (ref.startsWith('refs/tags/'))
        return { name: refName(ref), type: 'tag' };
    return { name: '', type: '' };
}
/** The ref without its leading `refs/<kind>/`, as in `GITHUB_REF_NAME`. */
function refName(ref) {
    return ref.replace(/^refs\/[^/]*\//, '');
}
/** N, for `refs/pull/N/...`. */
function pullNumber(ref) {
    return /^refs\/pull\/(\d+)\//.exec(ref)?.[1] ?? '';
}
/** The tag without its `v`, if it starts `vX.Y.Z`. */
function tagVersion(tag) {
    return /^v\d+\.\d+\.\d+/.test(tag) ? tag.slice(1) : '';
}

;// CONCATENATED MODULE: ./src/transforms/short.ts
const MIN_SHORT_LENGTH = 4;
const DEFAULT_SHORT_LENGTH = 7;
/** A SHA-1 or SHA-256 commit id, whole or abbreviated. */
function isCommitId(value) {
    return /^[0-9a-f]{4,64}$/i.test(value);
}
/** Empty for anything but a commit id, so that a short SHA is always safe to use. */
function short_short(sha, length = DEFAULT_SHORT_LENGTH) {
    return isCommitId(sha) ? sha.slice(0, length) : '';
}

;// CONCATENATED MODULE: ./src/names/placeholders.ts





const PLACEHOLDERS_BY_NAME = {
    ref: {
        description: '`GITHUB_SOURCE_REF`',
        fill: fillRef,
        remedy: orToken('add a fallback, as in {ref|sha}'),
    },
    pr: {
        description: '`GITHUB_SOURCE_PR_NUMBER`',
        fill: ({ source }) => ({ value: source.prNumber }),
        remedy: orToken('use {id}, which is the branch outside a pull request'),
        isShort: true,
    },
    id: {
        description: '`pr-N` in a pull request (empty if N is unknown), else `{ref}`',
        fill: fillId,
        remedy: orToken('add a fallback, as in {id|sha}'),
    },
    sha: {
        description: "`GITHUB_SOURCE_SHA`, cut to 7 characters or `short-length`, never by git's choice",
        fill: ({ source, settings }) => ({ value: short_short(source.sha, settings.shortLength) }),
        remedy: orToken('add a fallback, as in {sha|ref}'),
        isShort: true,
    },
    version: {
        description: 'A source tag that starts `vX.Y.Z`, without its `v`',
        fill: ({ source }) => ({ value: source.refType === 'tag' ? tagVersion(source.ref) : '' }),
        remedy: () => 'push a tag vX.Y.Z or add a fallback, as in {version|ref}',
    },
    owner: {
        description: "The repository's owner",
        fill: ({ context }) => ({ value: ownerPart(context.repository) }),
        remedy: () => 'set GITHUB_REPOSITORY or --repository',
    },
    repo: {
        description: "The repository's name",
        fill: ({ context }) => ({ value: namePart(context.repository) }),
        remedy: () => 'set GITHUB_REPOSITORY or --repository',
    },
    run: { ...runnerVariable('GITHUB_RUN_NUMBER'), isShort: true },
    attempt: { ...runnerVariable('GITHUB_RUN_ATTEMPT'), isShort: true },
};
const PLACEHOLDERS = new Map(Object.entries(PLACEHOLDERS_BY_NAME));
function environmentPlaceholder(name) {
    return {
        description: `The environment variable \`${name}\``,
        fill: ({ context, settings }) => ({
            value: readEnvironment(name, context, settings.token),
            origin: 'env',
        }),
        remedy: () => `set ${name} (in that letter case)`,
    };
}
function runnerVariable(name) {
    return {
        description: `\`${name}\``,
        fill: ({ context }) => ({ value: textAt(context.env, name) }),
        remedy: () => `set ${name}`,
    };
}
function fillRef({ source }) {
    const qualifier = source.isFork ? `${source.forkOwner.toLowerCase()}:` : '';
    return { value: source.ref, qualifier, origin: 'ref' };
}
function fillId(facts) {
    const { inPullRequest, prNumber, ref } = facts.source;
    if (inPullRequest)
        return { value: prNumber && `pr-${prNumber}`, origin: 'ref' };
    const filling = fillRef(facts);
    const looksLikePullRequest = /^[\W_]*pr[\W_]+\d+[\W_]*$/i.test(ref);
    return looksLikePullRequest && !filling.qualifier ? { ...filling, qualifier: 'refs/' } : filling;
}
function orToken(otherwise) {
    return ({ source, context, settings }) => {
        const canLookUp = context.eventName === 'issue_comment' ||
            (context.eventName === 'workflow_run' && source.isFork);
        if (!source.inPullRequest)
            return otherwise;
        return canLookUp && !settings.token
            ? 'pass the token input, with "pull-requests: read"'
            : 'add a fallback after a "|"';
    };
}

;// CONCATENATED MODULE: ./src/names/template.ts





function parseTemplate(text, target, options = {}) {
    const pieces = text.split(/(\{[^{}]*\})/);
    const literals = pieces.filter((_, index) => index % 2 === 0);
    literals.forEach((literal) => checkLiteral(literal, target));
    const template = {
        target,
        literals,
        gaps: pieces.filter((_, index) => index % 2 === 1).map(parseGap),
        max: Math.min(options.max ?? Infinity, target.max),
        alwaysHash: options.alwaysHash ?? false,
    };
    checkRoom(template);
    return template;
}
function parseGap(typed) {
    const words = typed.slice(1, -1).split('|');
    return { typed, choices: words.map((word) => findPlaceholder(word.trim())) };
}
function findPlaceholder(word) {
    const variable = /^env\.(.*)/i.exec(word)?.[1];
    if (variable && isVariableName(variable))
        return environmentPlaceholder(variable);
    const placeholder = PLACEHOLDERS.get(word.toLowerCase());
    if (placeholder)
        return placeholder;
    throw new Error(unknownWord('placeholder', word, [...PLACEHOLDERS.keys(), 'env.NAME']));
}
function checkLiteral(literal, target) {
    if (/[{}]/.test(literal) || literal.endsWith('$')) {
        throw new Error('a placeholder is not well formed. Write it as {ref}: one pair of braces, no "$".');
    }
    if (!target.keepsCase && /[A-Z]/.test(literal)) {
        throw new Error(`the target allows no capitals. Write ${quote(literal)} in lower case.`);
    }
    const allowed = target.punctuation + (target.templateOnly ?? '');
    const forbidden = literal.match(/[^A-Za-z\d]/gu)?.find((mark) => !allowed.includes(mark));
    if (forbidden) {
        // A no-break space or a dash looks just like the character that was meant.
        const code = forbidden.codePointAt(0).toString(16).toUpperCase().padStart(4, '0');
        const shown = quote(forbidden) + (forbidden > '~' ? ` (U+${code})` : '');
        throw new Error(`the target does not allow ${shown}. Use only letters, digits and ${quote(allowed)} in the template.`);
    }
}
/** Checked whatever today's values are, so that no later branch name can fail the step. */
function checkRoom(template) {
    const { gaps, alwaysHash, max, target } = template;
    if (alwaysHash && gaps.length === 0) {
        throw new Error('hash=always has nothing to hash. Add a placeholder, such as {ref}.');
    }
    const mayHash = alwaysHash || gaps.some(({ choices }) => choices.some(({ isShort }) => !isShort));
    const lacking = gaps.length + (mayHash ? HASH_LENGTH : 0) - roomIn(withOpening(template) ?? template);
    if (lacking <= 0)
        return;
    const needed = max + lacking;
    const hash = mayHash ? `, with ${HASH_LENGTH} for a hash,` : '';
    const remedy = needed <= target.max ? 'Shorten it or raise max.' : 'Shorten it.';
    throw new Error(`the template needs ${needed} characters${hash} and the limit is ${max}. ${remedy}`);
}

;// CONCATENATED MODULE: ./src/names/parse.ts




const SYNTAX = 'Write VARIABLE = target template, as in HOST = dns-label {ref}.';
/** Straight quotes, or the curly ones that a word processor makes of them. */
const QUOTED = /^(?:"([^"]*)"|'([^']*)'|\u201c([^\u201d]*)\u201d|\u2018([^\u2019]*)\u2019)(?=\s|$)/;
function parseNames(text) {
    const lines = text
        .split(/\r\n|\r|\n/)
        .map((line, index) => ({ line: line.trim(), where: `Input names, line ${index + 1}` }))
        .filter(({ line }) => line && !line.startsWith('#'));
    checkCount('names', lines.length);
    return lines.map(({ line, where }) => ({ where, ...locate(where, () => parseLine(line)) }));
}
/** Puts the line's number in front of any error. */
function locate(where, work) {
    try {
        return work();
    }
    catch (error) {
        throw new Error(`${where}: ${messageOf(error)}`, { cause: error });
    }
}
function parseLine(line) {
    const match = /^(?:-\s+)?([^\s=:]+)\s*[=:]\s*(\S*)\s*(.*)$/s.exec(line);
    const [, variable = '', targetName = '', rest = ''] = match ?? [];
    if (!targetName)
        throw new Error(`cannot read ${quote(line)}. ${SYNTAX}`);
    if (!isVariableName(variable)) {
        throw new Error(`${quote(variable)} cannot be a variable. Use letters, digits and "_", and no digit first.`);
    }
    const target = targetName.toLowerCase();
    if (!Object.hasOwn(TARGETS, target)) {
        throw new Error(unknownWord('target', targetName, Object.keys(TARGETS)));
    }
    const [text, options] = splitTemplate(rest);
    return {
        variable: variable.toUpperCase(),
        template: parseTemplate(text, TARGETS[target], parseOptions(options)),
    };
}
function splitTemplate(rest) {
    const quoted = QUOTED.exec(rest);
    if (!quoted && /^["'\u201c\u2018]/.test(rest)) {
        throw new Error("the template's quotes do not pair up. Put one at each end, or none.");
    }
    // Without quotes it ends at the first white space outside braces.
    const bare = /^(?!#|(max|hash)\s*=)(?:\{[^{}]*\}|\S)+/i.exec(rest)?.[0] ?? '';
    const template = quoted ? quoted.slice(1).join('') : bare;
    if (!template)
        throw new Error(`no template follows the target. ${SYNTAX}`);
    return [template, rest.slice((quoted?.[0] ?? bare).length)];
}
function parseOptions(text) {
    const words = (text.split(/\s#/)[0] ?? '').replace(/\s+/g, ' ').replace(/ ?= ?/g, '=').split(' ');
    const options = {};
    const seen = new Set();
    for (const word of words.filter(Boolean)) {
        const [, key = '', value = ''] = /^([^=]*)=?(.*)/.exec(word.toLowerCase()) ?? [];
        if (seen.has(key))
            throw new Error(`${key} is given twice. Keep one.`);
        seen.add(key);
        if (key === 'max' && isWholeNumber(value, 1))
            options.max = Number(value);
        else if (key === 'hash' && value === 'always')
            options.alwaysHash = true;
        else if (key === 'max' || key === 'hash') {
            const remedy = key === 'max' ? 'a positive whole number, as in max=40' : 'hash=always';
            throw new Error(`${quote(word)} is not valid. Write ${remedy}.`);
        }
        else {
            const hint = word.includes('=') ? '' : ' A template with spaces needs quotes.';
            throw new Error(unknownWord('option', key, ['max', 'hash']) + hint);
        }
    }
    return options;
}

;// CONCATENATED MODULE: ./src/names/name.ts





/** The name for a line of `names`. An empty placeholder is an error. */
function nameFor({ where, template }, facts) {
    return locate(where, () => {
        const empty = template.gaps.find((gap) => !fill(gap, facts));
        if (!empty)
            return fitTemplate(template, facts);
        throw new Error(`${truncate(empty.typed, 100)} is empty on this ${quote(facts.context.eventName)} event, and the name without it could be someone else's. Skip the step with if:, or ${empty.choices[0].remedy(facts)}.`);
    });
}
/** A built-in name, which is empty where one of its placeholders is. */
function readyMade(target, text) {
    return (facts) => {
        const template = parseTemplate(text, TARGETS[target]);
        return template.gaps.every((gap) => fill(gap, facts)) ? fitTemplate(template, facts) : '';
    };
}
function fill({ choices }, facts) {
    return choices.map((choice) => choice.fill(facts)).find(({ value }) => value);
}
function fitTemplate(template, facts) {
    const fillings = template.gaps.flatMap((gap) => fill(gap, facts) ?? []);
    return fit(template, fillings, template.alwaysHash, facts.transliterate);
}

;// CONCATENATED MODULE: ./src/source/repository.ts


/** Whether two repository objects are the same one; undefined when they have nothing to compare. */
function isSameRepository(a, b) {
    const comparable = [
        [numberAt(a, 'id'), numberAt(b, 'id')],
        [textAt(a, 'full_name').toLowerCase(), textAt(b, 'full_name').toLowerCase()],
    ].filter(([left, right]) => left && right);
    return comparable.length > 0 ? comparable.every(([left, right]) => left === right) : undefined;
}
function thisRepository({ payload, repository }) {
    return {
        id: at(payload, 'repository.id'),
        full_name: textAt(payload, 'repository.full_name') || repository,
    };
}
/**
 * Where a branch lives. The repository's own `fork` field is no help: it is true for every branch of
 * a repository that is itself a fork. Null is GitHub's word for a repository that was deleted.
 */
function homeOf(repository, context, lastKnownOwner = '') {
    const isHere = repository === null ? false : isSameRepository(repository, thisRepository(context));
    if (isHere !== false)
        return { isFork: isHere ? false : undefined, forkOwner: '' };
    const owner = ownerPart(textAt(repository, 'full_name')) || textAt(repository, 'owner.login');
    return { isFork: true, forkOwner: owner || lastKnownOwner };
}

;// CONCATENATED MODULE: ./src/source/source.ts


const UNKNOWN = {
    ref: '',
    refType: '',
    sha: '',
    inPullRequest: false,
    prNumber: '',
    isFork: undefined,
    forkOwner: '',
};
/** A branch or tag of this repository. */
function ownRef(ref, refType, sha) {
    return ref ? { ...UNKNOWN, ref, refType, sha, isFork: false } : { ...UNKNOWN, sha };
}
function inPullRequest(source, prNumber) {
    return { ...source, refType: source.ref ? 'branch' : '', inPullRequest: true, prNumber };
}
/** All zeros is git's word for "no commit". */
function commitId(text) {
    return isCommitId(text) && !/^0+$/.test(text) ? text : '';
}
function commitAt(json, path) {
    return commitId(textAt(json, path));
}

;// CONCATENATED MODULE: ./src/source/pull-request.ts



/** From a pull request object, which has one shape in payloads and in the REST API. */
function fromPullRequest(pull, context) {
    // These outlive a deleted fork, so its clean-up gets the names that its deployment got.
    const labelOwner = /^[^:]+(?=:)/.exec(textAt(pull, 'head.label'))?.[0];
    const lastKnownOwner = labelOwner ?? textAt(pull, 'head.user.login');
    const head = {
        ...UNKNOWN,
        ...homeOf(at(pull, 'head.repo'), context, lastKnownOwner),
        ref: textAt(pull, 'head.ref'),
        sha: commitAt(pull, 'head.sha'),
    };
    return inPullRequest(head, numberAt(pull, 'number'));
}
/**
 * The pull requests into this repository whose head is the source's branch. GitHub's lists also hold
 * other branches, forks' branches of the same name, and pull requests from here into a fork.
 */
function pullsOfBranch(pulls, { ref, isFork }, headRepository, context) {
    return pulls.filter((pull) => {
        if (!ref || textAt(pull, 'head.ref') !== ref || !numberAt(pull, 'number'))
            return false;
        const [head, base] = [at(pull, 'head.repo'), at(pull, 'base.repo')];
        if (!isFork)
            return head !== null && isSameRepository(head, base) !== false;
        return (isSameRepository(head, headRepository) === true &&
            isSameRepository(base, thisRepository(context)) !== false);
    });
}
/** One branch can head several pull requests. Empty unless the commit or being open picks one. */
function pickNumber(pulls, sha) {
    const prefer = (list, path, value) => {
        const matching = list.filter((pull) => textAt(pull, path) === value);
        return matching.length > 0 ? matching : list;
    };
    const best = prefer(prefer(pulls, 'head.sha', sha), 'state', 'open');
    return best.length === 1 ? numberAt(best[0], 'number') : '';
}

;// CONCATENATED MODULE: ./src/source/events.ts





const PULL_REQUEST_EVENTS = [
    'pull_request',
    'pull_request_target',
    'pull_request_review',
    'pull_request_review_comment',
];
/** The events on which `GITHUB_REF` and `GITHUB_SHA` may be about something else. */
const RESOLVERS = new Map([
    ...PULL_REQUEST_EVENTS.map((event) => [event, pullRequest]),
    ['delete', deletion],
    ['release', release],
    ['merge_group', mergeGroup],
    ['workflow_run', workflowRun],
    ['check_run', (context) => check(context, 'check_run', 'check_run.check_suite')],
    ['check_suite', (context) => check(context, 'check_suite', 'check_suite')],
    ['deployment', deployment],
    ['deployment_status', deployment],
    ['status', events_status],
    ['issue_comment', issueComment],
]);
function resolveSource(context) {
    const resolver = RESOLVERS.get(context.eventName);
    if (resolver)
        return context.payload ? resolver(context) : UNKNOWN;
    return isDeletingPush(context) ? deletion(context) : fromRunner(context);
}
function isDefaultBranch(source, { eventName, payload }) {
    if (source.isFork !== false || source.inPullRequest || source.refType === 'tag')
        return false;
    const defaultBranch = textAt(payload, 'repository.default_branch');
    // A schedule's payload may lack the repository, but it only ever runs on the default branch.
    return defaultBranch ? source.ref === defaultBranch : eventName === 'schedule';
}
function fromRunner({ ref, sha }) {
    return fromFullRef(ref, commitId(sha));
}
function fromFullRef(ref, sha) {
    const number = pullNumber(ref);
    // Such a ref names no branch, and the commit of `refs/pull/N/merge` is the test merge.
    if (number)
        return inPullRequest({ ...UNKNOWN, sha: ref.endsWith('/head') ? sha : '' }, number);
    const { name, type } = parseRef(ref);
    return ownRef(name, type, sha);
}
function pullRequest(context) {
    return fromPullRequest(at(context.payload, 'pull_request'), context);
}
function isDeletingPush({ eventName, payload }) {
    const deletes = at(payload, 'deleted') === true || /^0+$/.test(textAt(payload, 'after'));
    return eventName === 'push' && deletes;
}
/** The payload's `ref` is short on `delete`, and full on `push`. */
function deletion({ eventName, payload }) {
    const [ref, type] = [textAt(payload, 'ref'), textAt(payload, 'ref_type')];
    if (eventName === 'push')
        return fromFullRef(ref, '');
    return ownRef(ref, type === 'branch' || type === 'tag' ? type : '', '');
}
function release({ payload, sha }) {
    return ownRef(textAt(payload, 'release.tag_name'), 'tag', commitId(sha));
}
function mergeGroup({ payload }) {
    const ref = textAt(payload, 'merge_group.head_ref');
    // From the end, since the base branch before it may hold slashes and even "pr-1-".
    const number = /\/pr-(\d+)-[0-9a-f]+$/.exec(ref)?.[1] ?? '';
    return inPullRequest(fromFullRef(ref, commitAt(payload, 'merge_group.head_sha')), number);
}
function workflowRun(context) {
    const run = at(context.payload, 'workflow_run');
    const [event, repository] = [textAt(run, 'event'), at(run, 'head_repository')];
    const source = {
        ...ownRef(textAt(run, 'head_branch'), event === 'release' ? 'tag' : '', commitAt(run, 'head_sha')),
        ...homeOf(repository, context),
    };
    if (!PULL_REQUEST_EVENTS.includes(event))
        return source;
    const pulls = pullsOfBranch(listAt(run, 'pull_requests'), source, repository, context);
    return inPullRequest(source, pickNumber(pulls, source.sha));
}
/** A fork's suite has no `head_branch`, so one that has is this repository's. */
function check(context, path, suitePath) {
    const { payload } = context;
    const branch = textAt(payload, `${suitePath}.head_branch`);
    const source = ownRef(branch, '', commitAt(payload, `${path}.head_sha`));
    const pulls = pullsOfBranch(listAt(payload, `${path}.pull_requests`), source, undefined, context);
    return pulls.length > 0 ? inPullRequest(source, pickNumber(pulls, source.sha)) : source;
}
/** `deployment.ref` is whatever its creator sent: a short name, a full ref or a commit id. */
function deployment({ payload, ref: runnerRef }) {
    const [ref, sha] = [textAt(payload, 'deployment.ref'), commitAt(payload, 'deployment.sha')];
    if (ref.startsWith('refs/'))
        return fromFullRef(ref, sha);
    const { name, type } = parseRef(runnerRef);
    if (ref === name)
        return ownRef(ref, type, sha);
    const isCommit = commitId(ref) && (ref.length >= 40 || sha.startsWith(ref.toLowerCase()));
    return ownRef(isCommit ? '' : ref, '', sha);
}
/** `branches` lists those that contain the commit anywhere in their history. */
function events_status({ payload }) {
    const sha = commitAt(payload, 'sha');
    const tips = listAt(payload, 'branches').filter((branch) => at(branch, 'commit.sha') === sha);
    return ownRef(sha && tips.length === 1 ? textAt(tips[0], 'name') : '', 'branch', sha);
}
function issueComment(context) {
    const issue = at(context.payload, 'issue');
    if (!isObject(issue))
        return UNKNOWN;
    const isPlainIssue = issue.pull_request === undefined || issue.pull_request === null;
    return isPlainIssue ? fromRunner(context) : inPullRequest(UNKNOWN, numberAt(issue, 'number'));
}

;// CONCATENATED MODULE: ./src/transforms/artifact.ts

function refVersion(ref) {
    const { name, type } = parseRef(ref);
    return type === 'tag' ? tagVersion(name) : '';
}
function formattedName(ref, sha, { appendSha }) {
    const shortSha = sha.slice(0, 8);
    const name = plainName(ref) || shortSha;
    return (appendSha && shortSha && name !== shortSha ? `${name}-${shortSha}` : name)
        .replaceAll('/', '-')
        .replace(/[^A-Za-z0-9._-]/g, '');
}
function artifactName(ref, sha, options) {
    const { prefix, extension } = options;
    const hyphen = prefix && !prefix.endsWith('-') ? '-' : '';
    const dot = extension && !extension.startsWith('.') ? '.' : '';
    return prefix + hyphen + formattedName(ref, sha, options) + dot + extension;
}
function plainName(ref) {
    if (!ref.startsWith('refs/'))
        return '';
    const number = pullNumber(ref);
    if (number)
        return `pr-${number}`;
    return refVersion(ref) || parseRef(ref).name || ref.slice('refs/'.length);
}

;// CONCATENATED MODULE: ./src/transforms/slug.ts

/** Keeps letters, digits, `.`, `_` and `-`. */
function slug(value, options) {
    return hyphenate(value, /[^A-Za-z0-9._-]+/g, options);
}
/** Keeps letters, digits and `-`. */
function slugUrl(value, options) {
    return hyphenate(value, /[^A-Za-z0-9-]+/g, options);
}
function hyphenate(value, unwanted, { maxLength, keepCase }) {
    const cut = refName(keepCase ? value : lowerCase(value))
        .replace(unwanted, '-')
        .replace(/^-+/, '')
        .slice(0, maxLength);
    // A loop, because /-+$/ takes quadratic time on a long run of hyphens inside the value.
    let end = cut.length;
    while (cut[end - 1] === '-')
        end--;
    return cut.slice(0, end);
}
/** github-slug-action's bash lowers the dotted capital I to `i`; JavaScript would add a dot. */
function lowerCase(value) {
    return value.replaceAll('\u0130', 'i').toLowerCase();
}

;// CONCATENATED MODULE: ./src/variants.ts


const SLUGS = [
    {
        suffix: '_SLUG',
        description: 'in lower case, with only letters, digits, `.`, `_` and `-`',
        transform: (value, lengths) => slug(value, { maxLength: lengths.slug, keepCase: false }),
    },
    {
        suffix: '_SLUG_CS',
        description: 'in its own case, with only letters, digits, `.`, `_` and `-`',
        transform: (value, lengths) => slug(value, { maxLength: lengths.slug, keepCase: true }),
    },
    {
        suffix: '_SLUG_URL',
        description: 'in lower case, with only letters, digits and `-`',
        transform: (value, lengths) => slugUrl(value, { maxLength: lengths.slug, keepCase: false }),
    },
    {
        suffix: '_SLUG_URL_CS',
        description: 'in its own case, with only letters, digits and `-`',
        transform: (value, lengths) => slugUrl(value, { maxLength: lengths.slug, keepCase: true }),
    },
];
const SHORT = {
    suffix: '_SHORT',
    description: 'abbreviated',
    transform: (sha, lengths) => short_short(sha, lengths.short.get(sha)),
};

;// CONCATENATED MODULE: ./src/registry.ts







/** Every built-in value. `action.yml` and the reference page are generated from these rows. */
const REGISTRY = [
    {
        name: 'GITHUB_REPOSITORY',
        description: 'The repository, as `owner/name`',
        value: ({ context }) => context.repository,
        variants: SLUGS,
    },
    {
        name: 'GITHUB_REPOSITORY_OWNER_PART',
        description: "The repository's owner",
        value: ({ context }) => ownerPart(context.repository),
        variants: SLUGS,
    },
    {
        name: 'GITHUB_REPOSITORY_NAME_PART',
        description: "The repository's name",
        value: ({ context }) => namePart(context.repository),
        variants: SLUGS,
    },
    {
        name: 'GITHUB_REF',
        description: 'The full ref that the workflow runs on',
        value: ({ context }) => context.ref,
        variants: SLUGS,
    },
    {
        name: 'GITHUB_REF_NAME',
        description: 'The short name of the ref that the workflow runs on',
        value: ({ context }) => context.refName,
        variants: SLUGS,
    },
    {
        name: 'GITHUB_HEAD_REF',
        description: "The pull request's head branch",
        value: ({ context }) => context.headRef,
        variants: SLUGS,
    },
    {
        name: 'GITHUB_BASE_REF',
        description: "The pull request's base branch",
        value: ({ context }) => context.baseRef,
        variants: SLUGS,
    },
    {
        name: 'GITHUB_EVENT_REF',
        description: "The event payload's `ref`",
        value: ({ context }) => textAt(context.payload, 'ref'),
        variants: SLUGS,
    },
    {
        name: 'GITHUB_REF_POINT',
        description: '`GITHUB_HEAD_REF` if it is not empty, else `GITHUB_REF_NAME`',
        value: ({ context }) => context.headRef || context.refName,
        variants: SLUGS,
    },
    {
        name: 'GITHUB_SHA',
        description: 'The commit that the workflow runs on',
        value: ({ context }) => context.sha,
        variants: [SHORT],
    },
    {
        name: 'GITHUB_EVENT_PULL_REQUEST_HEAD_SHA',
        description: "The event payload's `pull_request.head.sha`",
        value: ({ context }) => textAt(context.payload, 'pull_request.head.sha'),
        variants: [SHORT],
    },
    {
        name: 'GITHUB_SOURCE_REF',
        description: 'The branch or tag that the event is about',
        value: ({ source }) => source.ref,
        variants: SLUGS,
    },
    {
        name: 'GITHUB_SOURCE_REF_TYPE',
        description: '`branch`, `tag`, or empty where the event does not say',
        value: ({ source }) => source.refType,
    },
    {
        name: 'GITHUB_SOURCE_SHA',
        description: 'The head commit that the event is about (never the test merge)',
        value: ({ source }) => source.sha,
        variants: [SHORT],
    },
    {
        name: 'GITHUB_SOURCE_PR_NUMBER',
        description: 'The number of the pull request that the event is about',
        value: ({ source }) => source.prNumber,
    },
    {
        name: 'GITHUB_SOURCE_IS_FORK',
        description: '`true` if the branch is in another or a deleted repository, `false` if it is in this one, empty if unknown',
        value: ({ source }) => String(source.isFork ?? ''),
    },
    {
        name: 'GITHUB_SOURCE_IS_DEFAULT',
        description: "`true` for this repository's default branch outside any pull request, else `false`",
        value: ({ source, context }) => String(isDefaultBranch(source, context)),
    },
    {
        name: 'GITHUB_SOURCE_DOCKER_TAG',
        description: 'The source ref as a Docker tag: `docker-tag {ref}`',
        value: readyMade('docker-tag', '{ref}'),
    },
    {
        name: 'GITHUB_SOURCE_DNS_LABEL',
        description: 'The source ref as a DNS label: `dns-label {ref}`',
        value: readyMade('dns-label', '{ref}'),
    },
    {
        name: 'GITHUB_REPOSITORY_DOCKER_IMAGE',
        description: 'The repository as an image name: `docker-image {owner}/{repo}`',
        value: readyMade('docker-image', '{owner}/{repo}'),
    },
    {
        name: 'formatted_name',
        description: "The version, tag, branch, `pr-N` or commit, in a file name's characters",
        value: ({ context, settings }) => formattedName(artifactRef(context), context.sha, settings.artifact),
        outputOnly: true,
    },
    {
        name: 'artifact_name',
        description: '`formatted_name` between `artifact_prefix` and `artifact_extension`',
        value: ({ context, settings }) => artifactName(artifactRef(context), context.sha, settings.artifact),
        outputOnly: true,
    },
    {
        name: 'tag_version',
        description: 'For a tag that starts `vX.Y.Z`, the tag without its `v`',
        value: ({ context }) => refVersion(context.ref),
        outputOnly: true,
    },
    {
        name: 'pr_number',
        description: "N, when the ref is `refs/pull/N/...` or the run is a merged pull request's",
        value: ({ context }) => pullNumber(artifactRef(context)),
        outputOnly: true,
    },
];
/** GitHub runs a merged pull request on its base branch, but the artifact is still that of `pr-N`. */
function artifactRef({ eventName, payload, ref }) {
    const number = numberAt(payload, 'pull_request.number');
    const merged = eventName === 'pull_request' && at(payload, 'pull_request.merged') === true;
    return merged && number ? `refs/pull/${number}/merge` : ref;
}

;// CONCATENATED MODULE: ./src/transforms/prefix.ts
function variableName(name, prefix) {
    return (prefix + name).toUpperCase();
}
function outputName(name) {
    return name.toLowerCase().replace(/^github_/, '');
}

;// CONCATENATED MODULE: ./src/plan.ts





/** The runner refuses or ignores these in `GITHUB_ENV`, or later steps cannot do without them. */
const RESERVED = /^(GITHUB_|RUNNER_|ACTIONS_|(NODE_OPTIONS|CI|PATH|HOME)$)/;
/** Lists all that these settings publish, and refuses an entry that would replace another. */
function plan({ prefix, variables, names }) {
    const entries = REGISTRY.flatMap((row) => expand(row, prefix));
    const byOutput = new Map(entries.map((entry) => [entry.output, entry]));
    function add(entry, where, remedy) {
        const taken = byOutput.get(entry.output);
        if (taken) {
            const owner = taken.variable ? ` and the variable ${taken.variable}` : '';
            throw new Error(`${where}: ${entry.row.name} would replace the output ${taken.output}${owner}. ${remedy}`);
        }
        byOutput.set(entry.output, entry);
    }
    for (const name of variables) {
        const where = 'Input variables';
        const remedy = 'Give the value another name under env:, and list that name.';
        const builtIn = entries.find(({ row }) => row.name === name && !row.outputOnly)?.row;
        const row = { ...(builtIn ?? environmentRow(name)), variants: SLUGS };
        // Exporting a variable under its own name, as for RUNNER_OS, changes nothing.
        const variable = variableName(name, prefix);
        if (variable === 'NODE_OPTIONS' || (variable !== name && RESERVED.test(variable))) {
            throw new Error(`${where}: the runner reserves ${variable}. ${remedy}`);
        }
        for (const entry of expand(row, prefix)) {
            if (!builtIn || byOutput.get(entry.output)?.row !== builtIn)
                add(entry, where, remedy);
        }
    }
    for (const line of names) {
        const { where, variable: name } = line;
        const remedy = 'Choose another name.';
        const earlier = names.find((other) => other.variable === name);
        if (earlier !== line)
            throw new Error(`${where}: ${name} is given twice. ${remedy}`);
        const row = { name, description: where, value: (facts) => nameFor(line, facts) };
        for (const entry of expand(row, prefix))
            add(entry, where, remedy);
        const variable = variableName(name, prefix);
        if (RESERVED.test(variable)) {
            throw new Error(`${where}: the runner reserves ${variable}. ${remedy}`);
        }
    }
    return [...byOutput.values()];
}
function expand(row, prefix) {
    return [undefined, ...(row.variants ?? [])].map((variant) => {
        const name = row.name + (variant?.suffix ?? '');
        const variable = row.outputOnly ? undefined : variableName(name, prefix);
        return { variable, output: outputName(name), row, variant };
    });
}
function environmentRow(name) {
    return {
        name,
        description: `The environment variable ${name}`,
        value: ({ context, settings }) => readEnvironment(name, context, settings.token),
    };
}

;// CONCATENATED MODULE: ./src/source/look-up.ts


/** Asks for what the payload lacks. On most events that is nothing, and no request is made. */
async function completeSource(source, context, api) {
    const { ref, sha, prNumber, inPullRequest, forkOwner } = source;
    if (context.eventName === 'issue_comment' && prNumber) {
        return { ...fromPullRequest(await api.get(prNumber), context), prNumber };
    }
    if (context.eventName === 'workflow_run' && inPullRequest && forkOwner && ref && !prNumber) {
        const fork = at(context.payload, 'workflow_run.head_repository');
        const pulls = pullsOfBranch(await api.list(`${forkOwner}:${ref}`), source, fork, context);
        return { ...source, prNumber: pickNumber(pulls, sha) };
    }
    return source;
}

;// CONCATENATED MODULE: ./src/values.ts


/** The name under which a value is shown to people. */
function labelOf({ variable, output }) {
    return variable ?? output;
}
/** The distinct commit ids whose abbreviations the entries need. */
function commitIds(entries, facts) {
    const ids = entries.filter(({ variant }) => variant === SHORT).map(({ row }) => row.value(facts));
    return [...new Set(ids)].filter(isCommitId);
}
function evaluate(entries, facts, short) {
    const lengths = { slug: facts.settings.slugMaxLength, short };
    return entries.map(({ variable, output, row, variant }) => {
        const raw = row.value(facts);
        return { variable, output, value: variant ? variant.transform(raw, lengths) : raw };
    });
}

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
    return Number(numberAt(error, 'status')) >= 500;
}
function explainFailure(error, timedOut, token) {
    const checkRoute = 'Check GITHUB_API_URL and the proxy variables, or re-run the job.';
    if (timedOut)
        return `It timed out after ${TIMEOUT_SECONDS} seconds. ${checkRoute}`;
    const status = numberAt(error, 'response.status');
    const message = messageOf(error).replaceAll(token, '***');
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
    const header = (name) => textAt(error, `response.headers.${name}`);
    if (/^\d+$/.test(header('retry-after')))
        return `in ${header('retry-after')} seconds`;
    if (header('x-ratelimit-remaining') === '0') {
        const reset = header('x-ratelimit-reset');
        return /^\d{1,11}$/.test(reset)
            ? `after ${new Date(Number(reset) * 1000).toISOString()}`
            : 'later';
    }
    return status === '429' || /rate limit/i.test(messageOf(error)) ? 'in a minute' : '';
}

;// CONCATENATED MODULE: ./src/io/rest.ts



const RETRY_DELAYS_MS = [500, 1500];
const MAX_PAGES = 10;
function pullRequests(token, { repository }) {
    const where = { owner: ownerPart(repository), repo: namePart(repository) };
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
            throw new Error(`Input token: the look-up of ${what} in ${repository}, which needs "pull-requests: read", failed. ${reason}`);
        }
    }
    return {
        get: (number) => lookUp(`pull request ${number}`, async (client) => {
            const { data } = await client.rest.pulls.get({ ...where, pull_number: Number(number) });
            if (!textAt(data, 'head.ref'))
                throw new Error('the reply is not a pull request');
            return data;
        }),
        list: (head) => lookUp("the fork's pull request", async (client) => {
            const pulls = [];
            // By page number, so that the token never follows an address that a reply supplies.
            for (let page = 1; page <= MAX_PAGES; page++) {
                const query = { ...where, head, state: 'all', per_page: 100, page };
                const { data, headers } = await client.rest.pulls.list(query);
                if (!Array.isArray(data))
                    throw new Error('the reply is not a list of pull requests');
                pulls.push(...data);
                if (!headers.link?.includes('rel="next"'))
                    break;
            }
            return pulls;
        }),
    };
}
async function connect(token, signal) {
    // On import the package parses the event file: again, and without our encodings or messages.
    const eventPath = process.env.GITHUB_EVENT_PATH;
    delete process.env.GITHUB_EVENT_PATH;
    const { getOctokit } = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 12, 23));
    if (eventPath !== undefined)
        process.env.GITHUB_EVENT_PATH = eventPath;
    const client = getOctokit(token, { userAgent: 'slug-action' });
    // A hook, because a `request` option would replace the package's proxy settings.
    client.hook.before('request', (options) => {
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

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = require("node:path");
;// CONCATENATED MODULE: external "node:diagnostics_channel"
const external_node_diagnostics_channel_namespaceObject = require("node:diagnostics_channel");
;// CONCATENATED MODULE: external "node:stream"
const external_node_stream_namespaceObject = require("node:stream");
;// CONCATENATED MODULE: ./src/io/git.ts




const WAIT_SECONDS = 5;
const WAIT_SECONDS_AFTER_A_HANG = 1;
function gitIn(cwd, warn) {
    // @actions/exec has no time limit and hides its child, which would keep this process alive.
    const children = [];
    (0,external_node_diagnostics_channel_namespaceObject.subscribe)('child_process', (news) => children.push(news.process));
    let hasHung = false;
    // Without streams of its own, even a silent call sets up process.stdout and process.stderr.
    const unused = new external_node_stream_namespaceObject.Writable();
    const options = { cwd, silent: true, outStream: unused, errStream: unused };
    function giveUp() {
        if (!hasHung) {
            warn(`git did not answer within ${WAIT_SECONDS} seconds, so the run goes on without it. Set short-length if that lasts.`);
        }
        hasHung = true;
        children.splice(0).forEach(abandon);
    }
    return (...args) => new Promise((resolve) => {
        const seconds = hasHung ? WAIT_SECONDS_AFTER_A_HANG : WAIT_SECONDS;
        const timer = setTimeout(() => {
            giveUp();
            resolve('');
        }, seconds * 1000);
        void (0,late_exec/* getExecOutput */.H)(gitCommand(), args, options)
            .then(({ stdout }) => stdout.replace(/\r?\n$/, ''))
            .catch(() => '')
            .then(resolve)
            .finally(() => clearTimeout(timer));
    });
}
/** Git's path where that is plain to see: @actions/exec takes longer to find git than git to run. */
function gitCommand() {
    if (process.platform === 'win32')
        return 'git';
    const candidates = (process.env.PATH ?? '').split(':').map((folder) => `${folder}/git`);
    const first = candidates.find((path) => (0,external_node_fs_namespaceObject.existsSync)(path)) ?? '';
    // The package parses a command for spaces and quotes.
    const stats = /^\/[\w./-]+$/.test(first) && (0,external_node_fs_namespaceObject.statSync)(first);
    return stats && stats.isFile() && stats.mode & 0o001 ? first : 'git';
}
/** The pipes too, since a process that git started may hold them open. */
function abandon(child) {
    child.kill('SIGKILL');
    child.stdio.forEach((pipe) => pipe?.destroy());
    child.unref();
}

;// CONCATENATED MODULE: ./src/io/short-lengths.ts





/** The length to which git abbreviates each commit id. The ids must be hex, so never options. */
async function shortLengths(ids, workspace, warn) {
    const git = gitIn(workspace, warn);
    const known = mayBeInRepository(workspace) ? await abbreviate(ids, git) : [];
    const isComplete = ids.every((_, index) => known[index]);
    const fallback = isComplete ? DEFAULT_SHORT_LENGTH : await configuredLength(git);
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
    return isWholeNumber(abbrev, MIN_SHORT_LENGTH) ? Number(abbrev) : DEFAULT_SHORT_LENGTH;
}
/** False only where git cannot find one either. That spares a job with no checkout a start of git. */
function mayBeInRepository(workspace) {
    if (process.env.GIT_DIR)
        return true;
    if (!(0,external_node_fs_namespaceObject.existsSync)(workspace))
        return false;
    for (let folder = (0,external_node_fs_namespaceObject.realpathSync)(workspace);; folder = (0,external_node_path_namespaceObject.dirname)(folder)) {
        // A bare repository has its HEAD at the top.
        if (['.git', 'HEAD'].some((name) => (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(folder, name))))
            return true;
        if (folder === (0,external_node_path_namespaceObject.dirname)(folder))
            return false;
    }
}

;// CONCATENATED MODULE: ./src/io/transliterate.ts
/** Loads its half megabyte of tables on the first call, which only a non-ASCII value makes. */
function transliterate(text) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- import() would be async
    const { default: anyAscii } = __nccwpck_require__(725);
    return anyAscii(text);
}

;// CONCATENATED MODULE: ./src/io/compute.ts







/** All that the action and the command line share: from settings and a context to the values. */
async function compute(settings, context, warn) {
    const entries = plan(settings);
    const known = resolveSource(context);
    const source = settings.token
        ? await completeSource(known, context, pullRequests(settings.token, context))
        : known;
    const facts = { context, settings, source, transliterate: transliterate };
    const ids = commitIds(entries, facts);
    const { shortLength } = settings;
    const lengths = shortLength
        ? new Map(ids.map((id) => [id, shortLength]))
        : await shortLengths(ids, context.workspace, warn);
    return evaluate(entries, facts, lengths);
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = require("node:buffer");
;// CONCATENATED MODULE: ./src/io/event-file.ts




const MAX_MIB = 64;
const MAX_BYTES = MAX_MIB * 1024 * 1024;
/** The event's payload, or undefined, after a warning, if there is no such file. */
function readEventFile(path, warn) {
    const effect = 'so the values that come from the event payload are empty';
    if (!path) {
        warn(`GITHUB_EVENT_PATH is not set, ${effect}.`);
        return undefined;
    }
    try {
        return parse(decode(read(path)));
    }
    catch (error) {
        if (error.code === 'ENOENT') {
            warn(`The event file ${path} does not exist, ${effect}.`);
            return undefined;
        }
        throw new Error(`Cannot use the event file ${path}: ${messageOf(error)}. Give a file that holds the event's payload as one JSON object, in UTF-8.`, { cause: error });
    }
}
function read(path) {
    const tooLarge = new Error(`it is larger than the limit of ${MAX_MIB} MiB`);
    const file = (0,external_node_fs_namespaceObject.openSync)(path, 'r');
    try {
        const { size } = (0,external_node_fs_namespaceObject.fstatSync)(file);
        if (size > MAX_BYTES)
            throw tooLarge;
        // A pipe has no size. The part of the buffer that it does not fill costs no memory.
        const buffer = Buffer.allocUnsafe(size || MAX_BYTES + 1);
        let length = 0;
        for (let count = 1; count > 0 && length < buffer.length; length += count) {
            count = (0,external_node_fs_namespaceObject.readSync)(file, buffer, length, buffer.length - length, null);
        }
        if (length > MAX_BYTES)
            throw tooLarge;
        return buffer.subarray(0, length);
    }
    finally {
        (0,external_node_fs_namespaceObject.closeSync)(file);
    }
}
function decode(bytes) {
    const mark = bytes.toString('hex', 0, 3);
    const isBigEndian = mark.startsWith('feff');
    if ((isBigEndian || mark.startsWith('fffe')) && bytes.length % 2 === 0) {
        return (isBigEndian ? bytes.swap16() : bytes).toString('utf16le', 2);
    }
    // JSON starts with ASCII and has no NUL, so one in the first two bytes means a wider encoding.
    if (!(0,external_node_buffer_namespaceObject.isUtf8)(bytes) || bytes.subarray(0, 2).includes(0)) {
        throw new Error('it is neither UTF-8 nor UTF-16 with a byte-order mark');
    }
    return bytes.toString('utf8', mark === 'efbbbf' ? 3 : 0);
}
function parse(text) {
    let json;
    try {
        json = JSON.parse(text);
    }
    catch (error) {
        throw new Error(`it is not valid JSON (${messageOf(error)})`, { cause: error });
    }
    if (!isObject(json))
        throw new Error('it is not a JSON object');
    return json;
}

;// CONCATENATED MODULE: ./src/table.ts


/** Two aligned columns, safe for a terminal and for the runner's log. */
function table(values) {
    const width = Math.max(...values.map((value) => labelOf(value).length));
    return values
        .map((value) => `${labelOf(value).padEnd(width)}  ${printable(value.value)}`.trimEnd())
        .join('\n');
}

;// CONCATENATED MODULE: ./src/io/runner-files.ts


/** The runner reads its files even after a failed step, so a failure takes back what was written. */
async function writeAllOrNothing(writers) {
    const sizes = new Map();
    for (const [name, write] of Object.entries(writers)) {
        const path = process.env[name];
        try {
            if (!path)
                throw new Error('the variable is not set');
            if (!sizes.has(path))
                sizes.set(path, (0,external_node_fs_namespaceObject.statSync)(path).size);
            await write();
        }
        catch (error) {
            sizes.forEach(restore);
            const remedy = path
                ? "Check that the runner's temporary folder is writable and that its disk is not full."
                : 'Outside a runner, use the slug-action command.';
            throw new Error(`Cannot write to the ${name} file: ${messageOf(error)}. ${remedy}`, {
                cause: error,
            });
        }
    }
}
function restore(size, path) {
    try {
        (0,external_node_fs_namespaceObject.truncateSync)(path, size);
    }
    catch {
        // A file that cannot be truncated could not be appended to either.
    }
}

;// CONCATENATED MODULE: ./src/io/summary.ts



/** The runner drops a summary of over 1 MiB, so one long value must not fill it. */
const MAX_CELL_LENGTH = 256;
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
async function writeSummary(values) {
    const header = ['Name', 'Value'].map((data) => ({ data, header: true }));
    const rows = values.map((value) => [labelOf(value), value.value].map(cell));
    await summary
        .addHeading('slug-action', 3)
        .addTable([header, ...rows])
        .write();
}
/** `core.summary` escapes nothing. Entities keep the text from being HTML or Markdown. */
function cell(text) {
    const escaped = printable(truncate(text, MAX_CELL_LENGTH)).replace(/[&<>"'`|*~[\]\\$]/g, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
    return escaped && `<code>${escaped}</code>`;
}

;// CONCATENATED MODULE: ./src/io/publish.ts





async function publish(values, { publishEnv, summary }) {
    await writeAllOrNothing({
        GITHUB_OUTPUT: () => values.forEach(({ output, value }) => setOutput(output, value)),
        ...(publishEnv && { GITHUB_ENV: () => exportVariables(values) }),
        ...(summary && { GITHUB_STEP_SUMMARY: () => writeSummary(values) }),
    });
    // Without variables, the outputs' names are the ones to use in the workflow.
    const shown = publishEnv ? values : values.map((value) => ({ ...value, variable: undefined }));
    logGroup(`Published ${values.length} values`, table(shown));
}
function exportVariables(values) {
    for (const { variable, value } of values) {
        if (variable)
            exportVariable(variable, value);
    }
}

;// CONCATENATED MODULE: ./src/inputs.ts
/** The source of the inputs in `action.yml`, the reference page and the command line's flags. */
const INPUTS = {
    prefix: {
        default: '',
        flag: 'TEXT',
        description: "Put in front of every variable's name, in upper case. Letters, digits, `_`, `-` and `.`.",
    },
    'slug-maxlength': {
        default: '63',
        flag: 'N',
        description: 'The longest a slug may be: a positive whole number, or `nolimit`.',
    },
    'short-length': {
        default: '',
        flag: 'N',
        description: 'The length of a short SHA: a whole number from 4. Empty lets git decide.',
    },
    artifact_prefix: {
        default: '',
        flag: 'TEXT',
        description: 'The start of `artifact_name`. A `-` is added after it if missing.',
    },
    artifact_extension: {
        default: '',
        flag: 'TEXT',
        description: 'The end of `artifact_name`. A `.` is added before it if missing.',
    },
    append_sha: {
        default: 'false',
        flag: 'BOOLEAN',
        description: "Add the SHA's first 8 characters to `formatted_name` and `artifact_name`.",
    },
    variables: {
        default: '',
        flag: 'LIST',
        description: 'Further environment variables to publish with their four slugs: names, split on commas or white space.',
    },
    names: {
        default: '',
        flag: 'LINE',
        description: 'Names that their target accepts, one a line: `VARIABLE = target template [max=N] [hash=always]`.',
    },
    token: {
        default: '',
        description: "A token with `pull-requests: read`, to look up what the payload of a comment or of a fork's `workflow_run` lacks. Without it the action makes no request.",
    },
    'publish-env': {
        default: 'true',
        description: 'Export the variables to later steps. `false` sets outputs only.',
    },
    summary: {
        default: 'false',
        description: 'Write a table of the values to the job summary.',
    },
};

;// CONCATENATED MODULE: ./src/settings.ts





/** Reads and checks every input. `given` returns undefined for one that was left out. */
function readSettings(given) {
    const text = (name) => (given(name) ?? INPUTS[name].default).trim();
    const flag = (name) => toBoolean(name, text(name) || INPUTS[name].default);
    return {
        prefix: toPrefix(text('prefix')),
        slugMaxLength: toSlugMaxLength(text('slug-maxlength')),
        shortLength: toShortLength(text('short-length')),
        artifact: {
            prefix: text('artifact_prefix'),
            extension: text('artifact_extension'),
            appendSha: flag('append_sha'),
        },
        variables: toVariables(text('variables')),
        // Not trimmed, so that errors count leading blank lines.
        names: parseNames(given('names') ?? ''),
        token: text('token'),
        publishEnv: flag('publish-env'),
        summary: flag('summary'),
    };
}
function refuse(name, value, remedy) {
    const problem = value ? `${quote(value)} is not valid` : 'it is empty';
    throw new Error(`Input ${name}: ${problem}. ${remedy}`);
}
function toPrefix(value) {
    if (/^[\w.-]*$/.test(value))
        return value;
    return refuse('prefix', value, 'Use only letters, digits, "_", "-" and ".", such as CI_.');
}
function toSlugMaxLength(value) {
    if (value.toLowerCase() === 'nolimit')
        return Infinity;
    if (isWholeNumber(value, 1))
        return Number(value);
    return refuse('slug-maxlength', value, 'Write a positive whole number, such as 63, or nolimit.');
}
function toShortLength(value) {
    if (!value)
        return undefined;
    if (isWholeNumber(value, MIN_SHORT_LENGTH))
        return Number(value);
    const remedy = `Write a whole number from ${MIN_SHORT_LENGTH}, or nothing to let git decide.`;
    return refuse('short-length', value, remedy);
}
function toBoolean(name, value) {
    return readBoolean(value) ?? refuse(name, value, 'Write true or false (or yes/no, on/off, 1/0).');
}
function toVariables(value) {
    const names = value.split(/[\s,]+/).filter(Boolean);
    checkCount('variables', names.length);
    const invalid = names.find((name) => !isVariableName(name));
    if (invalid === undefined)
        return [...new Set(names)];
    const remedy = 'Write the names of environment variables (letters, digits, "_"), not values.';
    return refuse('variables', invalid, remedy);
}

;// CONCATENATED MODULE: ./src/main.ts







async function run() {
    const { env } = process;
    try {
        const settings = readSettings((name) => env[`INPUT_${name.toUpperCase()}`]);
        const context = runnerContext(env, readEventFile(env.GITHUB_EVENT_PATH, warn));
        const values = await compute(settings, context, warn);
        await publish(values, settings);
    }
    catch (error) {
        fail(messageOf(error));
    }
}

;// CONCATENATED MODULE: ./src/index.ts


void run().then(exitIfLogIsWritten);

})();

module.exports = __webpack_exports__;
/******/ })()
;