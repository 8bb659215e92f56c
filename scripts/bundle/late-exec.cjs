// Takes the place of @actions/exec, so that a run that starts no git does not pay for loading it.
exports.getExecOutput = (...args) =>
  require('../../node_modules/@actions/exec/lib/exec.js').getExecOutput(...args);
