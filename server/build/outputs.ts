import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Application } from '#framework/application';
import type { Settings } from '#framework/context';
import type { Project } from '../project/Project';
import { fingerprintByContent } from './stamp';

export function applicationBundle(project: Project): string {
  return join(project.generatedDirectory, 'application.mjs');
}

/** Served at `/static/`, to be kept for good: a file's URL must change when its content does. */
export function staticDirectory(project: Project): string {
  return join(project.generatedDirectory, 'static');
}

/** An application from the latest build. Node loads the code again only if it has changed. */
export async function loadApplication(project: Project, settings: Settings): Promise<Application> {
  const file = applicationBundle(project);
  const url = `${pathToFileURL(file).href}?built=${fingerprintByContent([file])}`;
  const bundle = (await import(url)) as { createApplication(settings: Settings): Application };
  return bundle.createApplication(settings);
}
