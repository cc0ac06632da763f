export type { EnvResult } from './check-env.js';
export type { EnvCounts, EnvError, EnvErrorObject } from './env-error.js';
export type { EnvOptions } from './options.js';
export { parseEnv, safeParseEnv } from './parse-env.js';
export { redact, type RedactOptions } from './redact.js';
export { toEnvReport, type EnvReportOptions } from './report.js';
