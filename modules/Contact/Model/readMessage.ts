import { configFlag } from '#framework/config';
import { FieldError, NotFoundError } from '#framework/error';
import type { HttpRequest } from '#framework/http';
import { isMailAddress } from '#modules/Email/Api/addresses';
import { MAX_LENGTHS, type ContactMessage } from '../Api/contactMail';

export function assertEnabled(): void {
  if (!configFlag('contact/contact/enabled')) throw new NotFoundError('This page does not exist.');
}

/** @throws FieldError */
export function readMessage(request: HttpRequest): ContactMessage {
  const read = (field: keyof ContactMessage, isRequired = true): string => {
    // A browser counts a line break as one character, and sends two.
    const text = (request.param(field) ?? '').replaceAll('\r\n', '\n').trim();
    if (isRequired && text === '') throw new FieldError(field, 'This is a required field.');
    if (text.length > MAX_LENGTHS[field]) {
      throw new FieldError(field, 'Use at most %1 characters.', MAX_LENGTHS[field]);
    }
    return text;
  };
  const message = {
    name: read('name'),
    email: read('email'),
    telephone: read('telephone', false),
    comment: read('comment'),
  };
  if (!isMailAddress(message.email)) {
    throw new FieldError('email', 'Enter an email address, such as name@example.com.');
  }
  return message;
}
