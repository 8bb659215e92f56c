import { versionAfter } from '../../../src/version-files/marked-line';

test.each([
  [
    'AC_INIT',
    'dnl AC_INIT([a], [0.9])\nAC_PREREQ([2.69])\nAC_INIT([GNU web], [1.2.3], [a@b.example])',
  ],
  ['AC_INIT', 'AC_INIT([gtk-3.0 lib2.0], 1.2.3,,[web])'],
  ['AC_INIT', 'AC_INIT([web], # since 0.1\n  dnl [0.9]\n  [1.2.3])\nAC_PREREQ([2.69])'],
  ['AC_INIT(', 'AC_INIT([web],\r\n[1.2.3])'],
  ['project(', 'cmake_minimum_required(VERSION 3.20)\nproject(web VERSION 1.2.3 LANGUAGES C)'],
  ['WEB_VERSION', '#define OLD 0.9 // WEB_VERSION\n#define WEB_VERSION "1.2.3"'],
  ['# Version:', '#!/bin/sh\n# Version: 1.2.3'],
  ['* Version:', '<?php\n/**\n * Requires PHP: 8.1\n * Version: 1.2.3\n */'],
  ['tag=web-', 'image=a\ntag=web-1.2.3'],
  ['b =', 'a = 0.9; b = 1.2.3'],
])('%s marks 1.2.3 in %j', (key, text) => expect(versionAfter(key, text)).toBe('1.2.3'));

test.each([
  ['AC_INIT([web], [VERSION]) # 0.9\nAC_PREREQ([2.69])', 'no version follows'],
  ['AC_INIT([web],\n m4_esyscmd([cat VERSION]))\nAC_PREREQ([2.69])', 'no version follows'],
  ['AC_INIT([web],', 'no version follows'],
  ['AC_INIT([web], [1.2.$PATCH])', 'computed'],
  ['AC_INIT([web], [1.2.3${SUFFIX}])', 'computed'],
  ['AC_INIT([web], [1.2.]PATCH)', 'computed'],
  ['# AC_INIT([web], [0.9])\n/*\nAC_INIT 0.9\n*/', 'matches nothing'],
  ['AC_INIT([a], [1.0])\nAC_INIT([b], [2.0])', 'matches several places'],
])('refuses %j', (text, cause) => expect(() => versionAfter('AC_INIT', text)).toThrow(cause));
