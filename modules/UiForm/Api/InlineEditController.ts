import { resolve } from '#framework/context';
import { transaction } from '#framework/db';
import { UserError } from '#framework/error';
import { Controller, json, type HttpRequest } from '#framework/http';
import { everyNode, isRecord, type UiNode } from '#framework/ui-component';
import { UiComponents } from '#modules/Ui/Api/UiComponents';
import { validateValue } from './validation';

function isChoice(options: unknown, text: string): boolean {
  const choices = (options ?? []) as { value: unknown }[];
  return choices.some(({ value }) => (Array.isArray(value) ? isChoice(value, text) : String(value) === text));
}

/** The value as text, if the column's editor could have sent it. */
async function checkedValue({ name, config }: UiNode, value: unknown): Promise<string> {
  const label = String(config['label'] ?? name);
  const editor = isRecord(config['editor']) ? config['editor'] : { editorType: config['editor'] };
  const text = String(value ?? '');
  if (isRecord(value) || (editor['editorType'] === 'select' && !isChoice(config['options'], text))) {
    throw new UserError('%1: Please enter a valid value.', label);
  }
  const message = await validateValue(isRecord(editor['validation']) ? editor['validation'] : {}, text);
  if (message) throw new UserError('%1: %2', label, message);
  return text;
}

async function checkedChanges(root: UiNode, submitted: unknown): Promise<Record<string, string>> {
  const editable = everyNode(root).filter(({ config }) => config['editor']);
  const changes: Record<string, string> = {};
  for (const [field, value] of Object.entries(isRecord(submitted) ? submitted : {})) {
    const column = editable.find(({ name }) => name === field);
    if (!column) throw new UserError('"%1" cannot be edited in this list.', field);
    changes[field] = await checkedValue(column, value);
  }
  return changes;
}

/** Saves what was edited in a listing, all of it or none, after checking it by the columns' own rules. @api */
export abstract class InlineEditController extends Controller {
  static override methods = ['POST'];

  /** The name of the listing. */
  protected abstract readonly listing: string;

  /** @param changes Only the fields that were changed. @throws UserError to refuse them. */
  protected abstract save(id: string, changes: Record<string, string>, request: HttpRequest): Promise<void>;

  async execute(request: HttpRequest): Promise<Response> {
    const { root } = await resolve(UiComponents).open(this.listing, request.params);
    const { items } = request.body;
    try {
      if (!isRecord(items)) throw new UserError('Nothing was sent to save.');
      await transaction(async () => {
        for (const [id, row] of Object.entries(items)) {
          await this.save(id, await checkedChanges(root, row), request);
        }
      });
      return json({ error: false, messages: [] });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return json({ error: true, messages: [error.message] }, error.status);
    }
  }
}
