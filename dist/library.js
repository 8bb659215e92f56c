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

/***/ 725:
/***/ (function(module) {

module.exports = require("./any-ascii.js");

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
/************************************************************************/
var __webpack_exports__ = {};
// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  nameFor: function() { return /* binding */ nameFor; },
  slug: function() { return /* binding */ library_slug; },
  slugUrl: function() { return /* binding */ library_slugUrl; },
  valuesFor: function() { return /* binding */ valuesFor; }
});

;// CONCATENATED MODULE: ./src/names/targets/rules.ts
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

;// CONCATENATED MODULE: ./src/names/targets/aws.ts

const AWS = {
    's3-bucket': {
        usedFor: 'A general purpose Amazon S3 bucket',
        min: 3,
        max: 63,
        punctuation: '-.',
        rules: [
            ...LABEL,
            { must: 'has a letter or digit on both sides of a `.`', fault: /\.[.-]|-\./ },
            { must: 'does not look like an IP address', fault: /^\d+(\.\d+){3}$/ },
            reserved('does not start with `xn--`, `sthree-` or `amzn-s3-demo-`', /^(xn-|sthree|amzn-s3-demo)-/),
            reserved('does not end with `-s3alias`, `--ol-s3`, `--x-s3`, `--table-s3`, `.mrap` or `-an`', /(-s3alias|--(ol|x|table)-s3|\.mrap|-an)$/),
        ],
    },
    cloudformation: {
        usedFor: 'An AWS CloudFormation stack',
        max: 128,
        capitals: 'anywhere',
        punctuation: '-',
        rules: [STARTS_WITH_LETTER],
    },
    'aws-load-balancer': {
        usedFor: 'An AWS load balancer or target group',
        max: 32,
        capitals: 'template',
        punctuation: '-',
        rules: [...LABEL, SINGLE_HYPHENS, reserved('does not start with `internal-`', /^internal-/i)],
    },
    'aws-lambda': {
        usedFor: 'An AWS Lambda function or alias',
        max: 64,
        capitals: 'anywhere',
        punctuation: '-_',
        rules: [{ must: 'is not all digits', fault: /^\d+$/ }],
    },
    'aws-iam-role': {
        usedFor: 'An AWS IAM role',
        max: 64,
        capitals: 'template',
        punctuation: '-_+=,.@',
        rules: [],
    },
    'aws-rds': {
        usedFor: 'An Amazon RDS instance or cluster',
        max: 63,
        punctuation: '-',
        rules: [...LETTER_LABEL, SINGLE_HYPHENS],
    },
};

;// CONCATENATED MODULE: ./src/names/targets/key-words.ts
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
/** The reserved words of MySQL 8 and 9, and the key words that MariaDB 10.11 refuses as a database. */
const MYSQL_KEY_WORDS = `
  accessible add all alter analyze and array as asc asensitive before between bigint binary
  blob both by call cascade case change char character check collate column condition constraint
  continue convert create cross cube cume_dist current_date current_role current_time
  current_timestamp current_user cursor database databases day_hour day_microsecond day_minute
  day_second dec decimal declare default delayed delete delete_domain_id dense_rank desc describe
  deterministic distinct distinctrow div do_domain_ids double drop dual each else elseif empty
  enclosed escaped except exists exit explain external false fetch first_value float float4 float8
  for force foreign from full fulltext function generated get grant group grouping groups having
  high_priority hour_microsecond hour_minute hour_second if ignore ignore_domain_ids in index
  infile inner inout insensitive insert int int1 int2 int3 int4 int8 integer intersect interval
  into io_after_gtids io_before_gtids is iterate join json_table key keys kill lag last_value
  lateral lead leading leave left library like limit linear lines load localtime localtimestamp
  lock long longblob longtext loop low_priority manual master_bind master_demote_to_replica
  master_demote_to_slave master_ssl_verify_server_cert match maxvalue mediumblob mediumint
  mediumtext member middleint minute_microsecond minute_second mod modifies natural
  no_write_to_binlog not nth_value ntile null numeric of offset on optimize optimizer_costs option
  optionally or order out outer outfile over page_checksum parallel parse_vcol_expr partition
  percent_rank portion precision primary procedure purge qualify range rank read read_write reads
  real recursive ref_system_id references regexp release rename repeat replace require resignal
  restrict return returning revoke right rlike row row_number rows schema schemas
  second_microsecond select sensitive separator set show signal smallint spatial specific sql
  sql_big_result sql_calc_found_rows sql_small_result sqlexception sqlstate sqlwarning ssl
  starting stats_auto_recalc stats_persistent stats_sample_pages stored straight_join system table
  tablesample terminated then tinyblob tinyint tinytext to trailing trigger true undo union unique
  unlock unsigned update usage use using utc_date utc_time utc_timestamp values varbinary varchar
  varcharacter varying virtual when where while window with write xor year_month zerofill`;
const MYSQL_TAKEN = 'information_schema mysql performance_schema sys test';
const MYSQL_RESERVED = `${MYSQL_TAKEN} ${MYSQL_KEY_WORDS}`.split(/\s+/);
/** From "Resolve errors for reserved resource names" in Azure's docs. */
const AZURE_RESERVED = `access azure bing bizspark biztalk cortana directx dotnet dynamics
  excel exchange forefront groove hololens hyperv kinect lync msdn o365 office office365 onedrive
  onenote outlook powerpoint sharepoint skype visio visualstudio xbox`.split(/\s+/);

;// CONCATENATED MODULE: ./src/names/targets/azure.ts


/** For each resource that has a public endpoint. */
const NO_TRADEMARK = [
    banned('has no `microsoft` or `windows`', /microsoft|windows/i),
    reserved('does not start with `login`', /^login/i),
    reserved('is not a reserved word such as `azure` or `office`', oneOf(AZURE_RESERVED)),
];
const AZURE = {
    'azure-storage': {
        usedFor: 'An Azure storage account',
        min: 3,
        max: 24,
        punctuation: '',
        rules: NO_TRADEMARK,
    },
    'azure-key-vault': {
        usedFor: 'An Azure key vault',
        min: 3,
        max: 24,
        capitals: 'template',
        punctuation: '-',
        rules: [...LETTER_LABEL, SINGLE_HYPHENS, ...NO_TRADEMARK],
    },
    'azure-container-app': {
        usedFor: 'An Azure Container App',
        min: 2,
        max: 32,
        punctuation: '-',
        rules: [...LETTER_LABEL, SINGLE_HYPHENS, ...NO_TRADEMARK],
    },
    // Azure takes 60 characters, but is reported to cut the name to 40 in a slot's host name.
    'azure-web-app': {
        usedFor: 'An Azure web app or function app',
        min: 2,
        max: 40,
        capitals: 'template',
        punctuation: '-',
        rules: [...LABEL, ...NO_TRADEMARK],
    },
    'azure-static-env': {
        usedFor: 'An environment of an Azure Static Web App',
        max: 16,
        capitals: 'template',
        punctuation: '',
        rules: [
            reserved('is not `default`', /^default$/i),
            onlyFromTemplate(['prod', 'production'], 'the live site'),
        ],
    },
};

;// CONCATENATED MODULE: ./src/names/value.ts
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

;// CONCATENATED MODULE: ./src/names/targets/docker.ts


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
        trusts: (value) => ask(value, 'isAuthors'),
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
                ...reserved('gets `localhost/` only from the template or `{env.NAME}`', /^localhost(?=\/)/),
                allowedIn: 'author',
            },
            reserved('is not 64 hex digits', /^[\da-f]{64}$/),
        ],
    },
};
/**
 * With its punctuation replaced, `https://ghcr.io` or `web:1` would name another registry or image.
 * The errors leave the value out, since a URL may hold a password.
 */
function refuseUrlOrTag(value, { startsName, endsName, next }) {
    if (!ask(value, 'isAuthors'))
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

;// CONCATENATED MODULE: ./src/names/targets/containers.ts


const YAML_WORDS = ['y', 'n', 'yes', 'no', 'on', 'off', 'true', 'false', 'null'];
const CONTAINERS = {
    'k8s-name': {
        usedFor: 'A Kubernetes namespace or Service',
        max: 63,
        punctuation: '-',
        rules: [
            ...LETTER_LABEL,
            reserved('is not `default` and does not start with `kube-`', /^default$|^kube-/),
        ],
    },
    'k8s-label': {
        usedFor: 'The value of a Kubernetes label',
        max: 63,
        capitals: 'anywhere',
        punctuation: '-._',
        rules: LABEL,
    },
    // Helm itself takes dots and a leading digit, but charts name their Services after the release.
    'helm-release': {
        usedFor: 'A Helm release, and the Service that a chart names after it',
        max: 53,
        punctuation: '-',
        rules: [...LETTER_LABEL, onlyFromTemplate(YAML_WORDS, 'no strings to YAML')],
    },
    // Kubernetes adds 11 characters for the names and labels that it derives.
    'k8s-workload': {
        usedFor: 'A Kubernetes CronJob or StatefulSet',
        max: 52,
        punctuation: '-',
        rules: LABEL,
    },
    // Compose itself takes more, but names images and hosts after the project.
    'compose-project': {
        usedFor: 'A Docker Compose project',
        max: 63,
        punctuation: '-_',
        rules: [
            ...LABEL,
            { ...JOINS_LIKE_AN_IMAGE, must: 'joins words with one or two `_`, or hyphens' },
        ],
    },
};

;// CONCATENATED MODULE: ./src/names/targets/databases.ts


const DATABASES = {
    postgres: {
        usedFor: 'An unquoted PostgreSQL database, schema, role or table',
        max: 63,
        punctuation: '_',
        rules: [
            { must: 'does not start with a digit', fault: /^\d/ },
            reserved('does not start with `pg_`', /^pg_/),
            reserved('is not a reserved key word, or a name such as `public` that a server already has', oneOf(POSTGRES_RESERVED)),
        ],
    },
    // The servers take 64 characters and Laravel Forge 63. They read `1e5_x` as a number.
    mysql: {
        usedFor: 'An unquoted MySQL or MariaDB database',
        max: 63,
        punctuation: '_',
        rules: [
            STARTS_WITH_LETTER,
            reserved('is not a reserved key word, or a name such as `sys` that a server already has', oneOf(MYSQL_RESERVED)),
        ],
    },
};

;// CONCATENATED MODULE: ./src/names/targets/dns.ts

const DNS = {
    'dns-label': {
        usedFor: "One label of a host name, also in a Let's Encrypt certificate",
        max: 63,
        punctuation: '-',
        rules: [...LABEL, { must: 'has no `--` in places 3 and 4', fault: /^..--/ }],
    },
};

;// CONCATENATED MODULE: ./src/names/targets/files.ts

const FILES = {
    // A value keeps less than Windows allows, since file names end up in commands.
    filename: {
        usedFor: 'A file on Linux, macOS and Windows, or an upload-artifact name',
        max: 255,
        capitals: 'anywhere',
        punctuation: '-._+@',
        templateOnly: " !#$%&'(),;=[]^`~",
        rules: [
            { must: 'does not start with `-`, as an option does', fault: /^-/, allowedIn: 'author' },
            { must: 'does not end with `.` or a space', fault: /[. ]$/ },
            reserved('is not a Windows device such as `aux` or `com1`, with or without an extension', /^(con|prn|aux|nul|com\d|lpt\d)(?= *(\.|$))/i),
        ],
    },
};

;// CONCATENATED MODULE: ./src/names/targets/google.ts

const GOOGLE = {
    'cloud-run': {
        usedFor: 'A Google Cloud Run service',
        max: 49,
        punctuation: '-',
        rules: LETTER_LABEL,
    },
    'gcp-label': {
        usedFor: 'The value of a Google Cloud label',
        max: 63,
        punctuation: '-_',
        rules: [],
    },
    'gcp-name': {
        usedFor: 'A Google Compute Engine resource',
        max: 63,
        punctuation: '-',
        rules: LETTER_LABEL,
    },
    // A bucket with a dot needs proof that its owner has that domain.
    'gcs-bucket': {
        usedFor: 'A Google Cloud Storage bucket',
        min: 3,
        max: 63,
        punctuation: '-_',
        rules: [
            ...LABEL,
            banned('has no `google`, nor a look-alike such as `g00gle`', /g[o0]{2,}g[l1i][e3]/),
            reserved('does not start with `goog`', /^g[o0]{2}g/),
        ],
    },
};

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(916);
;// CONCATENATED MODULE: ./src/support/text.ts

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
function text_quote(text) {
    return `"${truncate(text, 100)}"`;
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The known word that was misspelt, or else those that hold the typed one. */
function nearWords(word, known) {
    const typed = word.toLowerCase().slice(0, 100);
    const words = known.map((candidate) => candidate.toLowerCase());
    const nearest = (0,mod/* closest */.kp)(typed, words);
    const slack = Math.min(typed.length - 1, Math.max(2, typed.length / 3));
    const isNear = (candidate) => (0,mod/* distance */.Io)(typed, nearest) <= slack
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
    return `unknown ${kind} ${text_quote(word)}.${nearMiss(word, known)} The ${kind}s are ${known.join(', ')}.`;
}

;// CONCATENATED MODULE: ./src/transforms/release.ts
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

;// CONCATENATED MODULE: ./src/names/targets/equal-versions.ts
// A release that starts a version, written so that the target's tools order it as its tag means.



function asSemver(value, place) {
    if (!place.startsName)
        return value;
    if (ask(value, 'isAuthors'))
        return withoutV(value, place);
    const release = ask(value, 'isRelease') && releaseIn(value, place);
    if (!release)
        return value;
    const { numbers, prerelease, build } = release;
    if (numbers.length > 3) {
        throw new Error(`the release ${text_quote(value.text)} has four numbers, and no SemVer version equals it. Tag three, or write {major}.{minor}.{patch}.`);
    }
    const core = [...numbers, '0'].slice(0, 3).join('.');
    const text = withoutZeros(core) + part('-', withoutZeros(prerelease)) + part('+', build);
    return { ...value, text: text.replaceAll('_', '-') };
}
/** For dpkg and rpm, to which only `~` sorts below the release. */
function withTilde(value, place) {
    const release = versionIn(value, place);
    if (!release)
        return value;
    const { numbers, prerelease, build } = release;
    // In a variable, `1.4.0-1` is a version with its revision.
    if (ask(value, 'isAuthors') && /^\d/.test(prerelease))
        return withoutV(value, place);
    const text = numbers.join('.') + part('~', dotted(prerelease)) + part('+', dotted(build));
    return converted(value, text);
}
const PYTHON_PRERELEASE = /^(?:(a|alpha|b|beta|c|rc|pre|preview)\.?(\d*))?(?:\.?(post)\.?(\d*))?(?:\.?(dev)\.?(\d*))?$/;
const PYTHON_STAGES = { a: 'a', alpha: 'a', b: 'b', beta: 'b' };
/** PEP 440 has no word for `1.2.3-nightly`. It becomes `1.2.3.dev0+nightly`, below all alphas. */
function asPep440(value, place) {
    const release = versionIn(value, place);
    if (!release)
        return value;
    const prerelease = dotted(release.prerelease).toLowerCase();
    const known = PYTHON_PRERELEASE.exec(prerelease);
    const [, stage, stageNumber, post, postNumber, dev, devNumber] = known ?? [];
    const numbered = (word, digits = '') => word ? word + withoutZeros(digits || '0') : '';
    const suffix = known
        ? numbered(stage && (PYTHON_STAGES[stage] ?? 'rc'), stageNumber) +
            part('.', numbered(post, postNumber)) +
            part('.', numbered(dev, devNumber))
        : '.dev0';
    const local = dotted(`${known ? '' : prerelease}.${release.build}`).toLowerCase();
    const text = withoutZeros(release.numbers.join('.')) + suffix + part('+', withoutZeros(local));
    return converted(value, text);
}
/** The release that a tag or a variable at the start of the name holds. */
function versionIn(value, place) {
    return place.startsName && ask(value, 'mayBeVersion') ? releaseIn(value, place) : undefined;
}
/** In `{release}.{run}`, `1.2.3-rc+b5` loses its `+b5`, or the run would be part of the build. */
function releaseIn({ text }, { endsName }) {
    const release = parseRelease(text);
    if (!release || release.component)
        return undefined;
    return endsName ? release : { ...release, build: '' };
}
function converted(value, text) {
    return { ...value, text, kind: ask(value, 'isAuthors') ? value.kind : 'release' };
}
function withoutV(value, { next }) {
    const isVersion = /^v((0|[1-9]\d*)\.){2}/i.test(value.text + (next.startsWith('.') ? '.0.' : ''));
    return isVersion ? { ...value, text: value.text.slice(1) } : value;
}
function part(mark, text) {
    return text && mark + text;
}
function dotted(text) {
    return text.split(/[._-]/).filter(Boolean).join('.');
}
/** `26.06` becomes `26.6`. */
function withoutZeros(text) {
    const words = text.split('.');
    return words.map((word) => (/^\d+$/.test(word) ? word.replace(/^0+(?=.)/, '') : word)).join('.');
}

;// CONCATENATED MODULE: ./src/names/targets/packages.ts


const startsName = (_, place) => place.startsName;
const ONE_PLUS = { must: 'has at most one `+`', fault: /\+.*\+/ };
const PACKAGES = {
    // npm's parser sets the limits: 256 characters, and numbers that a double holds exactly.
    semver: {
        usedFor: 'A whole SemVer 2 version',
        max: 256,
        capitals: 'anywhere',
        punctuation: '-.',
        templateOnly: '+',
        trusts: startsName,
        adapt: asSemver,
        keptStart: /^\d+\.\d+\.\d+/,
        version: { zero: '0.0.0-' },
        rules: [
            {
                must: 'starts with X.Y.Z: three numbers of up to 15 digits, without leading zeros',
                fault: /^(?!((0|[1-9]\d{0,14})\.){2}(0|[1-9]\d{0,14})([-+]|$)).[^-+]*/,
            },
            ONE_PLUS,
            { must: 'has no empty identifier', fault: /(?<=^[\d.]+)-([.+]|$)|[.+]([.+]|$)/ },
            {
                must: 'has no number with a leading zero in its prerelease',
                fault: /(?<=^[\d.]+-([^+]*\.)?)0\d+(?=[.+]|$)/,
            },
        ],
    },
    'npm-tag': {
        usedFor: 'An npm dist-tag',
        max: 128,
        capitals: 'anywhere',
        punctuation: '-._',
        rules: [
            STARTS_PLAIN,
            {
                must: 'does not read as a version range, such as `4821`, `v4` or `1.x`',
                fault: /^v*(\d+|x)(\.|$)/i,
            },
            {
                must: 'does not end like a tarball, in `.tgz`, `.tar` or `.tar.gz`',
                fault: /\.(tgz|tar|tar.gz)$/i,
            },
            onlyFromTemplate(['latest'], 'what everyone installs'),
        ],
    },
    // Parsers turn `-` and `_` into `.`, so two names would be one version.
    pep440: {
        usedFor: 'A whole Python package version, as for PyPI',
        max: 128,
        punctuation: '.',
        templateOnly: '+!',
        trusts: startsName,
        adapt: asPep440,
        version: { zero: '0.0.0.dev0+', isZeroForRefs: true, hashBehind: '+' },
        rules: [
            {
                must: 'is a public version, such as `1.4.0rc1` or `1.4.0.dev42`, up to its `+`',
                fault: /^(?!(\d+!)?\d+(\.\d+)*(\.?(a|b|rc)\d+)?(\.?post\d+)?(\.?dev\d+)?(\+|$)).[^+]*/,
                remedy: 'Put text behind a "+", as in 1.4.0.dev{run}+{ref}.',
            },
            ONE_PLUS,
            {
                must: 'has only words between single dots behind its `+`',
                fault: /[.+]([.+]|$)|(?<=\+.*)!/,
            },
            {
                must: 'has no number with a leading zero behind its `+`, where parsers drop it',
                fault: /(?<=\+(.*\.)?)0\d+(?=\.|$)/,
                allowedIn: 'template',
            },
        ],
    },
    // The last `-` starts the revision, so a value may not bring one.
    'deb-version': {
        usedFor: 'A whole Debian package version',
        max: 128,
        capitals: 'anywhere',
        punctuation: '.+~',
        templateOnly: '-:',
        trusts: startsName,
        adapt: withTilde,
        version: { zero: '0.0.0~', isZeroForRefs: true },
        rules: [
            { must: 'starts with a digit', fault: /^\D/ },
            { must: 'has `:` only between an epoch and a digit', fault: /(?<!^\d{1,9}):|:(?!\d)/ },
            { must: 'does not end with `-`', fault: /-$/ },
        ],
    },
    'rpm-version': {
        usedFor: "An RPM package's Version or Release",
        max: 128,
        capitals: 'anywhere',
        punctuation: '._+~^',
        trusts: startsName,
        adapt: withTilde,
        version: { zero: '0.0.0~', isZeroForRefs: true },
        rules: [{ must: 'has no `..`', fault: /\.\./ }],
    },
};

;// CONCATENATED MODULE: ./src/names/targets/previews.ts

const PREVIEWS = {
    // The host's label is ALIAS--SITE.
    'netlify-alias': {
        usedFor: 'A Netlify deploy alias',
        max: 37,
        punctuation: '-',
        rules: [
            ...LABEL,
            SINGLE_HYPHENS,
            reserved("is not 24 hex digits, as a deploy's id is", /^[\da-f]{24}$/),
            reserved('is not `xn`, which would make the host Punycode', /^xn$/),
        ],
    },
    // The host's label is ALIAS-WORKER.
    'cloudflare-alias': {
        usedFor: "A Cloudflare Worker's preview alias",
        max: 61,
        punctuation: '-',
        rules: LETTER_LABEL,
    },
    'firebase-channel': {
        usedFor: 'A Firebase Hosting preview channel',
        max: 63,
        punctuation: '-',
        rules: [...LABEL, onlyFromTemplate(['live'], 'production')],
    },
    'fly-app': {
        usedFor: 'A Fly.io app',
        min: 3,
        max: 63,
        punctuation: '-',
        rules: LABEL,
    },
};

;// CONCATENATED MODULE: ./src/names/targets/index.ts










const TARGETS = new Map([DOCKER, CONTAINERS, DNS, PREVIEWS, AWS, AZURE, GOOGLE, DATABASES, PACKAGES, FILES].flatMap((family) => Object.entries(family)));

;// CONCATENATED MODULE: ./src/names/syntax/folded.ts
// Without `names: |`, YAML joins all lines into one.

/** The variable of a further line that is hidden in this one, if any. */
function findFolded(line) {
    const start = line.search(/(^|\s)#/);
    const [code, comment] = start < 0 ? [line, ''] : [line.slice(0, start), line.slice(start)];
    return {
        beforeComment: firstVariable(code.replace(/^[^=:]*[=:]/, '')),
        inComment: firstVariable(comment),
    };
}
function firstVariable(text) {
    const starts = [...text.matchAll(/(?<=[\s#])(\w+)\s*[=:]\s*(?=([\w-]+)\s+\S)/g)];
    return starts.find(([, , target = '']) => TARGETS.has(target.toLowerCase()))?.[1];
}

;// CONCATENATED MODULE: ./src/support/syntax.ts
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

;// CONCATENATED MODULE: ./src/names/syntax/options.ts
// Reads what follows the template in a line.



const OPTIONS = new Map(Object.entries({
    max: {
        read: (value) => (isWholeNumber(value, 1) ? { max: Number(value) } : undefined),
        remedy: () => 'a positive whole number, as in max=40',
    },
    hash: {
        read: (value) => {
            const hash = value.toLowerCase();
            return hash === 'always' || hash === 'changed' ? { hash } : undefined;
        },
        remedy: () => 'hash=changed or hash=always',
    },
    optional: {
        read: (value) => {
            const isOptional = readBoolean(value || 'true');
            return isOptional === undefined ? undefined : { isOptional };
        },
        remedy: () => 'optional, with no value',
    },
    strip: {
        read: (value) => {
            const strip = value.split(',').map(unquote);
            const canStartRef = (start) => /^[^=]+$/.test(start) && isRefName(`${start}x`);
            return strip.every(canStartRef) ? { strip } : undefined;
        },
        remedy: () => 'the starts of branches, with no wildcard, as in strip=feature/,release/',
    },
    punctuation: {
        read: (value, { punctuation: allowed }) => {
            const punctuation = unquote(value);
            if (punctuation.toLowerCase() === 'none')
                return { punctuation: '' };
            const isNarrower = [...punctuation].every((mark) => allowed.includes(mark));
            return punctuation && isNarrower ? { punctuation } : undefined;
        },
        remedy: ({ punctuation }) => `punctuation=none${punctuation && `, or some of the target's marks ${text_quote(punctuation)}`}`,
    },
}));
function unquote(text) {
    return text.replace(/^["']|["']$/g, '');
}
function parseOptions(text, target) {
    const words = text
        .replace(/\s+/g, ' ')
        .replace(/(?<=\w) ?= ?/g, '=')
        .replace(/, (?!optional( |$)|\w+=)/gi, ',')
        .split(' ')
        .filter(Boolean);
    const options = {};
    const seen = new Set();
    for (const word of words) {
        const [, typedKey = '', value = ''] = /^([^=]*)=?(.*)/.exec(word) ?? [];
        const key = typedKey.toLowerCase();
        if (seen.has(key))
            throw new Error(`${key} is given twice. Keep one.`);
        seen.add(key);
        const option = OPTIONS.get(key);
        if (!option) {
            const hint = word.includes('=') ? '' : ' A template with spaces needs quotes.';
            throw new Error(unknownWord('option', key, [...OPTIONS.keys()]) + hint);
        }
        const read = option.read(value, target);
        if (!read)
            throw new Error(`${text_quote(word)} is not valid. Write ${option.remedy(target)}.`);
        Object.assign(options, read);
    }
    return options;
}

;// CONCATENATED MODULE: ./src/names/targets/other-services.ts
/** Services without a target, and a line that suits each. Own text keeps a name long enough. */
const OTHER_SERVICES = new Map([
    ['app-engine-version', 'dns-label v-{ref}'],
    ['aws-beanstalk', 'dns-label env-{ref} max=40'],
    ['aws-ecs', 'aws-lambda {ref}'],
    ['aws-elasticache', 'aws-rds {ref} max=40'],
    ['aws-sqs', 'aws-lambda {ref}'],
    ['azure-blob-container', 'aws-rds files-{ref}'],
    ['azure-registry', 'azure-web-app images{ref} punctuation=none'],
    ['azure-resource-group', 'dns-label rg-{ref}'],
    ['azure-slot', 'azure-web-app s-{ref} max=19'],
    ['bigquery-dataset', 'postgres {ref}'],
    ['cloudflare-worker', 'dns-label {ref} max=54'],
    ['gcp-service-account', 'gcp-name robot-{ref} max=30'],
    ['gke-cluster', 'gcp-name {ref} max=40'],
    ['heroku-app', 'gcp-name app-{ref} max=30'],
    ['maven-version', 'semver 1.4.0-{ref}.{run}'],
    ['mongodb', 'mysql app_{ref}'],
    ['nuget', 'semver 1.4.0-{ref}.{run} max=64'],
    ['snowflake', 'postgres app_{ref}'],
    ['terraform-workspace', 'k8s-name {ref}'],
]);

;// CONCATENATED MODULE: ./src/names/syntax/target.ts
// Reads a target's name, and says what to write for one that is none.



const MAX_SUGGESTIONS = 5;
function findTarget(name) {
    const target = TARGETS.get(name.toLowerCase());
    if (target)
        return target;
    throw new Error(`unknown target ${text_quote(name)}. ${suggestion(name.toLowerCase())}`);
}
function suggestion(name) {
    const line = OTHER_SERVICES.get(name);
    if (line)
        return `For that service, write ${line}.`;
    const near = nearTargets(name).slice(0, MAX_SUGGESTIONS).map(text_quote);
    const question = near.length > 0 ? `Did you mean ${near.join(' or ')}? ` : '';
    return `${question}The targets are listed in docs/targets.md.`;
}
/** By spelling, else by what a target is for, else by a word of its name. */
function nearTargets(name) {
    const all = [...TARGETS.keys()];
    const words = name.split(/[^a-z\d]+/).filter((word) => word.length > 1);
    const has = (text) => {
        const own = text.toLowerCase().split(/[^a-z\d]+/);
        return (word) => own.includes(word);
    };
    const searches = [
        nearWords(name, all),
        all.filter((one) => words.length > 0 && words.every(has(`${one} ${TARGETS.get(one).usedFor}`))),
        all.filter((one) => words.some(has(one))),
    ];
    return searches.find((found) => found.length > 0) ?? [];
}

;// CONCATENATED MODULE: external "node:crypto"
var external_node_crypto_namespaceObject = require("node:crypto");
;// CONCATENATED MODULE: ./src/names/rewrites.ts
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

;// CONCATENATED MODULE: ./src/names/transliterate.ts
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
    const { default: anyAscii } = __nccwpck_require__(725);
    return anyAscii(text);
}

;// CONCATENATED MODULE: ./src/names/hash.ts
// When a name gets a hash, which, and where.




const HASH_LENGTH = 8;
/** Whether the name needs a hash even if no value is cut. */
function needsHash(template, drafts) {
    const { hash } = template;
    return (hash === 'always' ||
        (hash === 'changed' &&
            drafts.some((draft) => isChanged(draft) || looksFitted(draft, template))) ||
        drafts.some(({ value, text, takesHash }) => takesHash || !text || value.hashPrefix || !isAscii(value.text)));
}
function isChanged({ value, text }) {
    return !ask(value, 'isSameForAllRefs') && text !== wholeText(value);
}
/** A branch called `fix-a-bd4be54f` needs a hash, or it would share the name of `fix/a`. */
function looksFitted(draft, { target }) {
    const { value, text } = draft;
    if (!ask(value, 'isRef'))
        return false;
    const before = text.slice(0, -HASH_LENGTH);
    const endsInHash = /[\da-f]{8}$/.test(text) && (before.length < 2 || before.endsWith(joinerOf(draft)));
    return endsInHash || (target.version !== undefined && text.startsWith(target.version.zero));
}
function hashOf({ target }, drafts, joiner) {
    const texts = drafts.map(({ value }) => (value.hashPrefix ?? '') + compose(wholeText(value)));
    const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256').update(texts.join('\0')).digest('hex').slice(0, HASH_LENGTH);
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
        drafts.findLast(({ value }) => ask(value, 'isSubject')) ??
        drafts.at(-1));
}

;// CONCATENATED MODULE: ./src/names/template.ts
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

;// CONCATENATED MODULE: ./src/names/syntax/template.ts
// Reads a template's text, and refuses one that no value could make valid.



const QUOTE = /["'\u2018\u2019\u201c\u201d]/;
const QUOTED_FALLBACK = /\|\s*(?:'([^']+)'|"([^"]+)"|\u2018([^\u2019]+)\u2019|\u201c([^\u201d]+)\u201d)\s*$/;
/** What somebody who writes a mark that the target refuses is often after. */
const HINTS = [
    [
        /^\.[a-z\d-]+\.[a-z]/,
        'Leave the domain out, and add it where you use the name, as in $HOST.example.com.',
    ],
    [/^:/, 'An image and its tag need a line each: docker-image and docker-tag.'],
];
function splitTemplate(text, target) {
    const pieces = text.split(/(\{[^{}]*\})/);
    const ownText = pieces.filter((_, index) => index % 2 === 0);
    ownText.forEach((piece, index) => {
        checkBraces(piece, pieces[2 * index + 1] ?? '', target);
        checkCharacters(piece, target);
    });
    return { ownText, placeholders: pieces.filter((_, index) => index % 2 === 1).map(splitChoices) };
}
function splitChoices(typed) {
    const inner = typed.slice(1, -1);
    const fallback = QUOTED_FALLBACK.exec(inner);
    const words = inner.slice(0, fallback?.index).split('|');
    if (words.some((word) => QUOTE.test(word))) {
        throw new Error(`${text_quote(typed)} is not valid. Quoted text is the last fallback and not empty, as in {env.STAGE|'dev'}.`);
    }
    return { typed, words: words.map((word) => word.trim()), quoted: fallback?.slice(1).join('') };
}
function checkBraces(text, nextPlaceholder, { templateOnly }) {
    const inBraces = text.endsWith('$') ? /^\{([A-Z_][A-Z\d_]*)\}$/.exec(nextPlaceholder) : null;
    const bare = templateOnly?.includes('$') ? null : /\$([A-Za-z_]\w*)/.exec(text);
    const variable = (inBraces ?? bare)?.[1];
    if (variable) {
        throw new Error(`no shell reads a template. For $${variable}, write {env.${variable}}.`);
    }
    if (/[{}]/.test(text) || text.endsWith('$')) {
        throw new Error('a placeholder is not well formed. Write it as {ref}: one pair of braces, no "$".');
    }
}
function checkCharacters(text, target) {
    if (!target.capitals && /[A-Z]/.test(text)) {
        throw new Error(`the target allows no capitals. Write ${text_quote(text)} in lower case.`);
    }
    const allowed = target.punctuation + (target.templateOnly ?? '');
    const forbidden = text.match(/[^A-Za-z\d]/gu)?.find((mark) => !allowed.includes(mark));
    if (!forbidden)
        return;
    // A no-break space or a dash looks just like the character that was meant.
    const code = forbidden.codePointAt(0).toString(16).toUpperCase().padStart(4, '0');
    const shown = text_quote(forbidden) + (forbidden > '~' ? ` (U+${code})` : '');
    const characters = allowed ? `letters, digits and ${text_quote(allowed)}` : 'letters and digits';
    const [, hint] = HINTS.find(([typed]) => typed.test(text.slice(text.indexOf(forbidden)))) ?? [];
    throw new Error(`the target does not allow ${shown}. Use only ${characters} in the template.${hint ? ` ${hint}` : ''}`);
}
/** Checked whatever today's values are, so that no later branch name can fail the step. */
function checkRoom(template, valuesAreShort) {
    const { ownText, hash, max, target } = template;
    const count = ownText.length - 1;
    if (hash === 'always' && count === 0) {
        throw new Error('hash=always has nothing to hash. Add a placeholder, such as {ref}.');
    }
    const mayHash = count > 0 && (hash !== undefined || !valuesAreShort);
    const forHash = mayHash ? HASH_LENGTH + (target.version?.hashBehind?.length ?? 0) : 0;
    const lacking = count + forHash - roomIn(behindZeroVersion(template) ?? template);
    if (lacking <= 0)
        return;
    const needed = max + lacking;
    const why = forHash ? `, with ${forHash} for a hash,` : '';
    const remedy = needed <= target.max ? 'Shorten it or raise max.' : 'Shorten it.';
    throw new Error(`the template needs ${needed} characters${why} and the limit is ${max}. ${remedy}`);
}

;// CONCATENATED MODULE: ./src/names/syntax/line.ts
// Reads `VARIABLE = target template options`.





const SYNTAX = 'Write VARIABLE = target template, as in HOST = dns-label {ref}.';
/** Straight quotes, or the curly ones that a word processor makes of them. */
const QUOTED = /^(?:"([^"]*)"|'([^']*)'|\u201c([^\u201d]*)\u201d|\u2018([^\u2019]*)\u2019)(?=\s|$)/;
/** Without quotes a template ends at the first white space outside braces. */
const BARE = /^(?!#|(max|hash)\s*=)(?:\{[^{}]*\}|\S)+/i;
/** The variable, in upper case, and all that follows its `=`. */
function splitLine(line) {
    const [, variable = '', rest = ''] = /^(?:-\s+)?([^\s=:]+)\s*[=:]\s*(.*)$/s.exec(line) ?? [];
    if (!rest)
        throw new Error(`cannot read ${text_quote(line)}. ${SYNTAX}`);
    if (isVariableName(variable))
        return [variable.toUpperCase(), rest];
    throw new Error(`${text_quote(variable)} cannot be a variable. Use letters, digits and "_", and no digit first.`);
}
/** Reads `target template options`. */
function parseLine(line) {
    const [, targetName = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(line) ?? [];
    const target = findTarget(targetName);
    const [text, after] = takeTemplate(rest);
    const options = parseOptions(after.split(/\s#/)[0] ?? '', target);
    const { max = Infinity, hash, punctuation, strip = [], isOptional = false } = options;
    const { ownText, placeholders } = splitTemplate(text, target);
    const template = { target, ownText, max: Math.min(max, target.max), hash, punctuation };
    return { template, placeholders, strip, isOptional };
}
function takeTemplate(rest) {
    const quoted = QUOTED.exec(rest);
    if (!quoted && /^["'\u201c\u2018]/.test(rest)) {
        throw new Error("the template's quotes do not pair up. Put one at each end, or none.");
    }
    const typed = (quoted ?? BARE.exec(rest))?.[0] ?? '';
    const template = quoted ? typed.slice(1, -1) : typed;
    if (!template)
        throw new Error(`no template follows the target. ${SYNTAX}`);
    return [template, rest.slice(typed.length)];
}

;// CONCATENATED MODULE: ./src/lines/choice.ts
// What stands in for one `{a|b}` of a template.

/** The first of the placeholders that is not empty. If all are, so is the value's text. */
function choose(placeholders, strip, facts) {
    const values = placeholders.map(({ value }) => value(facts));
    const index = values.findIndex(({ text }) => text);
    return {
        value: stripped(values[index] ?? { text: '' }, strip),
        protects: placeholders.slice(0, index + 1).flatMap(({ protects }) => protects ?? []),
    };
}
function stripped(value, starts) {
    const { text } = value;
    const start = starts.find((one) => text.startsWith(one));
    if (!start || start === text || !ask(value, 'isRef'))
        return value;
    return { ...value, text: text.slice(start.length), stripped: start };
}

;// CONCATENATED MODULE: ./src/names/build.ts
// Puts the values into the template, cut and hashed if need be. Knows none of the target's rules.




function build(template, drafts) {
    const texts = drafts.map(({ text }) => text);
    const isTooLong = texts.reduce((sum, text) => sum + text.length, 0) > roomIn(template);
    if (!isTooLong && !needsHash(template, drafts))
        return interleave(template, texts);
    const mark = template.target.version?.hashBehind ?? '';
    const room = roomIn(template) - HASH_LENGTH - mark.length;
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
    const taker = hashTaker(template, drafts.filter((draft) => !counters.includes(draft)));
    const joiner = room > drafts.length ? joinerOf(taker) : '';
    const { limit, hashed } = shareOut(template, drafts, room - joiner.length);
    const hash = hashOf(template, hashed, joiner);
    const texts = drafts.map((draft) => {
        if (draft !== taker)
            return cut(draft, limit);
        const text = trimEnd(withoutBranchPlus(draft).slice(0, limit));
        return joiner ? joinWords(draft, text, hash) : text + hash;
    });
    return interleave(template, texts);
}
function withHashLast(template, drafts, room, mark) {
    const { limit, hashed } = shareOut(template, drafts, room);
    const { name, spans } = interleave(template, drafts.map((draft) => cut(draft, limit)));
    const joiner = name.includes(mark) ? joinerOf(template.target) : mark;
    return { name: name + joiner + hashOf(template, hashed, joiner), spans };
}
/** The branch `9.9.9+x` gives `9.9.9-x-HASH`: a version's order would ignore a hash behind the `+`. */
function withoutBranchPlus(draft) {
    const { text, value, extraMarks } = draft;
    const startsBuild = ask(value, 'isBranch') && extraMarks.includes('+');
    return startsBuild ? text.replaceAll('+', joinerOf(draft)) : text;
}
function cut({ text }, limit) {
    return (text.length > limit ? trimEnd(text.slice(0, limit)) : text) || FILLER;
}
function trimEnd(text) {
    return text.replace(/[^A-Za-z\d]+$/, '');
}
/** `{run}` and the like in a version. Runs 9 and 10 of a branch sort only if all else stays the same. */
function countersIn({ target }, drafts) {
    const counters = drafts.filter(({ value }) => ask(value, 'changesEachRun'));
    return target.version && counters.length < drafts.length ? counters : [];
}
/** The length to which values are cut, and those that go into the hash. */
function shareOut(template, drafts, room) {
    const counters = countersIn(template, drafts);
    const lengths = drafts.map((draft) => 
    // Room for seven digits, or for a commit with the `x-` that a repair may put before it.
    counters.includes(draft)
        ? Math.max(draft.value.text.length, 7) + 2
        : draft.text.length || FILLER.length);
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
        return word.slice(0, middle) + (joinerOf(draft) || FILLER) + word.slice(middle);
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
    const next = draft && REWRITES[draft.step + 1];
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
        ? ask(value, 'isAuthors')
        : allowedIn === 'template' && ask(value, 'isInTemplate');
}
function everywhere(pattern) {
    return new RegExp(pattern, `${pattern.flags}g`);
}

;// CONCATENATED MODULE: ./src/names/fit.ts
// A template and its values give a name. docs/fitting.md has the steps in words.






/** Changes the values only as far as the template's target demands. */
function fit(template, given) {
    const { adapt, maxFor } = template.target;
    const values = given.map((value, index) => adapt?.(value, placeIn(template, index)) ?? value);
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
        ? `the template gives ${text_quote(name)}, but a valid name ${broken.must}. ${broken.remedy ?? 'Change the template.'}`
        : `the release ${text_quote(release)} cannot stand unchanged in this name, and any change would make it another version. Change the template, max or the tag.`);
}
function startingRelease({ target, ownText }, [first]) {
    return target.version && !ownText[0] && first && ask(first, 'isRelease') ? first.text : '';
}
/** The templates to try in turn: `semver {ref}` cannot take `main`, but `0.0.0-{ref}` can. */
function candidates(template, [first]) {
    const zero = behindZeroVersion(template);
    const isZeroOnly = template.target.version?.isZeroForRefs && first && ask(first, 'isSubject');
    const all = !zero ? [template] : isZeroOnly ? [zero] : [template, zero];
    // A joiner that the line chose, such as `.`, may itself be what the target refuses.
    return template.punctuation ? [...all, { ...all.at(-1), punctuation: '' }] : all;
}
function firstDraft(template, given, index) {
    const { target, punctuation = target.punctuation } = template;
    const value = { ...given, text: compose(given.text) };
    const anyCase = transliterate(value.text);
    const ascii = target.capitals === 'anywhere' ? anyCase : anyCase.toLowerCase();
    const place = placeIn(template, index);
    const isTrusted = target.trusts?.(value, place);
    const marks = {
        // A version or a registry that starts the name needs its dots, whatever the line chose.
        punctuation: isTrusted && place.startsName ? target.punctuation : punctuation,
        extraMarks: isTrusted ? (target.templateOnly ?? '') : '',
    };
    const text = REWRITES[0](ascii, marks, target);
    return { value, ascii, ...marks, step: 0, text, takesHash: false };
}

;// CONCATENATED MODULE: ./src/source/context.ts


function runnerContext(env, payload) {
    return {
        eventName: textAt(env, 'GITHUB_EVENT_NAME'),
        payload,
        repository: textAt(env, 'GITHUB_REPOSITORY'),
        defaultBranch: textAt(payload, 'repository.default_branch'),
        ref: textAt(env, 'GITHUB_REF'),
        refName: textAt(env, 'GITHUB_REF_NAME'),
        headRef: textAt(env, 'GITHUB_HEAD_REF'),
        baseRef: textAt(env, 'GITHUB_BASE_REF'),
        sha: textAt(env, 'GITHUB_SHA'),
        workspace: textAt(env, 'GITHUB_WORKSPACE') || '.',
        env,
    };
}
/** A schedule's payload may lack the repository, but it only ever runs on the default branch. */
function defaultBranchOf({ defaultBranch, eventName, ref }) {
    return defaultBranch || (eventName === 'schedule' ? parseRef(ref).name : '');
}

;// CONCATENATED MODULE: ./src/support/json.ts
// Payloads are untrusted and uneven, so a field that is missing or of the wrong type reads as empty.
function isObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** The value at a dotted path, such as `pull_request.head.sha`. */
function at(json, path) {
    return path.split('.').reduce((value, key) => (isObject(value) ? value[key] : undefined), json);
}
function json_textAt(json, path) {
    const value = at(json, path);
    return typeof value === 'string' ? value : '';
}
/** A positive whole number, such as an id, as text. An edited event file may have it in quotes. */
function numberAt(json, path) {
    const value = at(json, path);
    const text = typeof value === 'number' ? String(value) : json_textAt(json, path);
    return /^[1-9]\d{0,14}$/.test(text) ? text : '';
}
function listAt(json, path) {
    const value = at(json, path);
    return Array.isArray(value) ? value : [];
}

;// CONCATENATED MODULE: ./src/transforms/short.ts
const MIN_SHORT_LENGTH = 4;
const DEFAULT_SHORT_LENGTH = 7;
/** A SHA-1 or SHA-256 commit id, whole or abbreviated. */
function short_isCommitId(value) {
    return /^[0-9a-f]{4,64}$/i.test(value);
}
/** Empty for anything but a commit id, so that a short SHA is always safe to use. */
function short_short(sha, length = DEFAULT_SHORT_LENGTH) {
    return short_isCommitId(sha) ? sha.slice(0, length) : '';
}

;// CONCATENATED MODULE: ./src/source/source.ts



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
    const number = pullNumber(ref);
    // Such a ref names no branch, and the commit of `refs/pull/N/merge` is the test merge.
    if (number)
        return inPullRequest({ ...UNKNOWN, sha: ref.endsWith('/head') ? sha : '' }, number);
    const { name, type } = parseRef(ref);
    return ownRef(name, type, sha);
}
/** All zeros is git's word for "no commit". */
function commitId(text) {
    return short_isCommitId(text) && !/^0+$/.test(text) ? text : '';
}
function commitAt(json, path) {
    return commitId(json_textAt(json, path));
}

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
    return protects.filter((what) => ask(value, what === 'pullRequest' ? 'isFromRef' : 'isBranch'));
}
// Rule 2: any ref that would get the default branch's name gets a hash.
// In `k8s-name {ref}`, those are the branch `Main` and the tag `main`, among others.
/** The values of the same run on the default branch, if this run is about another ref. */
function defaultBranch(values, fill, facts) {
    const branch = defaultBranchOf(facts.context);
    if (!branch)
        return [];
    const { sha, baseRef } = facts.source;
    const source = { ...ownRef(branch, 'branch', sha), baseRef: baseRef && branch };
    const theirs = fill({ ...facts, source }).map(hashedIfShapedAlike);
    const differs = theirs.some((value, index) => ask(value, 'mayBeDefaultBranch') && !isSame(value, values[index]));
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
    return a.kind === b.kind && wholeText(a) === wholeText(b);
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

;// CONCATENATED MODULE: ./src/transforms/ticket.ts
const UPPER_CASE = /(?<![A-Za-z\d])[A-Z][A-Z\d]+-\d+(?![A-Za-z\d])/;
/** Stricter, since `fix-utf-8` and `lodash-4.17.21` are no issue keys. */
const ANY_CASE = /(?<=^|\/)[A-Za-z][A-Za-z\d]+-\d+(?![A-Za-z\d]|\.\d)/;
const KEY = new RegExp(`${UPPER_CASE.source}|${ANY_CASE.source}`);
/** The first issue key, such as `ABC-123`. */
function ticket(ref) {
    return KEY.exec(ref)?.[0].toUpperCase() ?? '';
}

;// CONCATENATED MODULE: ./src/lines/facts.ts


/** A variable that the workflow asks for. The runner would not mask a slug of the token. */
function readEnvironment(name, { context, settings: { token } }) {
    const value = json_textAt(context.env, name);
    if (token && value.trim() === token) {
        throw new Error(`${name} holds the token, which is never published. Take it out of the inputs.`);
    }
    return value;
}
/** Only a tag of this repository is a release. */
function releaseOf({ source }) {
    return source.refType === 'tag' && source.isFork === false ? parseRelease(source.ref) : undefined;
}

;// CONCATENATED MODULE: ./src/lines/missing-ref.ts
// Why a run has no branch or tag to name, and what would give it one.


function noteOnMissingRef(facts) {
    const empty = facts.source.ref ? 'Names made from {ref} are' : "The source's ref is";
    return `${empty} empty, because ${reason(facts)}. To name it, ${remedyForMissingRef(facts)}.`;
}
function reason({ source, context: { eventName, payload } }) {
    const firstEvent = eventName === 'workflow_run' && textAt(payload, 'workflow_run.event');
    if (source.ref && source.isFork)
        return 'the payload does not say who owned the fork';
    if (source.ref)
        return "a run after a review does not say whether the branch is a fork's";
    if (source.prNumber)
        return `only the number of pull request ${source.prNumber} is known`;
    if (!payload)
        return 'there is no event payload';
    if (firstEvent) {
        return `a run after a ${quote(firstEvent)} event does not say what that was about`;
    }
    return `this ${quote(eventName)} event names no single branch or tag`;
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

;// CONCATENATED MODULE: ./src/transforms/part.ts
function ownerPart(repository) {
    return repository.split('/')[0] ?? '';
}
function namePart(repository) {
    return repository.split('/')[1] ?? '';
}

;// CONCATENATED MODULE: ./src/lines/values.ts

function refValue({ source }) {
    return {
        text: source.isOwnerUnknown ? '' : source.ref,
        // Where the event does not say, it may be a branch.
        kind: source.refType || 'branch',
        hashPrefix: source.isFork ? `${source.forkOwner.toLowerCase()}:` : '',
    };
}
function ownerValue({ context }) {
    return { text: ownerPart(context.repository), kind: 'repository' };
}
function repoValue({ context }) {
    return { text: namePart(context.repository), kind: 'repository' };
}

;// CONCATENATED MODULE: ./src/lines/placeholders.ts







const PLACEHOLDERS = {
    ref: {
        description: 'The branch or tag that the event is about',
        value: refValue,
        remedy: (facts) => `${remedyForMissingRef(facts)}, or add a fallback, as in {ref|sha}`,
    },
    pr: {
        description: "The pull request's number",
        value: ({ source }) => ({ text: source.prNumber }),
        remedy: outsidePullRequest('use {id}, which is the branch outside a pull request'),
        isShort: true,
        protects: 'number',
    },
    id: {
        description: '`pr-N` in a pull request (empty if N is unknown), else `{ref}`',
        value: idValue,
        remedy: (facts) => `${remedyForMissingRef(facts)}, or add a fallback, as in {id|sha}`,
        protects: 'pullRequest',
    },
    base: {
        description: 'The branch that the pull request goes into',
        value: ({ source }) => ({ text: source.baseRef, kind: 'base' }),
        remedy: outsidePullRequest('add a fallback, as in {base|ref}'),
    },
    ticket: {
        description: 'The first issue key in the ref, such as `ABC-123`',
        value: ticketValue,
        remedy: () => 'add a fallback, as in {ticket|ref}',
        protects: 'pullRequest',
    },
    sha: {
        description: "The commit, cut to 7 characters or `short-length`, never by git's choice",
        value: ({ source, settings }) => ({
            text: short_short(source.sha, settings.shortLength),
            kind: 'counter',
        }),
        remedy: outsidePullRequest('add a fallback, as in {sha|ref}', 'source-sha'),
        isShort: true,
    },
    release: {
        description: "The version in a release's tag",
        value: (facts) => ({ text: releaseOf(facts)?.version ?? '', kind: 'release' }),
        remedy: withoutTag('push a tag such as v1.2.3 or add a fallback, as in {release|ref}'),
        protects: 'release',
    },
    component: {
        description: "What stands before the version in a monorepo's tag",
        value: (facts) => ({ text: releaseOf(facts)?.component ?? '' }),
        remedy: withoutTag('push a tag such as api/v1.2.3 or add a fallback, as in {component|repo}'),
    },
    major: releaseNumber('first', 0),
    minor: releaseNumber('second', 1),
    patch: releaseNumber('third', 2),
    version: {
        description: 'A tag that starts `vX.Y.Z`, without its `v`. `{release}` reads more tags.',
        value: ({ source }) => ({
            text: source.refType === 'tag' ? tagVersion(source.ref) : '',
            kind: 'version',
        }),
        remedy: withoutTag('push a tag vX.Y.Z or add a fallback, as in {version|ref}'),
        protects: 'version',
    },
    owner: {
        description: "The repository's owner",
        value: ownerValue,
        remedy: () => 'set GITHUB_REPOSITORY or --repository',
    },
    repo: {
        description: "The repository's name",
        value: repoValue,
        remedy: () => 'set GITHUB_REPOSITORY or --repository',
    },
    run: runCounter('GITHUB_RUN_NUMBER'),
    attempt: runCounter('GITHUB_RUN_ATTEMPT'),
};
function environmentPlaceholder(name) {
    return {
        description: `The environment variable \`${name}\``,
        value: (facts) => ({ text: readEnvironment(name, facts), kind: 'variable' }),
        remedy: () => `set ${name} (in that letter case)`,
    };
}
function quotedPlaceholder(text) {
    return {
        description: 'That text, as the last fallback',
        value: () => ({ text, kind: 'quoted' }),
        remedy: () => 'put some text between the quotes',
    };
}
function idValue(facts) {
    const { inPullRequest, prNumber } = facts.source;
    return inPullRequest
        ? { text: prNumber && `pr-${prNumber}`, kind: 'pullRequest' }
        : refValue(facts);
}
function ticketValue(facts) {
    const { text, hashPrefix } = refValue(facts);
    return { text: ticket(text), kind: 'ticket', hashPrefix };
}
/** Empty for a prerelease, so that a release candidate never moves the tag `1.2`. */
function releaseNumber(ordinal, index) {
    return {
        description: `The ${ordinal} number of a stable release. Empty for a prerelease.`,
        value: (facts) => {
            const release = releaseOf(facts);
            return { text: (!release?.prerelease && release?.numbers[index]) || '' };
        },
        remedy: withoutTag(`push the tag of a stable release that has a ${ordinal} number`),
        isShort: true,
        protects: 'number',
    };
}
function runCounter(name) {
    return {
        description: `\`${name}\``,
        value: ({ context }) => ({ text: json_textAt(context.env, name), kind: 'counter' }),
        remedy: () => `set ${name}`,
        isShort: true,
    };
}
function outsidePullRequest(remedy, input = 'source-pr') {
    return (facts) => facts.source.inPullRequest
        ? remedyForMissingRef(facts)
        : `${remedy}, or ${facts.settings.wording.give(input)}`;
}
/** A `workflow_run` after a push cannot tell a tag from a branch. */
function withoutTag(remedy) {
    return ({ source, settings }) => source.ref && !source.refType && !source.isFork
        ? `${settings.wording.give('source-ref')} as refs/tags/NAME, since this event does not tell a tag from a branch`
        : remedy;
}

;// CONCATENATED MODULE: ./src/lines/names-input.ts
// The `names` input as rows. Only a run that has that input loads this, the parser and the targets.








/** What other tools call our placeholders, without their punctuation. */
const MEANT = [
    [/^(github)?(branch(name)?|(head|source)?ref(name)?(slug)?|slug)$/, '{ref}'],
    [/^tag(name)?$/, '{ref}, or {release} for its version'],
    [/^(github)?((short)?(sha|commit)(short|id)?|hash)$/, '{sha}'],
    [/^(github)?runid$/, '{run} for the run number, or {env.GITHUB_RUN_ID}'],
    [/^(github)?(run|build)number$/, '{run}'],
    [/^(github)?runattempt$/, '{attempt}'],
    [/^(pr)?number$|^pullrequest$/, '{pr}'],
    [/^(github)?repository$/, '{repo}, or {owner} and {repo}'],
    [/^(github)?base(ref|branch)$/, '{base}'],
];
function readLines({ names, wording }, warn) {
    const all = names
        .split(/\r\n|\r|\n/)
        .map((line, index) => ({ line: line.trim(), where: wording.aboutLine(index + 1) }))
        .filter(({ line }) => line);
    const lines = all.filter(({ line }) => !line.startsWith('#'));
    checkCount(wording.about('names'), lines.length);
    const rows = lines.map(({ line, where }) => {
        try {
            const [name, rest] = splitLine(line);
            const value = readLine(rest);
            return { name, description: where, value: (facts) => locate(where, () => value(facts)) };
        }
        catch (error) {
            const { beforeComment } = findFolded(line);
            const folded = `the line for ${beforeComment} is joined to this one. ${wording.splitLines}`;
            throw new Error(`${where}: ${beforeComment ? folded : messageOf(error)}`, { cause: error });
        }
    });
    const lost = all.length === 1 && findFolded(all[0].line).inComment;
    if (lost) {
        warn(`${wording.about('names')}: ${lost} is inside a comment, so it is not published. ${wording.splitLines}`);
    }
    return rows;
}
/** Reads `target template options`. Unless the line is optional, an empty name is an error. */
function readLine(text) {
    const { template, placeholders, strip, isOptional } = parseLine(text);
    const choices = placeholders.map(findPlaceholders);
    checkRoom(template, choices.flat().every(({ isShort }) => isShort));
    const fill = (facts) => choices.map((choice) => choose(choice, strip, facts));
    return (facts) => {
        const empty = fill(facts).findIndex(({ value }) => !value.text);
        if (empty < 0)
            return distinctName(template, fill, facts);
        if (isOptional)
            return '';
        const { context, settings } = facts;
        throw new Error(`${truncate(placeholders[empty].typed, 100)} is empty on this ${text_quote(context.eventName)} event, and the name without it could be someone else's. ${settings.wording.wayOut} ${choices[empty][0].remedy(facts)}. With the option "optional", the name is empty instead.`);
    };
}
function findPlaceholders({ words, quoted }) {
    return [...words.map(findPlaceholder), ...(quoted ? [quotedPlaceholder(quoted)] : [])];
}
function findPlaceholder(word) {
    const variable = /^env\.(.*)/i.exec(word)?.[1];
    if (variable && isVariableName(variable))
        return environmentPlaceholder(variable);
    const known = Object.entries(PLACEHOLDERS);
    const placeholder = known.find(([name]) => name === word.toLowerCase())?.[1];
    if (placeholder)
        return placeholder;
    const letters = word.toLowerCase().replace(/[\W_]/g, '');
    const isVariable = isVariableName(word) && !/[a-z]/.test(word);
    const meant = MEANT.find(([typed]) => typed.test(letters))?.[1] ?? (isVariable && `{env.${word}}`);
    if (meant)
        throw new Error(`unknown placeholder ${text_quote(word)}. Write ${meant}.`);
    throw new Error(unknownWord('placeholder', word, [...Object.keys(PLACEHOLDERS), 'env.NAME']));
}
function locate(where, work) {
    try {
        return work();
    }
    catch (error) {
        throw new Error(`${where}: ${messageOf(error)}`, { cause: error });
    }
}

;// CONCATENATED MODULE: ./src/transforms/prefix.ts
function variableName(name, prefix) {
    return (prefix + name).toUpperCase();
}
function outputName(name) {
    return name.toLowerCase().replace(/^github_/, '');
}

;// CONCATENATED MODULE: ./src/source/repository.ts


/** Ids decide, since a name can change. Undefined when the objects have nothing to compare. */
function isSameRepository(a, b) {
    const pair = [
        [numberAt(a, 'id'), numberAt(b, 'id')],
        [json_textAt(a, 'full_name').toLowerCase(), json_textAt(b, 'full_name').toLowerCase()],
    ].find(([left, right]) => left && right);
    return pair && pair[0] === pair[1];
}
function isThisRepository(other, context) {
    return isSameRepository(other, {
        id: at(context.payload, 'repository.id'),
        full_name: json_textAt(context.payload, 'repository.full_name') || context.repository,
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
    const forkRepository = json_textAt(repository, 'full_name');
    const forkOwner = ownerPart(forkRepository) || json_textAt(repository, 'owner.login') || lastKnownOwner;
    // GitHub shows every deleted account as "ghost".
    const isOwnerUnknown = !forkOwner || forkOwner === 'ghost';
    return { isFork: true, forkOwner, forkRepository, isOwnerUnknown };
}

;// CONCATENATED MODULE: ./src/source/pull-request.ts
// Pull request objects, which have one shape in payloads and in the REST API.




const REVIEW_EVENTS = ['pull_request_review', 'pull_request_review_comment'];
const PULL_REQUEST_EVENTS = ['pull_request', 'pull_request_target', ...REVIEW_EVENTS];
function fromPullRequest(pull, context) {
    // These outlive a deleted fork, so its clean-up gets the names that its deployment got.
    const labelOwner = /^[^:]+(?=:)/.exec(json_textAt(pull, 'head.label'))?.[0];
    const lastKnownOwner = labelOwner ?? json_textAt(pull, 'head.user.login');
    const ref = json_textAt(pull, 'head.ref');
    // Gitea sends `refs/pull/N/head` once the branch is gone.
    const numberInRef = pullNumber(ref);
    const head = {
        ...UNKNOWN,
        ...homeOf(at(pull, 'head.repo'), context, lastKnownOwner),
        ref: numberInRef ? '' : ref,
        sha: commitAt(pull, 'head.sha'),
    };
    return inPullRequest(head, numberAt(pull, 'number') || numberInRef, json_textAt(pull, 'base.ref'));
}
/** The source as the head of this pull request, or of an unknown one. */
function asHeadOf(pull, source) {
    return inPullRequest(source, numberAt(pull, 'number'), json_textAt(pull, 'base.ref'));
}
/** GitHub's lists also hold pull requests from here into a fork, which has numbers of its own. */
function goesIntoThisRepository(pull, context) {
    return isThisRepository(at(pull, 'base.repo'), context) !== false;
}
function pullNumbered(number, pulls, context) {
    return pulls.find((pull) => numberAt(pull, 'number') === number && goesIntoThisRepository(pull, context));
}
/** Those whose head is the source's branch: not another one, and not a fork's of the same name. */
function pullsOfBranch(pulls, { ref, isFork }, headRepository, context) {
    return pulls.filter((pull) => {
        if (!ref || json_textAt(pull, 'head.ref') !== ref || !numberAt(pull, 'number'))
            return false;
        const [head, base] = [at(pull, 'head.repo'), at(pull, 'base.repo')];
        if (!isFork)
            return head !== null && isSameRepository(head, base) !== false;
        return isSameRepository(head, headRepository) === true && goesIntoThisRepository(pull, context);
    });
}
/** One branch can head several pull requests. Undefined unless the commit or being open picks one. */
function pickPull(pulls, sha) {
    const prefer = (list, path, value) => {
        const matching = list.filter((pull) => json_textAt(pull, path) === value);
        return matching.length > 0 ? matching : list;
    };
    const best = prefer(prefer(pulls, 'head.sha', sha), 'state', 'open');
    return best.length === 1 ? best[0] : undefined;
}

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
    const run = at(context.payload, 'workflow_run');
    const [event, branch] = [json_textAt(run, 'event'), json_textAt(run, 'head_branch')];
    const [sha, listed] = [commitAt(run, 'head_sha'), listAt(run, 'pull_requests')];
    if (RECORDED_ON_DEFAULT.includes(event) || isSlashCommand(run))
        return UNKNOWN;
    if (pullNumber(branch))
        return fromPullRef(branch, sha, listed, context);
    const repository = at(run, 'head_repository');
    const type = event === 'release' ? 'tag' : '';
    const source = { ...ownRef(branch, type, sha), ...homeOf(repository, context) };
    if (event === 'merge_group') {
        const { number, base } = readQueueBranch(branch);
        return inPullRequest(source, number, base);
    }
    if (!PULL_REQUEST_EVENTS.includes(event))
        return source;
    const pulls = pullsOfBranch(listed, source, repository, context);
    if (REVIEW_EVENTS.includes(event) && !source.isFork)
        return afterReview(source, pulls);
    return asHeadOf(pickPull(pulls, sha), source);
}
/** A dispatch's title is its type, which slash-command-dispatch ends in `-command`. */
function isSlashCommand(run) {
    const isDispatch = json_textAt(run, 'event') === 'repository_dispatch';
    return isDispatch && json_textAt(run, 'display_title').endsWith('-command');
}
/**
 * After a review, `head_repository` is this repository even for a fork's branch. Only a pull request
 * of our own at that commit shows that the branch is ours.
 */
function afterReview(source, ownPulls) {
    const pulls = ownPulls.filter((pull) => ['', source.sha].includes(json_textAt(pull, 'head.sha')));
    if (pulls.length > 0)
        return asHeadOf(pickPull(pulls, source.sha), source);
    return inPullRequest({ ...source, isFork: undefined, isOwnerUnknown: true }, '');
}
/** A fork's suite has no `head_branch`, so one that has is this repository's. */
function fromCheck(check, suite, context) {
    const [branch, sha] = [json_textAt(suite, 'head_branch'), commitAt(check, 'head_sha')];
    const listed = listAt(check, 'pull_requests');
    if (pullNumber(branch))
        return fromPullRef(branch, sha, listed, context);
    const source = ownRef(branch, '', sha);
    const pulls = pullsOfBranch(listed, source, undefined, context);
    return pulls.length > 0 ? asHeadOf(pickPull(pulls, sha), source) : source;
}
/** Code scanning runs on `refs/pull/N/head`, which does not say whose branch that is. */
function fromPullRef(ref, sha, listed, context) {
    const source = fromFullRef(ref, sha);
    const pull = pullNumbered(source.prNumber, listed, context);
    const { isFork, forkOwner, forkRepository, baseRef } = fromPullRequest(pull, context);
    return { ...source, isFork, forkOwner, forkRepository, baseRef };
}

;// CONCATENATED MODULE: ./src/source/events.ts






/** The events on which `GITHUB_REF` and `GITHUB_SHA` may be about something else. */
const RESOLVERS = new Map([
    ...PULL_REQUEST_EVENTS.map((event) => [event, pullRequest]),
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
    return source.ref !== '' && source.ref === defaultBranchOf(context);
}
function fromRunner({ ref, sha }) {
    return fromFullRef(ref, commitId(sha));
}
function pullRequest(context) {
    return fromPullRequest(at(context.payload, 'pull_request'), context);
}
function push(context) {
    const { payload } = context;
    const deletes = at(payload, 'deleted') === true || /^0+$/.test(json_textAt(payload, 'after'));
    return deletes ? fromFullRef(json_textAt(payload, 'ref'), '') : fromRunner(context);
}
/** act gives this event a short `GITHUB_REF`. */
function creation(context) {
    const isFull = context.ref.startsWith('refs/');
    return isFull ? fromRunner(context) : fromPayloadRef(context, commitId(context.sha));
}
/** The `ref` of `create` and `delete` is short on GitHub, and full on Gitea. */
function fromPayloadRef({ payload }, sha) {
    const [ref, type] = [json_textAt(payload, 'ref'), json_textAt(payload, 'ref_type')];
    if (parseRef(ref).type)
        return fromFullRef(ref, sha);
    return ownRef(ref, type === 'branch' || type === 'tag' ? type : '', sha);
}
function release({ payload, ref, sha }) {
    const { name, type } = parseRef(ref);
    const tag = json_textAt(payload, 'release.tag_name') || (type === 'tag' ? name : '');
    return tag || payload ? ownRef(tag, 'tag', commitId(sha)) : UNKNOWN;
}
function mergeGroup({ payload }) {
    const ref = json_textAt(payload, 'merge_group.head_ref');
    const source = fromFullRef(ref, commitAt(payload, 'merge_group.head_sha'));
    const { number, base } = readQueueBranch(ref);
    const baseRef = parseRef(json_textAt(payload, 'merge_group.base_ref')).name;
    return inPullRequest(source, number, baseRef || base);
}
function check(context, path, suitePath) {
    return fromCheck(at(context.payload, path), at(context.payload, suitePath), context);
}
/** `deployment.ref` is whatever its creator sent: a short name, a full ref or a commit id. */
function deployment(context) {
    const { payload } = context;
    // A fork's branch is recorded there by its bare name, as if it were this repository's.
    if (PULL_REQUEST_EVENTS.includes(json_textAt(payload, 'workflow_run.event'))) {
        return fromWorkflowRun(context);
    }
    const [ref, sha] = [json_textAt(payload, 'deployment.ref'), commitAt(payload, 'deployment.sha')];
    if (ref.startsWith('refs/'))
        return fromFullRef(ref, sha);
    const { name, type } = parseRef(context.ref);
    if (ref === name)
        return ownRef(ref, type, sha);
    const isCommit = commitId(ref) && (ref.length >= 40 || sha.startsWith(ref.toLowerCase()));
    return ownRef(isCommit ? '' : ref, '', sha);
}
/** `branches` lists those that contain the commit anywhere in their history. */
function events_status({ payload }) {
    const sha = commitAt(payload, 'sha');
    const tips = listAt(payload, 'branches').filter((branch) => at(branch, 'commit.sha') === sha);
    return ownRef(sha && tips.length === 1 ? json_textAt(tips[0], 'name') : '', 'branch', sha);
}
function issueComment(context) {
    const issue = at(context.payload, 'issue');
    if (!isObject(issue))
        return UNKNOWN;
    const isPlainIssue = issue.pull_request === undefined || issue.pull_request === null;
    return isPlainIssue ? fromRunner(context) : inPullRequest(UNKNOWN, numberAt(issue, 'number'));
}
/** Slash commands pass their pull request along, which may be another repository's. */
function dispatch(context) {
    const pull = at(context.payload, 'client_payload.pull_request');
    if (!numberAt(pull, 'number') && !json_textAt(pull, 'head.ref'))
        return fromRunner(context);
    return goesIntoThisRepository(pull, context) ? fromPullRequest(pull, context) : UNKNOWN;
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
/** GitLab's `CI_COMMIT_REF_SLUG`: one hyphen for each other code point, and no merging of them. */
function gitlabSlug(ref) {
    const hyphenated = ref.toLowerCase().replace(/[^a-z\d]/gu, '-');
    return hyphenated.slice(0, 63).replace(/^-+|-+$/g, '');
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

;// CONCATENATED MODULE: ./src/lines/ready-made.ts

/** The values, with `/` between them. Empty where one of them is. */
function readyMade(target, ...parts) {
    const ownText = [...parts.map((_, index) => (index > 0 ? '/' : '')), ''];
    const template = { target, ownText, max: target.max };
    const fill = (facts) => parts.map((part) => ({ value: part(facts), protects: [] }));
    return (facts) => parts.every((part) => part(facts).text) ? distinctName(template, fill, facts) : '';
}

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
const variants_SHORT = {
    suffix: '_SHORT',
    description: 'abbreviated',
    transform: (sha, lengths) => short_short(sha, lengths.short(sha)),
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
        value: ({ context }) => json_textAt(context.payload, 'ref'),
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
        variants: [variants_SHORT],
    },
    {
        name: 'GITHUB_EVENT_PULL_REQUEST_HEAD_SHA',
        description: "The event payload's `pull_request.head.sha`",
        value: ({ context }) => json_textAt(context.payload, 'pull_request.head.sha'),
        variants: [variants_SHORT],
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
        variants: [variants_SHORT],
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
        value: (facts) => releaseOf(facts)?.version ?? '',
        userMayReplace: true,
    },
    {
        name: 'GITHUB_SOURCE_RELEASE_COMPONENT',
        description: "What stands before the version in a monorepo's tag",
        value: (facts) => releaseOf(facts)?.component ?? '',
        userMayReplace: true,
    },
    {
        name: 'GITHUB_SOURCE_RELEASE_MAJOR',
        description: "The release's first number",
        value: (facts) => releaseOf(facts)?.numbers[0] ?? '',
        userMayReplace: true,
    },
    {
        name: 'GITHUB_SOURCE_RELEASE_MINOR',
        description: "The release's second number",
        value: (facts) => releaseOf(facts)?.numbers[1] ?? '',
        userMayReplace: true,
    },
    {
        name: 'GITHUB_SOURCE_RELEASE_PATCH',
        description: "The release's third number",
        value: (facts) => releaseOf(facts)?.numbers[2] ?? '',
        userMayReplace: true,
    },
    {
        name: 'GITHUB_SOURCE_RELEASE_PRERELEASE',
        description: "The release's prerelease part, such as `rc.1`",
        value: (facts) => releaseOf(facts)?.prerelease ?? '',
        userMayReplace: true,
    },
    {
        name: 'GITHUB_SOURCE_RELEASE_IS_STABLE',
        description: '`true` for a release that is no prerelease, else `false`',
        value: (facts) => String(releaseOf(facts)?.prerelease === ''),
        userMayReplace: true,
    },
    {
        name: 'GITHUB_SOURCE_DOCKER_TAG',
        description: 'The source ref as a Docker tag: `docker-tag {ref}`',
        value: readyMade(DOCKER['docker-tag'], refValue),
    },
    {
        name: 'GITHUB_SOURCE_DNS_LABEL',
        description: 'The source ref as a DNS label: `dns-label {ref}`',
        value: readyMade(DNS['dns-label'], refValue),
    },
    {
        name: 'GITHUB_REPOSITORY_DOCKER_IMAGE',
        description: 'The repository as an image name: `docker-image {owner}/{repo}`',
        value: readyMade(DOCKER['docker-image'], ownerValue, repoValue),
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
            : readEnvironment(name, facts) || readEnvironment(name.toUpperCase(), facts),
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
    return [...new Set(ids)].filter(isCommitId);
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

;// CONCATENATED MODULE: ./src/support/wording.ts
const WORKFLOW_WORDING = {
    about: (input) => `Input ${input}`,
    aboutLine: (number) => `Input names, line ${number}`,
    give: (input) => `pass the ${input} input`,
    wayOut: 'Skip the step with if:, or',
    splitLines: 'Write names: | so that YAML keeps the lines apart.',
};

;// CONCATENATED MODULE: ./src/settings/reader.ts


function readerOf(given, wording) {
    const text = (name) => (given(name) ?? INPUTS[name].default).trim();
    const refuse = (name, remedy, value = text(name)) => {
        const problem = value ? `${text_quote(value)} is not valid` : 'it is empty';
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
        return { ref: '', refType: '', prNumber: pullNumber(text) };
    }
    const { name, type } = parseRef(text);
    const ref = type ? name : text;
    // GitHub lets no branch or tag have these names.
    if (/^([\da-f]{40}|[\da-f]{64})$/i.test(ref)) {
        read.refuse('source-ref', `For a commit, ${read.wording.give('source-sha')}.`);
    }
    if (ref !== 'HEAD' && !ref.startsWith('refs/') && isRefName(ref)) {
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
    if (isWholeNumber(value, 1))
        return Number(value);
    return refuse('slug-maxlength', 'Write a positive whole number, such as 63, or nolimit.');
}
function readShortLength({ text, refuse }) {
    const value = text('short-length');
    if (!value)
        return undefined;
    if (isWholeNumber(value, MIN_SHORT_LENGTH))
        return Number(value);
    const remedy = `Write a whole number from ${MIN_SHORT_LENGTH}, or nothing to let git decide.`;
    return refuse('short-length', remedy);
}
function readSwitch({ text, refuse }, name) {
    const value = readBoolean(text(name) || INPUTS[name].default);
    return value ?? refuse(name, 'Write true or false (or yes/no, on/off, 1/0).');
}
/** As in `names`, a line may start with `- ` and end in a comment. */
function readVariables({ text, refuse, wording }) {
    const names = text('variables')
        .split(/[\r\n]/)
        .flatMap((line) => line.replace(/(^|\s)#.*/s, '').split(/[\s,]+/))
        .filter((word) => word && word !== '-');
    checkCount(wording.about('variables'), names.length);
    const invalid = names.find((name) => !isVariableName(name));
    if (invalid === undefined)
        return [...new Set(names)];
    const remedy = 'Write the names of environment variables (letters, digits, "_"), not values.';
    return refuse('variables', remedy, invalid);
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
    return { ...context, ref, refName: refName(ref) };
}
/** Sets what the runner would for this event and payload. */
function withEvent(context, eventName, payload) {
    const hasBranches = ['pull_request', 'pull_request_target'].includes(eventName);
    const branch = (end) => hasBranches ? json_textAt(payload, `pull_request.${end}.ref`) : '';
    return {
        ...context,
        eventName,
        payload,
        headRef: branch('head'),
        baseRef: branch('base'),
        repository: context.repository || json_textAt(payload, 'repository.full_name'),
        defaultBranch: json_textAt(payload, 'repository.default_branch') || context.defaultBranch,
    };
}

;// CONCATENATED MODULE: ./src/source/event-name.ts
// An event that is misspelt or left out would be read as a push, and get the wrong branch's names.





/** A field that gives a payload away, and the events that have it. The first match counts. */
const TELLTALES = [
    ['deployment', ['deployment', 'deployment_status']],
    ['pull_request', PULL_REQUEST_EVENTS],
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
        throw new Error(`${where}: unknown event ${text_quote(typed)}. Did you mean "${meant}"?`);
    return name;
}
/** For a payload that came without an event's name, and would be read as `assumed`. */
function checkPayload(payload, assumed, where) {
    const [, events] = TELLTALES.find(([field]) => at(payload, field)) ?? [];
    if (!events || events.includes(assumed))
        return;
    throw new Error(`The payload is not that of a ${text_quote(assumed)} event. Give ${where} too, such as ${events[0]}.`);
}

;// CONCATENATED MODULE: ./src/source/inputs.ts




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
    const server = json_textAt(context.env, 'GITHUB_SERVER_URL') || 'https://github.com';
    const own = `${server.replace(/\/$/, '')}/${context.repository}`;
    if (!repositoryUrl || repositoryUrl.toLowerCase() === own.toLowerCase())
        return;
    throw new Error(`${wording.about('source-pr')}: the URL is not that of a pull request of ${text_quote(own)}. Give one that is, or its number.`);
}
/** Whether a look-up could add nothing. */
function knowsBranch({ ref, isFork, isOwnerUnknown }) {
    return ref !== '' && isFork !== undefined && !isOwnerUnknown;
}
function namedRef(source, { ref, refType }) {
    const type = refType || (source.ref === ref && source.refType) || 'branch';
    if (source.ref !== ref)
        return ownRef(ref, type, '');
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
    const inQueue = [eventName, json_textAt(payload, 'workflow_run.event')].includes('merge_group');
    const isSame = source.prNumber === number && !inQueue;
    if (isSame && knowsBranch(source))
        return source;
    const pulls = [
        at(payload, 'pull_request'),
        ...['workflow_run', 'check_run', 'check_suite'].flatMap((run) => listAt(payload, `${run}.pull_requests`)),
    ];
    const pull = pullNumbered(number, pulls, context);
    if (pull)
        return fromPullRequest(pull, context);
    return isSame ? source : inPullRequest(UNKNOWN, number);
}

;// CONCATENATED MODULE: ./src/support/shape.ts
// Callers in plain JavaScript get no type errors, and a misspelt field would change a name silently.


function checkShape(what, given, shape) {
    if (!isObject(given))
        throw new Error(`${what} must be an object.`);
    for (const [field, value] of Object.entries(given)) {
        const types = Object.hasOwn(shape, field) ? shape[field] : undefined;
        if (!types)
            throw new Error(`${what}: ${unknownWord('field', field, Object.keys(shape))}`);
        const type = typeof value === 'object' && !isObject(value) ? '' : typeof value;
        if (value !== undefined && !types.includes(type)) {
            throw new Error(`${what}: ${field} must be of the type ${types.join(' or ')}.`);
        }
    }
}

;// CONCATENATED MODULE: ./src/library.ts












/** The name for `target template [options]`: a line of `names` without its variable. */
function nameFor(line, run = {}) {
    checkShape('nameFor', { line: line ?? null }, { line: ['string'] });
    return readLine(line.trim())(factsOf(run));
}
/** All that the action publishes, by variable, or by output for a value that has no variable. */
function valuesFor(run = {}) {
    const facts = factsOf(run);
    const lines = readLines(facts.settings, () => undefined);
    return asObject(evaluate(plan(facts.settings, lines), facts));
}
/** As the `_SLUG` variables: letters, digits, `.`, `_` and `-`. */
function library_slug(text, options = {}) {
    return slug(text, slugOptions('slug', text, options));
}
/** As the `_SLUG_URL` variables: letters, digits and `-`. */
function library_slugUrl(text, options = {}) {
    return slugUrl(text, slugOptions('slugUrl', text, options));
}
const RUN_SHAPE = {
    ref: ['string'],
    sha: ['string'],
    repository: ['string'],
    defaultBranch: ['string'],
    eventName: ['string'],
    payload: ['object'],
    env: ['object'],
    inputs: ['object'],
};
const INPUTS_SHAPE = Object.fromEntries(Object.keys(INPUTS).map((name) => [name, ['string', 'number', 'boolean']]));
const WORDING = {
    ...WORKFLOW_WORDING,
    give: (input) => input === 'token' ? 'use the action with a token' : `set inputs["${input}"]`,
    wayOut: 'To go on,',
};
function factsOf(run) {
    checkShape('run', run, RUN_SHAPE);
    const { inputs = {} } = run;
    checkShape('run.inputs', inputs, INPUTS_SHAPE);
    if (inputs.token) {
        throw new Error('run.inputs: the library makes no request. Leave token out.');
    }
    const settings = readSettings((name) => inputs[name]?.toString(), WORDING);
    const context = contextOf(run);
    checkUrl(settings.sourceInputs, context, WORDING);
    return {
        context,
        settings,
        source: applyInputs(resolveSource(context), settings.sourceInputs, context),
    };
}
function contextOf(run) {
    const { ref = '', sha = '', repository = '', defaultBranch = '', env = {} } = run;
    const payload = run.payload;
    const eventName = readEventName(run.eventName || 'push', 'run.eventName');
    if (!run.eventName)
        checkPayload(payload, eventName, 'eventName');
    const push = pushOf({ ref, sha, repository, defaultBranch, env });
    const context = payload || eventName !== 'push' ? withEvent(push, eventName, payload) : push;
    return { ...context, defaultBranch: defaultBranch || context.defaultBranch };
}
function slugOptions(caller, text, options) {
    checkShape(caller, { text: text ?? null }, { text: ['string'] });
    checkShape(`${caller}'s options`, options, { maxLength: ['number'], keepCase: ['boolean'] });
    const { maxLength = Number(INPUTS['slug-maxlength'].default), keepCase = false } = options;
    if (maxLength >= 1 && Math.floor(maxLength) === maxLength)
        return { maxLength, keepCase };
    throw new Error(`${caller}'s options: maxLength must be a positive whole number, or Infinity.`);
}

module.exports = __webpack_exports__;
/******/ })()
;
// For a named import.
0 && (module.exports = { nameFor, slug, slugUrl, valuesFor });
