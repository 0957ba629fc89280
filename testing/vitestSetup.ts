import { rmSync } from 'node:fs';
import { createDatabase, startTestServer, temporaryDirectory } from './database';
import { buildWithAllModules } from './modules';
import { runCerise } from './server';

/** Builds, and migrates one database that every test file then copies. */
export default async function setup() {
  if (process.env.CERISE_TEST_ALL_MODULES === '1') await buildWithAllModules();
  const dataDirectory = temporaryDirectory();
  const stopServer = await startTestServer();
  const template = await createDatabase();
  const tearDown = async () => {
    await template.drop();
    await stopServer();
    rmSync(dataDirectory, { recursive: true, force: true });
  };

  const variables = { DATABASE_URL: template.url, CERISE_DATA_DIR: dataDirectory };
  const { exitCode, stderr } = await runCerise(['setup:upgrade'], variables);
  if (exitCode !== 0) {
    await tearDown();
    console.error(stderr);
    throw new Error('The test database could not be set up. The cause is printed above.');
  }
  process.env.CERISE_TEST_TEMPLATE = template.name;
  return tearDown;
}
