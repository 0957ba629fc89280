export { ClassIndex } from './ClassIndex';
export { Container, injectMapOf } from './Container';
export { DiConfig, type TypeDefinition } from './DiConfig';
export { argument, factory, lazy, optional, pool, type Deps, type Factory, type Token } from './inject';
export { Injectable } from './Injectable';
export { interceptedMethods } from './intercept';
export { whenReady, type Eventually } from './whenReady';
