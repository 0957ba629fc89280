import { randomBytes } from 'node:crypto';
import { db } from '#framework/db';
import { FieldError, NotFoundError } from '#framework/error';
import { decrypt, encrypt } from '#framework/security';
import { noteChange } from '#modules/Backend/Api/changes';
import type { Integration } from '#prisma';
import { tokenDigest } from './tokenDigest';

export interface IntegrationKeys {
  consumerKey: string;
  consumerSecret: string;
  accessToken: string;
  accessTokenSecret: string;
}

type IntegrationInput = Pick<Integration, 'name' | 'isActive' | 'acceptsBearer' | 'resources'>;

/** The session's key for the id of the integration whose new keys the next page shows. */
export const KEYS_TO_SHOW = 'integrationKeysToShow';

/** 32 characters, as Magento's are. No other token looks like one. */
export const KEY_PATTERN = /^[\da-f]{32}$/;

function freshKeys(): Pick<Integration, 'tokenDigest' | 'secretKeys'> {
  const key = (): string => randomBytes(16).toString('hex');
  const keys: IntegrationKeys = {
    consumerKey: key(),
    consumerSecret: key(),
    accessToken: key(),
    accessTokenSecret: key(),
  };
  return { tokenDigest: tokenDigest(keys.accessToken), secretKeys: encrypt(JSON.stringify(keys)) };
}

export function keysOf({ secretKeys }: Integration): IntegrationKeys {
  return JSON.parse(decrypt(secretKeys)) as IntegrationKeys;
}

export async function getIntegration(id: number): Promise<Integration> {
  const integration = await db().integration.findUnique({ where: { id } });
  if (!integration) throw new NotFoundError('This record no longer exists.');
  return integration;
}

export async function saveIntegration(
  id: number | undefined,
  input: IntegrationInput,
  replacesKeys: boolean,
): Promise<Integration> {
  const before = id === undefined ? undefined : await getIntegration(id);
  const namesake = await db().integration.findUnique({ where: { name: input.name } });
  if (namesake && namesake.id !== id) {
    throw new FieldError('name', 'There is already an integration named "%1".', input.name);
  }
  const after = await (before
    ? db().integration.update({ where: { id }, data: { ...input, ...(replacesKeys && freshKeys()) } })
    : db().integration.create({ data: { ...input, ...freshKeys() } }));
  await noteChange({
    entity: 'integration',
    id: after.id,
    label: after.name,
    before: before && logged(before),
    after: logged(after),
  });
  return after;
}

export async function deleteIntegration(id: number): Promise<void> {
  const before = await db().integration.delete({ where: { id } });
  await noteChange({ entity: 'integration', id, label: before.name, before: logged(before) });
}

function logged({ tokenDigest: _digest, ...integration }: Integration): object {
  return integration;
}
