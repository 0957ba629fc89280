import { requestSlot } from '#framework/context';
import { currentRequest, localUrl } from '#framework/http';
import { Block } from '#framework/layout';

export const signInRefusal = requestSlot<string>('sign-in refusal');

export default class Login extends Block {
  static template = 'Cerise_Backend::login';

  load(): { username: string; next: string; refusal: string | undefined } {
    const request = currentRequest.get();
    return {
      username: request.param('username') ?? '',
      next: localUrl(request.param('next')) ?? '',
      refusal: signInRefusal.find(),
    };
  }
}
