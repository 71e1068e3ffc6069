// Every call into the WebAssembly module. Internal: `main` chooses what is public.

export * from './catalogue.js';
export { admitString, TextDecoder, TextEncoder } from './codec.js';
export * from './edit.js';
export { provide } from './engine.js';
export * from './fill.js';
export * from './ide.js';
export { type InitInput, provideEmbedded } from './loading.js';
export type { LocaleOptions } from './locale.js';
export * from './logic.js';
export type { PlaceholderOptions } from './placeholders.js';
export { format, print, printLikeAtlaskit } from './print.js';
export { init, isLoaded, loadError, provideWithoutWasm, watchLoading } from './readiness.js';
export type { Schema, SchemaDefinition, SchemaField, SchemaFunction, SchemaType } from './schema.js';
export { createSchema, schemaFromJira } from './schema.js';
export * from './syntax.js';
export * from './text.js';
export * from './value.js';
