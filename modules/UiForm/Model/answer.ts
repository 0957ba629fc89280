import { FieldError } from '#framework/error';
import { addMessage, json, redirect, type HttpRequest } from '#framework/http';
import { InvalidFieldsError } from '../Api/validation';
import { StaleRecordError } from './StaleRecordError';

/** Whether the form stays on its page, as with `ajaxSave` or inside another form. */
export function staysOnPage(request: HttpRequest): boolean {
  return request.headers.get('x-form-submit') === 'stay';
}

export async function leaveWith(message: string, location: string): Promise<Response> {
  await addMessage('success', message);
  return redirect(location);
}

/** The JSON for a refusal that says more than a message. The admin answers every other error by itself. */
export function refusal(error: unknown, request: HttpRequest): Response {
  if (!request.isAjax) throw error;
  const problem = error instanceof FieldError && { field: error.field, label: '', message: error.message };
  const refused = problem ? new InvalidFieldsError([problem]) : error;
  if (refused instanceof InvalidFieldsError) {
    const { message, messages, problems, status } = refused;
    return json(
      { error: true, message, messages, fields: problems.map(({ field, message }) => ({ field, message })) },
      status,
    );
  }
  if (refused instanceof StaleRecordError) {
    return json({ error: true, message: refused.message, version: refused.version }, refused.status);
  }
  throw error;
}
