import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

/** A loopback relay to a test's own database. Unplugged, it passes nothing on and closes nothing. Cut, it hangs up on everybody. */
export async function cableTo(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port) };
  const sockets = new Set<Socket>();
  let isPlugged = true;
  let isCut = false;

  const relay = (from: Socket, to: Socket) => {
    sockets.add(from);
    from.on('data', (chunk) => isPlugged && to.write(chunk));
    from.on('error', () => undefined).on('close', () => to.destroy());
  };
  const server = createServer((near) => {
    if (isCut) return void near.destroy();
    const far = connect(target);
    relay(near, far);
    relay(far, near);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;

  const dropConnections = () => sockets.forEach((socket) => socket.destroy());
  return {
    url: url.href,
    unplug: () => void (isPlugged = false),
    cut() {
      isCut = true;
      dropConnections();
    },
    plugIn() {
      isCut = false;
      if (!isPlugged) dropConnections();
      isPlugged = true;
    },
    close() {
      dropConnections();
      server.close();
    },
  };
}
