import { z } from 'zod';
import { UserError } from '#framework/error';
import type { HttpRequest } from '#framework/http';
import { activateView, saveCurrent, saveView } from '../../../Model/bookmarks';
import { ListingController } from '../../../Model/ListingController';
import { viewStateSchema } from '../../../Model/viewState';

const MAX_DATA_LENGTH = 32_000;

const stateSchema = viewStateSchema.partial();
const viewSchema = z.object({ label: z.string().trim().min(1).max(60), data: stateSchema.default({}) });
const changeSchema = z.union([
  z.object({ current: stateSchema }),
  z.object({ activeIndex: z.string() }),
  z.object({ views: z.record(z.string().regex(/^\w{1,40}$/), viewSchema) }),
]);

/** PostgreSQL cannot store a NUL. */
function withoutNul(_key: string, value: unknown): unknown {
  return typeof value === 'string' ? value.replaceAll('\0', '') : value;
}

/** Only the first key of `data` counts. */
function parseChange(text: string): z.infer<typeof changeSchema> {
  if (text.length > MAX_DATA_LENGTH) throw new UserError('This view is too large to save.');
  try {
    const [first] = Object.entries(JSON.parse(text, withoutNul) as object);
    return changeSchema.parse(Object.fromEntries(first ? [first] : []));
  } catch {
    throw new UserError('"data" must be JSON with a valid "current", "activeIndex" or "views".');
  }
}

export default class Save extends ListingController {
  static override methods = ['POST'];

  protected async respond(namespace: string, request: HttpRequest): Promise<void> {
    const change = parseChange(request.param('data') ?? '');
    if ('current' in change) {
      await saveCurrent(namespace, change.current);
    } else if ('activeIndex' in change) {
      await activateView(namespace, change.activeIndex);
    } else {
      for (const [index, { label, data }] of Object.entries(change.views)) {
        await saveView(namespace, index, label, data);
      }
    }
  }
}
