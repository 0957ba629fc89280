import { configValue } from '#framework/config';
import { ADMIN_STORE } from '#framework/context';
import { __ } from '#framework/i18n';
import { decrypt } from '#framework/security';
import { MailRefusedError, Transport, type OutgoingMail } from '../Api/Transport';

const CONNECT_TIMEOUT_MS = 10_000;
const SILENCE_TIMEOUT_MS = 30_000;

interface SmtpError extends Error {
  code?: string;
  command?: string;
  response?: string;
  responseCode?: number;
}

function setting(name: string): string {
  return configValue(`system/smtp/${name}`, ADMIN_STORE)?.trim() ?? '';
}

/** Only a refusal of the recipient or of the content is final. The merchant can mend the rest in the settings. */
function explain(cause: SmtpError): Error {
  const server = `${setting('host')}:${setting('port')}`;
  const detail = cause.response ?? cause.message;
  const failure = (phrase: string): Error => new Error(phrase, { cause });

  if (cause.code === 'EAUTH') return failure(__('%1 refused the username or password: %2', server, detail));
  if (cause.code === 'ETLS' || /ssl|certificate/i.test(cause.message)) {
    return failure(__('No secure connection to %1. Check the port and the encryption: %2', server, detail));
  }
  if (!cause.responseCode) return failure(__('Could not reach the mail server %1: %2', server, detail));
  if (cause.command === 'MAIL FROM') return failure(__('%1 refused the sender: %2', server, detail));
  if (cause.responseCode >= 500 && ['RCPT TO', 'DATA'].includes(cause.command ?? '')) {
    return new MailRefusedError(__('%1 refused the mail: %2', server, detail), { cause });
  }
  return failure(__('%1 cannot take the mail now: %2', server, detail));
}

export default class SmtpTransport extends Transport {
  isConfigured(): boolean {
    return setting('host') !== '';
  }

  async deliver(mail: OutgoingMail): Promise<void> {
    const user = setting('username');
    const password = setting('password');
    // Loaded here, because only the process that runs jobs needs it.
    const { createTransport } = await import('nodemailer');
    const connection = createTransport({
      host: setting('host'),
      port: Number(setting('port')),
      secure: setting('ssl') === 'ssl',
      requireTLS: setting('ssl') === 'tls',
      ignoreTLS: setting('ssl') === 'none',
      auth: user ? { user, pass: password && decrypt(password) } : undefined,
      connectionTimeout: CONNECT_TIMEOUT_MS,
      greetingTimeout: CONNECT_TIMEOUT_MS,
      socketTimeout: SILENCE_TIMEOUT_MS,
      disableFileAccess: true,
      disableUrlAccess: true,
    });
    try {
      await connection.sendMail(mail);
    } catch (error) {
      throw explain(error as SmtpError);
    } finally {
      connection.close();
    }
  }
}
