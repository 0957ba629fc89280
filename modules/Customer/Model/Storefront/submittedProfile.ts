import { FieldError } from '#framework/error';
import type { HttpRequest } from '#framework/http';
import type { Profile } from '../../Api/Accounts';
import { shopperAttributes } from '../shopperAttributes';

/** A form leaves out unticked boxes, so an attribute that is missing is empty. */
export async function submittedProfile(request: HttpRequest): Promise<Profile> {
  const values = (await shopperAttributes()).map(({ code, input }) => {
    const value = Object.hasOwn(request.body, code) ? request.body[code] : null;
    return [code, input === 'boolean' ? value === '1' : value] as const;
  });
  return {
    firstname: request.param('firstname') ?? '',
    lastname: request.param('lastname') ?? '',
    email: request.param('email') ?? '',
    attributes: Object.fromEntries(values),
  };
}

/** The second copy is compared only if the form asks for one. */
export function submittedPassword(request: HttpRequest): string {
  const password = request.param('password') ?? '';
  if (password !== (request.param('password_confirmation') ?? password)) {
    throw new FieldError('password_confirmation', 'The two passwords are not the same.');
  }
  return password;
}
