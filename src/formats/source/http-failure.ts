/** What to tell the user when a request gets no answer. Browsers do not say whether CORS was the cause. */
export function describeUnreachable(url: string): string {
  const page = typeof location === 'undefined' ? null : location;
  const target = new URL(url);
  if (page?.protocol === 'https:' && target.protocol === 'http:') {
    return `The browser blocks ${url} as mixed content: this page is https and that address is not. Use an https address, or open Groundtrack over http.`;
  }
  if (page && page.origin !== target.origin) {
    return `${url} could not be fetched. Either the server is unreachable, or it does not allow this page to read it (CORS): it must send Access-Control-Allow-Origin for ${page.origin}.`;
  }
  return `${url} could not be fetched. Check that the server is running and the network is up.`;
}

export function describeStatus(url: string, status: number): string {
  switch (status) {
    case 401:
      return `${url} needs a sign-in (HTTP 401). Sign in to that server, or use a link that carries a token.`;
    case 403:
      return `The server refuses access to ${url} (HTTP 403). Ask for permission, or for a fresh link.`;
    case 404:
    case 410:
      return `${url} was not found (HTTP ${status}). Check the address.`;
    default:
      return `The server answered HTTP ${status} for ${url}. Try again later, or ask who runs it.`;
  }
}
