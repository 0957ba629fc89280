import { AccessDeniedError, UserError } from '#framework/error';
import { addMessage, redirect, url, type Result } from '#framework/http';

/** Shows a refusal on the form that was sent. */
export async function orBack(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof AccessDeniedError) throw error;
    await addMessage('error', error.message);
    return redirect(url('*/*/index'));
  }
}
