import { perRequest } from '#framework/context';
import { db } from '#framework/db';
import { AccessDeniedError } from '#framework/error';
import { currentRequest } from '#framework/http';
import { grantOf } from '#modules/Backend/Api/acl';
import type { Caller } from '#modules/Backend/Api/Caller';
import { KEY_PATTERN, keysOf } from './integrations';
import { assertSigned, readOAuthHeader } from './oauth';
import { tokenDigest } from './tokenDigest';

/** The integration that this REST call claims to come from, if any. @throws AccessDeniedError for a false claim. */
export const integrationCaller = perRequest(async (): Promise<Caller | undefined> => {
  const request = currentRequest.find();
  const header = request?.headers.get('authorization') ?? '';
  const oauth = readOAuthHeader(header);
  const token = (oauth ? oauth.get('oauth_token') : /^Bearer\s+(\S+)$/i.exec(header)?.[1]) ?? '';
  if (!request || !(oauth || KEY_PATTERN.test(token))) return undefined;

  const integration = await db().integration.findUnique({
    where: { tokenDigest: tokenDigest(token), isActive: true },
  });
  if (!integration) throw new AccessDeniedError('No active integration has this access token.');
  if (oauth) await assertSigned(request, oauth, keysOf(integration));
  else if (!integration.acceptsBearer) {
    throw new AccessDeniedError(
      'This integration must sign its requests. Or allow its bearer token in the admin.',
    );
  }
  const { id, name, resources } = integration;
  return { type: 'integration', id, name, holds: grantOf(resources) };
});
