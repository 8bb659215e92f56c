"use strict";
exports.id = 341;
exports.ids = [341,909];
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


/***/ }),

/***/ 170:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readLines: function() { return /* binding */ readLines; }
});

// UNUSED EXPORTS: readLine

// EXTERNAL MODULE: ./src/names/targets/rules.ts
var rules = __webpack_require__(174);
;// CONCATENATED MODULE: ./src/names/targets/aws.ts

const AWS = {
    's3-bucket': {
        usedFor: 'A general purpose Amazon S3 bucket',
        min: 3,
        max: 63,
        punctuation: '-.',
        rules: [
            ...rules/* LABEL */.d_,
            { must: 'has a letter or digit on both sides of a `.`', fault: /\.[.-]|-\./ },
            { must: 'does not look like an IP address', fault: /^\d+(\.\d+){3}$/ },
            (0,rules/* reserved */.$t)('does not start with `xn--`, `sthree-` or `amzn-s3-demo-`', /^(xn-|sthree|amzn-s3-demo)-/),
            (0,rules/* reserved */.$t)('does not end with `-s3alias`, `--ol-s3`, `--x-s3`, `--table-s3`, `.mrap` or `-an`', /(-s3alias|--(ol|x|table)-s3|\.mrap|-an)$/),
        ],
    },
    cloudformation: {
        usedFor: 'An AWS CloudFormation stack',
        max: 128,
        capitals: 'anywhere',
        punctuation: '-',
        rules: [rules/* STARTS_WITH_LETTER */.Kl],
    },
    'aws-load-balancer': {
        usedFor: 'An AWS load balancer or target group',
        max: 32,
        capitals: 'template',
        punctuation: '-',
        rules: [...rules/* LABEL */.d_, rules/* SINGLE_HYPHENS */.v6, (0,rules/* reserved */.$t)('does not start with `internal-`', /^internal-/i)],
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
        rules: [...rules/* LETTER_LABEL */.A3, rules/* SINGLE_HYPHENS */.v6],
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
    (0,rules/* banned */.vr)('has no `microsoft` or `windows`', /microsoft|windows/i),
    (0,rules/* reserved */.$t)('does not start with `login`', /^login/i),
    (0,rules/* reserved */.$t)('is not a reserved word such as `azure` or `office`', (0,rules/* oneOf */.yL)(AZURE_RESERVED)),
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
        rules: [...rules/* LETTER_LABEL */.A3, rules/* SINGLE_HYPHENS */.v6, ...NO_TRADEMARK],
    },
    'azure-container-app': {
        usedFor: 'An Azure Container App',
        min: 2,
        max: 32,
        punctuation: '-',
        rules: [...rules/* LETTER_LABEL */.A3, rules/* SINGLE_HYPHENS */.v6, ...NO_TRADEMARK],
    },
    // Azure takes 60 characters, but is reported to cut the name to 40 in a slot's host name.
    'azure-web-app': {
        usedFor: 'An Azure web app or function app',
        min: 2,
        max: 40,
        capitals: 'template',
        punctuation: '-',
        rules: [...rules/* LABEL */.d_, ...NO_TRADEMARK],
    },
    'azure-static-env': {
        usedFor: 'An environment of an Azure Static Web App',
        max: 16,
        capitals: 'template',
        punctuation: '',
        rules: [
            (0,rules/* reserved */.$t)('is not `default`', /^default$/i),
            (0,rules/* onlyFromTemplate */.RG)(['prod', 'production'], 'the live site'),
        ],
    },
};

// EXTERNAL MODULE: ./src/names/targets/docker.ts
var docker = __webpack_require__(725);
;// CONCATENATED MODULE: ./src/names/targets/containers.ts


const YAML_WORDS = ['y', 'n', 'yes', 'no', 'on', 'off', 'true', 'false', 'null'];
const CONTAINERS = {
    'k8s-name': {
        usedFor: 'A Kubernetes namespace or Service',
        max: 63,
        punctuation: '-',
        rules: [
            ...rules/* LETTER_LABEL */.A3,
            (0,rules/* reserved */.$t)('is not `default` and does not start with `kube-`', /^default$|^kube-/),
        ],
    },
    'k8s-label': {
        usedFor: 'The value of a Kubernetes label',
        max: 63,
        capitals: 'anywhere',
        punctuation: '-._',
        rules: rules/* LABEL */.d_,
    },
    // Helm itself takes dots and a leading digit, but charts name their Services after the release.
    'helm-release': {
        usedFor: 'A Helm release, and the Service that a chart names after it',
        max: 53,
        punctuation: '-',
        rules: [...rules/* LETTER_LABEL */.A3, (0,rules/* onlyFromTemplate */.RG)(YAML_WORDS, 'no strings to YAML')],
    },
    // Kubernetes adds 11 characters for the names and labels that it derives.
    'k8s-workload': {
        usedFor: 'A Kubernetes CronJob or StatefulSet',
        max: 52,
        punctuation: '-',
        rules: rules/* LABEL */.d_,
    },
    // Compose itself takes more, but names images and hosts after the project.
    'compose-project': {
        usedFor: 'A Docker Compose project',
        max: 63,
        punctuation: '-_',
        rules: [
            ...rules/* LABEL */.d_,
            { ...docker/* JOINS_LIKE_AN_IMAGE */.W, must: 'joins words with one or two `_`, or hyphens' },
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
            (0,rules/* reserved */.$t)('does not start with `pg_`', /^pg_/),
            (0,rules/* reserved */.$t)('is not a reserved key word, or a name such as `public` that a server already has', (0,rules/* oneOf */.yL)(POSTGRES_RESERVED)),
        ],
    },
    // The servers take 64 characters and Laravel Forge 63. They read `1e5_x` as a number.
    mysql: {
        usedFor: 'An unquoted MySQL or MariaDB database',
        max: 63,
        punctuation: '_',
        rules: [
            rules/* STARTS_WITH_LETTER */.Kl,
            (0,rules/* reserved */.$t)('is not a reserved key word, or a name such as `sys` that a server already has', (0,rules/* oneOf */.yL)(MYSQL_RESERVED)),
        ],
    },
};

// EXTERNAL MODULE: ./src/names/targets/dns.ts
var dns = __webpack_require__(750);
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
            (0,rules/* reserved */.$t)('is not a Windows device such as `aux` or `com1`, with or without an extension', /^(con|prn|aux|nul|com\d|lpt\d)(?= *(\.|$))/i),
        ],
    },
};

;// CONCATENATED MODULE: ./src/names/targets/google.ts

const GOOGLE = {
    'cloud-run': {
        usedFor: 'A Google Cloud Run service',
        max: 49,
        punctuation: '-',
        rules: rules/* LETTER_LABEL */.A3,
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
        rules: rules/* LETTER_LABEL */.A3,
    },
    // A bucket with a dot needs proof that its owner has that domain.
    'gcs-bucket': {
        usedFor: 'A Google Cloud Storage bucket',
        min: 3,
        max: 63,
        punctuation: '-_',
        rules: [
            ...rules/* LABEL */.d_,
            (0,rules/* banned */.vr)('has no `google`, nor a look-alike such as `g00gle`', /g[o0]{2,}g[l1i][e3]/),
            (0,rules/* reserved */.$t)('does not start with `goog`', /^g[o0]{2}g/),
        ],
    },
};

// EXTERNAL MODULE: ./src/support/text.ts
var support_text = __webpack_require__(240);
// EXTERNAL MODULE: ./src/transforms/release.ts
var transforms_release = __webpack_require__(64);
// EXTERNAL MODULE: ./src/names/value.ts
var names_value = __webpack_require__(473);
;// CONCATENATED MODULE: ./src/names/targets/equal-versions.ts
// A release that starts a version, written so that the target's tools order it as its tag means.



function asSemver(value, place) {
    if (!place.startsName)
        return value;
    if ((0,names_value/* ask */.k)(value, 'isAuthors'))
        return withoutV(value, place);
    const release = (0,names_value/* ask */.k)(value, 'isRelease') && releaseIn(value, place);
    if (!release)
        return value;
    const { numbers, prerelease, build } = release;
    if (numbers.length > 3) {
        throw new Error(`the release ${(0,support_text/* quote */.hD)(value.text)} has four numbers, and no SemVer version equals it. Tag three, or write {major}.{minor}.{patch}.`);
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
    if ((0,names_value/* ask */.k)(value, 'isAuthors') && /^\d/.test(prerelease))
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
    return place.startsName && (0,names_value/* ask */.k)(value, 'mayBeVersion') ? releaseIn(value, place) : undefined;
}
/** In `{release}.{run}`, `1.2.3-rc+b5` loses its `+b5`, or the run would be part of the build. */
function releaseIn({ text }, { endsName }) {
    const release = (0,transforms_release/* parseRelease */.B)(text);
    if (!release || release.component)
        return undefined;
    return endsName ? release : { ...release, build: '' };
}
function converted(value, text) {
    return { ...value, text, kind: (0,names_value/* ask */.k)(value, 'isAuthors') ? value.kind : 'release' };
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
            rules/* STARTS_PLAIN */.fk,
            {
                must: 'does not read as a version range, such as `4821`, `v4` or `1.x`',
                fault: /^v*(\d+|x)(\.|$)/i,
            },
            {
                must: 'does not end like a tarball, in `.tgz`, `.tar` or `.tar.gz`',
                fault: /\.(tgz|tar|tar.gz)$/i,
            },
            (0,rules/* onlyFromTemplate */.RG)(['latest'], 'what everyone installs'),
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
            ...rules/* LABEL */.d_,
            rules/* SINGLE_HYPHENS */.v6,
            (0,rules/* reserved */.$t)("is not 24 hex digits, as a deploy's id is", /^[\da-f]{24}$/),
            (0,rules/* reserved */.$t)('is not `xn`, which would make the host Punycode', /^xn$/),
        ],
    },
    // The host's label is ALIAS-WORKER.
    'cloudflare-alias': {
        usedFor: "A Cloudflare Worker's preview alias",
        max: 61,
        punctuation: '-',
        rules: rules/* LETTER_LABEL */.A3,
    },
    'firebase-channel': {
        usedFor: 'A Firebase Hosting preview channel',
        max: 63,
        punctuation: '-',
        rules: [...rules/* LABEL */.d_, (0,rules/* onlyFromTemplate */.RG)(['live'], 'production')],
    },
    'fly-app': {
        usedFor: 'A Fly.io app',
        min: 3,
        max: 63,
        punctuation: '-',
        rules: rules/* LABEL */.d_,
    },
};

;// CONCATENATED MODULE: ./src/names/targets/index.ts










const TARGETS = new Map([docker/* DOCKER */.F, CONTAINERS, dns/* DNS */.g, PREVIEWS, AWS, AZURE, GOOGLE, DATABASES, PACKAGES, FILES].flatMap((family) => Object.entries(family)));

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

// EXTERNAL MODULE: ./src/support/syntax.ts
var syntax = __webpack_require__(292);
// EXTERNAL MODULE: ./src/transforms/ref.ts
var ref = __webpack_require__(976);
;// CONCATENATED MODULE: ./src/names/syntax/options.ts
// Reads what follows the template in a line.



const OPTIONS = new Map(Object.entries({
    max: {
        read: (value) => ((0,syntax/* isWholeNumber */.J6)(value, 1) ? { max: Number(value) } : undefined),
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
            const isOptional = (0,syntax/* readBoolean */.Vf)(value || 'true');
            return isOptional === undefined ? undefined : { isOptional };
        },
        remedy: () => 'optional, with no value',
    },
    strip: {
        read: (value) => {
            const strip = value.split(',').map(unquote);
            const canStartRef = (start) => /^[^=]+$/.test(start) && (0,ref/* isRefName */.pA)(`${start}x`);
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
        remedy: ({ punctuation }) => `punctuation=none${punctuation && `, or some of the target's marks ${(0,support_text/* quote */.hD)(punctuation)}`}`,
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
            throw new Error((0,support_text/* unknownWord */.$5)('option', key, [...OPTIONS.keys()]) + hint);
        }
        const read = option.read(value, target);
        if (!read)
            throw new Error(`${(0,support_text/* quote */.hD)(word)} is not valid. Write ${option.remedy(target)}.`);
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
    throw new Error(`unknown target ${(0,support_text/* quote */.hD)(name)}. ${suggestion(name.toLowerCase())}`);
}
function suggestion(name) {
    const line = OTHER_SERVICES.get(name);
    if (line)
        return `For that service, write ${line}.`;
    const near = nearTargets(name).slice(0, MAX_SUGGESTIONS).map(support_text/* quote */.hD);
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
        (0,support_text/* nearWords */.yS)(name, all),
        all.filter((one) => words.length > 0 && words.every(has(`${one} ${TARGETS.get(one).usedFor}`))),
        all.filter((one) => words.some(has(one))),
    ];
    return searches.find((found) => found.length > 0) ?? [];
}

// EXTERNAL MODULE: ./src/names/hash.ts
var names_hash = __webpack_require__(978);
// EXTERNAL MODULE: ./src/names/template.ts
var names_template = __webpack_require__(776);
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
        throw new Error(`${(0,support_text/* quote */.hD)(typed)} is not valid. Quoted text is the last fallback and not empty, as in {env.STAGE|'dev'}.`);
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
        throw new Error(`the target allows no capitals. Write ${(0,support_text/* quote */.hD)(text)} in lower case.`);
    }
    const allowed = target.punctuation + (target.templateOnly ?? '');
    const forbidden = text.match(/[^A-Za-z\d]/gu)?.find((mark) => !allowed.includes(mark));
    if (!forbidden)
        return;
    // A no-break space or a dash looks just like the character that was meant.
    const code = forbidden.codePointAt(0).toString(16).toUpperCase().padStart(4, '0');
    const shown = (0,support_text/* quote */.hD)(forbidden) + (forbidden > '~' ? ` (U+${code})` : '');
    const characters = allowed ? `letters, digits and ${(0,support_text/* quote */.hD)(allowed)}` : 'letters and digits';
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
    const forHash = mayHash ? names_hash/* HASH_LENGTH */.yJ + (target.version?.hashBehind?.length ?? 0) : 0;
    const lacking = count + forHash - (0,names_template/* roomIn */.Lp)((0,names_template/* behindZeroVersion */.vH)(template) ?? template);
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
        throw new Error(`cannot read ${(0,support_text/* quote */.hD)(line)}. ${SYNTAX}`);
    if ((0,syntax/* isVariableName */.KL)(variable))
        return [variable.toUpperCase(), rest];
    throw new Error(`${(0,support_text/* quote */.hD)(variable)} cannot be a variable. Use letters, digits and "_", and no digit first.`);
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
    if (!start || start === text || !(0,names_value/* ask */.k)(value, 'isRef'))
        return value;
    return { ...value, text: text.slice(start.length), stripped: start };
}

// EXTERNAL MODULE: ./src/lines/look-alikes.ts + 4 modules
var look_alikes = __webpack_require__(317);
// EXTERNAL MODULE: ./src/support/json.ts
var json = __webpack_require__(933);
// EXTERNAL MODULE: ./src/transforms/short.ts
var transforms_short = __webpack_require__(991);
;// CONCATENATED MODULE: ./src/transforms/ticket.ts
const UPPER_CASE = /(?<![A-Za-z\d])[A-Z][A-Z\d]+-\d+(?![A-Za-z\d])/;
/** Stricter, since `fix-utf-8` and `lodash-4.17.21` are no issue keys. */
const ANY_CASE = /(?<=^|\/)[A-Za-z][A-Za-z\d]+-\d+(?![A-Za-z\d]|\.\d)/;
const KEY = new RegExp(`${UPPER_CASE.source}|${ANY_CASE.source}`);
/** The first issue key, such as `ABC-123`. */
function ticket(ref) {
    return KEY.exec(ref)?.[0].toUpperCase() ?? '';
}

// EXTERNAL MODULE: ./src/lines/facts.ts
var lines_facts = __webpack_require__(32);
// EXTERNAL MODULE: ./src/lines/missing-ref.ts
var missing_ref = __webpack_require__(71);
// EXTERNAL MODULE: ./src/lines/values.ts
var values = __webpack_require__(753);
;// CONCATENATED MODULE: ./src/lines/placeholders.ts







const PLACEHOLDERS = {
    ref: {
        description: 'The branch or tag that the event is about',
        value: values/* refValue */.vI,
        remedy: (facts) => `${(0,missing_ref/* remedyForMissingRef */.p)(facts)}, or add a fallback, as in {ref|sha}`,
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
        remedy: (facts) => `${(0,missing_ref/* remedyForMissingRef */.p)(facts)}, or add a fallback, as in {id|sha}`,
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
            text: (0,transforms_short/* short */.h0)(source.sha, settings.shortLength),
            kind: 'counter',
        }),
        remedy: outsidePullRequest('add a fallback, as in {sha|ref}', 'source-sha'),
        isShort: true,
    },
    release: {
        description: "The version in a release's tag",
        value: (facts) => ({ text: (0,lines_facts/* releaseOf */.l)(facts)?.version ?? '', kind: 'release' }),
        remedy: withoutTag('push a tag such as v1.2.3 or add a fallback, as in {release|ref}'),
        protects: 'release',
    },
    component: {
        description: "What stands before the version in a monorepo's tag",
        value: (facts) => ({ text: (0,lines_facts/* releaseOf */.l)(facts)?.component ?? '' }),
        remedy: withoutTag('push a tag such as api/v1.2.3 or add a fallback, as in {component|repo}'),
    },
    major: releaseNumber('first', 0),
    minor: releaseNumber('second', 1),
    patch: releaseNumber('third', 2),
    version: {
        description: 'A tag that starts `vX.Y.Z`, without its `v`. `{release}` reads more tags.',
        value: ({ source }) => ({
            text: source.refType === 'tag' ? (0,ref/* tagVersion */.RQ)(source.ref) : '',
            kind: 'version',
        }),
        remedy: withoutTag('push a tag vX.Y.Z or add a fallback, as in {version|ref}'),
        protects: 'version',
    },
    owner: {
        description: "The repository's owner",
        value: values/* ownerValue */.dw,
        remedy: () => 'set GITHUB_REPOSITORY or --repository',
    },
    repo: {
        description: "The repository's name",
        value: values/* repoValue */.kc,
        remedy: () => 'set GITHUB_REPOSITORY or --repository',
    },
    run: runCounter('GITHUB_RUN_NUMBER'),
    attempt: runCounter('GITHUB_RUN_ATTEMPT'),
};
function environmentPlaceholder(name) {
    return {
        description: `The environment variable \`${name}\``,
        value: (facts) => ({ text: (0,lines_facts/* readEnvironment */.Q)(name, facts), kind: 'variable' }),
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
        : (0,values/* refValue */.vI)(facts);
}
function ticketValue(facts) {
    const { text, hashPrefix } = (0,values/* refValue */.vI)(facts);
    return { text: ticket(text), kind: 'ticket', hashPrefix };
}
/** Empty for a prerelease, so that a release candidate never moves the tag `1.2`. */
function releaseNumber(ordinal, index) {
    return {
        description: `The ${ordinal} number of a stable release. Empty for a prerelease.`,
        value: (facts) => {
            const release = (0,lines_facts/* releaseOf */.l)(facts);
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
        value: ({ context }) => ({ text: (0,json/* textAt */.$6)(context.env, name), kind: 'counter' }),
        remedy: () => `set ${name}`,
        isShort: true,
    };
}
function outsidePullRequest(remedy, input = 'source-pr') {
    return (facts) => facts.source.inPullRequest
        ? (0,missing_ref/* remedyForMissingRef */.p)(facts)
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
    (0,syntax/* checkCount */.wE)(wording.about('names'), lines.length);
    const rows = lines.map(({ line, where }) => {
        try {
            const [name, rest] = splitLine(line);
            const value = readLine(rest);
            return { name, description: where, value: (facts) => locate(where, () => value(facts)) };
        }
        catch (error) {
            const { beforeComment } = findFolded(line);
            const folded = `the line for ${beforeComment} is joined to this one. ${wording.splitLines}`;
            throw new Error(`${where}: ${beforeComment ? folded : (0,support_text/* messageOf */.bD)(error)}`, { cause: error });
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
            return (0,look_alikes/* distinctName */.I)(template, fill, facts);
        if (isOptional)
            return '';
        const { context, settings } = facts;
        throw new Error(`${(0,support_text/* truncate */.xv)(placeholders[empty].typed, 100)} is empty on this ${(0,support_text/* quote */.hD)(context.eventName)} event, and the name without it could be someone else's. ${settings.wording.wayOut} ${choices[empty][0].remedy(facts)}. With the option "optional", the name is empty instead.`);
    };
}
function findPlaceholders({ words, quoted }) {
    return [...words.map(findPlaceholder), ...(quoted ? [quotedPlaceholder(quoted)] : [])];
}
function findPlaceholder(word) {
    const variable = /^env\.(.*)/i.exec(word)?.[1];
    if (variable && (0,syntax/* isVariableName */.KL)(variable))
        return environmentPlaceholder(variable);
    const known = Object.entries(PLACEHOLDERS);
    const placeholder = known.find(([name]) => name === word.toLowerCase())?.[1];
    if (placeholder)
        return placeholder;
    const letters = word.toLowerCase().replace(/[\W_]/g, '');
    const isVariable = (0,syntax/* isVariableName */.KL)(word) && !/[a-z]/.test(word);
    const meant = MEANT.find(([typed]) => typed.test(letters))?.[1] ?? (isVariable && `{env.${word}}`);
    if (meant)
        throw new Error(`unknown placeholder ${(0,support_text/* quote */.hD)(word)}. Write ${meant}.`);
    throw new Error((0,support_text/* unknownWord */.$5)('placeholder', word, [...Object.keys(PLACEHOLDERS), 'env.NAME']));
}
function locate(where, work) {
    try {
        return work();
    }
    catch (error) {
        throw new Error(`${where}: ${(0,support_text/* messageOf */.bD)(error)}`, { cause: error });
    }
}


/***/ })

};
;