export { standardAdapter } from './standard/adapter.js';
export { valibotAdapter } from './valibot/adapter.js';
export { zodAdapter } from './zod/adapter.js';
export { zod3Adapter } from './zod3/adapter.js';
