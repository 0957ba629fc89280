import { UserError } from '#framework/error';

/** A folder's id from a request. Nothing, or `none`, means no folder. */
export function folderParam(value: unknown): number | undefined {
  if (value === undefined || value === '' || value === 'none') return undefined;
  if (!/^\d{1,9}$/.test(String(value))) throw new UserError('"%1" is not the id of a folder.', String(value));
  return Number(value);
}
