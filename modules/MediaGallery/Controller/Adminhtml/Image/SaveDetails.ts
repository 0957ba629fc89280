import { z } from 'zod';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Controller, json, type HttpRequest } from '#framework/http';
import Assets from '../../../Model/Assets';

const [MAX_TITLE, MAX_DESCRIPTION, MAX_KEYWORDS] = [255, 5_000, 5_000];

const TEXTS = z.object({
  title: z.string().max(MAX_TITLE),
  description: z.string().max(MAX_DESCRIPTION),
  /** One on each line, since a keyword may hold a comma. */
  keywords: z.string().max(MAX_KEYWORDS),
});

export default class SaveDetails extends Controller {
  static methods = ['POST'];
  static resource = 'Cerise_MediaGallery::manage';
  static inject = { assets: Assets };
  declare protected readonly deps: Deps<typeof SaveDetails>;

  async execute(request: HttpRequest): Promise<Response> {
    const { data } = TEXTS.safeParse(request.body);
    if (!data) {
      const phrase =
        'Give a title of up to %1 characters, a description of up to %2, and keywords of up to %3 in all.';
      throw new UserError(phrase, MAX_TITLE, MAX_DESCRIPTION, MAX_KEYWORDS);
    }
    const metadata = { ...data, keywords: data.keywords.split('\n') };
    const warning = await this.deps.assets.edit(
      request.idParam('id') ?? 0,
      request.idParam('version') ?? 0,
      metadata,
    );
    return json({ warning });
  }
}
