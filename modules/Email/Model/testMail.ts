import { mailTemplate } from '../Api/mailTemplate';

export const TEST_MAIL = mailTemplate<{ requestedAt: Date }>('Cerise_Email::email/test');
