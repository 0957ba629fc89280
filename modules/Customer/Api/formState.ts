import { perRequest } from '#framework/context';
import { FieldError, NotFoundError, UserError } from '#framework/error';
import { addMessage, redirect, session, type HttpRequest, type Result } from '#framework/http';

const SESSION_KEY = 'refused_form';
const MAX_KEPT_CHARACTERS = 20_000;

/** A storefront form that was refused: what was typed, without passwords, and the message for the field at fault. @api */
export interface FormState {
  values: Record<string, unknown>;
  errors: Record<string, string>;
}

/** For the block of a form. It is empty unless the last post was refused. @api */
export const refusedForm: () => Promise<FormState> = perRequest(async () => {
  const visitor = await session();
  const state = visitor.get<FormState>(SESSION_KEY);
  visitor.delete(SESSION_KEY);
  return state ?? { values: {}, errors: {} };
});

/** @api */
export function typedText({ values }: FormState, name: string): string | undefined {
  const value = values[name];
  return typeof value === 'string' ? value : undefined;
}

/** Keeps a form's input for the next page, and gives it back there through `refusedForm`. */
export async function keepForm(fields: object, errors: FormState['errors'] = {}): Promise<void> {
  const json = JSON.stringify(fields, (name, value: unknown) => (/password/i.test(name) ? undefined : value));
  // PostgreSQL's jsonb refuses NUL and lone surrogates.
  const isStorable = json.length <= MAX_KEPT_CHARACTERS && !/\\u(0000|d[89a-f])/.test(json);
  const values = isStorable ? (JSON.parse(json) as FormState['values']) : {};
  (await session()).set(SESSION_KEY, { values, errors } satisfies FormState);
}

/** Handles a form's post. A refusal leads back to `formUrl`, with the input and the reason. @api */
export async function submitForm(
  request: HttpRequest,
  formUrl: string,
  handle: () => Promise<Result>,
): Promise<Result> {
  try {
    return await handle();
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof NotFoundError) throw error;
    const blamed = error instanceof FieldError ? error.field : '';
    const field = blamed.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    const isOnForm = Object.hasOwn(request.body, field);
    await keepForm(request.body, isOnForm ? { [field]: error.message } : {});
    if (!isOnForm) await addMessage('error', error.message);
    return redirect(formUrl);
  }
}

/** Leaves a form that went through. @api */
export async function succeed(message: string, location: string): Promise<Result> {
  await addMessage('success', message);
  return redirect(location);
}
