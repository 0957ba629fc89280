// The ceiling for cached pages: node:http sending the bytes that it is given, in as many processes as Cerise has.
import cluster from 'node:cluster';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { availableParallelism } from 'node:os';

const [file, port] = process.argv.slice(2);

if (cluster.isPrimary) {
  const workers = Array.from({ length: availableParallelism() }, () => cluster.fork());
  await Promise.all(workers.map((worker) => new Promise((listening) => worker.once('listening', listening))));
  console.log('ready');
} else {
  const body = readFileSync(file);
  const headers = { 'content-type': 'text/html', 'content-encoding': 'gzip', 'content-length': body.length };
  createServer((_request, response) => response.writeHead(200, headers).end(body)).listen(port, '127.0.0.1');
}
