import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { InputError, messageOf } from '../../formats/problem';
import { errorCode } from '../system-error';
import { isOwnHost, SECURITY_HEADERS } from './policy';

export type Respond = (request: IncomingMessage, response: ServerResponse) => void | Promise<void>;

/** Takes a decoded path, such as `/index.html`, and gives what answers it, if this route does. */
export type Route = (path: string) => Respond | undefined;

export interface LocalServer {
  /** Ends with a slash. */
  url: string;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
const EVERY_ADDRESS = ['0.0.0.0', '::'];
/** The browser keeps settings and markup by origin, so the same port is tried every time. */
const USUAL_PORT = 4609;
const ANY_PORT = 0;
/** The page's address names every file, and a recorder may leave thousands. Browsers stop at about this length. */
const LONGEST_HEAD_BYTES = 2 * 1024 ** 2;
const PORT_FAILURES = ['EADDRINUSE', 'EACCES'];

/** With no `host` it serves this machine only. With no `port` it takes the usual one, or else any. */
export async function startServer(
  routes: readonly Route[],
  port?: number,
  host?: string,
): Promise<LocalServer> {
  const server = createServer({ maxHeaderSize: LONGEST_HEAD_BYTES }, (request, response) => {
    response.setHeaders(SECURITY_HEADERS);
    if (!isOwnHost(request.headers.host, host)) {
      return sendText(response, 403, 'This server answers only to the address that it printed.');
    }
    answer(routes, request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else sendText(response, 500, messageOf(error));
    });
  });
  try {
    await once(server.listen(port ?? USUAL_PORT, host ?? LOOPBACK), 'listening');
  } catch (error) {
    if (!PORT_FAILURES.includes(errorCode(error) ?? '')) {
      throw new InputError(
        `Cannot serve on ${host ?? LOOPBACK}: ${messageOf(error)}. Use an address of this machine.`,
      );
    }
    if (port === undefined) return startServer(routes, ANY_PORT, host);
    const reason = errorCode(error) === 'EADDRINUSE' ? 'is in use' : 'is not permitted';
    throw new InputError(`Port ${port} ${reason}. Choose another with --port, or leave --port out.`);
  }
  const name = host === undefined || EVERY_ADDRESS.includes(host) ? LOOPBACK : host;
  return {
    url: `http://${isIPv6(name) ? `[${name}]` : name}:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

async function answer(
  routes: readonly Route[],
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return sendText(response.setHeader('Allow', 'GET, HEAD'), 405, 'This server only gives out files.');
  }
  const path = decodedPath(request.url ?? '');
  if (path === null) return sendText(response, 400, 'The path is not a valid URL path.');
  for (const route of routes) {
    const respond = route(path);
    if (respond) return respond(request, response);
  }
  sendText(response, 404, 'There is no such file here.');
}

function decodedPath(target: string): string | null {
  try {
    return decodeURIComponent(target.replace(/\?.*/s, ''));
  } catch {
    return null;
  }
}

export function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}
