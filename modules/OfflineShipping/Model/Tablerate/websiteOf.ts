import { UserError } from '#framework/error';
import type { Stores, Website } from '#modules/Store/Api/Stores';

/** Without a code, the default one. @throws UserError */
export async function websiteOf(stores: Stores, code: string | undefined): Promise<Website> {
  const websites = await stores.websites();
  const website = websites.find((candidate) => (code ? candidate.code === code : candidate.isDefault));
  if (website) return website;
  const codes = websites.map((candidate) => candidate.code).join(', ');
  throw new UserError('There is no website "%1". Choose from: %2.', code ?? '', codes);
}
