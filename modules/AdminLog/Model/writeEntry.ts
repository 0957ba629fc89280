import { currentContext, log } from '#framework/context';
import { db } from '#framework/db';
import { currentRequest, type HttpRequest } from '#framework/http';
import type { Caller } from '#modules/Backend/Api/Caller';
import { notedChanges } from '#modules/Backend/Api/changes';
import { describeChange } from './describeChange';

const MAX_CHANGES = 200;
const MAX_SUBJECT_LENGTH = 300;

/** The only parameters that are ever stored. They tell which record a request was about. */
const NAMING_PARAMETER = /^(id|\w+_id|sku|name|title|code|namespace|section|store|website)$/;

function subjectOf(request: HttpRequest): string {
  const names = Object.keys(request.params).filter(
    (name) => NAMING_PARAMETER.test(name) && request.param(name),
  );
  return names.map((name) => `${name}: ${request.param(name)}`).join(', ');
}

/** The change is already committed, so a failure here is logged and does not fail the request. */
export async function writeEntry(caller: Caller, action: string): Promise<void> {
  const request = currentRequest.get();
  try {
    const changes = notedChanges().slice(0, MAX_CHANGES).map(describeChange);
    const subject = changes.map(({ title }) => title).join(', ') || subjectOf(request);
    await db().adminLogEntry.create({
      data: {
        userType: caller.type,
        userId: caller.id,
        userName: caller.name,
        address: request.clientAddress,
        source: currentContext().area === 'webapi_rest' ? 'rest' : 'admin',
        action,
        subject: [...subject].slice(0, MAX_SUBJECT_LENGTH).join(''),
        changes,
      },
    });
  } catch (error) {
    log().error({ err: error, action }, 'The action log could not be written');
  }
}
