import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError, messageOf } from '../../formats/problem';
import { errorCode } from '../system-error';
import { isLocalHost, SECURITY_HEADERS } from './policy';

export type Respond = (request: IncomingMessage, response: ServerResponse) => void | Promise<void>;

/** Takes a decoded path, such as `/index.html`, and gives what answers it, if this route does. */
export type Route = (path: string) => Respond | undefined;

export interface LocalServer {
  /** Ends with a slash. */
  url: string;
  close(): Promise<void>;
}

const ADDRESS = '127.0.0.1';
/** The browser keeps settings and markup by origin, so the same port is tried every time. */
const USUAL_PORT = 4609;
const ANY_PORT = 0;

/** Serves this machine only. With no `port` it takes the usual one, or any other if that is in use. */
export async function startServer(routes: readonly Route[], port?: number): Promise<LocalServer> {
  const server = createServer((request, response) => {
    answer(routes, request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else sendText(response, 500, messageOf(error));
    });
  });
  try {
    await once(server.listen(port ?? USUAL_PORT, ADDRESS), 'listening');
  } catch (error) {
    if (port === undefined) return startServer(routes, ANY_PORT);
    const reason = errorCode(error) === 'EADDRINUSE' ? 'is in use' : `cannot be used (${messageOf(error)})`;
    throw new InputError(`Port ${port} ${reason}. Choose another with --port, or leave --port out.`);
  }
  return {
    url: `http://${ADDRESS}:${(server.address() as AddressInfo).port}/`,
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
  response.setHeaders(SECURITY_HEADERS);
  if (!isLocalHost(request.headers.host)) {
    return sendText(response, 403, `This server answers only to ${ADDRESS} and localhost.`);
  }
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
