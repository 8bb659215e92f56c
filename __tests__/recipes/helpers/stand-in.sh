#!/bin/bash
# Linked under each tool's name. It records its call in $STAND_IN/calls, and answers from the files
# beside that. services.ts works out what the calls would have done.
set -eu
call="${0##*/} $*"

# The secret that a real tool would need.
case "$call" in
  'kubectl '*--local* | 'kubectl '*--dry-run*) echo "$*" && exit ;;
  'jq '*)
    exec node -p 'const { tags, annotations } = JSON.parse(fs.readFileSync(0));
      [...tags.map((one) => `--tag=${one}`), ...annotations.map((one) => `--annotation=${one}`)].join("\n")'
    ;;
  'kubectl '* | 'helm '*) secret="$(cat ~/.kube/config)" ;;
  'gh '*) secret="${GH_TOKEN-}" ;;
  'npm ci' | 'npm view '* | 'npm publish'*) secret="${NODE_AUTH_TOKEN-}" ;;
  *) secret=none ;;
esac
[[ "$secret" ]] || { echo "$call: not signed in" >&2 && exit 1; }
[[ -z "${FAILING-}" || "$call" != "$FAILING"* ]] || { echo "$call: failed" >&2 && exit 1; }

detail=
case "$call" in
  'kubectl apply '*) detail="$(cat)" ;;
  'kubectl get namespaces --selector '*) grep -F "<$4>" "$STAND_IN/namespaces" | cut -f 1 ;;
  'gh api '*) cat "$STAND_IN/api/$2" ;;
  'gh run download '*) cp -r "$STAND_IN/runs/$3" "$5" ;;
  'npm view '*) grep -qxF -- "${2#.@}" "$STAND_IN/versions" ;;
  'npm publish'*) detail="$(cat commit) $(cat package.json)" ;;
  'uv publish') detail="$(cat commit)" ;;
  'make build') install -D -m 755 commit "build/$PLATFORM/app" ;;
  'make deploy') detail="${APP:-$JOB_ENVIRONMENT} $(cat commit)" ;;
esac
printf '%s\t%s\n' "$call" "$detail" >> "$STAND_IN/calls"
