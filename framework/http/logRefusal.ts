import { log } from '#framework/context';
import { currentRequest } from './HttpRequest';
import { CLIENT_ADDRESS_HEADER } from './protocol';

/** Logs a refusal that may be part of an attack. Give it nothing that the visitor typed. */
export function logRefusal(refusal: string, details: object = {}): void {
  const request = currentRequest.find();
  const address = request?.headers.get(CLIENT_ADDRESS_HEADER);
  log().warn({ refusal, address, path: request?.url.pathname, ...details }, 'A request was refused');
}
