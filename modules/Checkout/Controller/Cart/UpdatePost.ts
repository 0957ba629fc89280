import { z } from 'zod';
import type { HttpRequest } from '#framework/http';
import { parseInput } from '#framework/webapi';
import { ItemAction } from '../../Model/ItemAction';

/** A plus or minus button sends its result as `step`, which beats the field beside it. */
const fields = z.object({
  cart: z.record(z.string(), z.object({ qty: z.coerce.string(), step: z.coerce.string().optional() })),
});

export default class UpdatePost extends ItemAction {
  protected change(request: HttpRequest): Promise<undefined> {
    const rows = Object.entries(parseInput(fields, request.body).cart);
    return this.update(rows.map(([id, { qty, step }]) => ({ itemId: Number(id), qty: step ?? qty })));
  }
}
