import { spawn } from 'node:child_process';

/** Starts a Node server, and waits for the loopback address that it prints. */
export function startServer(args, options) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'], ...options });
  return new Promise((resolve, reject) => {
    let output = '';
    child.stdout.on('data', (chunk) => {
      output += chunk;
      const url = /(http:\/\/127\.0\.0\.1:\d+)\D/.exec(output)?.[1];
      if (url) resolve({ url, stop: () => child.kill() });
    });
    child.on('exit', (code) => reject(new Error(`The server exited with ${code}:\n${output}`)));
  });
}
