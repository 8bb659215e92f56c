#!/usr/bin/env node
/******/ (function() { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 916:
/***/ (function(__unused_webpack_module, exports) {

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

/***/ 717:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  u: function() { return /* binding */ gitIn; }
});

;// CONCATENATED MODULE: external "string_decoder"
var external_string_decoder_namespaceObject = require("string_decoder");
;// CONCATENATED MODULE: external "os"
var external_os_namespaceObject = require("os");
;// CONCATENATED MODULE: external "events"
var external_events_namespaceObject = require("events");
;// CONCATENATED MODULE: external "child_process"
var external_child_process_namespaceObject = require("child_process");
;// CONCATENATED MODULE: external "path"
var external_path_namespaceObject = require("path");
;// CONCATENATED MODULE: external "util"
var external_util_namespaceObject = require("util");
;// CONCATENATED MODULE: external "fs"
var external_fs_namespaceObject = require("fs");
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


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_namespaceObject.promises;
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
const READONLY = external_fs_namespaceObject.constants.O_RDONLY;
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
                const upperExt = external_path_namespaceObject.extname(filePath).toUpperCase();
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
                        const directory = external_path_namespaceObject.dirname(filePath);
                        const upperName = external_path_namespaceObject.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_namespaceObject.join(directory, actualName);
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
            for (const extension of process.env['PATHEXT'].split(external_path_namespaceObject.delimiter)) {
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
        if (tool.includes(external_path_namespaceObject.sep)) {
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
            for (const p of process.env.PATH.split(external_path_namespaceObject.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_namespaceObject.join(directory, tool), extensions);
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
var external_timers_namespaceObject = require("timers");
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
            let n = s.indexOf(external_os_namespaceObject.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_namespaceObject.EOL.length);
                n = s.indexOf(external_os_namespaceObject.EOL);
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
                this.toolPath = external_path_namespaceObject.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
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
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_namespaceObject.EOL);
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
;// CONCATENATED MODULE: external "node:diagnostics_channel"
var external_node_diagnostics_channel_namespaceObject = require("node:diagnostics_channel");
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(24);
;// CONCATENATED MODULE: external "node:stream"
var external_node_stream_namespaceObject = require("node:stream");
;// CONCATENATED MODULE: ./src/io/git.ts




const WAIT_SECONDS = 5;
const WAIT_SECONDS_AFTER_A_HANG = 1;
/** `onFailure` gets what a failing git says. */
function gitIn(cwd, warn, onFailure) {
    // @actions/exec has no time limit and hides its child, which would keep this process alive.
    const children = [];
    (0,external_node_diagnostics_channel_namespaceObject.subscribe)('child_process', (news) => children.push(news.process));
    let hasHung = false;
    // Without streams of its own, even a silent call sets up process.stdout and process.stderr.
    const unused = new external_node_stream_namespaceObject.Writable();
    const options = {
        cwd,
        silent: true,
        ignoreReturnCode: true,
        outStream: unused,
        errStream: unused,
    };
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
        void getExecOutput(gitCommand(), args, options)
            .then(({ exitCode, stdout, stderr }) => {
            if (exitCode === 0)
                return stdout.replace(/\r?\n$/, '');
            onFailure?.(stderr);
            return '';
        })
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
    const first = candidates.find((path) => (0,external_node_fs_.existsSync)(path)) ?? '';
    // The package parses a command for spaces and quotes.
    const stats = /^\/[\w./-]+$/.test(first) && (0,external_node_fs_.statSync)(first);
    return stats && stats.isFile() && stats.mode & 0o001 ? first : 'git';
}
/** The pipes too, since a process that git started may hold them open. */
function abandon(child) {
    child.kill('SIGKILL');
    child.stdio.forEach((pipe) => pipe?.destroy());
    child.unref();
}


/***/ }),

/***/ 32:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: function() { return /* binding */ readEnvironment; },
/* harmony export */   l: function() { return /* binding */ releaseOf; }
/* harmony export */ });
/* harmony import */ var _support_json__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(933);
/* harmony import */ var _transforms_release__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(64);


/** A variable that the workflow asks for. The runner would not mask a slug of the token. */
function readEnvironment(name, { context, settings: { token } }) {
    const value = (0,_support_json__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(context.env, name);
    if (token && value.trim() === token) {
        throw new Error(`${name} holds the token, which is never published. Take it out of the inputs.`);
    }
    return value;
}
/** Only a tag of this repository is a release. */
function releaseOf({ source }) {
    return source.refType === 'tag' && source.isFork === false ? (0,_transforms_release__WEBPACK_IMPORTED_MODULE_1__/* .parseRelease */ .B)(source.ref) : undefined;
}


/***/ }),

/***/ 317:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  I: function() { return /* binding */ distinctName; }
});

// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __nccwpck_require__(240);
// EXTERNAL MODULE: ./src/names/hash.ts
var names_hash = __nccwpck_require__(978);
// EXTERNAL MODULE: ./src/names/rewrites.ts
var rewrites = __nccwpck_require__(355);
// EXTERNAL MODULE: ./src/names/template.ts
var names_template = __nccwpck_require__(776);
// EXTERNAL MODULE: ./src/names/value.ts
var names_value = __nccwpck_require__(473);
;// CONCATENATED MODULE: ./src/names/build.ts
// Puts the values into the template, cut and hashed if need be. Knows none of the target's rules.




function build(template, drafts) {
    const texts = drafts.map(({ text }) => text);
    const isTooLong = texts.reduce((sum, text) => sum + text.length, 0) > (0,names_template/* roomIn */.Lp)(template);
    if (!isTooLong && !(0,names_hash/* needsHash */.cu)(template, drafts))
        return interleave(template, texts);
    const mark = template.target.version?.hashBehind ?? '';
    const room = (0,names_template/* roomIn */.Lp)(template) - names_hash/* HASH_LENGTH */.yJ - mark.length;
    if (room < drafts.length) {
        throw new Error(`the name needs a hash, and max=${template.max} leaves no room. Raise max.`);
    }
    return mark ? withHashLast(template, drafts, room, mark) : withHashInside(template, drafts, room);
}
function interleave({ ownText }, texts) {
    let name = ownText[0] ?? '';
    const spans = texts.map((text, index) => {
        const start = name.length;
        name += text + (ownText[index + 1] ?? '');
        return { start, end: start + text.length };
    });
    return { name, spans };
}
function withHashInside(template, drafts, room) {
    const counters = countersIn(template, drafts);
    const taker = (0,names_hash/* hashTaker */.Qj)(template, drafts.filter((draft) => !counters.includes(draft)));
    const joiner = room > drafts.length ? (0,rewrites/* joinerOf */.nY)(taker) : '';
    const { limit, hashed } = shareOut(template, drafts, room - joiner.length);
    const hash = (0,names_hash/* hashOf */.qQ)(template, hashed, joiner);
    const texts = drafts.map((draft) => {
        if (draft !== taker)
            return cut(draft, limit);
        const text = trimEnd(withoutBranchPlus(draft).slice(0, limit));
        return joiner ? (0,rewrites/* joinWords */.yZ)(draft, text, hash) : text + hash;
    });
    return interleave(template, texts);
}
function withHashLast(template, drafts, room, mark) {
    const { limit, hashed } = shareOut(template, drafts, room);
    const { name, spans } = interleave(template, drafts.map((draft) => cut(draft, limit)));
    const joiner = name.includes(mark) ? (0,rewrites/* joinerOf */.nY)(template.target) : mark;
    return { name: name + joiner + (0,names_hash/* hashOf */.qQ)(template, hashed, joiner), spans };
}
/** The branch `9.9.9+x` gives `9.9.9-x-HASH`: a version's order would ignore a hash behind the `+`. */
function withoutBranchPlus(draft) {
    const { text, value, extraMarks } = draft;
    const startsBuild = (0,names_value/* ask */.k)(value, 'isBranch') && extraMarks.includes('+');
    return startsBuild ? text.replaceAll('+', (0,rewrites/* joinerOf */.nY)(draft)) : text;
}
function cut({ text }, limit) {
    return (text.length > limit ? trimEnd(text.slice(0, limit)) : text) || rewrites/* FILLER */.Fn;
}
function trimEnd(text) {
    return text.replace(/[^A-Za-z\d]+$/, '');
}
/** `{run}` and the like in a version. Runs 9 and 10 of a branch sort only if all else stays the same. */
function countersIn({ target }, drafts) {
    const counters = drafts.filter(({ value }) => (0,names_value/* ask */.k)(value, 'changesEachRun'));
    return target.version && counters.length < drafts.length ? counters : [];
}
/** The length to which values are cut, and those that go into the hash. */
function shareOut(template, drafts, room) {
    const counters = countersIn(template, drafts);
    const lengths = drafts.map((draft) => 
    // Room for seven digits, or for a commit with the `x-` that a repair may put before it.
    counters.includes(draft)
        ? Math.max(draft.value.text.length, 7) + 2
        : draft.text.length || rewrites/* FILLER */.Fn.length);
    const limit = commonLimit(lengths, room);
    const hashed = drafts.filter((draft) => !counters.includes(draft) || draft.text.length > limit);
    return { limit, hashed };
}
/** The greatest length that fits all values into the room once the longer ones are cut to it. */
function commonLimit(lengths, room) {
    let left = room;
    for (const [index, length] of lengths.toSorted((a, b) => a - b).entries()) {
        const share = Math.floor(left / (lengths.length - index));
        if (length > share)
            return share;
        left -= length;
    }
    return room;
}

;// CONCATENATED MODULE: ./src/names/target.ts
function rulesOf({ rules, min }) {
    if (!min)
        return rules;
    const fault = new RegExp(`^.{1,${min - 1}}$`);
    return [...rules, { must: `has at least ${min} characters`, fault, repair: 'hash' }];
}

;// CONCATENATED MODULE: ./src/names/repair.ts
// Builds a name, and changes the value at fault until the name keeps the target's rules.




function repair(template, drafts) {
    const { target } = template;
    const first = build(template, drafts);
    for (let built = first;; built = build(template, drafts)) {
        const fault = findFault(rulesOf(target), built, drafts);
        if (!fault)
            return { name: built.name };
        if (!changeOne(fault, target))
            return { name: first.name, broken: fault.rule };
    }
}
/** The hash is the last resort, unless the rule says otherwise. False when nothing is left to try. */
function changeOne({ rule, drafts }, target) {
    if (rule.repair === 'break-up' && breakUp(drafts, rule.fault))
        return true;
    if (rule.repair)
        return addHash(drafts) || rewrite(drafts, target);
    return rewrite(drafts, target) || addHash(drafts);
}
/** Puts a joiner into the middle of each banned word. False if none is whole in one value. */
function breakUp(drafts, banned) {
    const draft = drafts.find(({ text }) => banned.test(text));
    if (!draft)
        return false;
    draft.text = draft.text.replace(everywhere(banned), (word) => {
        const middle = Math.floor(word.length / 2);
        return word.slice(0, middle) + ((0,rewrites/* joinerOf */.nY)(draft) || rewrites/* FILLER */.Fn) + word.slice(middle);
    });
    draft.takesHash = true;
    return true;
}
function addHash(drafts) {
    const draft = drafts.findLast(({ takesHash }) => !takesHash);
    if (draft)
        draft.takesHash = true;
    return draft !== undefined;
}
/** Gives the least changed value its next rewrite: `a--b` becomes `a-b`, and later `x-a-b`. */
function rewrite(drafts, target) {
    const [draft] = drafts.toSorted((a, b) => a.step - b.step);
    const next = draft && rewrites/* REWRITES */.ee[draft.step + 1];
    if (!next)
        return false;
    draft.step++;
    draft.text = next(draft.ascii, draft, target);
    return true;
}
function findFault(rules, { name, spans }, all) {
    for (const rule of rules.filter(({ fault }) => fault.test(name))) {
        for (const match of name.matchAll(everywhere(rule.fault))) {
            const drafts = all.filter(({ value }, index) => {
                const { start, end } = spans[index];
                return start < match.index + match[0].length && match.index < end && !mayBreak(value, rule);
            });
            if (drafts.length > 0 || !rule.allowedIn)
                return { rule, drafts };
        }
    }
    return undefined;
}
function mayBreak(value, { allowedIn }) {
    return allowedIn === 'author'
        ? (0,names_value/* ask */.k)(value, 'isAuthors')
        : allowedIn === 'template' && (0,names_value/* ask */.k)(value, 'isInTemplate');
}
function everywhere(pattern) {
    return new RegExp(pattern, `${pattern.flags}g`);
}

// EXTERNAL MODULE: ./src/names/transliterate.ts
var transliterate = __nccwpck_require__(512);
;// CONCATENATED MODULE: ./src/names/fit.ts
// A template and its values give a name. docs/fitting.md has the steps in words.






/** Changes the values only as far as the template's target demands. */
function fit(template, given) {
    const { adapt, maxFor } = template.target;
    const values = given.map((value, index) => adapt?.(value, (0,names_template/* placeIn */.VV)(template, index)) ?? value);
    const name = firstValidName(template, values);
    const max = maxFor?.(name) ?? Infinity;
    return name.length > max ? firstValidName({ ...template, max }, values) : name;
}
function firstValidName(template, values) {
    const release = startingRelease(template, values);
    let outcome;
    for (const candidate of candidates(template, values)) {
        const drafts = values.map((value, index) => firstDraft(candidate, value, index));
        outcome = repair(candidate, drafts);
        if (!outcome.broken && outcome.name.startsWith(release))
            return outcome.name;
        if (release)
            break;
    }
    const { name, broken } = outcome;
    throw new Error(broken
        ? `the template gives ${(0,support_text/* quote */.hD)(name)}, but a valid name ${broken.must}. ${broken.remedy ?? 'Change the template.'}`
        : `the release ${(0,support_text/* quote */.hD)(release)} cannot stand unchanged in this name, and any change would make it another version. Change the template, max or the tag.`);
}
function startingRelease({ target, ownText }, [first]) {
    return target.version && !ownText[0] && first && (0,names_value/* ask */.k)(first, 'isRelease') ? first.text : '';
}
/** The templates to try in turn: `semver {ref}` cannot take `main`, but `0.0.0-{ref}` can. */
function candidates(template, [first]) {
    const zero = (0,names_template/* behindZeroVersion */.vH)(template);
    const isZeroOnly = template.target.version?.isZeroForRefs && first && (0,names_value/* ask */.k)(first, 'isSubject');
    const all = !zero ? [template] : isZeroOnly ? [zero] : [template, zero];
    // A joiner that the line chose, such as `.`, may itself be what the target refuses.
    return template.punctuation ? [...all, { ...all.at(-1), punctuation: '' }] : all;
}
function firstDraft(template, given, index) {
    const { target, punctuation = target.punctuation } = template;
    const value = { ...given, text: (0,transliterate/* compose */.Zz)(given.text) };
    const anyCase = (0,transliterate/* transliterate */.Ff)(value.text);
    const ascii = target.capitals === 'anywhere' ? anyCase : anyCase.toLowerCase();
    const place = (0,names_template/* placeIn */.VV)(template, index);
    const isTrusted = target.trusts?.(value, place);
    const marks = {
        // A version or a registry that starts the name needs its dots, whatever the line chose.
        punctuation: isTrusted && place.startsName ? target.punctuation : punctuation,
        extraMarks: isTrusted ? (target.templateOnly ?? '') : '',
    };
    const text = rewrites/* REWRITES */.ee[0](ascii, marks, target);
    return { value, ascii, ...marks, step: 0, text, takesHash: false };
}

// EXTERNAL MODULE: ./src/source/context.ts
var context = __nccwpck_require__(890);
// EXTERNAL MODULE: ./src/source/source.ts
var source_source = __nccwpck_require__(396);
;// CONCATENATED MODULE: ./src/lines/look-alikes.ts
// A look-alike is a ref that would get the name of the default branch, a release or a pull request.
// The owner keeps its name, and the look-alike gets a hash that the owner never gets.




/** The template's name for this run, with a hash if one of the rules below finds a look-alike. */
function distinctName(template, fill, facts) {
    const choices = fill(facts);
    const values = choices.map(hashedIfShapedAlike);
    const name = fit(template, values);
    const owner = [...defaultBranch(values, fill, facts), ...speltAlike(choices, values)].find((theirs) => gives(template, theirs, name));
    if (!owner)
        return name;
    return fit(template, values.map((value, index) => (isSame(value, owner[index]) ? value : hashAsLookAlike(value))));
}
// Rule 1: a branch that has the shape of what it stands in for gets a hash, in every target.
// Punctuation at its ends does not count, since targets drop it.
const SHAPES = {
    /** `77` or `#77`, in `{pr|ref}` or `{major|ref}`. */
    number: /^[\W_]*\d+[\W_]*$/,
    /** `pr-77` or `PR_77`, in `{id}`. */
    pullRequest: /^[\W_]*pr[\W_]+\d+[\W_]*$/i,
    /** `1.2.3` or `1.2.3-rc`, in `{version|ref}`. */
    version: /^[\W_]*\d+\.\d+\.\d+/,
    /** `1.2` and longer, in `{release|ref}`. */
    release: /^[\W_]*\d+\.\d/,
};
function hashedIfShapedAlike(choice) {
    const { value } = choice;
    const isAlike = mayPassFor(choice).some((what) => SHAPES[what].test(value.text));
    return isAlike ? hashAsLookAlike(value) : value;
}
/** A tag or a ticket is only compared with `pr-77`. A fork's branch has a hash of its own. */
function mayPassFor({ value, protects }) {
    if (value.hashPrefix)
        return [];
    return protects.filter((what) => (0,names_value/* ask */.k)(value, what === 'pullRequest' ? 'isFromRef' : 'isBranch'));
}
// Rule 2: any ref that would get the default branch's name gets a hash.
// In `k8s-name {ref}`, those are the branch `Main` and the tag `main`, among others.
/** The values of the same run on the default branch, if this run is about another ref. */
function defaultBranch(values, fill, facts) {
    const branch = (0,context/* defaultBranchOf */.d)(facts.context);
    if (!branch)
        return [];
    const { sha, baseRef } = facts.source;
    const source = { ...(0,source_source/* ownRef */.wV)(branch, 'branch', sha), baseRef: baseRef && branch };
    const theirs = fill({ ...facts, source }).map(hashedIfShapedAlike);
    const differs = theirs.some((value, index) => (0,names_value/* ask */.k)(value, 'mayBeDefaultBranch') && !isSame(value, values[index]));
    return differs && theirs.every(({ text }) => text) ? [theirs] : [];
}
// Rule 3: a branch of another shape gets a hash only in a target that spells the two alike.
// Each row gives the values that some target would spell like this branch.
const SPELLINGS = {
    /** Without punctuation, `7-7` is pull request 77. */
    number: (branch) => {
        const text = withoutPunctuation(branch);
        return /^\d+$/.test(text) ? [{ text }] : [];
    },
    /** Without punctuation, `pr77` is `pr-77`. */
    pullRequest: (branch) => {
        const number = /^pr(\d+)$/i.exec(withoutPunctuation(branch))?.[1];
        return number ? [{ text: `pr-${number}`, kind: 'pullRequest' }] : [];
    },
    /** The branch `2024-01-15` is not compared with versions: that would change its released name. */
    version: () => [],
    /** Without dots, `1-2-3` is the release `1.2-3`. So is `x-1-2-3` where a letter must come first. */
    release: (branch) => {
        const [, first, rest] = /^[\W_]*(?:x[\W_]*)?(\d+)[\W_]*(\d.*)/is.exec(branch) ?? [];
        const ends = rest ? [rest, rest.replace(/[\W_]+/g, '-')] : [];
        return ends.map((end) => ({ text: `${first}.${end}`, kind: 'release' }));
    },
};
/** This run's values, with one branch at a time swapped for what it may be taken for. */
function speltAlike(choices, values) {
    return values.flatMap((value, index) => mayPassFor({ ...choices[index], value })
        .flatMap((what) => SPELLINGS[what](value.text))
        .map((other) => values.with(index, other)));
}
function withoutPunctuation(text) {
    return text.replace(/[\W_]+/g, '');
}
/** No branch or tag starts with `refs/`, so none has the hash that this gives. */
function hashAsLookAlike(value) {
    return { ...value, hashPrefix: `refs/${value.hashPrefix ?? ''}` };
}
function isSame(a, b) {
    return a.kind === b.kind && (0,names_value/* wholeText */.r)(a) === (0,names_value/* wholeText */.r)(b);
}
function gives(template, values, name) {
    try {
        return fit(template, values) === name;
    }
    catch {
        // Where the owner gets no name, there is none to take.
        return false;
    }
}


/***/ }),

/***/ 753:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   dw: function() { return /* binding */ ownerValue; },
/* harmony export */   kc: function() { return /* binding */ repoValue; },
/* harmony export */   vI: function() { return /* binding */ refValue; }
/* harmony export */ });
/* harmony import */ var _transforms_part__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(744);

function refValue({ source }) {
    return {
        text: source.isOwnerUnknown ? '' : source.ref,
        // Where the event does not say, it may be a branch.
        kind: source.refType || 'branch',
        hashPrefix: source.isFork ? `${source.forkOwner.toLowerCase()}:` : '',
    };
}
function ownerValue({ context }) {
    return { text: (0,_transforms_part__WEBPACK_IMPORTED_MODULE_0__/* .ownerPart */ .H)(context.repository), kind: 'repository' };
}
function repoValue({ context }) {
    return { text: (0,_transforms_part__WEBPACK_IMPORTED_MODULE_0__/* .namePart */ .f)(context.repository), kind: 'repository' };
}


/***/ }),

/***/ 978:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Qj: function() { return /* binding */ hashTaker; },
/* harmony export */   cu: function() { return /* binding */ needsHash; },
/* harmony export */   qQ: function() { return /* binding */ hashOf; },
/* harmony export */   yJ: function() { return /* binding */ HASH_LENGTH; }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _rewrites__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(355);
/* harmony import */ var _transliterate__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(512);
/* harmony import */ var _value__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(473);
// When a name gets a hash, which, and where.




const HASH_LENGTH = 8;
/** Whether the name needs a hash even if no value is cut. */
function needsHash(template, drafts) {
    const { hash } = template;
    return (hash === 'always' ||
        (hash === 'changed' &&
            drafts.some((draft) => isChanged(draft) || looksFitted(draft, template))) ||
        drafts.some(({ value, text, takesHash }) => takesHash || !text || value.hashPrefix || !(0,_transliterate__WEBPACK_IMPORTED_MODULE_2__/* .isAscii */ .ER)(value.text)));
}
function isChanged({ value, text }) {
    return !(0,_value__WEBPACK_IMPORTED_MODULE_3__/* .ask */ .k)(value, 'isSameForAllRefs') && text !== (0,_value__WEBPACK_IMPORTED_MODULE_3__/* .wholeText */ .r)(value);
}
/** A branch called `fix-a-bd4be54f` needs a hash, or it would share the name of `fix/a`. */
function looksFitted(draft, { target }) {
    const { value, text } = draft;
    if (!(0,_value__WEBPACK_IMPORTED_MODULE_3__/* .ask */ .k)(value, 'isRef'))
        return false;
    const before = text.slice(0, -HASH_LENGTH);
    const endsInHash = /[\da-f]{8}$/.test(text) && (before.length < 2 || before.endsWith((0,_rewrites__WEBPACK_IMPORTED_MODULE_1__/* .joinerOf */ .nY)(draft)));
    return endsInHash || (target.version !== undefined && text.startsWith(target.version.zero));
}
function hashOf({ target }, drafts, joiner) {
    const texts = drafts.map(({ value }) => (value.hashPrefix ?? '') + (0,_transliterate__WEBPACK_IMPORTED_MODULE_2__/* .compose */ .Zz)((0,_value__WEBPACK_IMPORTED_MODULE_3__/* .wholeText */ .r)(value)));
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(texts.join('\0')).digest('hex').slice(0, HASH_LENGTH);
    // Between dots it would be a number, which a version may not start with a zero.
    return target.version && joiner !== '-' ? hash.replace(/^0(?=\d+$)/, 'a') : hash;
}
/** The value that the hash follows. */
function hashTaker({ ownText }, drafts) {
    const [first] = drafts;
    // Behind the `+`, the hash would leave a fork's branch `9.9.9` a stable version.
    const isForksVersion = first?.value.hashPrefix && first.extraMarks.includes('+');
    if (isForksVersion && ownText.join('').includes('+'))
        return first;
    return (drafts.findLast(({ takesHash }) => takesHash) ??
        drafts.findLast(({ value }) => (0,_value__WEBPACK_IMPORTED_MODULE_3__/* .ask */ .k)(value, 'isSubject')) ??
        drafts.at(-1));
}


/***/ }),

/***/ 355:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fn: function() { return /* binding */ FILLER; },
/* harmony export */   ee: function() { return /* binding */ REWRITES; },
/* harmony export */   nY: function() { return /* binding */ joinerOf; },
/* harmony export */   yZ: function() { return /* binding */ joinWords; }
/* harmony export */ });
/** Stands where a target needs a letter and the value has none to give. */
const FILLER = 'x';
/** From the mildest change to the strongest. */
const REWRITES = [
    allowedMarks,
    singleMarks,
    onlyJoinersAfterStart,
    onlyJoiners,
    letterFirst,
];
/** Empty for a target without punctuation. */
function joinerOf({ punctuation }) {
    return punctuation.charAt(0);
}
function joinWords(marks, ...words) {
    return words.filter(Boolean).join(joinerOf(marks));
}
/** Only a run of punctuation that holds a forbidden character changes. */
function allowedMarks(ascii, marks) {
    const allowed = marks.punctuation + marks.extraMarks;
    return replaceRuns(ascii, marks, (run) => [...run].every((mark) => allowed.includes(mark)));
}
function singleMarks(ascii, marks) {
    return replaceRuns(allowedMarks(ascii, marks), marks, (run, atEnd) => run.length === 1 && !atEnd);
}
function onlyJoinersAfterStart(ascii, marks, target) {
    const text = singleMarks(ascii, marks);
    const keptStart = target.keptStart?.exec(text)?.[0] ?? '';
    const rest = onlyJoiners(text.slice(keptStart.length), marks);
    return keptStart.endsWith('/') ? keptStart + rest : joinWords(marks, keptStart, rest);
}
function onlyJoiners(ascii, { punctuation }) {
    return replaceRuns(ascii, { punctuation, extraMarks: '' }, () => false);
}
function letterFirst(ascii, marks) {
    const text = onlyJoiners(ascii, marks);
    if (joinerOf(marks) !== '.')
        return joinWords(marks, FILLER, text);
    // Between dots, each word of a version is judged alone, and `007` is no valid number.
    const marked = text.replace(/(?<=^|\.)(?=0\d)/g, FILLER);
    return marked === text ? FILLER + text : marked;
}
/** A run of punctuation that is not kept becomes one mark, or none at either end. */
function replaceRuns(text, marks, keep) {
    return text.replace(/[^A-Za-z\d]+/g, (run, index) => {
        const atEnd = index === 0 || index + run.length === text.length;
        if (keep(run, atEnd))
            return run;
        if (atEnd)
            return '';
        return [...marks.extraMarks].find((mark) => run.includes(mark)) ?? joinerOf(marks);
    });
}


/***/ }),

/***/ 750:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g: function() { return /* binding */ DNS; }
/* harmony export */ });
/* harmony import */ var _rules__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(174);

const DNS = {
    'dns-label': {
        usedFor: "One label of a host name, also in a Let's Encrypt certificate",
        max: 63,
        punctuation: '-',
        rules: [..._rules__WEBPACK_IMPORTED_MODULE_0__/* .LABEL */ .d_, { must: 'has no `--` in places 3 and 4', fault: /^..--/ }],
    },
};


/***/ }),

/***/ 725:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: function() { return /* binding */ DOCKER; },
/* harmony export */   W: function() { return /* binding */ JOINS_LIKE_AN_IMAGE; }
/* harmony export */ });
/* harmony import */ var _value__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(473);
/* harmony import */ var _rules__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(174);


const JOINS_LIKE_AN_IMAGE = {
    must: 'joins words with one `.`, one or two `_`, or hyphens',
    fault: /(?<![._-])(?!(__|-+)(?![._-]))[._-]{2,}/,
};
const DOCKER = {
    'docker-tag': {
        usedFor: 'The tag of a Docker or OCI image',
        max: 128,
        capitals: 'anywhere',
        punctuation: '-._',
        rules: [{ must: 'does not start with `.` or `-`', fault: /^[.-]/ }],
    },
    'docker-image': {
        usedFor: 'An image name, with or without its registry, and without a tag',
        max: 255,
        // Docker 2.8 counts its default registry and `library/`, which are 18 characters.
        maxFor: (name) => (/^(localhost|[^/.:]*[.:][^/]*)\//.test(name) ? 255 : 237),
        punctuation: '-._',
        templateOnly: '/:',
        trusts: (value) => (0,_value__WEBPACK_IMPORTED_MODULE_0__/* .ask */ .k)(value, 'isAuthors'),
        adapt: refuseUrlOrTag,
        keptStart: /^.*\//,
        rules: [
            {
                must: 'has a letter or digit at both ends of each part',
                fault: /(^|\/)[^a-z\d]|[^a-z\d](\/|$)/,
            },
            JOINS_LIKE_AN_IMAGE,
            {
                must: "has `:` only before a registry's port",
                fault: /(?<!^[a-z\d.-]*[a-z\d]):|:(?!\d+\/)/,
                remedy: 'Leave the tag out, and make it with a docker-tag line of its own.',
            },
            // Docker reads a first part that has a dot, or is localhost, as the registry to push to.
            {
                must: "gets a registry's dots only from the template or `{env.NAME}`",
                fault: /(?<=^[^/]*)\.(?=.*\/)/,
                allowedIn: 'author',
            },
            { must: 'has no `_` in its registry', fault: /^(?=[^/]*\.)[^/]*_[^/]*(?=\/)/ },
            {
                ...(0,_rules__WEBPACK_IMPORTED_MODULE_1__/* .reserved */ .$t)('gets `localhost/` only from the template or `{env.NAME}`', /^localhost(?=\/)/),
                allowedIn: 'author',
            },
            (0,_rules__WEBPACK_IMPORTED_MODULE_1__/* .reserved */ .$t)('is not 64 hex digits', /^[\da-f]{64}$/),
        ],
    },
};
/**
 * With its punctuation replaced, `https://ghcr.io` or `web:1` would name another registry or image.
 * The errors leave the value out, since a URL may hold a password.
 */
function refuseUrlOrTag(value, { startsName, endsName, next }) {
    if (!(0,_value__WEBPACK_IMPORTED_MODULE_0__/* .ask */ .k)(value, 'isAuthors'))
        return value;
    const { text } = value;
    if (text.includes('://')) {
        throw new Error('a value is a URL. Leave out its start, up to and including "://".');
    }
    const isPath = text.includes('/');
    const afterRegistry = text.slice(text.indexOf('/') + 1);
    const isImage = isPath || (startsName && (endsName || next.startsWith('/')));
    const isRegistry = !isPath && !endsName && /^[^:@]+:\d+$/.test(text);
    if (!isImage || isRegistry || !/[^:]:\w/.test(afterRegistry))
        return value;
    throw new Error('a value is an image with a tag or digest. Leave that out, and make a tag with a docker-tag line.');
}


/***/ }),

/***/ 174:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $t: function() { return /* binding */ reserved; },
/* harmony export */   A3: function() { return /* binding */ LETTER_LABEL; },
/* harmony export */   Kl: function() { return /* binding */ STARTS_WITH_LETTER; },
/* harmony export */   RG: function() { return /* binding */ onlyFromTemplate; },
/* harmony export */   d_: function() { return /* binding */ LABEL; },
/* harmony export */   fk: function() { return /* binding */ STARTS_PLAIN; },
/* harmony export */   v6: function() { return /* binding */ SINGLE_HYPHENS; },
/* harmony export */   vr: function() { return /* binding */ banned; },
/* harmony export */   yL: function() { return /* binding */ oneOf; }
/* harmony export */ });
/* unused harmony export ENDS_PLAIN */
const STARTS_WITH_LETTER = { must: 'starts with a letter', fault: /^[^A-Za-z]/ };
const STARTS_PLAIN = { must: 'starts with a letter or digit', fault: /^[^A-Za-z\d]/ };
const ENDS_PLAIN = { must: 'ends with a letter or digit', fault: /[^A-Za-z\d]$/ };
const SINGLE_HYPHENS = { must: 'has no `--`', fault: /--/ };
const LABEL = [STARTS_PLAIN, ENDS_PLAIN];
const LETTER_LABEL = [STARTS_WITH_LETTER, ENDS_PLAIN];
function reserved(must, fault) {
    return { must, fault, repair: 'hash' };
}
/** A name that is legal, but means something that only the template may ask for. */
function onlyFromTemplate(words, why) {
    const list = words.map((word) => `\`${word}\``).join(', ');
    const must = `is ${words.length > 1 ? 'one of ' : ''}${list} (${why}) only if the template says so`;
    return { ...reserved(must, oneOf(words)), allowedIn: 'template' };
}
function banned(must, fault) {
    return { must, fault, repair: 'break-up' };
}
function oneOf(words) {
    return new RegExp(`^(${words.join('|')})$`, 'i');
}


/***/ }),

/***/ 776:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Lp: function() { return /* binding */ roomIn; },
/* harmony export */   VV: function() { return /* binding */ placeIn; },
/* harmony export */   vH: function() { return /* binding */ behindZeroVersion; }
/* harmony export */ });
/** The room that is left for the values and the hash. */
function roomIn({ ownText, max }) {
    return max - ownText.join('').length;
}
function placeIn({ ownText }, index) {
    const next = ownText[index + 1] ?? '';
    return {
        startsName: index === 0 && !ownText[0],
        endsName: index === ownText.length - 2 && !next,
        next,
    };
}
/** `semver {ref}` as `semver 0.0.0-{ref}`. Undefined unless a value starts a version. */
function behindZeroVersion(template) {
    const [first, ...rest] = template.ownText;
    const zero = template.target.version?.zero;
    if (!zero || first)
        return undefined;
    // A version has one `+` at most.
    const following = zero.includes('+') ? rest.map((text) => text.replace('+', '.')) : rest;
    return { ...template, ownText: [zero, ...following] };
}


/***/ }),

/***/ 512:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ER: function() { return /* binding */ isAscii; },
/* harmony export */   Ff: function() { return /* binding */ transliterate; },
/* harmony export */   Zz: function() { return /* binding */ compose; }
/* harmony export */ });
function isAscii(text) {
    return !/[\u0080-\uffff]/.test(text);
}
/** NFC, in pieces: `normalize` takes quadratic time on one long run of combining marks. */
function compose(text) {
    if (isAscii(text))
        return text;
    return text
        .split(new RegExp('(?<=\\p{M}{32})', 'u'))
        .map((piece) => piece.normalize('NFC'))
        .join('');
}
/** Loads its half megabyte of tables on the first text that is not ASCII. */
function transliterate(text) {
    if (isAscii(text))
        return text;
    // eslint-disable-next-line @typescript-eslint/no-require-imports, no-restricted-globals -- import() would be async
    const { default: anyAscii } = __nccwpck_require__(106);
    return anyAscii(text);
}


/***/ }),

/***/ 473:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   k: function() { return /* binding */ ask; },
/* harmony export */   r: function() { return /* binding */ wholeText; }
/* harmony export */ });
/** All that the code asks of a value, and the kinds of value for which the answer is yes. */
const KINDS_THAT = {
    /** `{ref}-{sha}` gives `fix-a-HASH-ab1cd3e`: the hash follows what the name is about. */
    isSubject: ['branch', 'tag', 'pullRequest', 'ticket'],
    /** Anybody who can push chooses its text, and may copy a name such as `fix-a-bd4be54f`. */
    isRef: ['branch', 'tag'],
    /** A ref or a part of one: the branch `PR-77-fix` has the ticket `PR-77`. */
    isFromRef: ['branch', 'tag', 'ticket'],
    /** Never a release, even if it is called `1.2.3`. */
    isBranch: ['branch'],
    /** It would be `main` in a run of, or a pull request into, the default branch. */
    mayBeDefaultBranch: ['branch', 'base'],
    /** The workflow's author chose it, so it may hold a `/` or name a registry: `ghcr.io/acme`. */
    isAuthors: ['variable', 'quoted'],
    /** As good as the template's own text: `npm-tag {pr|'latest'}` may give `latest`. */
    isInTemplate: ['quoted'],
    /** `{run}` and `{sha}`. They stay out of a version's hash, so that a branch's runs sort. */
    changesEachRun: ['counter'],
    /** `Web.App` becomes `web-app` on every branch alike, so `hash=changed` lets that pass. */
    isSameForAllRefs: ['repository'],
    /** It must come out as an equal version, or not at all. A cut `1.2.30` would be `1.2.3`. */
    isRelease: ['release'],
    /** A version target reads it as a version if it can: `1.4.0-rc.1` is Debian's `1.4.0~rc.1`. */
    mayBeVersion: ['release', 'version', 'variable', 'quoted'],
};
function ask({ kind }, question) {
    return KINDS_THAT[question].includes(kind);
}
function wholeText({ stripped = '', text }) {
    return stripped + text;
}


/***/ }),

/***/ 890:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: function() { return /* binding */ runnerContext; },
/* harmony export */   d: function() { return /* binding */ defaultBranchOf; }
/* harmony export */ });
/* harmony import */ var _support_json__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(933);
/* harmony import */ var _transforms_ref__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(976);


function runnerContext(env, payload) {
    return {
        eventName: (0,_support_json__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(env, 'GITHUB_EVENT_NAME'),
        payload,
        repository: (0,_support_json__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(env, 'GITHUB_REPOSITORY'),
        defaultBranch: (0,_support_json__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(payload, 'repository.default_branch'),
        ref: (0,_support_json__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(env, 'GITHUB_REF'),
        refName: (0,_support_json__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(env, 'GITHUB_REF_NAME'),
        headRef: (0,_support_json__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(env, 'GITHUB_HEAD_REF'),
        baseRef: (0,_support_json__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(env, 'GITHUB_BASE_REF'),
        sha: (0,_support_json__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(env, 'GITHUB_SHA'),
        workspace: (0,_support_json__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(env, 'GITHUB_WORKSPACE') || '.',
        env,
    };
}
/** A schedule's payload may lack the repository, but it only ever runs on the default branch. */
function defaultBranchOf({ defaultBranch, eventName, ref }) {
    return defaultBranch || (eventName === 'schedule' ? (0,_transforms_ref__WEBPACK_IMPORTED_MODULE_1__/* .parseRef */ .rd)(ref).name : '');
}


/***/ }),

/***/ 50:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gz: function() { return /* binding */ pullsOfBranch; },
/* harmony export */   JN: function() { return /* binding */ REVIEW_EVENTS; },
/* harmony export */   LG: function() { return /* binding */ pickPull; },
/* harmony export */   Oz: function() { return /* binding */ pullNumbered; },
/* harmony export */   m1: function() { return /* binding */ asHeadOf; },
/* harmony export */   m_: function() { return /* binding */ PULL_REQUEST_EVENTS; },
/* harmony export */   nQ: function() { return /* binding */ fromPullRequest; },
/* harmony export */   rD: function() { return /* binding */ goesIntoThisRepository; }
/* harmony export */ });
/* harmony import */ var _support_json__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(933);
/* harmony import */ var _transforms_ref__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(976);
/* harmony import */ var _repository__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(997);
/* harmony import */ var _source__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(396);
// Pull request objects, which have one shape in payloads and in the REST API.




const REVIEW_EVENTS = ['pull_request_review', 'pull_request_review_comment'];
const PULL_REQUEST_EVENTS = ['pull_request', 'pull_request_target', ...REVIEW_EVENTS];
function fromPullRequest(pull, context) {
    // These outlive a deleted fork, so its clean-up gets the names that its deployment got.
    const labelOwner = /^[^:]+(?=:)/.exec((0,_support_json__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(pull, 'head.label'))?.[0];
    const lastKnownOwner = labelOwner ?? (0,_support_json__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(pull, 'head.user.login');
    const ref = (0,_support_json__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(pull, 'head.ref');
    // Gitea sends `refs/pull/N/head` once the branch is gone.
    const numberInRef = (0,_transforms_ref__WEBPACK_IMPORTED_MODULE_2__/* .pullNumber */ .Xy)(ref);
    const head = {
        ..._source__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV,
        ...(0,_repository__WEBPACK_IMPORTED_MODULE_3__/* .homeOf */ .lt)((0,_support_json__WEBPACK_IMPORTED_MODULE_1__.at)(pull, 'head.repo'), context, lastKnownOwner),
        ref: numberInRef ? '' : ref,
        sha: (0,_source__WEBPACK_IMPORTED_MODULE_0__/* .commitAt */ .du)(pull, 'head.sha'),
    };
    return (0,_source__WEBPACK_IMPORTED_MODULE_0__/* .inPullRequest */ .YQ)(head, (0,_support_json__WEBPACK_IMPORTED_MODULE_1__/* .numberAt */ .tk)(pull, 'number') || numberInRef, (0,_support_json__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(pull, 'base.ref'));
}
/** The source as the head of this pull request, or of an unknown one. */
function asHeadOf(pull, source) {
    return (0,_source__WEBPACK_IMPORTED_MODULE_0__/* .inPullRequest */ .YQ)(source, (0,_support_json__WEBPACK_IMPORTED_MODULE_1__/* .numberAt */ .tk)(pull, 'number'), (0,_support_json__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(pull, 'base.ref'));
}
/** GitHub's lists also hold pull requests from here into a fork, which has numbers of its own. */
function goesIntoThisRepository(pull, context) {
    return (0,_repository__WEBPACK_IMPORTED_MODULE_3__/* .isThisRepository */ .tG)((0,_support_json__WEBPACK_IMPORTED_MODULE_1__.at)(pull, 'base.repo'), context) !== false;
}
function pullNumbered(number, pulls, context) {
    return pulls.find((pull) => (0,_support_json__WEBPACK_IMPORTED_MODULE_1__/* .numberAt */ .tk)(pull, 'number') === number && goesIntoThisRepository(pull, context));
}
/** Those whose head is the source's branch: not another one, and not a fork's of the same name. */
function pullsOfBranch(pulls, { ref, isFork }, headRepository, context) {
    return pulls.filter((pull) => {
        if (!ref || (0,_support_json__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(pull, 'head.ref') !== ref || !(0,_support_json__WEBPACK_IMPORTED_MODULE_1__/* .numberAt */ .tk)(pull, 'number'))
            return false;
        const [head, base] = [(0,_support_json__WEBPACK_IMPORTED_MODULE_1__.at)(pull, 'head.repo'), (0,_support_json__WEBPACK_IMPORTED_MODULE_1__.at)(pull, 'base.repo')];
        if (!isFork)
            return head !== null && (0,_repository__WEBPACK_IMPORTED_MODULE_3__/* .isSameRepository */ .ve)(head, base) !== false;
        return (0,_repository__WEBPACK_IMPORTED_MODULE_3__/* .isSameRepository */ .ve)(head, headRepository) === true && goesIntoThisRepository(pull, context);
    });
}
/** One branch can head several pull requests. Undefined unless the commit or being open picks one. */
function pickPull(pulls, sha) {
    const prefer = (list, path, value) => {
        const matching = list.filter((pull) => (0,_support_json__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(pull, path) === value);
        return matching.length > 0 ? matching : list;
    };
    const best = prefer(prefer(pulls, 'head.sha', sha), 'state', 'open');
    return best.length === 1 ? best[0] : undefined;
}


/***/ }),

/***/ 997:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   lt: function() { return /* binding */ homeOf; },
/* harmony export */   tG: function() { return /* binding */ isThisRepository; },
/* harmony export */   ve: function() { return /* binding */ isSameRepository; }
/* harmony export */ });
/* harmony import */ var _support_json__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(933);
/* harmony import */ var _transforms_part__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(744);


/** Ids decide, since a name can change. Undefined when the objects have nothing to compare. */
function isSameRepository(a, b) {
    const pair = [
        [(0,_support_json__WEBPACK_IMPORTED_MODULE_0__/* .numberAt */ .tk)(a, 'id'), (0,_support_json__WEBPACK_IMPORTED_MODULE_0__/* .numberAt */ .tk)(b, 'id')],
        [(0,_support_json__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(a, 'full_name').toLowerCase(), (0,_support_json__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(b, 'full_name').toLowerCase()],
    ].find(([left, right]) => left && right);
    return pair && pair[0] === pair[1];
}
function isThisRepository(other, context) {
    return isSameRepository(other, {
        id: (0,_support_json__WEBPACK_IMPORTED_MODULE_0__.at)(context.payload, 'repository.id'),
        full_name: (0,_support_json__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(context.payload, 'repository.full_name') || context.repository,
    });
}
/**
 * Where a branch lives. The repository's own `fork` field is no help: it is true for every branch of
 * a repository that is itself a fork. Null is GitHub's word for a repository that was deleted.
 */
function homeOf(repository, context, lastKnownOwner = '') {
    const isHere = repository === null ? false : isThisRepository(repository, context);
    if (isHere !== false)
        return { isFork: isHere ? false : undefined };
    const forkRepository = (0,_support_json__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(repository, 'full_name');
    const forkOwner = (0,_transforms_part__WEBPACK_IMPORTED_MODULE_1__/* .ownerPart */ .H)(forkRepository) || (0,_support_json__WEBPACK_IMPORTED_MODULE_0__/* .textAt */ .$6)(repository, 'owner.login') || lastKnownOwner;
    // GitHub shows every deleted account as "ghost".
    const isOwnerUnknown = !forkOwner || forkOwner === 'ghost';
    return { isFork: true, forkOwner, forkRepository, isOwnerUnknown };
}


/***/ }),

/***/ 396:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HV: function() { return /* binding */ UNKNOWN; },
/* harmony export */   Ns: function() { return /* binding */ fromFullRef; },
/* harmony export */   YQ: function() { return /* binding */ inPullRequest; },
/* harmony export */   du: function() { return /* binding */ commitAt; },
/* harmony export */   wV: function() { return /* binding */ ownRef; },
/* harmony export */   xk: function() { return /* binding */ commitId; }
/* harmony export */ });
/* harmony import */ var _support_json__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(933);
/* harmony import */ var _transforms_ref__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(976);
/* harmony import */ var _transforms_short__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(991);



const UNKNOWN = {
    ref: '',
    refType: '',
    sha: '',
    inPullRequest: false,
    prNumber: '',
    baseRef: '',
    isFork: undefined,
    forkOwner: '',
    forkRepository: '',
    isOwnerUnknown: false,
};
/** A branch or tag of this repository. */
function ownRef(ref, refType, sha) {
    return ref ? { ...UNKNOWN, ref, refType, sha, isFork: false } : { ...UNKNOWN, sha };
}
function inPullRequest(source, prNumber, baseRef = '') {
    return { ...source, refType: source.ref ? 'branch' : '', inPullRequest: true, prNumber, baseRef };
}
function fromFullRef(ref, sha) {
    const number = (0,_transforms_ref__WEBPACK_IMPORTED_MODULE_0__/* .pullNumber */ .Xy)(ref);
    // Such a ref names no branch, and the commit of `refs/pull/N/merge` is the test merge.
    if (number)
        return inPullRequest({ ...UNKNOWN, sha: ref.endsWith('/head') ? sha : '' }, number);
    const { name, type } = (0,_transforms_ref__WEBPACK_IMPORTED_MODULE_0__/* .parseRef */ .rd)(ref);
    return ownRef(name, type, sha);
}
/** All zeros is git's word for "no commit". */
function commitId(text) {
    return (0,_transforms_short__WEBPACK_IMPORTED_MODULE_1__/* .isCommitId */ .jh)(text) && !/^0+$/.test(text) ? text : '';
}
function commitAt(json, path) {
    return commitId((0,_support_json__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(json, path));
}


/***/ }),

/***/ 933:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $6: function() { return /* binding */ textAt; },
/* harmony export */   Gv: function() { return /* binding */ isObject; },
/* harmony export */   at: function() { return /* binding */ at; },
/* harmony export */   gT: function() { return /* binding */ listAt; },
/* harmony export */   tk: function() { return /* binding */ numberAt; }
/* harmony export */ });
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


/***/ }),

/***/ 292:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J6: function() { return /* binding */ isWholeNumber; },
/* harmony export */   KL: function() { return /* binding */ isVariableName; },
/* harmony export */   Vf: function() { return /* binding */ readBoolean; },
/* harmony export */   wE: function() { return /* binding */ checkCount; }
/* harmony export */ });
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
function checkCount(where, count) {
    if (count <= MAX_ENTRIES)
        return;
    throw new Error(`${where}: ${count} entries are more than the limit of ${MAX_ENTRIES}. Split them over several steps.`);
}


/***/ }),

/***/ 240:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $5: function() { return /* binding */ unknownWord; },
/* harmony export */   bD: function() { return /* binding */ messageOf; },
/* harmony export */   bi: function() { return /* binding */ nearMiss; },
/* harmony export */   g$: function() { return /* binding */ printable; },
/* harmony export */   hD: function() { return /* binding */ quote; },
/* harmony export */   xv: function() { return /* binding */ truncate; },
/* harmony export */   yS: function() { return /* binding */ nearWords; }
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(916);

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
/** The known word that was misspelt, or else those that hold the typed one. */
function nearWords(word, known) {
    const typed = word.toLowerCase().slice(0, 100);
    const words = known.map((candidate) => candidate.toLowerCase());
    const nearest = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(typed, words);
    const slack = Math.min(typed.length - 1, Math.max(2, typed.length / 3));
    const isNear = (candidate) => (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, nearest) <= slack
        ? candidate === nearest
        : typed.length > 2 && candidate.includes(typed);
    return known.filter((candidate) => isNear(candidate.toLowerCase()));
}
/** ` Did you mean "x"?` if one of the known words is near, else nothing. */
function nearMiss(word, known) {
    const [near] = nearWords(word, known);
    return near ? ` Did you mean "${near}"?` : '';
}
function unknownWord(kind, word, known) {
    return `unknown ${kind} ${quote(word)}.${nearMiss(word, known)} The ${kind}s are ${known.join(', ')}.`;
}


/***/ }),

/***/ 744:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: function() { return /* binding */ ownerPart; },
/* harmony export */   f: function() { return /* binding */ namePart; }
/* harmony export */ });
function ownerPart(repository) {
    return repository.split('/')[0] ?? '';
}
function namePart(repository) {
    return repository.split('/')[1] ?? '';
}


/***/ }),

/***/ 976:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P7: function() { return /* binding */ refName; },
/* harmony export */   RQ: function() { return /* binding */ tagVersion; },
/* harmony export */   Xy: function() { return /* binding */ pullNumber; },
/* harmony export */   kT: function() { return /* binding */ readQueueBranch; },
/* harmony export */   pA: function() { return /* binding */ isRefName; },
/* harmony export */   rd: function() { return /* binding */ parseRef; }
/* harmony export */ });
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
/** From `gh-readonly-queue/BASE/pr-N-SHA`. The base may hold slashes, and even `pr-1-`. */
function readQueueBranch(branch) {
    const end = /\/pr-(\d+)-[0-9a-f]+$/.exec(branch);
    const base = end && /gh-readonly-queue\/(.*)/s.exec(branch.slice(0, end.index))?.[1];
    return { base: base ?? '', number: end?.[1] ?? '' };
}
/** Whether `git check-ref-format` takes it as a branch or tag. */
function isRefName(name) {
    const forbidden = /[\0- \x7f~^:?*[\\]|\.\.|@\{|(^|\/)([./]|$)|\.lock(\/|$)|\.$|^@$/;
    return !forbidden.test(name);
}


/***/ }),

/***/ 64:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ parseRelease; }
/* harmony export */ });
/** `1.2.x` is a range, and a prerelease without a `-` or `_` before it starts with a letter. */
const VERSION = /^(\d+(?:\.\d+){1,3})(?:(?:[-_]|\.?(?=[a-z])(?!x\b))([a-z\d][\w.-]*))?(?:\+([\w.-]+))?$/i;
/** One search for the start and one match, so the time is linear in the tag's length. */
function parseRelease(tag) {
    const start = versionStart(tag);
    // A separator with nothing before it is no component.
    if (start === undefined || start === 1)
        return undefined;
    const version = tag.slice(start).replace(/^v/i, '');
    const [, numbers, prerelease = '', build = ''] = VERSION.exec(version) ?? [];
    if (!numbers)
        return undefined;
    const component = tag.slice(0, Math.max(start - 1, 0));
    return { version, component, numbers: numbers.split('.'), prerelease, build };
}
/** Of two readings, the version after `@`, `/` or `v` wins. */
function versionStart(tag) {
    const offset = Math.max(tag.lastIndexOf('/'), tag.lastIndexOf('@')) + 1;
    const end = tag.slice(offset);
    if (offset > 0 && /^\d+\.\d/.test(end))
        return offset;
    // The end of the date in `2026-09-15.1` is no version 15.1.
    const match = /(?<=^|[-_])v\d+\.\d/i.exec(end) ?? /(?<=^|[-_])(?<!\d{4}[-_]\d\d[-_])\d+\.\d/.exec(end);
    return match ? offset + match.index : undefined;
}


/***/ }),

/***/ 991:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KU: function() { return /* binding */ DEFAULT_SHORT_LENGTH; },
/* harmony export */   N5: function() { return /* binding */ MIN_SHORT_LENGTH; },
/* harmony export */   h0: function() { return /* binding */ short; },
/* harmony export */   jh: function() { return /* binding */ isCommitId; }
/* harmony export */ });
const MIN_SHORT_LENGTH = 4;
const DEFAULT_SHORT_LENGTH = 7;
/** A SHA-1 or SHA-256 commit id, whole or abbreviated. */
function isCommitId(value) {
    return /^[0-9a-f]{4,64}$/i.test(value);
}
/** Empty for anything but a commit id, so that a short SHA is always safe to use. */
function short(sha, length = DEFAULT_SHORT_LENGTH) {
    return isCommitId(sha) ? sha.slice(0, length) : '';
}


/***/ }),

/***/ 106:
/***/ (function(module) {

module.exports = require("./any-ascii.js");

/***/ }),

/***/ 12:
/***/ (function(module) {

module.exports = require("./github.js");

/***/ }),

/***/ 598:
/***/ (function(module) {

module.exports = require("node:crypto");

/***/ }),

/***/ 24:
/***/ (function(module) {

module.exports = require("node:fs");

/***/ }),

/***/ 760:
/***/ (function(module) {

module.exports = require("node:path");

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
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	!function() {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = function(module) {
/******/ 			var getter = module && module.__esModule ?
/******/ 				function() { return module['default']; } :
/******/ 				function() { return module; };
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	!function() {
/******/ 		var getProto = Object.getPrototypeOf ? function(obj) { return Object.getPrototypeOf(obj); } : function(obj) { return obj.__proto__; };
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
/******/ 				Object.getOwnPropertyNames(current).forEach(function(key) { def[key] = function() { return value[key]; }; });
/******/ 			}
/******/ 			def['default'] = function() { return value; };
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	!function() {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = function(exports, definition) {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	!function() {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = function(chunkId) {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce(function(promises, key) {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	!function() {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = function(chunkId) {
/******/ 			// return url for filenames based on template
/******/ 			return ({"341":"names","508":"look-up","561":"git","566":"source-inputs","909":"missing-ref"})[chunkId] + ".cli.js";
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	!function() {
/******/ 		__nccwpck_require__.o = function(obj, prop) { return Object.prototype.hasOwnProperty.call(obj, prop); }
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	!function() {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = function(exports) {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	!function() {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = function(chunk) {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = function(chunkId, promises) {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	}();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};

;// CONCATENATED MODULE: ./package.json
var package_namespaceObject = {"rE":"1.0.0"};
;// CONCATENATED MODULE: ./src/transforms/prefix.ts
function variableName(name, prefix) {
    return (prefix + name).toUpperCase();
}
function outputName(name) {
    return name.toLowerCase().replace(/^github_/, '');
}

// EXTERNAL MODULE: ./src/lines/facts.ts
var lines_facts = __nccwpck_require__(32);
// EXTERNAL MODULE: ./src/names/targets/dns.ts
var dns = __nccwpck_require__(750);
// EXTERNAL MODULE: ./src/names/targets/docker.ts
var docker = __nccwpck_require__(725);
// EXTERNAL MODULE: ./src/support/json.ts
var support_json = __nccwpck_require__(933);
// EXTERNAL MODULE: ./src/transforms/ref.ts
var transforms_ref = __nccwpck_require__(976);
// EXTERNAL MODULE: ./src/source/context.ts
var source_context = __nccwpck_require__(890);
// EXTERNAL MODULE: ./src/source/pull-request.ts
var pull_request = __nccwpck_require__(50);
// EXTERNAL MODULE: ./src/source/repository.ts
var source_repository = __nccwpck_require__(997);
// EXTERNAL MODULE: ./src/source/source.ts
var source_source = __nccwpck_require__(396);
;// CONCATENATED MODULE: ./src/source/runs.ts
// Events that tell of another run: a workflow run or a check. They give that run's source, or none.





/** GitHub records a run on these events as one of the default branch, whatever it was about. */
const RECORDED_ON_DEFAULT = [
    'delete',
    'issue_comment',
    'workflow_run',
    'status',
    'check_run',
    'check_suite',
];
/** From the payload's `workflow_run`. */
function fromWorkflowRun(context) {
    const run = (0,support_json.at)(context.payload, 'workflow_run');
    const [event, branch] = [(0,support_json/* textAt */.$6)(run, 'event'), (0,support_json/* textAt */.$6)(run, 'head_branch')];
    const [sha, listed] = [(0,source_source/* commitAt */.du)(run, 'head_sha'), (0,support_json/* listAt */.gT)(run, 'pull_requests')];
    if (RECORDED_ON_DEFAULT.includes(event) || isSlashCommand(run))
        return source_source/* UNKNOWN */.HV;
    if ((0,transforms_ref/* pullNumber */.Xy)(branch))
        return fromPullRef(branch, sha, listed, context);
    const repository = (0,support_json.at)(run, 'head_repository');
    const type = event === 'release' ? 'tag' : '';
    const source = { ...(0,source_source/* ownRef */.wV)(branch, type, sha), ...(0,source_repository/* homeOf */.lt)(repository, context) };
    if (event === 'merge_group') {
        const { number, base } = (0,transforms_ref/* readQueueBranch */.kT)(branch);
        return (0,source_source/* inPullRequest */.YQ)(source, number, base);
    }
    if (!pull_request/* PULL_REQUEST_EVENTS */.m_.includes(event))
        return source;
    const pulls = (0,pull_request/* pullsOfBranch */.Gz)(listed, source, repository, context);
    if (pull_request/* REVIEW_EVENTS */.JN.includes(event) && !source.isFork)
        return afterReview(source, pulls);
    return (0,pull_request/* asHeadOf */.m1)((0,pull_request/* pickPull */.LG)(pulls, sha), source);
}
/** A dispatch's title is its type, which slash-command-dispatch ends in `-command`. */
function isSlashCommand(run) {
    const isDispatch = (0,support_json/* textAt */.$6)(run, 'event') === 'repository_dispatch';
    return isDispatch && (0,support_json/* textAt */.$6)(run, 'display_title').endsWith('-command');
}
/**
 * After a review, `head_repository` is this repository even for a fork's branch. Only a pull request
 * of our own at that commit shows that the branch is ours.
 */
function afterReview(source, ownPulls) {
    const pulls = ownPulls.filter((pull) => ['', source.sha].includes((0,support_json/* textAt */.$6)(pull, 'head.sha')));
    if (pulls.length > 0)
        return (0,pull_request/* asHeadOf */.m1)((0,pull_request/* pickPull */.LG)(pulls, source.sha), source);
    return (0,source_source/* inPullRequest */.YQ)({ ...source, isFork: undefined, isOwnerUnknown: true }, '');
}
/** A fork's suite has no `head_branch`, so one that has is this repository's. */
function fromCheck(check, suite, context) {
    const [branch, sha] = [(0,support_json/* textAt */.$6)(suite, 'head_branch'), (0,source_source/* commitAt */.du)(check, 'head_sha')];
    const listed = (0,support_json/* listAt */.gT)(check, 'pull_requests');
    if ((0,transforms_ref/* pullNumber */.Xy)(branch))
        return fromPullRef(branch, sha, listed, context);
    const source = (0,source_source/* ownRef */.wV)(branch, '', sha);
    const pulls = (0,pull_request/* pullsOfBranch */.Gz)(listed, source, undefined, context);
    return pulls.length > 0 ? (0,pull_request/* asHeadOf */.m1)((0,pull_request/* pickPull */.LG)(pulls, sha), source) : source;
}
/** Code scanning runs on `refs/pull/N/head`, which does not say whose branch that is. */
function fromPullRef(ref, sha, listed, context) {
    const source = (0,source_source/* fromFullRef */.Ns)(ref, sha);
    const pull = (0,pull_request/* pullNumbered */.Oz)(source.prNumber, listed, context);
    const { isFork, forkOwner, forkRepository, baseRef } = (0,pull_request/* fromPullRequest */.nQ)(pull, context);
    return { ...source, isFork, forkOwner, forkRepository, baseRef };
}

;// CONCATENATED MODULE: ./src/source/events.ts






/** The events on which `GITHUB_REF` and `GITHUB_SHA` may be about something else. */
const RESOLVERS = new Map([
    ...pull_request/* PULL_REQUEST_EVENTS */.m_.map((event) => [event, pullRequest]),
    ['push', push],
    ['create', creation],
    ['delete', (context) => fromPayloadRef(context, '')],
    ['release', release],
    ['merge_group', mergeGroup],
    ['workflow_run', fromWorkflowRun],
    ['check_run', (context) => check(context, 'check_run', 'check_run.check_suite')],
    ['check_suite', (context) => check(context, 'check_suite', 'check_suite')],
    ['deployment', deployment],
    ['deployment_status', deployment],
    ['status', events_status],
    ['issue_comment', issueComment],
    ['repository_dispatch', dispatch],
]);
function resolveSource(context) {
    return (RESOLVERS.get(context.eventName) ?? fromRunner)(context);
}
function isDefaultBranch(source, context) {
    if (source.isFork !== false || source.inPullRequest || source.refType === 'tag')
        return false;
    return source.ref !== '' && source.ref === (0,source_context/* defaultBranchOf */.d)(context);
}
function fromRunner({ ref, sha }) {
    return (0,source_source/* fromFullRef */.Ns)(ref, (0,source_source/* commitId */.xk)(sha));
}
function pullRequest(context) {
    return (0,pull_request/* fromPullRequest */.nQ)((0,support_json.at)(context.payload, 'pull_request'), context);
}
function push(context) {
    const { payload } = context;
    const deletes = (0,support_json.at)(payload, 'deleted') === true || /^0+$/.test((0,support_json/* textAt */.$6)(payload, 'after'));
    return deletes ? (0,source_source/* fromFullRef */.Ns)((0,support_json/* textAt */.$6)(payload, 'ref'), '') : fromRunner(context);
}
/** act gives this event a short `GITHUB_REF`. */
function creation(context) {
    const isFull = context.ref.startsWith('refs/');
    return isFull ? fromRunner(context) : fromPayloadRef(context, (0,source_source/* commitId */.xk)(context.sha));
}
/** The `ref` of `create` and `delete` is short on GitHub, and full on Gitea. */
function fromPayloadRef({ payload }, sha) {
    const [ref, type] = [(0,support_json/* textAt */.$6)(payload, 'ref'), (0,support_json/* textAt */.$6)(payload, 'ref_type')];
    if ((0,transforms_ref/* parseRef */.rd)(ref).type)
        return (0,source_source/* fromFullRef */.Ns)(ref, sha);
    return (0,source_source/* ownRef */.wV)(ref, type === 'branch' || type === 'tag' ? type : '', sha);
}
function release({ payload, ref, sha }) {
    const { name, type } = (0,transforms_ref/* parseRef */.rd)(ref);
    const tag = (0,support_json/* textAt */.$6)(payload, 'release.tag_name') || (type === 'tag' ? name : '');
    return tag || payload ? (0,source_source/* ownRef */.wV)(tag, 'tag', (0,source_source/* commitId */.xk)(sha)) : source_source/* UNKNOWN */.HV;
}
function mergeGroup({ payload }) {
    const ref = (0,support_json/* textAt */.$6)(payload, 'merge_group.head_ref');
    const source = (0,source_source/* fromFullRef */.Ns)(ref, (0,source_source/* commitAt */.du)(payload, 'merge_group.head_sha'));
    const { number, base } = (0,transforms_ref/* readQueueBranch */.kT)(ref);
    const baseRef = (0,transforms_ref/* parseRef */.rd)((0,support_json/* textAt */.$6)(payload, 'merge_group.base_ref')).name;
    return (0,source_source/* inPullRequest */.YQ)(source, number, baseRef || base);
}
function check(context, path, suitePath) {
    return fromCheck((0,support_json.at)(context.payload, path), (0,support_json.at)(context.payload, suitePath), context);
}
/** `deployment.ref` is whatever its creator sent: a short name, a full ref or a commit id. */
function deployment(context) {
    const { payload } = context;
    // A fork's branch is recorded there by its bare name, as if it were this repository's.
    if (pull_request/* PULL_REQUEST_EVENTS */.m_.includes((0,support_json/* textAt */.$6)(payload, 'workflow_run.event'))) {
        return fromWorkflowRun(context);
    }
    const [ref, sha] = [(0,support_json/* textAt */.$6)(payload, 'deployment.ref'), (0,source_source/* commitAt */.du)(payload, 'deployment.sha')];
    if (ref.startsWith('refs/'))
        return (0,source_source/* fromFullRef */.Ns)(ref, sha);
    const { name, type } = (0,transforms_ref/* parseRef */.rd)(context.ref);
    if (ref === name)
        return (0,source_source/* ownRef */.wV)(ref, type, sha);
    const isCommit = (0,source_source/* commitId */.xk)(ref) && (ref.length >= 40 || sha.startsWith(ref.toLowerCase()));
    return (0,source_source/* ownRef */.wV)(isCommit ? '' : ref, '', sha);
}
/** `branches` lists those that contain the commit anywhere in their history. */
function events_status({ payload }) {
    const sha = (0,source_source/* commitAt */.du)(payload, 'sha');
    const tips = (0,support_json/* listAt */.gT)(payload, 'branches').filter((branch) => (0,support_json.at)(branch, 'commit.sha') === sha);
    return (0,source_source/* ownRef */.wV)(sha && tips.length === 1 ? (0,support_json/* textAt */.$6)(tips[0], 'name') : '', 'branch', sha);
}
function issueComment(context) {
    const issue = (0,support_json.at)(context.payload, 'issue');
    if (!(0,support_json/* isObject */.Gv)(issue))
        return source_source/* UNKNOWN */.HV;
    const isPlainIssue = issue.pull_request === undefined || issue.pull_request === null;
    return isPlainIssue ? fromRunner(context) : (0,source_source/* inPullRequest */.YQ)(source_source/* UNKNOWN */.HV, (0,support_json/* numberAt */.tk)(issue, 'number'));
}
/** Slash commands pass their pull request along, which may be another repository's. */
function dispatch(context) {
    const pull = (0,support_json.at)(context.payload, 'client_payload.pull_request');
    if (!(0,support_json/* numberAt */.tk)(pull, 'number') && !(0,support_json/* textAt */.$6)(pull, 'head.ref'))
        return fromRunner(context);
    return (0,pull_request/* goesIntoThisRepository */.rD)(pull, context) ? (0,pull_request/* fromPullRequest */.nQ)(pull, context) : source_source/* UNKNOWN */.HV;
}

;// CONCATENATED MODULE: ./src/transforms/artifact.ts

function refVersion(ref) {
    const { name, type } = (0,transforms_ref/* parseRef */.rd)(ref);
    return type === 'tag' ? (0,transforms_ref/* tagVersion */.RQ)(name) : '';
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
    const number = (0,transforms_ref/* pullNumber */.Xy)(ref);
    if (number)
        return `pr-${number}`;
    return refVersion(ref) || (0,transforms_ref/* parseRef */.rd)(ref).name || ref.slice('refs/'.length);
}

// EXTERNAL MODULE: ./src/transforms/part.ts
var part = __nccwpck_require__(744);
;// CONCATENATED MODULE: ./src/transforms/slug.ts

/** Keeps letters, digits, `.`, `_` and `-`. */
function slug(value, options) {
    return hyphenate(value, /[^A-Za-z0-9._-]+/g, options);
}
/** Keeps letters, digits and `-`. */
function slugUrl(value, options) {
    return hyphenate(value, /[^A-Za-z0-9-]+/g, options);
}
/** GitLab's `CI_COMMIT_REF_SLUG`: one hyphen for each other code point, and no merging of them. */
function gitlabSlug(ref) {
    const hyphenated = ref.toLowerCase().replace(/[^a-z\d]/gu, '-');
    return hyphenated.slice(0, 63).replace(/^-+|-+$/g, '');
}
function hyphenate(value, unwanted, { maxLength, keepCase }) {
    const cut = (0,transforms_ref/* refName */.P7)(keepCase ? value : lowerCase(value))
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

// EXTERNAL MODULE: ./src/lines/look-alikes.ts + 4 modules
var look_alikes = __nccwpck_require__(317);
;// CONCATENATED MODULE: ./src/lines/ready-made.ts

/** The values, with `/` between them. Empty where one of them is. */
function readyMade(target, ...parts) {
    const ownText = [...parts.map((_, index) => (index > 0 ? '/' : '')), ''];
    const template = { target, ownText, max: target.max };
    const fill = (facts) => parts.map((part) => ({ value: part(facts), protects: [] }));
    return (facts) => parts.every((part) => part(facts).text) ? (0,look_alikes/* distinctName */.I)(template, fill, facts) : '';
}

// EXTERNAL MODULE: ./src/lines/values.ts
var values = __nccwpck_require__(753);
// EXTERNAL MODULE: ./src/transforms/short.ts
var transforms_short = __nccwpck_require__(991);
;// CONCATENATED MODULE: ./src/registry/variants.ts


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
    transform: (sha, lengths) => (0,transforms_short/* short */.h0)(sha, lengths.short(sha)),
};

;// CONCATENATED MODULE: ./src/registry/variables.ts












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
        value: ({ context }) => (0,part/* ownerPart */.H)(context.repository),
        variants: SLUGS,
    },
    {
        name: 'GITHUB_REPOSITORY_NAME_PART',
        description: "The repository's name",
        value: ({ context }) => (0,part/* namePart */.f)(context.repository),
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
        value: ({ context }) => (0,support_json/* textAt */.$6)(context.payload, 'ref'),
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
        value: ({ context }) => (0,support_json/* textAt */.$6)(context.payload, 'pull_request.head.sha'),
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
        name: 'GITHUB_SOURCE_BASE_REF',
        description: 'The branch that the pull request or merge group goes into',
        value: ({ source }) => source.baseRef,
        variants: SLUGS,
        userMayReplace: true,
    },
    {
        name: 'GITHUB_SOURCE_REPOSITORY',
        description: 'The repository that holds the source ref, as `owner/name`',
        value: ({ source, context }) => source.isFork === false ? context.repository : source.forkRepository,
        userMayReplace: true,
    },
    {
        name: 'GITHUB_SOURCE_REF_GITLAB_SLUG',
        description: "The source ref as GitLab's `CI_COMMIT_REF_SLUG`",
        value: ({ source }) => gitlabSlug(source.ref),
        userMayReplace: true,
    },
    {
        name: 'GITHUB_SOURCE_RELEASE',
        description: "The version in a release's tag, without its component and `v`",
        value: (facts) => (0,lines_facts/* releaseOf */.l)(facts)?.version ?? '',
        userMayReplace: true,
    },
    {
        name: 'GITHUB_SOURCE_RELEASE_COMPONENT',
        description: "What stands before the version in a monorepo's tag",
        value: (facts) => (0,lines_facts/* releaseOf */.l)(facts)?.component ?? '',
        userMayReplace: true,
    },
    {
        name: 'GITHUB_SOURCE_RELEASE_MAJOR',
        description: "The release's first number",
        value: (facts) => (0,lines_facts/* releaseOf */.l)(facts)?.numbers[0] ?? '',
        userMayReplace: true,
    },
    {
        name: 'GITHUB_SOURCE_RELEASE_MINOR',
        description: "The release's second number",
        value: (facts) => (0,lines_facts/* releaseOf */.l)(facts)?.numbers[1] ?? '',
        userMayReplace: true,
    },
    {
        name: 'GITHUB_SOURCE_RELEASE_PATCH',
        description: "The release's third number",
        value: (facts) => (0,lines_facts/* releaseOf */.l)(facts)?.numbers[2] ?? '',
        userMayReplace: true,
    },
    {
        name: 'GITHUB_SOURCE_RELEASE_PRERELEASE',
        description: "The release's prerelease part, such as `rc.1`",
        value: (facts) => (0,lines_facts/* releaseOf */.l)(facts)?.prerelease ?? '',
        userMayReplace: true,
    },
    {
        name: 'GITHUB_SOURCE_RELEASE_IS_STABLE',
        description: '`true` for a release that is no prerelease, else `false`',
        value: (facts) => String((0,lines_facts/* releaseOf */.l)(facts)?.prerelease === ''),
        userMayReplace: true,
    },
    {
        name: 'GITHUB_SOURCE_DOCKER_TAG',
        description: 'The source ref as a Docker tag: `docker-tag {ref}`',
        value: readyMade(docker/* DOCKER */.F['docker-tag'], values/* refValue */.vI),
    },
    {
        name: 'GITHUB_SOURCE_DNS_LABEL',
        description: 'The source ref as a DNS label: `dns-label {ref}`',
        value: readyMade(dns/* DNS */.g['dns-label'], values/* refValue */.vI),
    },
    {
        name: 'GITHUB_REPOSITORY_DOCKER_IMAGE',
        description: 'The repository as an image name: `docker-image {owner}/{repo}`',
        value: readyMade(docker/* DOCKER */.F['docker-image'], values/* ownerValue */.dw, values/* repoValue */.kc),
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
        value: ({ context }) => (0,transforms_ref/* pullNumber */.Xy)(artifactRef(context)),
        outputOnly: true,
    },
];
/** GitHub runs a merged pull request on its base branch, but the artifact is still that of `pr-N`. */
function artifactRef({ eventName, payload, ref }) {
    const number = (0,support_json/* numberAt */.tk)(payload, 'pull_request.number');
    const merged = eventName === 'pull_request' && (0,support_json.at)(payload, 'pull_request.merged') === true;
    return merged && number ? `refs/pull/${number}/merge` : ref;
}

;// CONCATENATED MODULE: ./src/registry/plan.ts




/** The runner refuses or ignores these in `GITHUB_ENV`, or later steps cannot do without them. */
const RESERVED = /^(GITHUB_|RUNNER_|ACTIONS_|(NODE_OPTIONS|CI|PATH|HOME)$)/;
/** Lists all that these settings publish, and refuses an entry that would replace another. */
function plan({ prefix, variables, wording }, lines) {
    const entries = REGISTRY.flatMap((row) => expand(row, prefix));
    const withOutput = ({ output }) => entries.find((entry) => entry.output === output);
    function add(entry, where, remedy) {
        const taken = withOutput(entry);
        if (taken && !taken.row.userMayReplace) {
            const owner = taken.variable ? ` and the variable ${taken.variable}` : '';
            throw new Error(`${where}: ${entry.row.name} would replace the output ${taken.output}${owner}. ${remedy}`);
        }
        if (taken)
            taken.output = undefined;
        if (taken && taken.variable === entry.variable)
            taken.variable = undefined;
        entries.push(entry);
    }
    for (const name of variables) {
        const where = wording.about('variables');
        const remedy = 'Put the value in a variable of another name, and list that name.';
        const namesake = REGISTRY.find((row) => row.name === name && !row.outputOnly);
        const builtIn = namesake?.userMayReplace ? undefined : namesake;
        const row = { ...(builtIn ?? environmentRow(name, namesake)), variants: SLUGS };
        // Exporting a variable under its own name, as for RUNNER_OS, changes nothing.
        const variable = variableName(name, prefix);
        if (variable === 'NODE_OPTIONS' || (variable !== name && RESERVED.test(variable))) {
            throw new Error(`${where}: the runner reserves ${variable}. ${remedy}`);
        }
        for (const entry of expand(row, prefix)) {
            if (!builtIn || withOutput(entry)?.row !== builtIn)
                add(entry, where, remedy);
        }
    }
    for (const row of lines) {
        const { description: where, name } = row;
        const remedy = 'Choose another name.';
        const earlier = lines.find((other) => other.name === name);
        if (earlier !== row)
            throw new Error(`${where}: ${name} is given twice. ${remedy}`);
        for (const entry of expand(row, prefix))
            add(entry, where, remedy);
        const variable = variableName(name, prefix);
        if (RESERVED.test(variable)) {
            throw new Error(`${where}: the runner reserves ${variable}. ${remedy}`);
        }
    }
    return entries.filter(({ variable, output }) => variable ?? output);
}
function expand(row, prefix) {
    return [undefined, ...(row.variants ?? [])].map((variant) => {
        const name = row.name + (variant?.suffix ?? '');
        const variable = row.outputOnly ? undefined : variableName(name, prefix);
        return { variable, output: outputName(name), row, variant };
    });
}
/** It is published in upper case, so `stage` must not blank a `STAGE` that is set. */
function environmentRow(name, builtIn) {
    return {
        name,
        description: `The environment variable ${name}`,
        value: (facts) => builtIn && facts.context.env[name] === undefined
            ? builtIn.value(facts)
            : (0,lines_facts/* readEnvironment */.Q)(name, facts) || (0,lines_facts/* readEnvironment */.Q)(name.toUpperCase(), facts),
    };
}

;// CONCATENATED MODULE: ./src/registry/results.ts
// From the plan to the values.


/** The name under which a value is shown to people. */
function labelOf({ variable, output }) {
    return variable ?? output ?? '';
}
function asObject(results) {
    return Object.fromEntries(results.map((result) => [labelOf(result), result.value]));
}
/** The distinct commit ids whose abbreviations the entries need. */
function commitIds(entries, facts) {
    const ids = entries.filter(({ variant }) => variant === SHORT).map(({ row }) => row.value(facts));
    return [...new Set(ids)].filter(transforms_short/* isCommitId */.jh);
}
/** `byGit` has the length to which git abbreviates each commit id, if git was asked. */
function evaluate(entries, facts, byGit) {
    const { slugMaxLength, shortLength } = facts.settings;
    const lengths = { slug: slugMaxLength, short: (id) => shortLength ?? byGit?.get(id) };
    const rowValues = new Map();
    return entries.map(({ variable, output, row, variant }) => {
        const value = rowValues.get(row) ?? row.value(facts);
        rowValues.set(row, value);
        return { variable, output, value: variant ? variant.transform(value, lengths) : value };
    });
}

;// CONCATENATED MODULE: ./src/compute.ts



async function compute(settings, context, warn) {
    const entries = plan(settings, await readNames(settings, warn));
    const facts = { context, settings, source: await findSource(settings, context) };
    const byGit = settings.shortLength
        ? undefined
        : await askGit(commitIds(entries, facts), facts, warn);
    return { results: evaluate(entries, facts, byGit), note: await noteOn(facts) };
}
async function readNames(settings, warn) {
    if (!settings.names.trim())
        return [];
    const { readLines } = await __nccwpck_require__.e(/* import() | names */ 341).then(__nccwpck_require__.bind(__nccwpck_require__, 170));
    return readLines(settings, warn);
}
async function findSource({ token, sourceInputs, wording }, context) {
    const source = resolveSource(context);
    if (!token && !Object.values(sourceInputs).some(Boolean))
        return source;
    const { applyInputs, checkUrl } = await __nccwpck_require__.e(/* import() | source-inputs */ 566).then(__nccwpck_require__.bind(__nccwpck_require__, 548));
    checkUrl(sourceInputs, context, wording);
    if (!token)
        return applyInputs(source, sourceInputs, context);
    const { completeSource } = await __nccwpck_require__.e(/* import() | look-up */ 508).then(__nccwpck_require__.bind(__nccwpck_require__, 830));
    const { pullRequests } = await __nccwpck_require__.e(/* import() | look-up */ 508).then(__nccwpck_require__.bind(__nccwpck_require__, 661));
    return completeSource(source, sourceInputs, context, pullRequests(token, context, wording));
}
async function askGit(ids, { context }, warn) {
    const { shortLengths } = await __nccwpck_require__.e(/* import() | git */ 561).then(__nccwpck_require__.bind(__nccwpck_require__, 42));
    return shortLengths(ids, context.workspace, warn);
}
async function noteOn(facts) {
    if (facts.source.ref && !facts.source.isOwnerUnknown)
        return '';
    const { noteOnMissingRef } = await __nccwpck_require__.e(/* import() | missing-ref */ 909).then(__nccwpck_require__.bind(__nccwpck_require__, 71));
    return noteOnMissingRef(facts);
}

// EXTERNAL MODULE: ./src/support/syntax.ts
var syntax = __nccwpck_require__(292);
;// CONCATENATED MODULE: ./src/support/wording.ts
const WORKFLOW_WORDING = {
    about: (input) => `Input ${input}`,
    aboutLine: (number) => `Input names, line ${number}`,
    give: (input) => `pass the ${input} input`,
    wayOut: 'Skip the step with if:, or',
    splitLines: 'Write names: | so that YAML keeps the lines apart.',
};

;// CONCATENATED MODULE: ./src/settings/inputs.ts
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
        description: 'Names that their target accepts, one a line: `VARIABLE = target template [options]`.',
    },
    'source-ref': {
        default: '',
        flag: 'TEXT',
        description: 'What the run is about: a branch, or a full ref such as `refs/tags/v1.2.3`.',
    },
    'source-sha': {
        default: '',
        flag: 'TEXT',
        description: 'The commit that the run is about.',
    },
    'source-pr': {
        default: '',
        flag: 'TEXT',
        description: "The pull request that the run is about: its number or URL. `find` looks for the branch's open one.",
    },
    token: {
        default: '',
        description: 'A token with `pull-requests: read`, to look up a pull request that the event does not describe. Without it the action makes no request.',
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

// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __nccwpck_require__(240);
;// CONCATENATED MODULE: ./src/settings/reader.ts


function readerOf(given, wording) {
    const text = (name) => (given(name) ?? INPUTS[name].default).trim();
    const refuse = (name, remedy, value = text(name)) => {
        const problem = value ? `${(0,support_text/* quote */.hD)(value)} is not valid` : 'it is empty';
        throw new Error(`${wording.about(name)}: ${problem}. ${remedy}`);
    };
    return { text, refuse, wording };
}

;// CONCATENATED MODULE: ./src/settings/source-inputs.ts
// The `source-…` inputs. They often hold what somebody typed into a form.

const PULL_REQUEST = /^(?:#?|(https?:\/\/[^\s?#]+)\/pulls?\/)([1-9]\d{0,14})((?:[/?#]\S*)?)$/i;
function readSourceInputs(read) {
    const [ref, pull] = [readRef(read), readPullRequest(read)];
    if (pull.prNumber && read.text('source-ref')) {
        read.refuse('source-pr', 'A pull request has its own branch: leave out source-ref, or this.');
    }
    return { ...ref, ...pull, prNumber: pull.prNumber || ref.prNumber, sha: readSha(read) };
}
function readRef(read) {
    const text = read.text('source-ref');
    if (!text || /^refs\/pull\/[1-9]\d{0,14}\/(head|merge)$/.test(text)) {
        return { ref: '', refType: '', prNumber: (0,transforms_ref/* pullNumber */.Xy)(text) };
    }
    const { name, type } = (0,transforms_ref/* parseRef */.rd)(text);
    const ref = type ? name : text;
    // GitHub lets no branch or tag have these names.
    if (/^([\da-f]{40}|[\da-f]{64})$/i.test(ref)) {
        read.refuse('source-ref', `For a commit, ${read.wording.give('source-sha')}.`);
    }
    if (ref !== 'HEAD' && !ref.startsWith('refs/') && (0,transforms_ref/* isRefName */.pA)(ref)) {
        return { ref, refType: type, prNumber: '' };
    }
    return read.refuse('source-ref', 'Write a branch, such as feat/login, or refs/tags/v1.2.3.');
}
function readSha(read) {
    const text = read.text('source-sha');
    if (!text || /^(?!0+$)[\da-f]{7,64}$/i.test(text))
        return text.toLowerCase();
    return read.refuse('source-sha', 'Write a commit id: 7 to 64 hex digits.');
}
function readPullRequest(read) {
    const text = read.text('source-pr');
    const findsPullRequest = text.toLowerCase() === 'find';
    if (findsPullRequest && !read.text('token')) {
        const { about, give } = read.wording;
        throw new Error(`${about('source-pr')}: "find" asks GitHub, so ${give('token')}, with "pull-requests: read".`);
    }
    const [, repositoryUrl = '', prNumber = '', rest] = PULL_REQUEST.exec(text) ?? [];
    if (!text || findsPullRequest || (prNumber && (repositoryUrl || !rest))) {
        return { prNumber, repositoryUrl, findsPullRequest };
    }
    return read.refuse('source-pr', "Write a pull request's number, such as 77, its URL, or find.");
}

;// CONCATENATED MODULE: ./src/settings/settings.ts






/** Reads and checks every input. */
function readSettings(given, wording = WORKFLOW_WORDING) {
    const read = readerOf(given, wording);
    return {
        prefix: readPrefix(read),
        slugMaxLength: readSlugMaxLength(read),
        shortLength: readShortLength(read),
        artifact: {
            prefix: read.text('artifact_prefix'),
            extension: read.text('artifact_extension'),
            appendSha: readSwitch(read, 'append_sha'),
        },
        variables: readVariables(read),
        names: given('names') ?? '',
        sourceInputs: readSourceInputs(read),
        token: read.text('token'),
        publishEnv: readSwitch(read, 'publish-env'),
        summary: readSwitch(read, 'summary'),
        wording,
    };
}
function readPrefix({ text, refuse }) {
    if (/^[\w.-]*$/.test(text('prefix')))
        return text('prefix');
    return refuse('prefix', 'Use only letters, digits, "_", "-" and ".", such as CI_.');
}
function readSlugMaxLength({ text, refuse }) {
    const value = text('slug-maxlength');
    if (value.toLowerCase() === 'nolimit')
        return Infinity;
    if ((0,syntax/* isWholeNumber */.J6)(value, 1))
        return Number(value);
    return refuse('slug-maxlength', 'Write a positive whole number, such as 63, or nolimit.');
}
function readShortLength({ text, refuse }) {
    const value = text('short-length');
    if (!value)
        return undefined;
    if ((0,syntax/* isWholeNumber */.J6)(value, transforms_short/* MIN_SHORT_LENGTH */.N5))
        return Number(value);
    const remedy = `Write a whole number from ${transforms_short/* MIN_SHORT_LENGTH */.N5}, or nothing to let git decide.`;
    return refuse('short-length', remedy);
}
function readSwitch({ text, refuse }, name) {
    const value = (0,syntax/* readBoolean */.Vf)(text(name) || INPUTS[name].default);
    return value ?? refuse(name, 'Write true or false (or yes/no, on/off, 1/0).');
}
/** As in `names`, a line may start with `- ` and end in a comment. */
function readVariables({ text, refuse, wording }) {
    const names = text('variables')
        .split(/[\r\n]/)
        .flatMap((line) => line.replace(/(^|\s)#.*/s, '').split(/[\s,]+/))
        .filter((word) => word && word !== '-');
    (0,syntax/* checkCount */.wE)(wording.about('variables'), names.length);
    const invalid = names.find((name) => !(0,syntax/* isVariableName */.KL)(name));
    if (invalid === undefined)
        return [...new Set(names)];
    const remedy = 'Write the names of environment variables (letters, digits, "_"), not values.';
    return refuse('variables', remedy, invalid);
}

;// CONCATENATED MODULE: external "node:util"
var external_node_util_namespaceObject = require("node:util");
;// CONCATENATED MODULE: external "node:buffer"
var external_node_buffer_namespaceObject = require("node:buffer");
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(24);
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
        throw new Error(`Cannot use the event file ${path}: ${(0,support_text/* messageOf */.bD)(error)}. Give a file that holds the event's payload as one JSON object, in UTF-8.`, { cause: error });
    }
}
function read(path) {
    const { size } = (0,external_node_fs_.statSync)(path);
    const bytes = size > MAX_BYTES ? undefined : size ? (0,external_node_fs_.readFileSync)(path) : readPipe(path);
    if (bytes && bytes.length <= MAX_BYTES)
        return bytes;
    throw new Error(`it is larger than the limit of ${MAX_MIB} MiB`);
}
/** A pipe has no size and may have no end, so this stops one byte past the limit. */
function readPipe(path) {
    const file = (0,external_node_fs_.openSync)(path, 'r');
    try {
        // The part of the buffer that stays unfilled costs no memory.
        const buffer = Buffer.allocUnsafe(MAX_BYTES + 1);
        let length = 0;
        for (let count = 1; count > 0 && length < buffer.length; length += count) {
            count = (0,external_node_fs_.readSync)(file, buffer, length, buffer.length - length, null);
        }
        return buffer.subarray(0, length);
    }
    finally {
        (0,external_node_fs_.closeSync)(file);
    }
}
function decode(bytes) {
    const startsWith = (...mark) => mark.every((byte, at) => bytes[at] === byte);
    const isBigEndian = startsWith(0xfe, 0xff);
    if ((isBigEndian || startsWith(0xff, 0xfe)) && bytes.length % 2 === 0) {
        return (isBigEndian ? bytes.swap16() : bytes).toString('utf16le', 2);
    }
    // JSON starts with ASCII and has no NUL, so one in the first two bytes means a wider encoding.
    if (!(0,external_node_buffer_namespaceObject.isUtf8)(bytes) || bytes[0] === 0 || bytes[1] === 0) {
        throw new Error('it is neither UTF-8 nor UTF-16 with a byte-order mark');
    }
    return bytes.toString('utf8', startsWith(0xef, 0xbb, 0xbf) ? 3 : 0);
}
function parse(text) {
    let json;
    try {
        json = JSON.parse(text);
    }
    catch (error) {
        throw new Error(`it is not valid JSON (${(0,support_text/* messageOf */.bD)(error)})`, { cause: error });
    }
    if (!(0,support_json/* isObject */.Gv)(json))
        throw new Error('it is not a JSON object');
    return json;
}

;// CONCATENATED MODULE: ./src/source/described.ts
// A run that flags or a caller describe, where no runner does.


function pushOf({ ref, ...rest }) {
    const empty = { ref: '', refName: '', payload: undefined, headRef: '', baseRef: '' };
    const context = withRef({ ...empty, ...rest, eventName: 'push', workspace: '.' }, ref);
    return { ...context, payload: { ref: context.ref } };
}
function withRef(context, typed) {
    const ref = !typed || typed.startsWith('refs/') ? typed : `refs/heads/${typed}`;
    return { ...context, ref, refName: (0,transforms_ref/* refName */.P7)(ref) };
}
/** Sets what the runner would for this event and payload. */
function withEvent(context, eventName, payload) {
    const hasBranches = ['pull_request', 'pull_request_target'].includes(eventName);
    const branch = (end) => hasBranches ? (0,support_json/* textAt */.$6)(payload, `pull_request.${end}.ref`) : '';
    return {
        ...context,
        eventName,
        payload,
        headRef: branch('head'),
        baseRef: branch('base'),
        repository: context.repository || (0,support_json/* textAt */.$6)(payload, 'repository.full_name'),
        defaultBranch: (0,support_json/* textAt */.$6)(payload, 'repository.default_branch') || context.defaultBranch,
    };
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(916);
;// CONCATENATED MODULE: ./src/source/event-name.ts
// An event that is misspelt or left out would be read as a push, and get the wrong branch's names.





/** A field that gives a payload away, and the events that have it. The first match counts. */
const TELLTALES = [
    ['deployment', ['deployment', 'deployment_status']],
    ['pull_request', pull_request/* PULL_REQUEST_EVENTS */.m_],
    ['ref_type', ['delete', 'create']],
    ['issue.pull_request', ['issue_comment']],
    ['client_payload.pull_request', ['repository_dispatch']],
    ['branches', ['status']],
    ...['workflow_run', 'merge_group', 'release', 'check_run', 'check_suite'].map((event) => [event, [event]]),
];
/** `where` is the flag or field that holds it. Events that are unknown here are let through. */
function readEventName(typed, where) {
    const name = typed.trim().toLowerCase().replaceAll('-', '_');
    const isNear = (event) => (0,mod/* distance */.Io)(name, event) <= (event.length > 4 ? 2 : 1);
    const meant = !RESOLVERS.has(name) && [...RESOLVERS.keys()].find(isNear);
    if (meant)
        throw new Error(`${where}: unknown event ${(0,support_text/* quote */.hD)(typed)}. Did you mean "${meant}"?`);
    return name;
}
/** For a payload that came without an event's name, and would be read as `assumed`. */
function checkPayload(payload, assumed, where) {
    const [, events] = TELLTALES.find(([field]) => (0,support_json.at)(payload, field)) ?? [];
    if (!events || events.includes(assumed))
        return;
    throw new Error(`The payload is not that of a ${(0,support_text/* quote */.hD)(assumed)} event. Give ${where} too, such as ${events[0]}.`);
}

// EXTERNAL MODULE: ./src/io/git.ts + 14 modules
var io_git = __nccwpck_require__(717);
// EXTERNAL MODULE: ./src/transforms/release.ts
var transforms_release = __nccwpck_require__(64);
;// CONCATENATED MODULE: ./src/cli/checkout.ts



/** What git knows of the current folder. A field is empty where it cannot say. */
async function readCheckout(warn) {
    const complaints = [];
    const git = (0,io_git/* gitIn */.u)('.', warn, (complaint) => complaints.push(complaint));
    const ask = (command) => git(...command.split(' '));
    const [branch, sha, origin, originHead] = await Promise.all([
        ask('symbolic-ref --quiet HEAD'),
        ask('rev-parse --verify --quiet HEAD'),
        ask('remote get-url origin'),
        ask('symbolic-ref --quiet refs/remotes/origin/HEAD'),
    ]);
    const tags = 'for-each-ref --points-at=HEAD --sort=-version:refname --format=%(refname) refs/tags';
    return {
        ref: branch || (sha && bestTag((await ask(tags)).split(/\r?\n/))),
        sha,
        repository: repositoryOf(origin),
        defaultBranch: originHead.slice('refs/remotes/origin/'.length),
        failure: branch || sha ? '' : reasonIn(complaints),
    };
}
/** The highest release, else the first tag. Git sorts `v1.2.3-rc.1` above `v1.2.3`. */
function bestTag(highestFirst) {
    const releases = highestFirst.flatMap((ref) => {
        const release = (0,transforms_release/* parseRelease */.B)((0,transforms_ref/* refName */.P7)(ref));
        return release
            ? [{ ref, ...release, of: `${release.component} ${release.numbers.join()}` }]
            : [];
    });
    const stable = releases.find(({ of, prerelease }) => of === releases[0]?.of && !prerelease);
    return (stable ?? releases[0])?.ref ?? highestFirst[0] ?? '';
}
/** In any language, git's words for a folder that is in no checkout end with `.git`. */
function reasonIn([complaint = '']) {
    const reason = complaint.replace(/\s+/g, ' ').trim();
    return !reason || /not a git repository|[:：] ?\.git$/.test(reason) ? '' : `"${reason}".`;
}
/** `owner/name` from `scheme://host/path` or `host:path`. A folder on disk has no owner. */
function repositoryOf(url) {
    const path = /^(?:[a-z+]+:\/\/[^/]+\/|[^/\\:]{2,}:(?!\/\/))(.*)/i.exec(url)?.[1] ?? '';
    const segments = path.split('/').filter(Boolean).slice(-2);
    return segments.length === 2 ? segments.join('/').replace(/\.git$/, '') : '';
}

;// CONCATENATED MODULE: ./src/cli/context.ts











/** The runner's context or the checkout's, with the flags laid over it. */
async function commandLineContext(overrides, env, warn) {
    context_check(overrides);
    // Not GITHUB_REF: `eval "$(slug-action --format shell)"` leaves that set in a user's shell.
    const inRunner = env.GITHUB_ACTIONS === 'true' || Boolean(env.GITHUB_EVENT_NAME);
    const base = inRunner
        ? jobContext(overrides, env, warn)
        : await checkoutContext(overrides, env, warn);
    const { ref, sha = base.sha, repository = base.repository } = overrides;
    const flagged = { ...(ref === undefined ? base : withRef(base, ref)), sha, repository };
    const context = hasEventFlag(overrides)
        ? withEventFlags(flagged, overrides, warn)
        : ref
            ? aboutItsRef(flagged)
            : flagged;
    const defaultBranch = (0,transforms_ref/* refName */.P7)(overrides['default-branch'] ?? '') || context.defaultBranch;
    return { ...context, defaultBranch };
}
/** Without an `--event-…` flag, `--sha` is the source's commit too, whatever the job's event says. */
function sourceSha(overrides, context) {
    const sha = hasEventFlag(overrides) ? '' : (0,source_source/* commitId */.xk)(overrides.sha ?? '');
    return sha === resolveSource(context).sha ? '' : sha;
}
function hasEventFlag(overrides) {
    return (overrides['event-name'] ?? overrides['event-path']) !== undefined;
}
function context_check({ sha, repository, 'default-branch': defaultBranch }) {
    if (sha && !(0,transforms_short/* isCommitId */.jh)(sha)) {
        throw new Error(`--sha: ${(0,support_text/* quote */.hD)(sha)} is not a commit id. Write 4 to 64 hex digits.`);
    }
    if (repository && !/^[^/]+\/[^/]+$/.test(repository)) {
        throw new Error(`--repository: ${(0,support_text/* quote */.hD)(repository)} is not valid. Write OWNER/NAME.`);
    }
    if (defaultBranch && !(0,transforms_ref/* isRefName */.pA)(defaultBranch)) {
        throw new Error(`--default-branch: ${(0,support_text/* quote */.hD)(defaultBranch)} is not valid. Write a branch.`);
    }
}
function jobContext(overrides, env, warn) {
    const { 'event-name': typed, 'event-path': path } = overrides;
    const isOtherEvent = typed !== undefined && eventNameOf(typed) !== env.GITHUB_EVENT_NAME;
    if (path === undefined && !isOtherEvent) {
        return (0,source_context/* runnerContext */.c)(env, readEventFile(env.GITHUB_EVENT_PATH, warn));
    }
    // The flags replace the job's payload, which is then only good for the default branch.
    try {
        const payload = readEventFile(env.GITHUB_EVENT_PATH, () => undefined);
        return (0,source_context/* runnerContext */.c)(env, payload);
    }
    catch {
        return (0,source_context/* runnerContext */.c)(env, undefined);
    }
}
async function checkoutContext(overrides, env, warn) {
    const { failure, ...checkout } = await readCheckout(warn);
    const isTold = overrides.ref || overrides['event-path'] || overrides['source-ref'] || overrides['source-pr'];
    if (!(checkout.ref || checkout.sha || overrides.sha || isTold)) {
        const reason = failure
            ? `git cannot read this checkout: ${failure} Mend that,`
            : 'git finds no checkout here, or is not installed. Run this in a checkout,';
        throw new Error(`${reason} or give --ref.`);
    }
    if (failure)
        warn(`git cannot read this checkout: ${failure} Only the flags count.`);
    if (checkout.sha && !checkout.ref && !isTold) {
        warn('HEAD is on no branch and no tag, so the ref is empty. Give --ref.');
    }
    return pushOf({ ...checkout, ref: overrides.ref ?? checkout.ref, env });
}
function eventNameOf(typed) {
    return readEventName(typed, '--event-name');
}
function withEventFlags(context, overrides, warn) {
    const { 'event-name': typed, 'event-path': path } = overrides;
    const eventName = typed === undefined ? context.eventName : eventNameOf(typed);
    if (path === undefined) {
        return eventName === context.eventName ? context : withEvent(context, eventName);
    }
    const payload = readEventFile(path, warn);
    if (!typed)
        checkPayload(payload, eventName, '--event-name');
    return withEvent(context, eventName, payload);
}
/** A push of the context's ref, if its event would be about something else. */
function aboutItsRef(context) {
    const { ref, sha, repository, defaultBranch, env, workspace } = context;
    const push = { ...pushOf({ ref, sha, repository, defaultBranch, env }), workspace };
    return (0,external_node_util_namespaceObject.isDeepStrictEqual)(resolveSource(context), resolveSource(push)) ? context : push;
}

;// CONCATENATED MODULE: ./src/cli/flags.ts




const FLAGS = [
    { name: 'ref', value: 'REF', description: 'A full ref, or the name of a branch.' },
    { name: 'sha', value: 'SHA', description: 'The commit id.' },
    { name: 'repository', value: 'OWNER/NAME', description: 'The repository.' },
    {
        name: 'default-branch',
        value: 'NAME',
        description: 'The default branch, whose name no other ref may take.',
    },
    { name: 'event-name', value: 'EVENT', description: 'The event, such as `pull_request`.' },
    { name: 'event-path', value: 'FILE', description: "The event's payload, as a JSON file." },
    ...Object.entries(INPUTS).flatMap(([input, { flag, description }]) => flag ? [{ name: flagName(input), value: flag, description, input }] : []),
    { name: 'format', value: 'FORMAT', description: '`table` (default), `json`, `env` or `shell`.' },
    { name: 'help', short: 'h', description: 'Print this help.' },
    { name: 'version', short: 'v', description: 'Print the version.' },
];
function flagName(input) {
    return input === 'names' ? 'name' : input.replaceAll('_', '-');
}
function readFlags(args) {
    const { given, positionals } = tokenize(args);
    const [only, extra] = positionals;
    if (extra !== undefined) {
        throw new Error(`Unexpected argument ${(0,support_text/* quote */.hD)(extra)}. Name one variable, or none for all.`);
    }
    return {
        help: given.has('help'),
        version: given.has('version'),
        format: given.get('format'),
        only,
        overrides: Object.fromEntries(given),
        inputs: Object.fromEntries(FLAGS.flatMap(({ name, input }) => (input ? [[input, given.get(name)]] : []))),
    };
}
function tokenize(args) {
    const options = Object.fromEntries(FLAGS.map(({ name, value, short }) => {
        const type = value && value !== 'BOOLEAN' ? 'string' : 'boolean';
        return [name, { type, ...(short && { short }) }];
    }));
    // Not strict, so that the errors below can name the remedy.
    const { tokens } = (0,external_node_util_namespaceObject.parseArgs)({ args, options, strict: false, tokens: true });
    const given = new Map();
    const positionals = [];
    let openBoolean;
    for (const token of tokens) {
        const previous = openBoolean;
        openBoolean = undefined;
        if (token.kind === 'positional') {
            if (previous && (0,syntax/* readBoolean */.Vf)(token.value) !== undefined)
                given.set(previous, token.value);
            else
                positionals.push(token.value);
        }
        else if (token.kind === 'option') {
            const { name, value: kind } = findFlag(token.name, token.rawName);
            const lacksValue = token.inlineValue ? false : (token.value?.startsWith('--') ?? true);
            if (kind === 'BOOLEAN' && lacksValue)
                openBoolean = name;
            else if (kind && lacksValue)
                throw new Error(`--${name} needs a value: --${name} ${kind}.`);
            const repeats = kind === 'LIST' || kind === 'LINE';
            const earlier = repeats && given.has(name) ? `${given.get(name)}\n` : '';
            given.set(name, earlier + (token.value ?? 'true'));
        }
    }
    return { given, positionals };
}
function findFlag(name, typed) {
    const flag = FLAGS.find((candidate) => candidate.name === name);
    if (flag)
        return flag;
    const known = FLAGS.map((candidate) => `--${candidate.name}`);
    throw new Error(`Unknown option ${(0,support_text/* quote */.hD)(typed)}.${(0,support_text/* nearMiss */.bi)(typed, known)} See --help.`);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __nccwpck_require__(598);
;// CONCATENATED MODULE: ./src/runner/table.ts


/** Two aligned columns, safe for a terminal and for the runner's log. */
function table(results) {
    const width = Math.max(...results.map((result) => labelOf(result).length));
    return results
        .map((result) => `${labelOf(result).padEnd(width)}  ${(0,support_text/* printable */.g$)(result.value)}`.trimEnd())
        .join('\n');
}

;// CONCATENATED MODULE: ./src/cli/formats.ts






const FORMATS = new Map([
    ['table', table],
    ['json', json],
    ['env', (results) => results.map(envLine).join('\n')],
    ['shell', (results) => results.map(shellLine).join('\n')],
]);
function render(results, { format, only }) {
    const chosen = only === undefined ? undefined : find(results, only);
    if (chosen && format === undefined)
        return chosen.value;
    const write = FORMATS.get(format?.toLowerCase() ?? 'table');
    if (write)
        return write(chosen ? [chosen] : results);
    const known = [...FORMATS.keys()].join(', ');
    throw new Error(`--format: ${(0,support_text/* quote */.hD)(format ?? '')} is not valid. Write one of ${known}.`);
}
function find(results, name) {
    const found = results.find(({ variable }) => variable === name) ??
        results.find(({ output }) => output === outputName(name));
    if (found)
        return found;
    const hint = (0,support_text/* nearMiss */.bi)(name, results.map(labelOf));
    throw new Error(`Unknown variable ${(0,support_text/* quote */.hD)(name)}.${hint} Leave it out to list them all.`);
}
function json(results) {
    // The same string to a JSON reader, but no command to a runner that logs it.
    return JSON.stringify(asObject(results), null, 2).replaceAll('##[', '##\\u005b');
}
/** The syntax of the `GITHUB_ENV` file, in which a value of several lines needs a delimiter. */
function envLine(result) {
    const { value } = result;
    if (!/[\r\n]/.test(value))
        return `${labelOf(result)}=${value}`;
    const delimiter = `EOF_${(0,external_node_crypto_.createHash)('sha256').update(value).digest('hex')}`;
    return `${labelOf(result)}<<${delimiter}\n${value}\n${delimiter}`;
}
function shellLine(result) {
    const name = labelOf(result);
    if (!(0,syntax/* isVariableName */.KL)(name)) {
        throw new Error(`--format shell: a shell cannot set ${name}. Use a --prefix of letters, digits and "_" that starts with a letter.`);
    }
    // Closing and reopening the quotes keeps a runner that logs the line from reading a command.
    const quoted = result.value
        .replaceAll("'", "'\\''")
        .replaceAll('##[', "##''[")
        .replace(/[\r\n]/g, "$&''");
    return `export ${name}='${quoted}'`;
}

;// CONCATENATED MODULE: ./src/cli/help.ts

function synopsis({ name, value, short }) {
    const argument = value === 'BOOLEAN' ? '[=BOOLEAN]' : value ? ` ${value}` : '';
    return `${short ? `-${short}, ` : ''}--${name}${argument}`;
}
function help() {
    return [
        'Usage: slug-action [OPTION]... [VARIABLE]',
        '',
        'Prints the values that the action publishes, or that of VARIABLE alone.',
        "In a git checkout it acts as a push of the current branch; in a runner it reads the runner's",
        'variables. With GITHUB_TOKEN set, it looks up a pull request that the payload does not describe.',
        '',
        ...FLAGS.map((flag) => `  ${synopsis(flag)}\n      ${flag.description}`),
    ].join('\n');
}

;// CONCATENATED MODULE: ./src/cli/wording.ts

const FLAG_WORDING = {
    about: (input) => (input === 'token' ? 'GITHUB_TOKEN' : `--${flagName(input)}`),
    aboutLine: (number) => `--name ${number}`,
    give: (input) => (input === 'token' ? 'set GITHUB_TOKEN' : `pass --${flagName(input)}`),
    wayOut: 'To go on,',
    splitLines: 'Give each line a --name of its own.',
};

;// CONCATENATED MODULE: ./src/cli/main.ts









async function run(args) {
    // A reader that has seen enough, such as `head`, closes the pipe: that is no failure.
    process.stdout.on('error', (error) => {
        if (error.code !== 'EPIPE')
            fail(error);
    });
    try {
        process.stdout.write(`${await answer(args)}\n`);
    }
    catch (error) {
        fail(error);
    }
}
async function answer(args) {
    const flags = readFlags(args);
    if (flags.help)
        return help();
    if (flags.version)
        return package_namespaceObject.rE;
    const warn = (message) => report(`warning: ${message}`);
    // Never a flag: any user of the machine can read a command line.
    const inputs = { ...flags.inputs, token: process.env.GITHUB_TOKEN };
    const settings = readSettings((name) => inputs[name], FLAG_WORDING);
    const context = await commandLineContext(flags.overrides, process.env, warn);
    const sourceInputs = {
        ...settings.sourceInputs,
        sha: settings.sourceInputs.sha || sourceSha(flags.overrides, context),
    };
    const { results } = await compute({ ...settings, sourceInputs }, context, warn);
    return render(results, flags);
}
function fail(error) {
    report((0,support_text/* messageOf */.bD)(error));
    process.exitCode = 1;
}
function report(message) {
    process.stderr.write(`slug-action: ${(0,support_text/* printable */.g$)(message)}\n`);
}

;// CONCATENATED MODULE: ./src/cli/index.ts

void run(process.argv.slice(2));

module.exports = __webpack_exports__;
/******/ })()
;