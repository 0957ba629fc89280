import type { Visitor } from '#testing/Visitor';
import { PASSWORD } from './fixtures';

export const location = (response: Response) => response.headers.get('location') ?? '';

export const rest = (visitor: Visitor, method: string, path: string, body?: unknown) =>
  visitor.json(method, `/rest/V1/${path}`, body);

export async function submit(visitor: Visitor, path: string, fields: object) {
  return visitor.html(location(await visitor.post(`/customer/${path}`, fields)));
}

export const register = (visitor: Visitor, email: string, fields = {}) =>
  submit(visitor, 'account/createPost', {
    firstname: 'Bo',
    lastname: 'Li',
    email,
    password: PASSWORD,
    ...fields,
  });
