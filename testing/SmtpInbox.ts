import { once } from 'node:events';
import { createRequire } from 'node:module';

// Neither package has types of its own.
const require = createRequire(import.meta.url);
const { SMTPServer } = require('smtp-server');
const { simpleParser } = require('mailparser');

/** A real SMTP server on loopback. It refuses the mailbox `nobody`, and keeps its port over a restart. */
export class SmtpInbox {
  readonly received: { recipients: string[]; mail: any }[] = [];
  /** While it is set, the server leaves each sender waiting, and puts the function that hangs up here. */
  stalled?: (() => void)[];
  private port = 0;
  private server: any;

  constructor(private readonly account = { user: 'shop', password: 'secret' }) {}

  settings(): Record<string, string> {
    return {
      'system/smtp/host': '127.0.0.1',
      'system/smtp/port': String(this.port),
      'system/smtp/ssl': 'none',
      'system/smtp/username': this.account.user,
      'system/smtp/password': this.account.password,
    };
  }

  async start(): Promise<void> {
    type Done = (error?: Error | null, result?: object) => void;
    const { user, password } = this.account;
    this.server = new SMTPServer({
      disabledCommands: ['STARTTLS'],
      allowInsecureAuth: true,
      disableReverseLookup: true,
      closeTimeout: 50,
      onAuth: (given: any, _session: unknown, done: Done) =>
        given.username === user && given.password === password
          ? done(null, { user })
          : done(new Error('Wrong password')),
      onMailFrom: (_sender: unknown, _session: unknown, done: Done) =>
        this.stalled
          ? this.stalled.push(() => done(Object.assign(new Error('Closing'), { responseCode: 421 })))
          : done(),
      onRcptTo: ({ address }: any, _session: unknown, done: Done) =>
        done(address.startsWith('nobody@') ? new Error('No such mailbox') : null),
      onData: async (stream: unknown, { envelope }: any, done: Done) => {
        const recipients = envelope.rcptTo.map(({ address }: any) => address);
        const mail = await simpleParser(stream).catch(() => undefined);
        if (!mail) return done(new Error('The message is incomplete'));
        this.received.push({ recipients, mail });
        done();
      },
    });
    // A sender that is killed leaves a broken connection.
    this.server.on('error', () => undefined);
    const listener = this.server.listen(this.port, '127.0.0.1');
    await once(listener, 'listening');
    this.port = listener.address().port;
  }

  stop(): Promise<void> {
    return new Promise((done) => this.server.close(done));
  }
}
