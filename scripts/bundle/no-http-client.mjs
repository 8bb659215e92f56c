// Takes the place of the megabyte of HTTP client that @actions/core imports for getIDToken alone.
// The REST look-up has the real one, in dist/github.js.
function leftOut() {
  throw new Error('The HTTP client of @actions/core is left out of this bundle.');
}

export { leftOut as HttpClient, leftOut as BearerCredentialHandler };
