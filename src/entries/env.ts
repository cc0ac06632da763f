export type { EnvResult } from '../integrations/config/env/check-env.js';
export type { EnvCounts, EnvError, EnvErrorObject } from '../integrations/config/env/env-error.js';
export type { EnvOptions } from '../integrations/config/env/options.js';
export { parseEnv, safeParseEnv } from '../integrations/config/env/parse-env.js';
export { redact, type RedactOptions } from '../integrations/config/env/redact.js';
export { toEnvReport, type EnvReportOptions } from '../integrations/config/env/report.js';
